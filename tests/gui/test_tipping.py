"""Slider bands, the Tipping Points page and events, in the real window."""
import pytest

from desktop import xdotool

LASTING_CYCLES = (0x9a, 0x72, 0xbd)


def described(app, name, text):
    app.wait(lambda: text in app.find(name).description, f"{text!r} in {name}")


def drag(app, start, end):
    xdotool("mousemove", *start, "sleep", 0.05, "mousedown", 1)
    for share in (0.3, 0.6, 1):
        xdotool("mousemove", *(round(a + share * (b - a)) for a, b in zip(start, end)),
                "sleep", 0.03)
    xdotool("mouseup", 1)
    app.settle()


def test_bands_follow_the_other_sliders(app):
    band = "Where each value of K leads"
    described(app, band, "Lasting cycles: from 7798 to 30000")
    assert LASTING_CYCLES in app.screenshot(app.find(band)).getdata()
    app.enter("κ", "0")
    app.wait(lambda: "Lasting" not in app.find(band).description)
    app.settle()
    assert LASTING_CYCLES not in app.screenshot(app.find(band)).getdata()


def test_a_band_that_needs_trial_runs_arrives(launch):
    described(launch("--model", "discrete"), "Where each value of r leads", "to 0.515")


def test_the_diagram_drags_its_slider_as_one_step(launch):
    app = launch("--model", "rosenzweig-macarthur")
    app.activate("page", "tipping-points")
    described(app, "Bifurcation diagram", "Hopf at a = 2.177778")
    chart = app.find("Bifurcation diagram")
    drag(app, app.point(chart, 0.8), app.point(chart, 0.25))
    dropped = app.value("a")
    assert 1.51 < dropped < 2.17
    app.key("Right")
    app.wait(lambda: app.value("a") == pytest.approx(dropped + 0.0275, abs=0.002))
    app.key("ctrl+z", "ctrl+z")
    app.wait(lambda: app.value("a") == 3.2)

    app.click(app.find("Range Across"))
    app.settle()
    app.type("2")
    app.key("Return", "Escape")
    described(app, "Bifurcation diagram", "Damped cycles: from 2 to 2.178")


def test_a_click_on_the_map_sets_both_parameters(app):
    app.activate("page", "tipping-points")
    app.activate("tipping-view", "map")
    described(app, "Map of two parameters", "K runs across, and α up")
    app.click(app.find("Map of two parameters"), 0.9, 0.15)
    app.wait(lambda: app.value("K") > 10000 and app.value("α") > 2)
    app.activate("undo")
    app.wait(lambda: app.value("K") == 3000 and app.value("α") < 1)


def test_a_map_of_one_parameter_says_why_not(launch, tmp_path):
    (tmp_path / "harvest.ode").write_text("x'=x*(1-x)-h\npar h=0.1\ninit x=0.8\n")
    app = launch("harvest.ode")
    app.activate("page", "tipping-points")
    described(app, "Bifurcation diagram", "Fold at h = 0.25")
    app.activate("tipping-view", "map")
    described(app, "Map of two parameters", "needs two parameters")


def test_an_event_is_added_edited_moved_and_deleted_by_keyboard(app):
    app.activate("add-event")
    app.find("Year 20: Lynx −50%", "push button")
    app.settle()
    app.key("Tab")
    app.type("90\t")
    app.type("55")
    app.key("Return")
    app.find("An event must be within the run")
    app.key("ctrl+a")
    app.type("12")
    app.key("Return", "Escape")
    app.find("Year 12: Lynx −90%", "push button")
    app.press("Year 12")
    app.find("What happens")
    app.settle()
    app.key("Escape", "Right")
    app.find("Year 12.5: Lynx −90%", "push button")
    app.key("Delete")
    app.wait(lambda: app.search("Year 12", "push button") is None)


def test_an_event_is_added_and_dragged_by_pointer(app):
    chart = app.find("Populations over time")
    app.click(chart, 0.5, 0.5, button=3)
    first = app.find("Year ", "push button").name
    app.settle()
    app.key("space")
    app.settle()
    app.key("Home", "Return")
    app.find(first.replace("Lynx", "Hares"), "push button")
    app.click(chart, 0.9, 0.8)
    app.wait(lambda: app.search("What happens") is None, "the editor to close")
    app.settle()
    drag(app, app.point(chart, 0.5), app.point(chart, 0.7))
    assert 28 < float(app.find("Year ", "push button").name[5:].split(":")[0]) < 33
    app.activate("undo")
    app.find(first.replace("Lynx", "Hares"), "push button")
