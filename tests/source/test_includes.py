"""Includes point one way, and each library stays above the folder that first needs it."""
import re
from pathlib import Path

import pytest

SOURCE = Path(__file__).parents[2] / "src"
LEVELS = {"model": 0, "solve": 1, "analysis": 2, "fit": 3, "io": 4, "plot": 5, "cli": 6, "app": 6}
LOWEST_USER = {"gsl": "solve", "gio": "io", "json-glib": "io", "cairo": "plot", "pango": "plot",
               "gtk": "app", "gdk": "app", "gsk": "app", "adwaita": "app"}


def may_include(folder, header):
    first = header.split("/")[0]
    library = next((user for name, user in LOWEST_USER.items() if first.startswith(name)), None)
    home = first if first in LEVELS else library
    if ".." in header:
        return False
    return home in (None, folder) or LEVELS[home] < LEVELS[folder]


def test_every_folder_has_a_level():
    assert {path.name for path in SOURCE.iterdir() if path.is_dir()} == set(LEVELS)


@pytest.mark.parametrize("folder", LEVELS)
def test_includes_point_one_way(folder):
    includes = [(path.name, header) for path in (SOURCE / folder).rglob("*.[ch]")
                for header in re.findall(r'^\s*#\s*include\s*["<](.*?)[">]',
                                         path.read_text("utf-8"), re.MULTILINE)]
    assert includes
    assert [pair for pair in includes if not may_include(folder, pair[1])] == []


@pytest.mark.parametrize("folder, header", [
    ("model", "solve/flow.h"), ("app", "cli/command.h"), ("cli", "app/window.h"),
    ("cli", "gtk/gtk.h"), ("plot", "adwaita.h"), ("fit", "gio/gio.h"), ("io", "cairo-pdf.h"),
    ("model", "../io/csv.h")])
def test_a_wrong_include_is_noticed(folder, header):
    assert not may_include(folder, header)
