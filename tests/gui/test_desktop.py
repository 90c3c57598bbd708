"""Help, shortcuts, About and what the window remembers."""
from desktop import xdotool


def close(app):
    app.key("ctrl+w")
    assert app.process.wait(60) == 0
    assert app.log.read_text() == ""


def size(app):
    return xdotool("getwindowgeometry", app.window).split()[-1]


def test_help_shortcuts_and_about_open_and_close(app):
    for key, title, text in [("F1", "Help", "Why do hares boom and bust?"),
                             ("ctrl+question", "Shortcuts", "Pin the run")] * 2:
        app.key(key)
        app.wait_for_dialog(title)
        app.find(text)
        app.key("Escape")
        app.wait(lambda: xdotool("getwindowfocus").split() == [app.window])
    app.activate("about")
    app.find("Explore predator–prey dynamics")
    app.key("Escape")
    app.wait(lambda: xdotool("getwindowfocus").split() == [app.window])
    close(app)


def test_the_window_comes_back_as_it_was(launch):
    app = launch()
    xdotool("windowsize", "--sync", app.window, 1100, 640)
    app.key("F9")
    app.activate("colour-scheme", "dark")
    app.settle()
    close(app)

    app = launch(fill_screen=False)
    assert size(app) == "1100x640"
    plot = app.find("Populations over time")
    assert app.box(plot)[0] < 50
    assert app.screenshot(plot).convert("L").getpixel((1, 1)) < 64
    app.press("Maximize")
    app.wait(lambda: size(app) == "1366x768")
    close(app)

    app = launch(fill_screen=False)
    assert size(app) == "1366x768"
    app.press("Maximize")
    app.wait(lambda: size(app) == "1100x640")
