"""po/fr.po covers today's texts. After a failure, build `update-po` and translate what it adds."""
import gettext
import re
from xml.etree import ElementTree

import pytest

from tools import BUILD, SOURCE, run

CATALOGUE = SOURCE / "po/fr.po"
NO_BREAK = "\u00a0"


@pytest.fixture(scope="module")
def translate():
    return gettext.translation("lynxhare", BUILD / "locale", ["fr"]).gettext


@pytest.mark.parametrize("fault", ["--untranslated", "--only-fuzzy"])
def test_every_text_is_translated(tmp_path, fault):
    template, merged = tmp_path / "lynxhare.pot", tmp_path / "fr.po"
    run("cmake", f"-DLISTER={BUILD / 'po/list-example-texts'}", f"-DOUTPUT={template}",
        "-DVERSION=1", "-P", SOURCE / "po/extract.cmake", quiet=False)
    run("msgmerge", "--quiet", "--no-fuzzy-matching", "-o", merged, CATALOGUE, template)
    missing = run("msgattrib", fault, "--no-obsolete", merged)
    assert not missing, missing


def test_formats_plurals_and_mnemonics_are_kept(tmp_path):
    run("msgfmt", "--check", "--check-accelerators=_", "-o", tmp_path / "fr.mo", CATALOGUE)


def test_the_header_says_that_it_is_machine_translated():
    assert "Machine-translated" in CATALOGUE.read_text("utf-8").partition("msgid")[0]


def test_punctuation_is_french():
    texts = run("msgexec", "-i", CATALOGUE, "0").split("\0")[1:]
    assert len(texts) > 1000
    wrong = re.compile(f"[“”]| [:;?!»]|«[^{NO_BREAK}]|[^{NO_BREAK}][?!»]|[^{NO_BREAK}][:;] ")
    assert [text for text in texts if wrong.search(text)] == []


def labels_of(element):
    """The translatable texts that show together: a submenu's title goes with its parent's items."""
    for child in element:
        if child.tag == "submenu":
            yield from (label.text for label in child.findall("attribute[@translatable]"))
        elif child.get("translatable") == "yes" and element.tag != "submenu":
            yield child.text
        elif child.tag != "menu":
            yield from labels_of(child)


def test_mnemonics_differ_within_each_menu_and_dialog(translate):
    groups = [{translate(label) for label in labels_of(element) if "_" in label}
              for path in SOURCE.glob("ui/*.ui") for element in ElementTree.parse(path).iter()
              if element.tag in ("menu", "submenu", "template")]
    assert any("_Ouvrir…" in labels for labels in groups)
    assert [labels for labels in groups
            if len({label.partition("_")[2][0].lower() for label in labels}) < len(labels)] == []
