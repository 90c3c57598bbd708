"""Play, predict, pin, compare and present, with real pointer and key events."""
import pytest

from desktop import xdotool


def time_shown(app):
    return app.find("Time shown", "slider").queryValue().currentValue


def summary(app):
    return app.find("Four models compared", "image").description


def test_a_guess_leaves_the_start_alone_and_space_reveals(app):
    app.key("ctrl+p")
    app.activate("predict")
    app.enter("K", "12000")
    app.find("What do you think")
    plane = app.find("Phase plane", "image")
    blank = app.settle().crop(app.box(plane))
    xdotool("mousemove", *app.point(plane, 0.4, 0.3), "mousedown", 1,
            "mousemove", *app.point(plane, 0.7, 0.6), "sleep", 0.05, "mouseup", 1)
    assert app.settle().crop(app.box(plane)).tobytes() != blank.tobytes()
    assert app.value("U₀") == pytest.approx(400)

    app.activate("play-speed", app.glib.Variant("d", 0.25))
    app.key("space", "space")
    app.wait(lambda: time_shown(app) < 40, "the run to pause")
    app.activate("play-speed", app.glib.Variant("d", 4))
    app.key("space")
    app.wait(lambda: time_shown(app) == 40, "the whole run")


def test_compare_has_every_slider_and_gives_the_model_back(launch):
    app = launch("--example", "lotka-volterra")
    app.click(app.find("Compare"))
    app.enter("K", "12000")
    app.wait(lambda: "13.6" in summary(app), "the limit cycle")
    app.enter("κ", "0")
    app.wait(lambda: "13.6" not in summary(app), "the limit cycle to go")
    app.activate("compare")
    app.wait(lambda: app.search("K ", "slider") is None, "K to go")


def test_compare_names_the_model_that_another_page_gets_back(launch):
    app = launch("--example", "lotka-volterra")
    app.activate("compare")
    app.find("K ", "slider")
    app.wait(lambda: any("then “Lotka–Volterra” again" in widget.name for widget in app.widgets()),
             "the explanation")
    app.activate("page", "tipping-points")
    app.wait(lambda: app.search("K ", "slider") is None, "K to go")


def test_a_clicker_steps_through_a_folder(launch, tmp_path):
    for name, title in (("1", "First"), ("2", "Second"), ("10", "Tenth")):
        (tmp_path / f"{name}.lynxhare").write_text(
            f"[LynxHare]\nversion=1\n[Scenario]\ntitle={title} <b>\nmodel=logistic\n"
            "[View]\npresented=beta\n")
    (tmp_path / "3.lynxhare").write_text("not a scenario")
    app = launch("1.lynxhare")
    app.key("F11")
    app.find("1 of 4")
    assert app.search("α ", "slider") is None
    app.key("Next")
    app.find("2 of 4")
    app.key("Next")
    app.find("1 slide was skipped")
    app.find("4 of 4")
    app.find("Tenth <b>", "label")

    app.find("β ", "slider").queryValue().currentValue = 5
    app.key("Prior")
    app.find("Save Changes?")
    app.wait(lambda: xdotool("getactivewindow").strip() != app.window, "the question")
    app.key("Escape")
    app.wait(lambda: xdotool("getactivewindow").strip() == app.window, "the presentation")
    app.find("4 of 4")
    assert app.value("β") == 5
    app.key("Escape")
    app.find("α ", "slider")
