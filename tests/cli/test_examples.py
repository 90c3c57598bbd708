"""Each example does what its notes and its "try this" say."""
import pytest
from pytest import approx


@pytest.fixture
def analyse(cli):
    def run(example, *settings):
        return cli.json("analyse", "--example", example, *(f"--set={s}" for s in settings))
    return run


def extent(owner, name):
    return owner["variables"][name]["min"], owner["variables"][name]["max"]


def balance(result):
    """Where both species can rest."""
    states = (point["state"] for point in result["stationary_points"])
    return next((s["hare"], s["lynx"]) for s in states if s["lynx"] > 0)


def test_every_example_is_complete(cli):
    listed = dict(line.split("\t") for line in cli("examples").stdout.splitlines())
    files = (cli.source / "resources" / "examples").glob("*.lynxhare")
    assert set(listed) == {file.stem for file in files}
    assert list(listed)[:4] == ["lotka-volterra", "logistic", "holling", "logistic-holling"]
    for example, title in listed.items():
        assert not cli("save", "--example", example, "-o", "a.lynxhare").stderr
        text = (cli.folder / "a.lynxhare").read_text("utf-8")
        assert title and f"\ntitle={title}\nnotes=" in text and "\ntry=" in text


@pytest.mark.parametrize("model", ["lotka-volterra", "logistic", "holling", "logistic-holling",
                                   "rosenzweig-macarthur", "discrete"])
def test_a_models_example_is_its_defaults(cli, model):
    assert cli.csv("simulate", "--example", model) == cli.csv("simulate", "--model", model)


@pytest.mark.parametrize("example, outcome, rest", [
    ("lotka-volterra", "neutral-cycles", (781.7533, 2.1968915)),
    ("logistic", "damped-cycles", (781.7533, 1.6244158)),
    ("holling", "growing-cycles", (898.86893, 2.5260111)),
    ("logistic-holling", "damped-cycles", (898.86893, 1.7691602)),
    ("steady-balance", "steady", (100, 34.285714)),
    ("fading-cycles", "damped-cycles", (48.275862, 50.796671)),
    ("discrete", "damped-cycles", (150, 45)),
    ("hudson-bay-light-hunting", "damped-cycles", (61.758623, 24.033457)),
    ("hudson-bay-poor-land", "damped-cycles", (43.575699, 21.0617)),
])
def test_outcome_and_balance(analyse, example, outcome, rest):
    result = analyse(example)
    assert result["outcome"] == outcome
    assert balance(result) == approx(rest, rel=1e-5)


@pytest.mark.parametrize("example, period, hares", [
    ("paradox-of-enrichment", 13.58208, (1.4032, 7802.285)),
    ("rosenzweig-macarthur", 10.80395, (1.506534, 83.66156)),
    ("hudson-bay", 11.57486, (32.03059, 57.60605)),
    ("hudson-bay-rich-land", 15.41144, (3.283556, 172.6372)),
])
def test_lasting_cycles(analyse, example, period, hares):
    cycle = analyse(example)["limit_cycle"]
    assert cycle["period"] == approx(period, rel=1e-5)
    assert extent(cycle, "hare") == approx(hares, rel=1e-4)


@pytest.mark.parametrize("example, setting, outcome", [
    ("logistic", "K=780", "lynx-extinct"),
    ("holling", "kappa=1e-5", "growing-cycles"),
    ("logistic-holling", "K=7800", "limit-cycle"),
    ("paradox-of-enrichment", "K=7797", "damped-cycles"),
    ("steady-balance", "a=1.51", "damped-cycles"),
    ("fading-cycles", "a=2.18", "limit-cycle"),
    ("hudson-bay", "k=130", "damped-cycles"),
])
def test_what_there_is_to_try(analyse, example, setting, outcome):
    assert analyse(example, setting)["outcome"] == outcome


@pytest.mark.parametrize("example, capacity", [
    ("lynx-starve", 125), ("hudson-bay-hunting", 131.9805), ("hudson-bay-no-lynx", 131.9805)])
def test_hares_fill_the_land_without_lynx(cli, analyse, example, capacity):
    assert analyse(example)["outcome"] == "lynx-extinct"
    _, rows = cli.csv("simulate", "--example", example, "--set", "duration=1000")
    assert rows[-1][1:] == approx([capacity, 0], abs=1e-5)


def test_classic_numbers(analyse):
    neutral = analyse("lotka-volterra")
    assert (neutral["period"], neutral["lag"]) == approx((3.80794, 0.55128), rel=1e-5)
    assert analyse("holling")["variables"]["lynx"]["min"] < 1e-7
    assert analyse("other-starts")["period"] == approx(4.8, abs=0.05)
    assert analyse("other-starts", "hare0=800", "lynx0=2")["period"] == approx(3.3935, rel=1e-4)


def test_slow_hares(analyse):
    result = analyse("slow-hares")
    assert (result["first_period"], result["period"]) == approx((10.79019, 9.86943), rel=1e-5)
    assert result["variables"]["lynx"]["time_below"] == approx(9.02, abs=0.01)


def test_eulers_spiral(analyse):
    def excess(*settings):
        return analyse("euler-spiral", *settings)["variables"]["hare"]["max"] / 1433.092 - 1
    assert 0.17 < excess() < 0.2
    assert excess("step=0.005") == approx(excess() / 2, rel=0.15)
    assert abs(excess("method=euler-sequential")) < 0.01


def test_discrete_steps(cli):
    _, rows = cli.csv("simulate", "--example", "discrete")
    assert rows[30] == approx([30, 302.5072752, 29.0431679])
    _, rows = cli.csv("simulate", "--example", "discrete-at-rest")
    assert all(row[1:] == approx([150, 45], rel=1e-12) for row in rows)


def test_a_hunting_ban(cli):
    _, rows = cli.csv("simulate", "--example", "hunting-ban", "--every", 1)
    lynx = {year: count for year, _, count in rows}
    assert lynx[1845] / lynx[1870] == approx(800, rel=0.02)
    assert max(lynx, key=lynx.get) == 1886

    cli("save", "--example", "hunting-ban", "-o", "late.lynxhare")
    late = cli.folder / "late.lynxhare"
    late.write_text(late.read_text("utf-8").replace("at 1870", "at 1880"), "utf-8")
    assert cli.csv("simulate", late)[1][-1][2] == 0


def test_a_cull_backfires(cli):
    _, rows = cli.csv("simulate", "--example", "cull-backfires", "--set", "duration=9")
    assert max(row[2] for row in rows) / rows[0][2] == approx(2.905, abs=0.01)
    assert min(row[1] for row in rows) / rows[0][1] == approx(0.598, abs=0.01)
