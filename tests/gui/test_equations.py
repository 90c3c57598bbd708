"""Typing equations in the window."""
import pytest


def type_at_top(app, text):
    app.click(app.find("Equations as text"))
    app.key("ctrl+Home", "Return", "ctrl+Home")
    app.type(text)


def test_typing_adds_a_slider_and_an_error_keeps_the_last_model(app):
    app.key("ctrl+m")
    type_at_top(app, "par hunt=0.25")
    app.wait(lambda: app.value("hunt") == 0.25)
    app.find("Cycles of about 4.3")

    type_at_top(app, "z'=nonesuch")
    app.wait(lambda: "nonesuch" in app.find("Line 1:").name)
    assert app.value("hunt") == 0.25
    app.press("Done")
    app.find("The text has an error")
    app.key("ctrl+m")
    assert "nonesuch" in app.text(app.find("Equations as text"))


def test_the_text_follows_a_slider_and_undo_returns_to_the_built_in_model(app):
    app.key("ctrl+m")
    type_at_top(app, "par hunt=0.25")
    app.find("hunt ", "slider").queryValue().currentValue = 0.5
    app.wait(lambda: "hunt=0.5" in app.text(app.find("Equations as text")))
    app.wait(lambda: app.activate("undo") or app.search("hunt ", "slider") is None)
    assert app.value("κ") == pytest.approx(4)


def test_an_ensemble_reports_the_runs_that_die_out(launch):
    app = launch("--example", "good-and-bad-years", "--set", "sigma=0.6", "--set", "duration=40")
    app.enter("n", "20")
    assert app.find("Lynx: gone in").name.endswith("% of 20 runs. ")
