"""Drags a slider in a probed window, and reads the probe's log."""
import bisect
import ctypes
import os
import re
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from desktop import BUILD, App, in_home, xdotool

MOUSE_RATE = 125  # reports a second
DRAG_SECONDS = 5
REST_SECONDS = 1.5  # before a window counts as at rest


def program(kind):
    return BUILD / f"benchmark-{kind}-window"


def launch(kind, *arguments, **environment):
    return App(tempfile.mkdtemp(dir=os.environ["XDG_RUNTIME_DIR"]), *arguments,
               program=program(kind), **environment)


def frames(app):
    return [tuple(map(float, line.split())) for line in app.output.read_text().splitlines()]


def first_frame(kind, **environment):
    """Seconds from launch. Nothing looks for the window meanwhile, which would slow it."""
    home = tempfile.mkdtemp(dir=os.environ["XDG_RUNTIME_DIR"])
    environment = in_home(Path(home), environment)
    started = time.monotonic()
    with subprocess.Popen(program(kind), env=environment, stdout=subprocess.PIPE) as process:
        painted = float(process.stdout.readline().split()[0]) / 1000
        process.kill()
    time.sleep(0.1)  # for the desktop to forget it
    return painted - started


def resident_bytes(app):
    status = Path(f"/proc/{app.process.pid}/status").read_text()
    return 1024 * int(re.search(r"VmRSS:\s*(\d+)", status)[1])


def idle_share(app, seconds=3):
    """The share of one core used while nothing happens."""
    def used():
        return sum(int(task.read_text().split()[0])
                   for task in Path(f"/proc/{app.process.pid}/task").glob("*/schedstat")) / 1e9
    before = used()
    time.sleep(seconds)
    return max(0, used() - before) / seconds


def sweep_pointer(left, right, y):
    """Moves to and fro, two pixels a report, and gives the time of each report."""
    x11, xtest = ctypes.CDLL("libX11.so.6"), ctypes.CDLL("libXtst.so.6")
    x11.XOpenDisplay.restype = ctypes.c_void_p
    display = ctypes.c_void_p(x11.XOpenDisplay(None))
    places = [*range(left, right, 2), *range(right, left, -2)]
    began, times = time.monotonic(), []
    for report in range(1, MOUSE_RATE * DRAG_SECONDS):
        time.sleep(max(0, began + report / MOUSE_RATE - time.monotonic()))
        times.append(1000 * time.monotonic())
        xtest.XTestFakeMotionEvent(display, -1, places[report % len(places)], y, 0)
        x11.XFlush(display)
    x11.XCloseDisplay(display)
    return times


def drag(app, meanwhile=None, symbol="α"):
    """New pictures a second, and the 95th percentile of seconds from an input to its picture."""
    slider = app.find(symbol + " ", "slider")
    (left, y), (right, _) = app.point(slider, 0.12), app.point(slider, 0.5)
    xdotool("mousemove", left, y, "mousedown", 1)
    app.settle()
    if meanwhile:
        meanwhile()
    inputs = sweep_pointer(left, right, y)
    time.sleep(1)
    xdotool("mouseup", 1)

    painted, shown = zip(*frames(app))
    newest = [max(shown[:count + 1]) for count in range(len(shown))]
    fresh = {picture for when, picture in zip(painted, newest) if inputs[0] <= when <= inputs[-1]}
    # The X server's clock is in whole milliseconds.
    answers = [(bisect.bisect_left(newest, sent - 1), sent) for sent in inputs]
    waits = [painted[frame] - sent for frame, sent in answers if frame < len(painted)]
    return len(fresh) / DRAG_SECONDS, statistics.quantiles(waits, n=20)[-1] / 1000
