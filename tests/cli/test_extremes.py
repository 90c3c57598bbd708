"""Every command, on every model, with extreme values alone and in pairs.

LH_SEED chooses the cases, and LH_EFFORT multiplies their number.
"""
import math
import os
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

EXAMPLES = Path(__file__).resolve().parents[2] / "resources/examples"
BUILT_IN = ["lotka-volterra", "logistic", "holling", "logistic-holling", "rosenzweig-macarthur",
            "discrete"]
MODELS = [("--model", name) for name in BUILT_IN] + [
    ("--example", name) for name in
    ["hunting-ban", "euler-spiral", "hudson-bay", *sorted(f.stem for f in EXAMPLES.glob("*.ode"))]]
EXTREMES = ["0", "1e-12", "1e12", "1e15"]
# These refuse most extremes, so they also get the largest values that they accept.
SETTINGS = {"duration": ["0", "1e-12", "1e-12", "1e6", "1e15"], "threshold": EXTREMES,
            "start": ["1e-12", "1e9", "-1e9", "1e12"], "step": ["0", "1e-12", "1e6", "1e12"]}
EFFORT = float(os.environ.get("LH_EFFORT", 0.3 if "LH_SANITIZE" in os.environ else 1))
PATIENCE = 600  # seconds; it only tells a hang from an answer

each_model = pytest.mark.parametrize("model", MODELS, ids=[name for _, name in MODELS])


class Trials:
    def __init__(self, cli, model, test):
        self.cli, self.model = cli, model
        self.random = random.Random(f"{os.environ.get('LH_SEED', 1)} {test}")
        usual = cli.json("analyse", *model, "--set", "duration=1")
        self.names = list(usual["parameters"])
        self.variables = list(usual["variables"])
        self.parameters = [name for name in self.names if name[:-1] not in self.variables]

    def settings(self):
        for name in self.random.sample(self.names + list(SETTINGS), self.random.choice([1, 2, 2])):
            yield f"--set={name}={self.random.choice(SETTINGS.get(name, EXTREMES))}"
        if self.random.random() < 0.15:
            yield "--set=method=" + self.random.choice(["euler", "euler-sequential"])

    def results(self, count, command, *options):
        """The output of each case that is not refused. `count` may be a chance of one case."""
        for _ in range(int(count * EFFORT + self.random.random())):
            arguments = [command, *self.model, *self.settings(), *options]
            print(*arguments)
            done = self.cli(*arguments, status=(0, 1), timeout=PATIENCE)
            assert not re.search(r"\b(nan|inf)\b", done.stdout + done.stderr, re.IGNORECASE)
            if done.returncode == 0:
                yield done.stdout
            else:
                assert done.stderr and not done.stdout


@pytest.fixture
def trials(cli, model, request):
    return Trials(cli, model, request.node.name)


def check_outcome(report):
    assert report["outcome"]
    for point in report["stationary_points"]:
        assert None not in point["state"].values()
    if report["limit_cycle"]:
        assert report["limit_cycle"]["period"] > 0


@each_model
def test_simulate(trials):
    for output in trials.results(8, "simulate"):
        header, *rows = (line.split(",") for line in output.split())
        times = [float(row[0]) for row in rows]
        assert times and times == sorted(times)
        assert all(len(row) == len(header) for row in rows)
        for column in range(1, 1 + len(trials.variables)):
            assert all(0 <= float(row[column]) < math.inf for row in rows), header[column]


@each_model
def test_analyse(trials):
    for report in map(trials.cli.parse, trials.results(8, "analyse")):
        check_outcome(report)
        assert report["summary"]
        for name, measures in report["variables"].items():
            assert 0 <= measures["min"] <= measures["max"], name


@each_model
def test_save(trials):
    for _ in trials.results(2, "save", "-o", "a.lynxhare"):
        trials.cli("save", "a.lynxhare", "-o", "b.lynxhare")
        first, second = (trials.cli.folder / f"{name}.lynxhare" for name in "ab")
        assert first.read_bytes() == second.read_bytes()


@each_model
def test_sweep(trials):
    ends = sorted(trials.random.sample(EXTREMES, 2), key=float)
    axis = f"{trials.random.choice(trials.parameters)}={ends[0]}:{ends[1]}:3"
    for report in map(trials.cli.parse, trials.results(1, "sweep", "--vary", axis)):
        assert len(report["points"]) == 3
        for point in report["points"]:
            check_outcome(point)


@each_model
def test_fit(trials):
    rows = [f"{year},{trials.random.choice(EXTREMES + ['30', '70'] * 8)},{4 + year % 5}"
            for year in range(14)]
    (trials.cli.folder / "t.csv").write_text("\n".join(["year,hare,lynx", *rows]))
    free = trials.random.sample(trials.parameters, 2)
    held = [f"--fix={name}" for name in trials.names if name not in free]
    for report in map(trials.cli.parse, trials.results(0.3, "fit", "--data", "t.csv", *held)):
        assert report["sse"] >= 0
        assert None not in report["parameters"].values()


@each_model
@pytest.mark.parametrize("view, count", [("both", 2), ("time", 0.5), ("phase", 0.5), ("fit", 0.5),
                                         ("compare", 0.5), ("bifurcation", 0.3), ("map", 0.15)])
def test_plot(trials, view, count):
    data = ["--data", "hudson-bay-1900-1920"] if view == "fit" else []
    for _ in trials.results(count, "plot", "--view", view, "-o", "a.svg", *data):
        figure = ElementTree.parse(trials.cli.folder / "a.svg")
        assert figure.getroot().tag.endswith("svg")
        paths = [element.get("d") for element in figure.iter() if element.get("d")]
        assert paths and not re.search("nan|inf", " ".join(paths))
