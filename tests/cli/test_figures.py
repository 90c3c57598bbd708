"""Exported figures, as other programs read them."""
import re
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image, ImageChops, ImageFilter, ImageStat


def output(*command):
    return subprocess.run(command, capture_output=True, check=True, encoding="utf-8").stdout


def draw(cli, name, *options):
    """The figure in any format, as a picture 800 pixels wide."""
    cli("plot", "-o", name, *options)
    path, picture = cli.folder / name, cli.folder / "picture.png"
    if name.endswith(".pdf"):
        output("pdftocairo", "-png", "-transp", "-singlefile", "-scale-to", "800", path,
               picture.with_suffix(""))
    elif name.endswith(".svg"):
        output("gdk-pixbuf-thumbnailer", "-s", "800", path, picture)
    with Image.open(path if name.endswith(".png") else picture) as image:
        return image.convert("RGBA").resize((800, 800 * image.height // image.width), Image.BOX)


def distance(a, b):
    """How much of the ink is out of place, allowing for a pixel or two."""
    a, b = (image.convert("L").filter(ImageFilter.GaussianBlur(4)) for image in (a, b))
    return ImageStat.Stat(ImageChops.difference(a, b)).mean[0] / (255 - ImageStat.Stat(a).mean[0])


def pdf_text(cli, *options):
    cli("plot", "-o", "a.pdf", *options)
    return " ".join(output("pdftotext", "-raw", cli.folder / "a.pdf", "-").split())


@pytest.mark.parametrize("preset, width, dpi", [
    ("slide", 1920, 144), ("column", 2008, 600), ("handout", 2126, 300)])
def test_a_preset_sets_the_size(cli, preset, width, dpi):
    cli("plot", "-o", "a.png", "--view", "time", "--preset", preset)
    with Image.open(cli.folder / "a.png") as image:
        assert image.width == width
        assert image.info["dpi"] == pytest.approx((dpi, dpi), abs=0.02)


def test_drawings_have_their_size(cli):
    for name in ("a.pdf", "a.svg"):
        cli("plot", "-o", name, "--size", "1200x900", "--dpi", 200)
    assert re.search(r"Page size: +432 x 324 pts", output("pdfinfo", cli.folder / "a.pdf"))
    svg = ElementTree.parse(cli.folder / "a.svg").getroot()
    assert (svg.get("width"), svg.get("height")) == ("1200px", "900px")
    assert output("pdfimages", "-list", cli.folder / "a.pdf").count("\n") == 2  # only its header


@pytest.mark.parametrize("name, size", [
    ("a.png", "3200x1600"), ("a.svg", "1600x800"), ("a.pdf", "1600x800")])
def test_every_size_and_format_shows_the_same_figure(cli, name, size):
    dpi = int(size.split("x")[0]) / 8
    reference = draw(cli, "b.png", "--size", "1600x800", "--dpi", 200)
    assert distance(reference, draw(cli, name, "--size", size, "--dpi", dpi)) < 0.15
    other = draw(cli, name, "--size", size, "--dpi", dpi, "--set", "K=12000")
    assert distance(reference, other) > 0.3


@pytest.mark.parametrize("name", ["a.png", "a.svg", "a.pdf"])
def test_greyscale_and_transparency_hold_in_every_format(cli, name):
    image = draw(cli, name, "--example", "hunting-ban", "--size", "800x400", "--equations",
                 "--greyscale", "--transparent")
    assert all(r == g == b for r, g, b, _ in set(image.getdata()))
    assert 0.02 < ImageStat.Stat(image.getchannel("A")).mean[0] / 255 < 0.3


@pytest.mark.parametrize("title", ["<b>R&D</b> &amp; </svg>", "=1+1 %s %n", "a) Tj (b ]]> \"c\""])
def test_a_title_stays_text(cli, title):
    (cli.folder / "a.lynxhare").write_text(
        f"[LynxHare]\nversion=1\n[Scenario]\nmodel=holling\ntitle={title}\n")
    assert pdf_text(cli, "a.lynxhare", "--title").startswith(title)
    cli("plot", "a.lynxhare", "--title", "-o", "a.svg")
    assert ElementTree.parse(cli.folder / "a.svg").getroot().tag.endswith("svg")


def test_a_narrow_caption_keeps_every_value_with_its_unit(cli):
    text = pdf_text(cli, "--preset", "column")
    for setting in ["α = 0.8019 /yr", "γ = 0.365 km²/yr", "κ = 4 hours", "K = 3000 /km²"]:
        assert setting.replace(" ", "") in text.replace(" ", "")
    assert "/ " not in text


def test_a_long_caption_loses_nothing(cli):
    names = [f"rate{letter}{other}" for letter in "abcd" for other in "abcdefgh"]
    (cli.folder / "a.ode").write_text(
        "x' = -x\ninit x=1\n" + "".join(f"par {name}=1.234\n" for name in names))
    assert pdf_text(cli, "a.ode", "--preset", "column").count("1.234") == len(names)


@pytest.mark.parametrize("size", ["100x100", "16000x100", "100x16000"])
def test_the_extreme_shapes_are_drawn(cli, size):
    cli("plot", "-o", "a.png", "--size", size, "--title", "--equations")
    with Image.open(cli.folder / "a.png") as image:
        assert "{}x{}".format(*image.size) == size
        assert image.convert("L").getextrema()[0] < 160


@pytest.mark.parametrize("option, message", [
    ("--size=99x500", "from 100 to 16000"), ("--size=16000x6251", "100 million"),
    ("--dpi=9601", "from 10 to 9600"), ("--preset=poster", "slide, column")])
def test_a_refusal_keeps_the_old_file(cli, option, message):
    (cli.folder / "a.png").write_text("old")
    assert message in cli.error("plot", "-o", "a.png", option)
    assert [path.read_text() for path in cli.folder.iterdir()] == ["old"]


def test_the_flow_is_drawn_wherever_a_run_can_start(cli):
    """Below the nullcline y = 0, only arrows can mark the plane."""
    def has_arrows_below_zero(name):
        (cli.folder / "a.ode").write_text(
            f"x'=1\n{name}'={name}*(5-{name})\ninit {name}=1\n"
            f"@ xp=x,yp={name},xlo=0,xhi=20,ylo=-5,yhi=-1\n")
        middle = draw(cli, "a.png", "a.ode", "--view", "phase", "--size", "800x600")
        return len(middle.crop((300, 200, 500, 350)).getcolors(10 ** 6)) > 1

    assert has_arrows_below_zero("y") and not has_arrows_below_zero("lynx")
