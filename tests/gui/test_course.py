"""The classic assignment, done in the window."""
import subprocess

from pytest import approx


def measure(app, name):
    return float(app.text(app.find(name + " ", "label")))


def clipboard():
    return subprocess.run(["xclip", "-o", "-selection", "clipboard"], capture_output=True,
                          text=True).stdout


def replace_text(app, text, key):
    app.key("ctrl+a")
    app.type(text)
    app.key(key)


def test_a_printout_matches_and_its_measures_are_marked(launch):
    app = launch("--model", "lotka-volterra")
    app.click(app.find("Details", "push button"))
    app.click(app.find("Method", "push button"))
    app.settle()
    app.click(app.find("Euler, hares first"))
    app.find("Euler’s Method")
    app.find("Furthest from the accurate run")
    app.click(app.find("Measures", "push button"))
    app.settle()
    assert f"{measure(app, 'Hares Amplitude'):.4f}" == "533.7428"
    assert f"{measure(app, 'Hares Maximum'):.4f}" == "1433.5688"
    assert f"{measure(app, 'Lynx Fastest growth'):.4f}" == "13.5486"

    plots = [app.find("Populations over time"), app.find("Phase plane")]
    plain = [app.screenshot(plot) for plot in plots]
    app.move(app.find("Hares Amplitude"))
    app.wait(lambda: all(app.screenshot(plot) != old for plot, old in zip(plots, plain)), "marks")
    app.move(app.find("Measures", "push button"))
    app.wait(lambda: [app.screenshot(plot) for plot in plots] == plain, "the marks to go")

    app.click(app.find("Stability", "push button"))
    app.find("Coexistence · Centre")
    app.find("λ = 0 ± 1.852583i")


def test_a_revival_is_offered_as_extinction_and_moves_nothing(app):
    plot = app.find("Phase plane")
    box = app.box(plot)
    app.enter("α", "0.2205")
    notice = app.find("Near Extinction")
    app.settle()
    assert app.box(plot) == box
    app.click(notice)
    app.find("Treat as Extinction")
    app.key("alt+t")
    app.find("Lynx 0 – 1")
    app.settle()
    app.click(app.find("Extinction On"))
    app.find("Allow Recovery")
    app.key("alt+a")
    app.find("Lynx 0.000651 – 3.42")


def test_the_table_follows_the_run_and_is_copied_and_saved(launch, tmp_path):
    app = launch("--model", "discrete")
    app.key("ctrl+t")
    app.wait_for_dialog("Table of the Run")
    app.find("501 rows")
    app.find("248.364708")
    app.activate("model", "lotka-volterra")
    app.find("401 rows")
    app.key("ctrl+c")
    rows = [line.split("\t") for line in app.wait(clipboard, "the copy").splitlines()]
    assert rows[:2] == [["time", "hare", "lynx"], ["0", "400", "1"]]
    assert list(map(float, rows[-1])) == approx([40, 1350.93442, 0.993428269])
    app.settle()
    app.key("ctrl+s")
    app.choose_file("Save the Table", tmp_path / "run.csv")
    app.wait((tmp_path / "run.csv").exists, "the file")
    assert [line.split(",") for line in (tmp_path / "run.csv").read_text().splitlines()] == rows


def test_field_facts_are_explained_and_applied_as_one_step(app):
    app.activate("field-facts")
    app.wait_for_dialog("Field Facts")
    replace_text(app, "2", "Return")
    app.find("These hares shrink even with no lynx")
    replace_text(app, "24", "alt+a")
    app.wait(lambda: app.value("α") == approx(1.0270477), "the new growth rate")
    app.activate("undo")
    app.wait(lambda: app.value("α") == approx(0.8018654), "the old growth rate")
