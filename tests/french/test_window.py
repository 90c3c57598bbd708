"""The window in French, with real key events."""
import pytest

from desktop import App, Desktop


def test_a_decimal_comma_is_typed_and_shown(french, tmp_path):
    with Desktop(), App(tmp_path, **french) as app:
        app.find("Des cycles d’environ 4,3 ans s’amortissent vers 899 lièvres et 1,8 lynx")
        field = app.find("Valeur exacte\u00a0: α")
        app.click(field)
        app.key("ctrl+a", "BackSpace")
        app.type("1,5")
        app.key("Return")
        app.wait(lambda: app.value("α") == pytest.approx(1.5), "α to be 1.5")
        headline = app.wait(lambda: [widget.name for widget in app.widgets()
                                     if "899 lièvres et 3,3 lynx" in widget.name], "the headline")
        assert headline[0].startswith("Des cycles d’environ 3,")
        assert app.text(field) == "1,5"
