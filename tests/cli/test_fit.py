"""lynxhare-cli fit."""
import pytest

SHORT = ("--model", "lotka-volterra", "--data", "hudson-bay-1900-1920")


def test_reports_the_fit(cli):
    fit = cli.json("fit", *SHORT)
    assert fit["sse"] == pytest.approx(594.7446, rel=1e-6)
    assert fit["sse_before"] > fit["sse"] and fit["at_minimum"]
    assert fit["parameters"]["hare0"] == pytest.approx(34.9143, rel=1e-5)
    assert fit["standard_errors"]["alpha"] == pytest.approx(0.03509, rel=1e-3)
    hare = fit["variables"]["hare"]
    assert hare["shapiro_wilk"]["p"] == pytest.approx(0.1105, rel=1e-3)
    assert hare["fitted"][0] + hare["residuals"][0] == pytest.approx(30)
    assert hare["normal_qq"]["residuals"] == sorted(hare["residuals"])


def test_holds_a_name_at_its_setting_and_an_unset_start_at_the_first_row(cli):
    fit = cli.json("fit", *SHORT, "--set", "alpha=0.5", "--set", "lynx0=5",
                   "--fix", "alpha", "--fix", "hare0", "--fix", "lynx0")
    assert [fit["parameters"][name] for name in fit["fixed"]] == [0.5, 30, 5]
    assert list(fit["standard_errors"]) == ["beta", "gamma", "epsilon"]


def test_a_saved_fit_gives_the_same_report_without_a_search(cli):
    fit = cli.json("fit", *SHORT, "--errors", "log", "--forecast", 5, "-o", "fit.lynxhare")
    assert fit["sse"] == pytest.approx(2.018661, rel=1e-6)
    assert fit["forecast"]["times"][-1] == 1925
    assert cli.json("fit", "fit.lynxhare", "--no-search") == {**fit, "sse_before": fit["sse"]}


def test_ranks_the_models(cli):
    ranking = cli.json("fit", *SHORT, "--rank")["ranking"]
    assert ranking[0]["model"] == "lotka-volterra"
    assert [entry["same_as"] for entry in ranking] == [None] * 4 + ["logistic-holling"]


@pytest.mark.parametrize("rows, cause", [
    ("1,5,2\n2,6,3\n3,4,4\n", "more counts (6 here)"),
    ("".join(f"{year},0,0\n" for year in range(9)), "above 0"),
    ("".join(f"{year}e6,5,2\n" for year in range(9)), "larger unit"),
])
def test_names_what_is_wrong_with_the_counts(cli, rows, cause):
    assert cause in cli.error("fit", "--data", "-", input="year,hare,lynx\n" + rows)


@pytest.mark.parametrize("arguments, status, cause", [
    ((), 2, "--data"),
    ((*SHORT, "--errors", "square"), 2, "linear"),
    ((*SHORT, "-o", "fit.json"), 2, ".lynxhare"),
    ((*SHORT, "--fix", "K"), 1, "epsilon"),
    ((*SHORT, "--forecast", "-1"), 1, "negative"),
    ((*SHORT, "--forecast", "1e6"), 1, "50 times"),
])
def test_refuses_bad_options(cli, arguments, status, cause):
    assert cause in cli.error("fit", *arguments, status=status)


def test_gives_up_on_absurd_rates(cli):
    held = [f"--fix={name}" for name in "A P alpha epsilon kappa K hare0 lynx0".split()]
    assert "gave up" in cli.error("fit", "--example", "climate", "--set", "alpha=1e15", *held,
                                  "--data", "hudson-bay-1900-1920")


def test_a_typed_fit_does_not_depend_on_what_new_memory_held(cli):
    first, second = (cli("fit", "--example", "good-and-bad-years", "--data", "hudson-bay-1900-1920",
                         env={"MALLOC_PERTURB_": byte}).stdout for byte in ("33", "192"))
    assert first == second
