"""The manual's links lead somewhere, and it lists the window's actions."""
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\(([^):#]*)#?([^):]*)\)", page.read_text("utf-8")):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in anchors(target)


def test_the_actions_that_the_window_uses_are_listed():
    files = [*ROOT.glob("ui/*.ui"), *ROOT.glob("src/app/**/*.c")]
    used = {name for path in files
            for name in re.findall(r'[">]win\.([a-z-]*[a-z])["<:(]', path.read_text("utf-8"))}
    listed = set(re.findall(r"`([a-z-]+)`", (ROOT / "docs/actions.md").read_text("utf-8")))
    assert "undo" in used
    assert used - listed == set()
