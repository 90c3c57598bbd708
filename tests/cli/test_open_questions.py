"""Each open question in the gallery behaves as its notes and its "try this" claim."""
import math
from statistics import correlation, mean, pstdev

import pytest


def run(cli, example, *settings, since=0):
    """The columns by name, from the time `since` on."""
    options = [word for setting in settings for word in ("--set", setting)]
    header, rows = cli.csv("simulate", "--example", example, "--every", 0.05, *options)
    return dict(zip(header, zip(*(row for row in rows if row[0] >= since))))


def peaks(columns, name):
    values = columns[name]
    return [(columns["time"][i], values[i]) for i in range(1, len(values) - 1)
            if values[i - 1] < values[i] >= values[i + 1]]


def period(columns, name):
    times = [time for time, _ in peaks(columns, name)]
    return (times[-1] - times[0]) / (len(times) - 1)


def swing(values):
    return (max(values) - min(values)) / mean(values)


def test_luck_sustains_cycles_at_the_models_own_period(cli):
    noisy = run(cli, "good-and-bad-years", "duration=400", since=50)
    assert swing(noisy["lynx"]) > 1
    level = mean(noisy["lynx"])
    rises = sum(a < level <= b for a, b in zip(noisy["lynx"], noisy["lynx"][1:]))
    assert 350 / rises == pytest.approx(4.35, rel=0.15)
    assert swing(run(cli, "good-and-bad-years", "sigma=0", since=50)["lynx"]) < 1e-3
    assert min(run(cli, "good-and-bad-years", "sigma=0.5")["lynx"]) < 0.1


def test_climate_sets_the_pace_and_resonates(cli):
    slow = run(cli, "climate", since=60)
    assert period(slow, "lynx") == pytest.approx(10, abs=0.05)
    assert 2 * swing(slow["hare"]) < swing(slow["lynx"]) < 0.5
    assert swing(run(cli, "climate", "P=4.4", since=60)["lynx"]) > 3 * swing(slow["lynx"])


def test_delayed_crowding_makes_hares_cycle(cli):
    late = run(cli, "island-hares", "duration=300", since=100)
    assert period(late, "hare") == pytest.approx(10.344, abs=0.005)
    assert (min(late["hare"]), max(late["hare"])) == pytest.approx((45.7, 3111), rel=2e-3)
    assert swing(run(cli, "island-hares", "tau=1.7", "duration=900", since=850)["hare"]) < 0.01
    assert swing(run(cli, "island-hares", "tau=1.8", "duration=900", since=850)["hare"]) > 0.5


def cycles_slipped(columns):
    """The range of the difference in phase, taken from the regions' hare peaks."""
    west, east = ([time for time, _ in peaks(columns, name)] for name in ("hare1", "hare2"))
    leads = [a - b for a, b in zip(west, east)]
    return (max(leads) - min(leads)) / period(columns, "hare1")


def test_migration_locks_the_timing_but_not_the_heights(cli):
    linked = run(cli, "linked-regions", "duration=1000", since=50)
    assert cycles_slipped(linked) < 0.5
    heights = [[height for _, height in peaks(linked, name)] for name in ("lynx1", "lynx2")]
    assert mean(abs(math.log(a / b)) for a, b in zip(*heights)) > 0.2
    assert cycles_slipped(run(cli, "linked-regions", "D=0.01", "duration=1000", since=50)) > 1


@pytest.mark.parametrize("rho, tolerance", [(0, 0.3), (0.9, 0.1), (1, 0.001)])
def test_regions_are_as_alike_as_their_weather(cli, rho, tolerance):
    both = run(cli, "shared-weather", f"rho={rho}", "duration=600", since=100)
    assert correlation(both["hare1"], both["hare2"]) == pytest.approx(rho, abs=tolerance)


def test_plants_give_a_steady_beat_with_chaotic_heights(cli):
    chain = run(cli, "food-chain", "duration=600", since=100)
    times = [time for time, _ in peaks(chain, "hare")]
    gaps = [b - a for a, b in zip(times, times[1:])]
    heights = [height for _, height in peaks(chain, "lynx")]
    assert mean(gaps) == pytest.approx(6.6, abs=0.1)
    assert pstdev(heights) / mean(heights) > 4 * pstdev(gaps) / mean(gaps)
    first, nudged = (run(cli, "food-chain", f"hare0={start}", since=100) for start in (5, 5.1))
    assert period(nudged, "hare") == pytest.approx(period(first, "hare"), rel=0.03)
    pairs = zip(peaks(first, "lynx"), peaks(nudged, "lynx"))
    assert max(abs(math.log(a[1] / b[1])) for a, b in pairs) > 0.5


def test_coyotes_cost_the_lynx_and_not_the_hares(cli):
    def end(*settings):
        columns = run(cli, "coyotes", "duration=300", *settings, since=299)
        return [columns[name][-1] for name in ("hare", "lynx", "coyote")]

    assert end("f=0") == pytest.approx([899, 1.77, 0], rel=2e-3, abs=1e-9)
    assert end() == pytest.approx([899, 1.016, 1.196], rel=2e-3)
    assert end("f=1.55")[1] > 0.01
    assert end("f=1.65")[1] < 1e-6


def test_the_coyotes_run_shows_the_cycles_that_its_headline_names(cli):
    columns = run(cli, "coyotes")
    assert swing(columns["hare"]) > 0.5
    assert period(columns, "hare") == pytest.approx(5, rel=0.1)
    assert min(columns["coyote"]) > 0.02


def test_plants_that_escape_their_grazers_are_unbounded(cli):
    found = cli.json("analyse", "--example", "food-chain", "--set", "b=1.5")
    assert found["outcome"] == "unbounded"
    assert found["summary"] == "Plants will grow without limit."
