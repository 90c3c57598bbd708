"""Help, shortcuts, About and what the window remembers."""
import os
import subprocess

from PIL import ImageGrab

from desktop import BUILD, wait_for, xdotool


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


def test_it_remembers_quietly_without_a_session_bus(desktop, tmp_path):
    environment = {name: value for name, value in os.environ.items() if name != "GSETTINGS_BACKEND"}
    environment.update(DBUS_SESSION_BUS_ADDRESS="disabled:", GTK_A11Y="none", HOME=str(tmp_path),
                       XDG_CONFIG_HOME=str(tmp_path))
    process = subprocess.Popen([BUILD / "lynxhare"], env=environment, stderr=subprocess.PIPE)
    try:
        wait_for(lambda: xdotool("getwindowfocus", "getwindowpid").split() == [str(process.pid)])
        wait_for(lambda: ImageGrab.grab(xdisplay=os.environ["DISPLAY"]).getcolors(1000) is None,
                 "the plots, with their many colours")
        xdotool("key", "F9", "ctrl+w")
        assert process.communicate(timeout=60)[1] == b""
    finally:
        process.kill()
    assert "show-sidebar=false" in (tmp_path / "glib-2.0/settings/keyfile").read_text()


def test_it_says_so_when_there_is_no_display(tmp_path):
    done = subprocess.run([BUILD / "lynxhare"], capture_output=True, text=True, timeout=60,
                          env={"HOME": str(tmp_path), "XDG_RUNTIME_DIR": str(tmp_path)})
    assert done.returncode == 1 and done.stderr.startswith("lynxhare: There is no display")
