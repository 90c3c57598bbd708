"""A private desktop (X server, session bus, window manager) and the real program running on it.

Widgets are found through AT-SPI and used with real pointer and key events. A process can have one
Desktop, because the AT-SPI client connects once.
"""
import os
import subprocess
import tempfile
import time
from pathlib import Path

from PIL import ImageGrab

BUILD = Path(os.environ.get("LH_BUILD_DIR", Path(__file__).resolve().parents[2] / "build"))
BORDER = 5  # pixels that GTK draws round a window when there is no compositor
PATIENCE = 60  # seconds; it only bounds a failure


def wait_for(condition, what="the condition"):
    """Gives the first true value of condition()."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, f"Gave up waiting for {what}"
        time.sleep(0.05)
    return value


def xdotool(*words):
    return subprocess.run(["xdotool", *map(str, words)], capture_output=True, text=True).stdout


class Desktop:
    def __init__(self, width=1366, height=768):
        self.processes = []
        self.runtime = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        for name in ("WAYLAND_DISPLAY", "AT_SPI_BUS_ADDRESS", "GSK_RENDERER", "LANGUAGE"):
            os.environ.pop(name, None)
        os.environ.update(XDG_RUNTIME_DIR=self.runtime.name, GIO_USE_VFS="local", LC_ALL="C.UTF-8")
        os.environ["DISPLAY"] = ":" + self.start(
            "Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset",
            "-screen", "0", f"{width}x{height}x24").stdout.readline().strip()
        os.environ["DBUS_SESSION_BUS_ADDRESS"] = self.start(
            "dbus-daemon", "--session", "--nofork", "--print-address").stdout.readline().strip()
        self.manager = self.start("openbox", "--config-file",
                                  Path(__file__).with_name("openbox.xml"))
        wait_for(lambda: xdotool("get_num_desktops"), "the window manager")
        xdotool("mousemove", 0, 0)

    def start(self, *command):
        self.processes.append(subprocess.Popen(command, stdout=subprocess.PIPE,
                                               stderr=subprocess.DEVNULL, text=True))
        return self.processes[-1]

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in reversed(self.processes):
            process.terminate()
            process.wait()
        self.runtime.cleanup()


def in_home(home, environment):
    """The environment for a program that keeps its files in `home`."""
    folders = {f"XDG_{kind}_HOME": str(home / kind.lower())
               for kind in ("CONFIG", "DATA", "STATE", "CACHE")}
    return {**os.environ, **folders, "HOME": str(home), "G_DEBUG": "fatal-warnings",
            "GSETTINGS_BACKEND": "keyfile", **environment}


class App:
    """One run of the program, with `home` as its home folder. Any GLib warning is fatal to it."""

    def __init__(self, home, *arguments, program=BUILD / "lynxhare", fill_screen=True,
                 **environment):
        import pyatspi
        from gi.repository import Gio, GLib
        self.atspi, self.glib = pyatspi, GLib
        self.home = Path(home)
        self.home.mkdir(parents=True, exist_ok=True)
        self.log = self.home / "stderr.txt"
        environment = in_home(self.home, environment)
        self.output = self.home / "stdout.txt"
        with open(self.log, "w") as log, open(self.output, "w") as output:
            self.process = subprocess.Popen([program, *map(str, arguments)], env=environment,
                                            cwd=home, stdout=output, stderr=log)
        self.window = self.wait(lambda: xdotool("search", "--onlyvisible", "--all", "--pid",
                                                self.process.pid, "--name", "LynxHare$").split(),
                                "the window")[0]
        if fill_screen:
            xdotool("windowmove", self.window, 0, 0, "windowsize", self.window, "100%", "100%")
        self.root = self.wait(lambda: [app for app in pyatspi.Registry.getDesktop(0) if app and
                                       app.get_process_id() == self.process.pid], "AT-SPI")[0]
        self.root.set_cache_mask(pyatspi.Atspi.Cache.NONE)
        self.bus = Gio.bus_get_sync(Gio.BusType.SESSION)
        self.bus.set_exit_on_close(False)
        self.bus_name = subprocess.check_output(
            ["xprop", "-id", self.window, "_GTK_UNIQUE_BUS_NAME"], text=True).split('"')[1]
        self.settle()

    def __enter__(self):
        return self

    def __exit__(self, *_):
        status = self.process.poll()
        self.process.kill()
        self.process.wait()
        assert status in (None, 0), self.log.read_text()

    def wait(self, condition, what="the condition"):
        def alive_and_true():
            assert self.process.poll() in (None, 0), self.log.read_text()
            return condition()
        return wait_for(alive_and_true, what)

    def widgets(self, parent=None):
        """Every widget that is showing, in order."""
        parent = self.root if parent is None else parent
        try:
            children = [parent.get_child_at_index(i) for i in range(parent.get_child_count())]
        except self.glib.Error:
            return
        for child in children:
            if child is not None and child.getState().contains(self.atspi.STATE_VISIBLE):
                yield child
                yield from self.widgets(child)

    def search(self, name, role=None, within=None):
        """The first widget whose accessible name begins with `name`, or None."""
        while self.glib.MainContext.default().iteration(False):
            pass
        try:
            return next((widget for widget in self.widgets(within)
                         if widget.name.startswith(name) and role in (None, widget.getRoleName())),
                        None)
        except self.glib.Error:  # It went away as we looked.
            return None

    def find(self, name, role=None, within=None):
        return self.wait(lambda: [found] if (found := self.search(name, role, within)) is not None
                         else None, f"{role or 'a widget'} named {name!r}")[0]

    def value(self, symbol):
        """A slider's real value."""
        return self.find(symbol + " ", "slider").queryValue().currentValue

    def text(self, widget):
        text = widget.queryText()
        return text.getText(0, text.characterCount)

    def box(self, widget):
        """Left, top, right and bottom on the screen, for a widget in the main window."""
        box = widget.queryComponent().getExtents(self.atspi.WINDOW_COORDS)
        left, top = box.x + BORDER, box.y + BORDER
        return left, top, left + box.width, top + box.height

    def point(self, widget, across=0.5, down=0.5):
        left, top, right, bottom = self.box(widget)
        return round(left + across * (right - left)), round(top + down * (bottom - top))

    def move(self, widget, across=0.5, down=0.5):
        xdotool("mousemove", *self.point(widget, across, down))

    def click(self, widget, across=0.5, down=0.5, button=1):
        xdotool("mousemove", 0, 0)  # So that the pointer enters the widget afresh.
        xdotool("mousemove", *self.point(widget, across, down), "sleep", 0.05, "click", button)

    def press(self, name, role=None):
        """Uses a button in any window or popover, as a screen reader would."""
        self.find(name, role or "push button").queryAction().doAction(0)

    def key(self, *keys):
        xdotool("key", *keys)

    def type(self, text):
        xdotool("type", "--", text)

    def enter(self, symbol, text):
        """Types into the field beside a slider."""
        self.click(self.find(f"Exact value of {symbol}"))
        self.key("ctrl+a", "BackSpace")
        self.type(text)
        self.key("Return")

    def activate(self, action, parameter=None):
        """Activates one of the window's actions; `parameter` is a string or a GLib.Variant."""
        if isinstance(parameter, str):
            parameter = self.glib.Variant("s", parameter)
        self.bus.call_sync(
            self.bus_name, "/io/github/lynxhare/LynxHare/window/1", "org.gtk.Actions", "Activate",
            self.glib.Variant("(sava{sv})", (action, [] if parameter is None else [parameter], {})),
            None, 0, PATIENCE * 1000, None)

    def wait_for_dialog(self, title):
        """Waits until the window with this title has the keyboard."""
        self.wait(lambda: xdotool("getwindowfocus", "getwindowname").startswith(title), title)
        self.settle()

    def choose_file(self, title, path, saving=True):
        self.wait_for_dialog(title)
        self.key("ctrl+a" if saving else "ctrl+l")
        self.type(str(path))
        self.settle()
        self.key("Return")

    def screenshot(self, widget=None):
        picture = ImageGrab.grab(xdisplay=os.environ["DISPLAY"])
        return picture if widget is None else picture.crop(self.box(widget))

    def is_working(self):
        """Whether any of the program's threads wants the processor."""
        try:
            return any(stat.read_text().rpartition(")")[2].split()[0] in "RD"
                       for stat in Path(f"/proc/{self.process.pid}/task").glob("*/stat"))
        except OSError:  # A thread has just ended.
            return True

    def settle(self):
        """Waits until the program is idle and the screen is still, and gives the screenshot."""
        seen = []

        def still():
            seen.append(None if self.is_working() else self.screenshot())
            del seen[:-4]
            return len(seen) == 4 and seen[0] is not None and seen.count(seen[0]) == 4
        self.wait(still, "the screen to settle")
        return seen[0]
