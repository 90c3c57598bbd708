"""plot --view fit. A PNG holds the scenario that it shows, so `fit --no-search` can score it."""
import pytest
from PIL import Image, ImageChops

RECORD = ("--model", "lotka-volterra", "--data", "hudson-bay-1900-1920")


def draw(cli, *arguments, size="900x500"):
    cli("plot", *arguments, "--view", "fit", "--size", size, "-o", "fit.png")
    return Image.open(cli.folder / "fit.png").convert("RGB")


def drawn_error(cli, *arguments):
    draw(cli, *arguments)
    return cli.json("fit", "fit.png", "--no-search")["sse"]


def test_fresh_data_are_fitted(cli):
    assert drawn_error(cli, *RECORD) == pytest.approx(594.7446)
    assert drawn_error(cli, *RECORD, "--no-search") > 1000


def test_a_saved_scenario_is_drawn_as_it_is(cli):
    cli("fit", *RECORD, "-o", "best.lynxhare")
    assert drawn_error(cli, "best.lynxhare", "--set", "alpha=0.6") > 1000
    plain = draw(cli, "best.lynxhare")
    assert ImageChops.difference(plain, draw(cli, "best.lynxhare", "--set", "forecast=9")).getbbox()


def test_it_needs_observations(cli):
    assert "needs observations" in cli.error("plot", "--view", "fit", "-o", "fit.png")
    assert not (cli.folder / "fit.png").exists()


@pytest.mark.parametrize("size", ["100x100", "500x900"])
@pytest.mark.parametrize("rows", ["0,5,2", "0,0,0\n1,0,0\n2,0,0", "0,,1\n1,,1e15\n2,,1e-12"])
def test_any_table_can_be_drawn(cli, rows, size):
    (cli.folder / "odd.csv").write_text(f"year,hare,lynx\n{rows}\n")
    picture = draw(cli, "--data", "odd.csv", "--no-search", size=size)
    assert len(picture.getcolors(1 << 24)) > 20
