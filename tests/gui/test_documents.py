"""Files, the gallery, the notes and the autosave, in the real window."""
import subprocess

import pytest

from desktop import BUILD, xdotool

LESSON = """[LynxHare]
version=1
[Scenario]
title=<b>Hares</b> & lynx
notes=Watch the <i>lynx</i> & count.
model=logistic
"""


@pytest.fixture
def lesson(tmp_path):
    path = tmp_path / "my_lesson.lynxhare"
    path.write_text(LESSON)
    return path


def wait_for_title(app, title):
    app.wait(lambda: xdotool("getwindowname", app.window).strip() == f"{title} – LynxHare", title)


def wait_for_focus(app, title):
    """It does not wait for a still screen, which a blinking cursor would put off."""
    app.wait(lambda: xdotool("getwindowfocus", "getwindowname").startswith(title), title)


def answer(app, key):
    app.find("Save Changes?")
    app.wait(lambda: xdotool("getwindowfocus").strip() != app.window, "the question")
    app.key(key)


def change(app, capacity):
    app.enter("K", str(capacity))
    app.wait(lambda: app.value("K") == capacity)


def crash(app, once_it_holds):
    app.wait(lambda: any(once_it_holds in path.read_text()
                         for path in app.home.glob("state/lynxhare/*.autosave")), "the autosave")
    app.process.kill()
    app.process.wait()
    app.process.returncode = 0  # It is the test that ended it.


def test_the_gallery_works_by_keyboard_and_examples_never_nag(app):
    assert app.search("Try this") is None
    change(app, 4321)
    app.click(app.find("Examples", "push button"))
    app.wait_for_dialog("Examples")
    app.key("Down", "Left", "Left", "Return")
    wait_for_title(app, "Slow hares")
    app.find("Put α back")
    app.press("Hide the Notes")
    app.wait(lambda: app.search("Put α back") is None)
    app.press("Show the Notes")
    app.find("Put α back")

    app.activate("examples")
    app.wait_for_dialog("Examples")
    app.type("coyot")
    app.key("Return")
    wait_for_title(app, "Coyotes move in")


def test_unsaved_changes_are_asked_about_even_after_undo(app, lesson):
    app.activate("open-file", lesson.as_uri())
    app.find("Watch the <i>lynx</i> & count.")
    change(app, 4321)
    wait_for_title(app, "• <b>Hares</b> & lynx")
    app.activate("open-example", "holling")
    answer(app, "Escape")
    assert app.value("K") == 4321

    app.activate("undo")
    app.activate("undo")
    wait_for_title(app, "Crowding and appetite")
    app.wait_for_dialog("Crowding and appetite")
    app.key("ctrl+q")
    answer(app, "Return")
    assert app.process.wait(60) == 0
    assert "K=4321\n" in lesson.read_text()


def test_a_figure_opens_and_saving_leaves_it_alone(launch, tmp_path):
    figure = tmp_path / "figure.png"
    subprocess.run([BUILD / "lynxhare-cli", "plot", "--set", "K=4321", "-o", figure], check=True)
    pixels = figure.read_bytes()
    app = launch(figure)
    assert app.value("K") == 4321
    app.activate("edit-notes")
    wait_for_focus(app, "Title and Notes")
    app.type("Mine")
    app.key("Return")
    wait_for_title(app, "• Mine")
    app.activate("save")
    app.choose_file("Save As", tmp_path / "mine")
    wait_for_title(app, "Mine")
    assert "title=Mine\n" in (tmp_path / "mine.lynxhare").read_text()
    assert figure.read_bytes() == pixels


def test_a_crash_loses_nothing_whatever_starts_next(launch, lesson):
    app = launch(lesson)
    change(app, 4321)
    crash(app, "K=4321")

    app = launch("--example", "holling")
    wait_for_title(app, "Appetite")
    app.find("Changes to “my_lesson.lynxhare” were left unsaved")
    crash(app, "example=holling")

    lesson.with_name("newer.lynxhare").write_text(LESSON.replace("version=1", "version=7"))
    app = launch("newer.lynxhare")
    app.find("newer.lynxhare: This file is of version 7")
    wait_for_title(app, "• <b>Hares</b> & lynx")
    assert app.value("K") == 4321
    assert lesson.read_text() == LESSON
