"""Every kind of text reaches the template, and an installed catalogue is found."""
import shutil
from xml.etree import ElementTree

import pytest

from tools import APP_ID, BUILD, SOURCE, run


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    path = tmp_path_factory.mktemp("po") / "lynxhare.pot"
    run("cmake", f"-DLISTER={BUILD / 'po/list-example-texts'}", f"-DOUTPUT={path}", "-DVERSION=1",
        "-P", SOURCE / "po/extract.cmake", quiet=False)
    return run("msgcat", "--no-wrap", path)


@pytest.mark.parametrize("text", [
    "Figure copied",  # C
    "Predator–Prey Explorer",  # the desktop file
    "Compare the classic models, or type equations of your own",  # the metainfo
    "LynxHare scenario",  # the MIME types
    "Whether the window is maximised",  # the schema
    "A hunting ban",  # an example
    "Open questions",  # a section of the gallery
    "Swing of the climate",  # a comment in an example's equations
])
def test_each_kind_of_file_is_read(template, text):
    assert f'\nmsgid "{text}"\n' in template


def test_every_text_of_the_interface_is_read(template):
    texts = {element.text for path in SOURCE.glob("ui/*.ui")
             for element in ElementTree.parse(path).iter() if element.get("translatable") == "yes"}
    assert "Paper column" in texts
    assert [text for text in texts if "\n" not in text and
            '\nmsgid "{}"\n'.format(text.replace('"', '\\"')) not in template] == []


def test_a_catalogue_is_found_under_any_prefix(prefix, tmp_path):
    shutil.copytree(prefix / "bin", tmp_path / "bin")
    folder = tmp_path / "share/locale/eo/LC_MESSAGES"
    folder.mkdir(parents=True)
    (tmp_path / "eo.po").write_text('msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"'
                                    '\n\nmsgid "A hunting ban"\nmsgstr "Malpermeso"\n')
    run("msgfmt", "-o", folder / "lynxhare.mo", tmp_path / "eo.po")
    listing = run(tmp_path / "bin/lynxhare-cli", "examples", LANGUAGE="eo")
    assert "hunting-ban\tMalpermeso\n" in listing


@pytest.mark.parametrize("language", [path.stem for path in SOURCE.glob("po/*.po")])
def test_each_language_reaches_the_desktop(prefix, language):
    for name, mark in [(f"applications/{APP_ID}.desktop", f"Comment[{language}]="),
                       (f"metainfo/{APP_ID}.metainfo.xml", f'<summary xml:lang="{language}">'),
                       (f"mime/packages/{APP_ID}.xml", f'<comment xml:lang="{language}">')]:
        assert mark in (prefix / "share" / name).read_text("utf-8")
