"""Nothing is cut short on the smallest screen, in the longer language."""
import signal

import pytest

from desktop import BUILD, App, Desktop

PROBE = str(BUILD / "tests/libcut-text.so")
TABLE = "Date,Orignaux (bêtes),Loups (bêtes)\n2001-02-01,900,20\n2002-02-01,1100,25\n" \
        "2003-02-01,1000,31\n"


@pytest.fixture(scope="module")
def desktop():
    with Desktop(1024, 600) as started:
        yield started


@pytest.fixture
def app(desktop, french, tmp_path):
    with App(tmp_path, LD_PRELOAD=PROBE, **french) as started:
        yield started


def faults(app):
    app.settle()
    before = len(app.output.read_text())
    app.process.send_signal(signal.SIGUSR1)
    app.wait(lambda: app.output.read_text()[before:].endswith("End\n"), "the report")
    return app.output.read_text()[before:].splitlines()[:-1]


@pytest.mark.parametrize("steps", [
    "details-page:measures details-page:stability details-page:method open-example:food-chain "
    "details-page:stability details-page:measures edit-equations",
    "predict compare present open-example:hunting-ban",
    "open-example:rosenzweig-macarthur page:tipping-points tipping-view:map page:data "
    "use-record:hudson-bay-1900-1920 show-fit-report:estimates"])
def test_pages(app, steps):
    for step in steps.split():
        app.activate(*step.split(":"))
        assert faults(app) == [], step


def test_dialogs(app, tmp_path):
    table = tmp_path / "comptages.csv"
    table.write_text(TABLE, "utf-8")
    for action, title in ((["field-facts"], "Données de terrain"), (["export"], "Exporter"),
                          (["import-file", table.as_uri()], "Importer un tableau")):
        app.activate(*action)
        app.wait_for_dialog(title)
        assert faults(app) == [], title
        app.key("Escape")
        app.wait(lambda: app.search(title, "frame") is None and
                 app.search(title, "dialog") is None, "the dialog to close")


def test_english_has_room_for_the_title_beside_its_longer_tabs(desktop, tmp_path):
    with App(tmp_path, LD_PRELOAD=PROBE) as app:
        assert faults(app) == []


def test_a_cut_is_noticed(app, tmp_path):
    title = "Un titre bien trop long pour la barre " * 2
    path = tmp_path / "long.lynxhare"
    path.write_text(f"[LynxHare]\nversion=1\n[Scenario]\ntitle={title}\nmodel=logistic\n")
    app.activate("open-file", path.as_uri())
    app.wait(lambda: any(line.startswith("Cut: Un titre") for line in faults(app)), "the cut")


def test_the_row_of_measures_has_room_for_all_four(app):
    names = ("Période finale 4,35", "Décalage 1,11", "Lièvres 400", "Lynx 0,141")
    readings = [app.find(name) for name in names]
    app.settle()
    lefts, _, rights, _ = zip(*map(app.box, readings))
    assert lefts[1:] == pytest.approx(rights[:-1], abs=8), "one is left out"
