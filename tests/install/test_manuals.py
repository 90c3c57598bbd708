"""The manual pages are well formed, and agree with the programs."""
import re

import pytest

from tools import SOURCE, run

PAGES = ["lynxhare.1", "lynxhare-cli.1", "lynxhare.5"]


def path(prefix, page):
    return prefix / "share/man" / f"man{page[-1]}" / page


def sections(prefix, page):
    """The source of each subsection by its name, and of what precedes them by ""."""
    first, *rest = re.split(r"^\.Ss (.*)\n", path(prefix, page).read_text(), flags=re.MULTILINE)
    return {"": first, **{name: text.split("\n.Sh ")[0]
                          for name, text in zip(rest[::2], rest[1::2])}}


def described(source):
    return {f"-{name}" for line in re.findall(r"^\.It .*", source, re.MULTILINE)
            for name in re.findall(r"Fl (\S+)", line)}


def offered(*command):
    lines = re.findall(r"^  (?:(-\w), )?(--[\w-]+)", run(*command, "--help"), re.MULTILINE)
    return {option for line in lines for option in line if option}


def example(prefix, page):
    return re.search(r"\.Bd -literal\n(.*?)\.Ed", path(prefix, page).read_text(), re.DOTALL)[1]


@pytest.mark.parametrize("page", PAGES)
def test_it_is_well_formed(prefix, page):
    assert run("mandoc", "-T", "lint", "-W", "warning", path(prefix, page)) == ""
    assert "@" not in path(prefix, page).read_text()


def test_the_windows_options_are_those_described(prefix):
    assert described(sections(prefix, "lynxhare.1")[""]) == offered(prefix / "bin/lynxhare")


def test_each_commands_options_are_those_described(prefix):
    program, parts = prefix / "bin/lynxhare-cli", sections(prefix, "lynxhare-cli.1")
    commands = re.findall(r"^  (\w+)  ", run(program, "--help"), re.MULTILINE)
    shared = described(parts.pop("") + parts.pop("The scenario") + parts.pop("Observations"))
    assert sorted(parts) == sorted(commands)
    options = {command: offered(program, command) for command in commands}
    assert shared <= set().union(*options.values())
    for command in commands:
        assert described(parts[command]) == options[command] - shared, command


def test_every_key_of_a_full_file_is_described(prefix, tmp_path):
    run(prefix / "bin/lynxhare-cli", "save", SOURCE / "tests/samples/version-1.lynxhare",
        "-o", tmp_path / "full.lynxhare")
    parts, checked = sections(prefix, "lynxhare.5"), 0
    for section, body in re.findall(r"^(\[.*\])\n((?:.+\n)*)",
                                    (tmp_path / "full.lynxhare").read_text("utf-8"), re.MULTILINE):
        if not section.startswith(("[Pin", "[Parameters", "[End")):
            keys = set(re.findall(r"^(\w+)=", body, re.MULTILINE))
            assert keys <= set(parts[section].split()), section
            checked += len(keys)
    assert checked > 20


def test_the_examples_work(prefix, tmp_path):
    for line in example(prefix, "lynxhare-cli.1").splitlines():
        program, *arguments = line.split()
        run(prefix / "bin" / program, *arguments, cwd=tmp_path)
    (tmp_path / "a.lynxhare").write_text(example(prefix, "lynxhare.5"))
    rows = run(prefix / "bin/lynxhare-cli", "simulate", tmp_path / "a.lynxhare").split()
    assert rows[-1].startswith("100,")
