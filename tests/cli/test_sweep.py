"""lynxhare-cli sweep."""
import pytest

MODEL = ("sweep", "--model", "rosenzweig-macarthur")


@pytest.mark.parametrize("vary", ["a=1.25:4:2", "a=1.25:4:300", "a=4:1.25:7"])
def test_bifurcations_do_not_depend_on_the_count(cli, vary):
    found = cli.json(*MODEL, "--vary", vary)["bifurcations"]
    assert [each["kind"] for each in found] == ["transcritical", "node-focus", "hopf"]
    assert [each["value"] for each in found] == pytest.approx(
        [1.3066667, 1.5081829, 2.1777778], abs=1e-7)


def test_points_are_what_analyse_gives(cli):
    points = cli.json(*MODEL, "--vary", "a=1.2:3.2:11")["points"]
    assert [each["values"]["a"] for each in points] == [n / 10 for n in range(12, 33, 2)]
    assert [each["outcome"] for each in points[:3]] == ["lynx-extinct", "steady", "damped-cycles"]
    assert points[0]["limit_cycle"] is None
    assert points[-1]["limit_cycle"]["period"] == pytest.approx(10.80395, abs=1e-5)
    alone = cli.json("analyse", *MODEL[1:])
    for member in ("outcome", "stationary_points", "limit_cycle"):
        assert points[-1][member] == alone[member]


def test_a_grid_varies_its_last_axis_fastest(cli):
    sweep = cli.json("sweep", "--vary", "K=500:12000:2", "--vary", "lynx0=0:1:2")
    assert "bifurcations" not in sweep
    assert [(*each["values"].values(), each["outcome"]) for each in sweep["points"]] == [
        (500, 0, "lynx-extinct"), (500, 1, "lynx-extinct"),
        (12000, 0, "lynx-extinct"), (12000, 1, "limit-cycle")]


def test_a_typed_model_has_folds(cli, tmp_path):
    (tmp_path / "harvest.ode").write_text("par h=0.1\nx'=x*(1-x)-h\ninit x=1\ndone\n")
    [fold] = cli.json("sweep", "harvest.ode", "--vary", "H=0.01:0.4:3")["bifurcations"]
    assert fold["kind"] == "fold"
    assert (fold["value"], fold["state"]["x"]) == pytest.approx((0.25, 0.5), abs=1e-8)


@pytest.mark.parametrize("axes, status, cause", [
    ([], 2, "--vary"),
    (["K=1:2"], 2, "NAME=FROM:TO:COUNT"),
    ([""], 2, "NAME=FROM:TO:COUNT"),
    (["k=1:2:3"], 1, "cannot be varied"),
    (["K=0:2:3"], 1, "greater than 0"),
    (["K=1:many:3"], 1, "many"),
    (["K=1:2:0"], 1, "at least 2"),
    (["K=1:2:2.5"], 1, "whole"),
    (["K=1:2:2", "K=3:4:2"], 1, "twice"),
    (["K=1:2:1e12"], 1, "250000"),
    (["K=1:2:1000", "beta=1:2:1000"], 1, "250000"),
])
def test_refusals_name_their_cause(cli, axes, status, cause):
    assert cause in cli.error("sweep", *(f"--vary={axis}" for axis in axes), status=status)
