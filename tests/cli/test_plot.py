"""The plot command, and the scenario that a PNG carries."""
import pytest
from PIL import Image


def plot(cli, *options):
    cli("plot", "-o", "a.png", "--size", "640x360", *options)
    with Image.open(cli.folder / "a.png") as image:
        return image.convert("RGBA")


def scenario_text(cli, *scenario):
    cli("save", *scenario, "-o", "a.lynxhare")
    return (cli.folder / "a.lynxhare").read_text("utf-8")


def test_a_png_holds_its_size_resolution_and_scenario(cli):
    sample = cli.source / "tests" / "samples" / "version-1.lynxhare"
    image = plot(cli, sample, "--dpi", 150)
    assert image.size == (640, 360)
    assert image.info["dpi"] == pytest.approx((150, 150), abs=0.02)
    assert image.info["LynxHare scenario"] == scenario_text(cli, sample)
    assert scenario_text(cli, "a.png") == scenario_text(cli, sample)


def test_a_figure_from_version_1_still_opens(cli):
    samples = cli.source / "tests" / "samples"
    assert (scenario_text(cli, samples / "version-1.png")
            == scenario_text(cli, samples / "version-1.lynxhare"))


@pytest.mark.parametrize("name, start", [("a.svg", b"<?xml"), ("a.PDF", b"%PDF")])
def test_the_extension_chooses_the_format(cli, name, start):
    cli("plot", "-o", name)
    assert (cli.folder / name).read_bytes().startswith(start)


def test_each_option_changes_the_figure(cli):
    options = ["--view=both", "--view=time", "--view=phase", "--title", "--equations",
               "--no-caption", "--greyscale", "--transparent"]
    images = {option: plot(cli, option) for option in options}
    assert len({image.tobytes() for image in images.values()}) == len(options)
    assert images["--view=both"].getpixel((0, 0)) == (255, 255, 255, 255)
    assert images["--transparent"].getpixel((0, 0))[3] == 0
    assert all(r == g == b for r, g, b, _ in set(images["--greyscale"].getdata()))


@pytest.mark.parametrize("line, status, message", [
    ("", 2, "-o FILE"),
    ("-o a.gif", 1, "a.gif"),
    ("-o nowhere/a.png", 1, "folder does not exist"),
    ("-o a.png --view side", 2, "side"),
    ("-o a.png --size 800", 1, "not a size"),
    ("-o a.png --size 99999999999x900", 1, "16000"),
    ("-o a.png --dpi many", 1, "--dpi"),
])
def test_a_refusal_leaves_no_file(cli, line, status, message):
    assert message in cli.error("plot", *line.split(), status=status)
    assert not list(cli.folder.iterdir())
