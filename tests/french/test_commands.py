"""In a locale with a decimal comma, words are French and numbers in data are unchanged."""
import json
import subprocess

import pytest

from tools import BUILD, run

CLI = BUILD / "lynxhare-cli"
CHANGED = ("--set", "alpha=0.75", "--set", "lynx0=1.5", "--set", "duration=12.5")


def numbers(value):
    """A JSON value with its strings blanked."""
    if isinstance(value, dict):
        return {key: numbers(item) for key, item in value.items()}
    if isinstance(value, list):
        return [numbers(item) for item in value]
    return "" if isinstance(value, str) else value


def without_prose(path):
    return [line for line in path.read_text("utf-8").splitlines()
            if not line.startswith(("title=", "notes=", "try"))]


@pytest.mark.parametrize("arguments", [
    (*CHANGED, "--every", "0.25"), ("--example", "coyotes"), ("--example", "hunting-ban"),
    ("--example", "good-and-bad-years", "--set", "ensemble=1")])
def test_a_run_is_the_same_csv(french, arguments):
    assert run(CLI, "simulate", *arguments, **french) == run(CLI, "simulate", *arguments)


def test_a_table_is_the_same_csv(french, tmp_path):
    path = tmp_path / "comptages.csv"
    path.write_text("année;lièvres;lynx\n2001;30,5;4,25\n2002;47,2;6,1\n", "utf-8")
    assert run(CLI, "table", path, quiet=False, **french).split()[1:] == [
        "2001,30.5,4.25", "2002,47.2,6.1"]


@pytest.mark.parametrize("arguments", [
    ("analyse", *CHANGED), ("sweep", "--vary", "alpha=0.5:1.5:3"),
    ("fit", "--data", "hudson-bay-1900-1920", "--model", "lotka-volterra")])
def test_json_has_the_same_numbers(french, arguments):
    here, plain = (json.loads(run(CLI, *arguments, quiet=False, **place)) for place in (french, {}))
    assert numbers(here) == numbers(plain)


@pytest.mark.parametrize("arguments", [
    CHANGED, ("--example", "cull-backfires"), ("--example", "coyotes", "--set", "f=1.25")])
def test_a_saved_file_is_the_same_and_opens_anywhere(french, tmp_path, arguments):
    here, plain = tmp_path / "fr.lynxhare", tmp_path / "c.lynxhare"
    run(CLI, "save", *arguments, "-o", here, **french)
    run(CLI, "save", *arguments, "-o", plain)
    assert without_prose(here) == without_prose(plain)
    expected = run(CLI, "simulate", *arguments)
    assert run(CLI, "simulate", here) == expected
    assert run(CLI, "simulate", plain, **french) == expected


def test_an_exported_figure_restores(french, tmp_path):
    figure = tmp_path / "lièvres.png"
    run(CLI, "plot", *CHANGED, "-o", figure, **french)
    expected = run(CLI, "simulate", *CHANGED)
    assert run(CLI, "simulate", figure, **french) == expected
    assert run(CLI, "simulate", figure) == expected


def test_words_are_french(french):
    assert "hunting-ban\tLa chasse interdite\n" in run(CLI, "examples", **french)
    assert "Afficher les populations au cours du temps" in run(CLI, "--help", **french)
    assert "s’amortissent vers 899 lièvres" in json.loads(run(CLI, "analyse", **french))["summary"]


def test_less_than_two_years_is_singular_only_in_french(french):
    quick = ("analyse", "--model", "lotka-volterra", "--set", "alpha=2", "--set", "beta=10",
             "--set", "hare0=1800", "--set", "lynx0=5")
    assert "1.4 an " in json.loads(run(CLI, *quick, **french))["summary"]
    assert "1.4 years " in json.loads(run(CLI, *quick))["summary"]


def test_a_typed_example_names_its_species_in_french(french):
    report = json.loads(run(CLI, "analyse", "--example", "shared-weather", **french))
    assert "899 lièvres (ouest) et 899 lièvres (est)" in report["summary"]


def test_errors_are_french(french):
    done = subprocess.run([CLI, "simulate", "--set", "alpha=vite"], env=french,
                          capture_output=True, encoding="utf-8")
    assert done.returncode == 1
    assert "«\u00a0vite\u00a0» n’est pas un nombre." in done.stderr
