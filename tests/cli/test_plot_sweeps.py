"""The bifurcation diagram and the map as figures."""
import subprocess

import pytest
from PIL import Image

LYNX_DIE_OUT, LASTING_CYCLES = (0xc2, 0xc5, 0xcb), (0x9a, 0x72, 0xbd)


def plot(cli, view, *options):
    cli("plot", "--view", view, "--size", "640x480", "-o", "a.png", *options)
    with Image.open(cli.folder / "a.png") as image:
        return image.convert("RGB")


def colours(image):
    return {colour for _, colour in image.getcolors(640 * 480)}


@pytest.mark.parametrize("view", ["bifurcation", "map"])
def test_vary_chooses_the_axis(cli, view):
    image = plot(cli, view, "--vary", "K=5000:500:9")
    assert LYNX_DIE_OUT in colours(image) and LASTING_CYCLES not in colours(image)
    assert "x=K\nx_range=500 5000" in image.info["LynxHare scenario"]


def test_the_usual_diagram_reaches_lasting_cycles(cli):
    assert LASTING_CYCLES in colours(plot(cli, "bifurcation"))


@pytest.mark.parametrize("options", [["bifurcation"], ["map", "--shading", "period"]])
def test_greyscale_has_no_colour(cli, options):
    found = colours(plot(cli, *options, "--model", "logistic", "--greyscale"))
    assert len(found) > 50 and all(max(colour) - min(colour) <= 6 for colour in found)


@pytest.mark.parametrize("vary", ["K=1e-12:1e15", "alpha=0:1e-12", "kappa=0:1e12", "lynx0=0:1e15"])
def test_extreme_ranges_are_drawn(cli, vary):
    assert len(colours(plot(cli, "bifurcation", "--vary", vary))) > 50


@pytest.mark.parametrize("options, status, words", [
    (["--vary", "K"], 2, "--view bifurcation"),
    (["--view", "map", "--vary", "K=1"], 2, "NAME=FROM:TO"),
    (["--view", "map", "--vary", "q"], 1, "cannot be varied"),
    (["--view", "map", "--vary", "K=5:5"], 1, "two different ends"),
    (["--view", "map", "--vary", "K=1:1.000000000001"], 1, "too narrow"),
    (["--view", "map", "--shading", "x"], 1, "lowest-lynx"),
])
def test_a_bad_choice_is_explained(cli, options, status, words):
    assert words in cli.error("plot", "-o", "a.png", *options, status=status)


@pytest.mark.parametrize("name, words", [("lynx", "Lynx die out"), ("y", "One dies out")])
def test_only_a_model_with_lynx_speaks_of_them(cli, name, words):
    (cli.folder / "m.ode").write_text(
        f"x'=x*(1-x-{name})\n{name}'={name}*(x-d)\npar d=2\ninit x=.5,{name}=.5\n")
    cli("plot", "m.ode", "--view", "bifurcation", "--vary", "d=0.5:2", "-o", "a.pdf")
    assert words in subprocess.check_output(["pdftotext", cli.folder / "a.pdf", "-"], text=True)
