"""The export dialog, and the quick ways to export."""
import io
import resource
import subprocess

import pytest
from PIL import Image

from desktop import BUILD, xdotool


def open_dialog(app):
    app.key("ctrl+shift+e")
    app.wait_for_dialog("Export")


def tab_from_size(app, times):
    for key in ("alt+s", "Escape"):
        app.key(key)
        app.settle()
    app.key(*["Tab"] * times)


def save(app, title, name, suffix):
    app.choose_file(title, app.home / name)
    app.wait((app.home / (name + suffix)).exists)
    app.wait(lambda: xdotool("getwindowfocus").split() == [app.window])


def type_width(app, text):
    tab_from_size(app, 1)
    app.type(text)
    app.key("Return")


def clipboard_image(app):
    paste = ["xclip", "-o", "-selection", "clipboard", "-t", "image/png"]
    data = app.wait(lambda: subprocess.run(paste, capture_output=True).stdout, "the clipboard")
    return Image.open(io.BytesIO(data))


def test_the_choices_shape_the_figure_and_are_remembered(launch):
    app = launch()
    open_dialog(app)
    before = app.settle()
    app.key("alt+g", "alt+b")
    assert app.settle() != before
    type_width(app, "900")
    app.key("alt+e")
    save(app, "Save Figure", "figure", ".png")
    with Image.open(app.home / "figure.png") as figure:
        assert figure.size == (900, 1299)
        assert figure.info["dpi"] == pytest.approx((300, 300), abs=0.02)
        assert figure.getpixel((0, 0))[3] == 0
        assert all(r == g == b for r, g, b, _ in set(figure.getdata()))
        saved = figure.tobytes()
    app.key("ctrl+w")
    assert app.process.wait(60) == 0

    app = launch()
    open_dialog(app)
    app.key("alt+o")
    assert clipboard_image(app).tobytes() == saved


def test_a_typed_title_stays_text_in_a_pdf(app):
    open_dialog(app)
    app.press("PDF")
    tab_from_size(app, 5)
    app.type("<b>R&D</b> %s")
    app.key("Return")
    save(app, "Save Figure", "figure", ".pdf")
    text = subprocess.check_output(["pdftotext", app.home / "figure.pdf", "-"], text=True)
    assert text.startswith("<b>R&D</b> %s\n")


def test_what_cannot_be_drawn_says_why(launch, tmp_path):
    (tmp_path / "one.ode").write_text("x' = -x\ninit x=1\n")
    app = launch("one.ode")
    open_dialog(app)
    type_width(app, "1e15")
    app.find("Each side of a figure must be from 100 to 16000 pixels.")
    assert not app.find("Export…", "push button").getState().contains(app.atspi.STATE_SENSITIVE)
    type_width(app, "800")
    app.wait(lambda: app.search("Each side") is None)
    app.key("alt+f")
    app.settle()
    app.key("Down", "Down", "Return")
    app.find("A phase plane needs two variables")


def test_an_unwritable_place_keeps_the_dialog_open(app):
    (app.home / "taken.png").mkdir()
    open_dialog(app)
    app.key("Return")
    app.choose_file("Save Figure", app.home / "taken")
    app.find("Replace the File?")
    app.settle()
    app.key("alt+r")
    app.find("The Figure Was Not Exported")
    app.settle()
    app.key("Escape")
    app.wait_for_dialog("Export")
    assert app.find("Export…", "push button").getState().contains(app.atspi.STATE_SENSITIVE)


def test_the_run_is_saved_and_the_figure_copied(app):
    app.activate("export-csv")
    save(app, "Save the Run", "run", ".csv")
    assert (app.home / "run.csv").read_bytes() == subprocess.check_output(
        [BUILD / "lynxhare-cli", "simulate"])
    app.key("ctrl+shift+c")
    image = clipboard_image(app)
    assert image.size == (3000, 1500)
    assert "model=logistic-holling" in image.info["LynxHare scenario"]


@pytest.mark.parametrize("table", [False, True])
def test_room_for_only_a_part_of_the_run_leaves_the_old_file(app, table):
    old = app.home / "out" / "run.csv"
    old.parent.mkdir()
    old.write_text("old")
    resource.prlimit(app.process.pid, resource.RLIMIT_FSIZE, (8000, 8000))
    if table:
        app.key("ctrl+t")
        app.wait_for_dialog("Table of the Run")
        app.key("ctrl+s")
    else:
        app.activate("export-csv")
    app.choose_file("Save the Table" if table else "Save the Run", old.with_suffix(""))
    app.press("Replace")
    app.find("The Table Was Not Saved" if table else "The Run Was Not Saved")
    assert old.read_text() == "old" and list(old.parent.iterdir()) == [old]


def test_a_figure_is_finished_after_the_window_closes(app):
    app.key("ctrl+e")
    app.choose_file("Export Figure", app.home / "late.png")
    app.wait(lambda: xdotool("getwindowfocus").split() == [app.window])
    app.key("ctrl+w")
    assert app.process.wait(60) == 0
    with Image.open(app.home / "late.png") as figure:
        assert figure.size == (3000, 1500)
        assert figure.getpixel((0, 0)) == (255, 255, 255)


@pytest.fixture
def chaos(launch, tmp_path):
    """The window on a model whose map takes minutes: a forced oscillator with a costly ripple."""
    ripple = " + ".join(f"sin({k}*x/50)" for k in range(1, 41))
    (tmp_path / "chaos.ode").write_text(
        f"x' = y\ny' = -d*y - x*abs(x)^2 + f*cos(t) + ({ripple})/1000\n"
        "# d: Damping (0.02 to 0.3)\n# f: Force (5 to 14)\npar d=0.05, f=7.5\ninit x=1, y=1\n")
    return launch("chaos.ode")


@pytest.mark.parametrize("closing", [False, True])
def test_a_slow_export_is_cancelled_and_leaves_the_old_file(chaos, closing):
    app, old = chaos, chaos.home / "out" / "map.png"
    old.parent.mkdir()
    old.write_text("old")
    app.key("ctrl+e")
    app.choose_file("Export Figure", old.with_suffix(""))
    app.find("Replace the File?")
    # Only now, since the chooser's steps wait for an idle program.
    app.activate("tipping-view", "map")
    app.activate("page", "tipping-points")
    app.press("Replace")
    app.find("Exporting “map.png”…")
    app.activate("page", "explore")
    if closing:
        app.wait(lambda: xdotool("getwindowfocus").split() == [app.window])
        app.key("ctrl+w")
        assert app.process.wait(60) == 0
        assert app.log.read_text() == ""
    else:
        app.click(app.find("Cancel Export"))
        app.settle()
        assert app.search("Exporting") is None and app.search("The Figure Was Not") is None
    assert old.read_text() == "old" and list(old.parent.iterdir()) == [old]


def test_a_slow_copy_is_cancelled_by_its_button_or_by_closing_the_dialog(chaos):
    app = chaos
    app.activate("tipping-view", "map")
    app.activate("page", "tipping-points")
    app.activate("export")
    app.press("Copy")
    app.find("Copying the figure…")
    app.press("Cancel Export")
    app.wait(lambda: app.search("Copying the figure…") is None)

    app.press("Copy")
    app.find("Copying the figure…")
    app.activate("page", "explore")
    app.wait(lambda: xdotool("getwindowfocus", "getwindowname").startswith("Export"))
    app.key("Escape")
    app.settle()
    assert app.search("Preview of the figure") is None and app.search("Figure copied") is None
