"""What the commands share, and simulate and analyse."""
import os
import re

import pytest
from pytest import approx


def test_every_command_has_help_and_a_version(cli):
    commands = re.findall(r"^  (\w+) ", cli("--help").stdout, re.MULTILINE)
    assert {"examples", "simulate", "analyse", "save"} <= set(commands)
    version = cli("--version").stdout
    assert re.fullmatch(r"lynxhare-cli \d+\.\d+\.\d+\n", version)
    for command in commands:
        assert cli(command, "--help").stdout.startswith(f"Usage: lynxhare-cli {command}")
        assert cli(command, "--version").stdout == version


@pytest.mark.parametrize("line, status, message", [
    ("", 2, "A command is needed"),
    ("analyze", 2, "no command “analyze”"),
    ("simulate --colour", 2, "--colour"),
    ("simulate --every", 2, "--every"),
    ("simulate a b", 2, "“b” is one argument too many"),
    ("simulate a --example holling", 2, "not both"),
    ("simulate --set K", 2, "NAME=VALUE"),
    ("save", 2, "-o FILE"),
    ("simulate missing.lynxhare", 1, "missing.lynxhare"),
    ("simulate --model lièvre", 1, "no model “lièvre”"),
    ("simulate --example wolf", 1, "slow-hares"),
    ("simulate --set k=1", 1, "no “k”"),
    ("simulate --set K=-1", 1, "negative"),
    ("simulate --set K=3,000", 1, "two ways"),
    ("analyse --set alpha=nan", 1, "not a number"),
    ("analyse --set duration=1e7", 1, "limit"),
    ("simulate --every 0", 1, "greater than 0"),
    ("simulate --every 1e-9", 1, "limit of 10000001 rows"),
    ("simulate --set start=1e9 --set duration=1e-6 --every 1e-9", 1, "too short"),
    ("simulate --model discrete --every 0.5", 1, "whole"),
])
def test_refusals(cli, line, status, message):
    assert message in cli.error(*line.split(), status=status)


@pytest.mark.parametrize("command", ["simulate", "examples", "--version"])
def test_a_full_disk_is_noticed(cli, command):
    with open("/dev/full", "wb") as full:
        assert "could not be written" in cli.error(command, stdout=full)


def test_a_closed_pipe_is_a_quiet_failure(cli):
    reader, writer = os.pipe()
    os.close(reader)
    assert cli.error("simulate", stdout=writer) == ""
    os.close(writer)


def test_simulate_gives_the_default_run(cli):
    header, rows = cli.csv("simulate")
    assert header == ["time", "hare", "lynx"]
    assert len(rows) == 1001 and rows[0] == [0, 400, 1]
    assert rows[-1] == approx([40, 881.051286, 1.86079913], rel=1e-6)


def test_a_model_after_an_example_keeps_its_values(cli):
    result = cli.json("analyse", "--example", "slow-hares", "--model", "lotka-volterra")
    assert result["period"] == approx(8.5902, rel=1e-5)


def test_auxiliaries_are_columns(cli):
    (cli.folder / "decay.ode").write_text("x'=-x\naux twice=2*x\ninit x=1\n@ total=1\n")
    header, rows = cli.csv("simulate", "decay.ode", "--every", 1)
    assert header == ["time", "x", "twice"]
    assert rows[-1] == approx([1, 0.36787944, 0.73575888])


def test_analyse_has_its_fields(cli):
    result = cli.json("analyse", "--model", "lotka-volterra")
    assert result["model"] == "lotka-volterra" and result["outcome"] == "neutral-cycles"
    assert list(result["parameters"]) == ["alpha", "beta", "gamma", "epsilon", "hare0", "lynx0"]
    assert result["limit_cycle"] is None and result["stopped"] is None
    assert "3.8" in result["summary"]

    origin, centre = result["stationary_points"]
    assert (origin["kind"], centre["kind"]) == ("saddle", "centre")
    assert sorted(im for _, im in centre["eigenvalues"]) == approx([-1.85258296, 1.85258296])
    assert centre["jacobian"][0] == approx([0, -285.33995], abs=1e-4)
    assert (centre["trace"], centre["determinant"]) == approx((0, 1.85258296 ** 2), abs=1e-6)

    hare = result["variables"]["hare"]
    assert hare.pop("peak_times") == approx([2.1538 + 3.80794 * n for n in range(10)], abs=1e-4)
    assert hare == approx({"min": 365.9709, "max": 1433.092, "amplitude": 533.5606,
                           "max_growth": 726.286, "max_rate": 1763.61, "time_below": 0,
                           "time_below_per_cycle": 0}, rel=1e-5)


def test_what_does_not_exist_is_null(cli):
    result = cli.json("analyse", "--set", "lynx0=0")
    assert (result["period"], result["first_period"], result["lag"]) == (None, None, None)


def test_a_run_that_stops_early_is_a_result(cli):
    settings = ["--model", "lotka-volterra", "--set", "lynx0=0", "--set", "alpha=100"]
    stopped = cli.json("analyse", *settings)["stopped"]
    assert 0 < stopped["time"] < 40
    done = cli("simulate", *settings)
    assert stopped["reason"] in done.stderr
    assert float(done.stdout.split()[-1].split(",")[0]) == approx(stopped["time"])
