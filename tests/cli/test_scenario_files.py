"""Saving and opening scenarios, as people really do."""
import zlib

import pytest
from PIL import Image, PngImagePlugin


@pytest.fixture
def sample(cli):
    return (cli.source / "tests" / "samples" / "version-1.lynxhare").read_text("utf-8")


def saved_again(cli, name):
    cli("save", name, "-o", "again.lynxhare")
    return (cli.folder / "again.lynxhare").read_text("utf-8")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_from_notepad_opens(cli, sample, encoding):
    (cli.folder / "a.lynxhare").write_text(sample, encoding, newline="\r\n")
    assert saved_again(cli, "a.lynxhare") == sample


def test_numbers_survive_exactly(cli):
    cli("save", "--set", "alpha=0.30000000000000004", "--set", "lynx0=1e-300", "-o", "a.lynxhare")
    parameters = cli.json("analyse", "a.lynxhare")["parameters"]
    assert (parameters["alpha"], parameters["lynx0"]) == (0.1 + 0.2, 1e-300)


def test_equations_travel_inside_the_file(cli):
    (cli.folder / "a.ode").write_text("par r=2\nx'=r*x*(1-x)\ninit x=0.1\n@ total=5\n")
    expected = cli("simulate", "a.ode", "--set", "r=3").stdout
    cli("save", "a.ode", "--set", "r=3", "-o", "a.lynxhare")
    (cli.folder / "a.ode").unlink()
    assert cli("simulate", "a.lynxhare").stdout == expected


@pytest.mark.parametrize("old, new, message", [
    ("version=1", "version=3", "a.lynxhare: This file is of version 3"),
    ("beta=4", "beta=four", "a.lynxhare: Line 21: beta: “four” is not a number"),
    ("[End]", "", "cut short"),
])
def test_damage_is_named(cli, sample, old, new, message):
    (cli.folder / "a.lynxhare").write_text(sample.replace(old, new), "utf-8")
    assert message in cli.error("analyse", "a.lynxhare")


def test_a_scenario_does_not_pose_as_another_kind_of_file(cli):
    assert ".lynxhare" in cli.error("save", "-o", "model.ode")
    assert not list(cli.folder.iterdir())


def test_data_is_lined_up_and_travels_inside_the_file(cli):
    (cli.folder / "a.csv").write_text("year,hare,lynx\n1900,30,4\n1901,47,\n1903,77,35\n")
    cli("save", "--data", "a.csv", "--set", "lynx0=5", "-o", "a.lynxhare")
    assert "\nrow=1901 47 NA\n" in (cli.folder / "a.lynxhare").read_text("utf-8")
    _, rows = cli.csv("simulate", "a.lynxhare")
    assert rows[0] == [1900, 30, 5] and rows[-1][0] == 1903

    cli("save", "--data", "a.csv", "--example", "slow-hares", "-o", "a.lynxhare")
    assert cli.csv("simulate", "a.lynxhare")[1][0] == [1900, 400, 1]
    assert "--data" in cli.error("save", "--columns", "1,2,3", "-o", "a.lynxhare", status=2)


def write_image(cli, chunks):
    Image.new("L", (1, 1)).save(cli.folder / "a.png", pnginfo=chunks)


@pytest.mark.parametrize("packed", [False, True])
@pytest.mark.parametrize("add", ["add_text", "add_itxt"])
def test_a_figure_saved_again_by_another_tool_opens(cli, sample, add, packed):
    chunks = PngImagePlugin.PngInfo()
    getattr(chunks, add)("LynxHare scenario", sample, zip=packed)
    write_image(cli, chunks)
    assert saved_again(cli, "a.png") == sample


def test_an_image_without_a_scenario_says_so(cli):
    write_image(cli, None)
    assert "a.png: This image holds no scenario" in cli.error("simulate", "a.png")


def test_a_scenario_that_unpacks_hugely_is_refused(cli):
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"zTXt", b"LynxHare scenario\0\0" + zlib.compress(b"#" * (129 << 20), 1))
    write_image(cli, chunks)
    assert "too large" in cli.error("simulate", "a.png")
