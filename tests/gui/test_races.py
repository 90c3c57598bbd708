"""Orders of events that trip GTK 4.8, made certain by freezing a program while they gather."""
import signal
from contextlib import contextmanager

import pytest
from PIL import ImageStat

from desktop import xdotool


@contextmanager
def frozen(process):
    process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        process.send_signal(signal.SIGCONT)


def test_a_right_click_opens_the_menu_unless_it_slides_off_the_text(app):
    app.key("ctrl+m")
    text, elsewhere = app.find("Equations as text"), app.point(app.find("Populations over time"))
    app.settle()
    app.move(text)
    app.settle()
    with frozen(app.process):
        xdotool("mousedown", 3, "mousemove", *elsewhere)
    app.settle()
    xdotool("mouseup", 3)
    app.settle()
    assert app.search("Select All") is None
    app.click(text, button=3)
    app.find("Select All")


def test_no_menu_opens_while_the_window_returns_from_a_presentation(desktop, launch):
    app = launch(fill_screen=False)
    xdotool("windowsize", app.window, 1000, 600, "windowmove", app.window, 300, 100)
    app.settle()
    app.key("F11")
    app.wait(lambda: "Position: 0,0" in xdotool("getwindowgeometry", app.window))
    app.settle()
    with frozen(desktop.manager):
        app.key("F11")
        app.settle()
        app.process.send_signal(signal.SIGSTOP)
        app.key("F10")
    app.wait(lambda: "Position: 300,100" in xdotool("getwindowgeometry", app.window))
    app.process.send_signal(signal.SIGCONT)
    app.settle()
    assert app.search("About") is None
    app.key("F10")
    app.find("About")


@pytest.mark.parametrize("action", ["details", "sidebar", "edit-equations"])
def test_the_plots_move_right_under_an_open_menu(launch, tmp_path, action):
    """GTK places the menu again before the plot has shrunk, when its button is off the screen."""
    (tmp_path / "config/gtk-4.0").mkdir(parents=True)
    (tmp_path / "config/gtk-4.0/settings.ini").write_text("[Settings]\ngtk-enable-animations=0\n")
    app = launch()
    if action != "edit-equations":
        app.activate("sidebar")
    app.settle()
    button = app.find("Phase Plane Options")
    app.click(button)
    app.find("Nullclines")
    before = app.box(app.find("Phase plane", "image"))[0]
    app.activate(action)
    app.settle()
    assert app.box(app.find("Phase plane", "image"))[0] > before + 50


def is_dark(picture):
    return ImageStat.Stat(picture.convert("L")).mean[0] < 100


def test_a_press_on_a_tooltip_reaches_the_slider_beneath(app):
    slider, before = app.find("α ", "slider"), app.value("α")
    (x, y), (farther, _) = app.point(slider, 0.3), app.point(slider, 0.7)
    for across in 0.4, 0.5:
        app.move(app.find("Growth rate", "label"), across)
        app.settle()
    app.wait(lambda: is_dark(app.screenshot().crop((x, y, farther, y + 8))), "the tooltip")
    with frozen(app.process):
        xdotool("mousemove", farther, y + 4, "mousedown", 1)
    app.settle()
    xdotool("mousemove", farther + 5, y + 4, "mouseup", 1)
    app.settle()
    assert app.value("α") > 2 * before


def test_a_page_does_not_return_the_focus_to_a_field_that_has_been_hidden(app):
    app.activate("details-page", "method")
    app.settle()
    field = next(widget for widget in app.widgets()
                 if widget.name == "First year" and widget.getRoleName() != "label")
    app.click(field)
    for action in ("page", "tipping-points"), ("details",), ("page", "explore"):
        app.settle()
        app.activate(*action)
    app.settle()
    app.type("1900\n")
    app.activate("details")
    app.settle()
    assert app.text(field) == "0"
