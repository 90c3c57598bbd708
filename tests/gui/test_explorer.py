"""The main job, with real pointer and key events: drag, click, type, undo and export."""
import json
import subprocess

import pytest
from PIL import Image, ImageChops

from desktop import BUILD, xdotool

ALPHA = 0.8018654155
PLOTS = ("Populations over time", "Phase plane")


def pictures(app):
    screen = app.settle()
    return [screen.crop(app.box(app.find(name, "image"))) for name in PLOTS]


def differ(a, b):
    return ImageChops.difference(a, b).getbbox() is not None


def test_every_slider_shows_at_first(app):
    for symbol in ("α", "β", "γ", "ε", "κ", "K", "U₀", "V₀"):
        assert app.box(app.find(symbol + " ", "slider"))[3] <= 768
    assert app.value("κ") == pytest.approx(4)
    app.find("Cycles of about 4.3")


def test_both_plots_follow_a_drag_that_is_one_undo_step(app):
    slider = app.find("α ", "slider")
    app.move(slider, ALPHA / 3)
    first = before = pictures(app)
    xdotool("mousedown", 1)
    for across in (0.4, 0.55):
        app.move(slider, across)
        app.wait(lambda: app.value("α") == pytest.approx(3 * across, abs=0.1))
        during = pictures(app)
        assert all(map(differ, before, during))
        before = during
    xdotool("mouseup", 1)

    app.key("ctrl+z")
    app.wait(lambda: app.value("α") == pytest.approx(ALPHA))
    app.wait(lambda: not any(map(differ, first, pictures(app))), "the first picture")
    app.key("ctrl+shift+z")
    app.wait(lambda: app.value("α") == pytest.approx(1.65, abs=0.1))


def test_the_phase_plane_sets_the_start(app):
    plane = app.find("Phase plane", "image")
    app.click(plane, 0.7, 0.3)
    app.wait(lambda: 1500 < app.value("U₀") < 2500 and 3 < app.value("V₀") < 5.5)
    hares, lynx = app.value("U₀"), app.value("V₀")

    app.settle()
    app.key("Left")
    app.wait(lambda: app.value("U₀") < hares)
    assert app.value("V₀") == lynx

    app.settle()
    xdotool("mousedown", 1)
    app.move(plane, 0.4, 0.7)
    app.wait(lambda: app.value("U₀") < 1200 and app.value("V₀") < 3, "the start to follow")
    xdotool("mouseup", 1)


def test_zoom_stays_until_it_is_reset(app):
    first = pictures(app)[1]
    app.click(app.find("Phase plane", "image"), 0.4, 0.5, button=4)
    app.find("Reset View", "push button")
    app.enter("K", "3100")
    app.wait(lambda: app.value("K") == 3100)
    app.enter("K", "3000")
    app.wait(lambda: app.value("K") == 3000)
    assert differ(first, pictures(app)[1])
    app.click(app.find("Reset View", "push button"))
    app.wait(lambda: not differ(first, pictures(app)[1]), "the first view")


def test_hovering_one_plot_marks_the_other(app):
    before = pictures(app)
    app.move(app.find(PLOTS[0], "image"), 0.3, 0.4)
    app.wait(lambda: all(map(differ, before, pictures(app))))


def test_typed_values(app):
    for text, reason in (("-1", "β cannot be negative"), ("many", "“many” is not a number"),
                         ("", "A number is needed")):
        app.enter("β", text)
        app.find(reason)
        assert app.value("β") == pytest.approx(4.280099327)
    app.enter("β", "25,5")
    app.wait(lambda: app.value("β") == 25.5)
    assert app.find("β ", "slider").queryValue().maximumValue >= 25.5
    app.click(app.find("Reset β"))
    app.wait(lambda: app.value("β") == pytest.approx(4.280099327))


def test_keys_and_screen_readers_move_a_slider_and_the_wheel_does_not(app):
    slider = app.find("K ", "slider")
    app.click(slider, button=5)
    app.settle()
    assert app.value("K") == 3000
    slider.queryValue().currentValue = 12000
    app.wait(lambda: app.text(app.find("Exact value of K")) == "12000")
    app.click(app.find("Exact value of K"))
    app.key("Tab", "Right")
    app.wait(lambda: 12000 < app.value("K") < 13000)


def test_the_switches_give_the_classic_models_and_keep_their_values(app):
    app.enter("K", "5000")
    crowding = app.find("Hares compete", "check box")
    app.click(crowding)
    app.wait(lambda: app.search("K ", "slider") is None)
    app.click(app.find("Lynx take time", "check box"))
    app.find("Lotka–Volterra", "label")
    app.click(crowding)
    assert app.value("K") == 5000


def test_export_through_the_file_chooser(app, tmp_path):
    app.enter("α", "1.25")
    app.key("ctrl+e")
    app.choose_file("Export", tmp_path / "figure")
    app.wait((tmp_path / "figure.png").exists, "the figure")

    figure = Image.open(tmp_path / "figure.png")
    assert figure.width >= 2400 and round(figure.info["dpi"][0]) == 300
    colours = {colour: count for count, colour in figure.convert("RGB").getcolors(1 << 24)}
    assert max(colours, key=colours.get) == (255, 255, 255)
    assert colours[0xc4, 0x54, 0x0a] > 5000 and colours[0x13, 0x68, 0xb5] > 5000
    held = subprocess.check_output([BUILD / "lynxhare-cli", "analyse", tmp_path / "figure.png"])
    assert json.loads(held)["parameters"]["alpha"] == 1.25
