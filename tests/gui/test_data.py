"""The Data page and the import preview, with real pointer and key events."""
import subprocess

import pytest

from desktop import BUILD, xdotool

ISLAND = "Day\tWolves\tMoose\n0\t20\t500\n1\t25\t700\n2\t38\t640\n3\t41\t410\n4\t27\t380\n"


def error(app):
    """The SSE in the row of figures, or None while it is not known."""
    figure = app.find("Error (SSE)", "label").parent[1].name
    return float(figure) if figure[:1].isdigit() else None


def button(app, name):
    return app.wait(lambda: [widget for widget in app.widgets() if widget.name == name and
                             widget.getRoleName() == "push button"], name)[0]


def test_a_record_is_fitted_by_hand_and_then_in_one_undo_step(app):
    app.click(app.find("Data", "page tab"))
    app.find("The two records are different compilations")
    app.settle()
    app.click(app.find("Hudson’s Bay pelts, 1900", "push button"))
    first = app.wait(lambda: error(app))
    app.enter("α", "0.5")
    by_hand = app.wait(lambda: error(app) != first and error(app))

    app.click(button(app, "Fit"))
    app.find("Fitted, with")
    assert error(app) == pytest.approx(594.63, abs=0.01)
    app.settle()
    app.click(app.find("Read Cautions"))
    app.find("Each residual resembles", "label")
    app.find("SSE before the fit")
    app.activate("undo")
    app.wait(lambda: error(app) == by_hand)
    assert app.value("α") == 0.5


def test_a_saved_fit_comes_back_with_its_report(launch, tmp_path):
    saved = tmp_path / "fitted.lynxhare"
    subprocess.run([BUILD / "lynxhare-cli", "fit", "--model", "lotka-volterra", "--forecast", "5",
                    "--data", "hudson-bay-1900-1920", "-o", saved], check=True,
                   capture_output=True)
    app = launch(saved)
    app.activate("show-fit-report", "estimates")
    app.find("± 0.035")
    app.settle()
    app.click(app.find("Residuals", "page tab"))
    app.wait(lambda: "W = 0.925, p = 0.11" in app.find("Residual plots").description)
    app.click(app.find("Forecast", "page tab"))
    app.wait(lambda: "Year 1925, Lynx" in app.find("Forecast with its bands").description)
    app.activate("fit-all")
    app.press("Use “Rosenzweig")
    app.find("c ", "slider")


def test_a_pasted_table_labels_the_plots(app):
    with subprocess.Popen(["xclip", "-quiet", "-selection", "clipboard"], stdin=subprocess.PIPE,
                          stderr=subprocess.DEVNULL, text=True) as clipboard:
        try:
            clipboard.stdin.write(ISLAND)
            clipboard.stdin.close()
            app.wait(lambda: subprocess.run(["xclip", "-o", "-selection", "clipboard"],
                                            capture_output=True).stdout)
            app.key("ctrl+v")
            app.find("Pasted table, 5 rows")
        finally:
            clipboard.terminate()
    app.wait_for_dialog("Import Table")
    app.key("Return")
    app.find("Period (days)")
    assert (app.value("U₀"), app.value("V₀")) == (500, 20)
    app.find("U₀ Moose", "slider")
    app.find("Predators take time to eat", "label")


def test_an_ambiguous_table_waits_for_an_answer(app, tmp_path):
    table = tmp_path / "dates.csv"
    table.write_text("date,hare,lynx\n01/02/2024,30,4\n02/03/2024,47,6\n03/04/2024,70,9\n")
    app.activate("import-file", table.as_uri())
    app.find("Line 2: the date “01/02/2024”")
    assert not button(app, "Import").getState().contains(app.atspi.STATE_SENSITIVE)
    app.wait_for_dialog("Import Table")
    app.key("space")
    app.settle()
    app.key("Down", "Return")
    app.find("dates.csv, 3 rows")
    app.find("62", "label")  # days from 1 February to 3 April


def test_a_toast_can_be_ended_as_it_appears(launch):
    # Freed memory is overwritten, so that any use of it crashes.
    app = launch(MALLOC_PERTURB_="165", GLIBC_TUNABLES="glibc.malloc.tcache_count=0")
    for _ in range(3):
        xdotool("key", "ctrl+v", "sleep", 0.8, "key", "ctrl+v", "sleep", 0.08, "key", "Escape")
        app.settle()
    app.key("ctrl+v")
    app.find("Copy the cells of a table first")
