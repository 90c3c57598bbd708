"""The installed descriptions of the program, each through its own validator."""
import configparser
import re
import subprocess
from xml.etree import ElementTree

import pytest
from PIL import Image

from tools import APP_ID, SOURCE, run


@pytest.fixture
def share(prefix):
    return prefix / "share"


def test_the_desktop_file_is_valid_and_names_what_is_installed(share):
    path = share / "applications" / f"{APP_ID}.desktop"
    assert run("desktop-file-validate", path) == ""
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(path, "utf-8")
    entry = parser["Desktop Entry"]
    assert (share.parent / "bin" / entry["Exec"].split()[0]).is_file()
    assert (share / "icons/hicolor/scalable/apps" / f"{entry['Icon']}.svg").is_file()
    assert entry["MimeType"].split(";")[:-1] == (share / "mime/types").read_text().split()


def test_the_metainfo_is_valid(share):
    path = share / "metainfo" / f"{APP_ID}.metainfo.xml"
    report = subprocess.run(["appstreamcli", "validate", "--no-net", "--no-color", path],
                            capture_output=True, text=True, env={"PATH": "/usr/bin:/bin"})
    assert "Validation" in report.stdout, report.stderr
    tags = re.findall(r"^[EW]: \S+ (\S+)", report.stdout, re.MULTILINE)
    # The project has no web site, and a made-up address would be worse than none.
    assert tags == ["url-homepage-missing"] or report.returncode == 0, report.stdout
    release = ElementTree.parse(path).find("releases/release").get("version")
    assert run(share.parent / "bin/lynxhare-cli", "--version").split()[-1] == release


@pytest.mark.parametrize("sample, name, kind", [
    ("tests/samples/version-1.lynxhare", "a.lynxhare", "application/x-lynxhare"),
    ("tests/samples/version-1.lynxhare", "no-extension", "application/x-lynxhare"),
    ("resources/examples/climate.ode", "a.ode", "text/x-xppaut-ode"),
])
def test_the_desktop_recognises_our_files(share, tmp_path, sample, name, kind):
    (tmp_path / name).write_bytes((SOURCE / sample).read_bytes())
    found = run("gio", "info", "-a", "standard::content-type", tmp_path / name,
                XDG_DATA_HOME=share, GIO_USE_VFS="local")
    assert f"standard::content-type: {kind}\n" in found
    assert f"{kind}={APP_ID}.desktop;" in (share / "applications/mimeinfo.cache").read_text()


def test_the_schema_is_valid_and_has_every_key_that_the_program_names(share):
    folder = share / "glib-2.0/schemas"
    run("glib-compile-schemas", "--strict", "--dry-run", folder)
    keys = run("gsettings", "--schemadir", folder, "list-keys", APP_ID, GSETTINGS_BACKEND="memory")
    code = "".join(path.read_text("utf-8") for path in (SOURCE / "src/app").rglob("*.c"))
    named = set(re.findall(r'g_settings_[gs]et\w*\((?:settings|lh_settings\(\)), "(.*?)"', code))
    assert named and named <= set(keys.split())
    assert [key for key in keys.split() if f'"{key}"' not in code] == []


@pytest.mark.parametrize("size", [16, 128])
@pytest.mark.parametrize("name", [f"scalable/apps/{APP_ID}", f"symbolic/apps/{APP_ID}-symbolic"])
def test_the_icons_draw(share, tmp_path, name, size):
    run("gdk-pixbuf-thumbnailer", "-s", size, share / f"icons/hicolor/{name}.svg",
        tmp_path / "icon.png")
    with Image.open(tmp_path / "icon.png") as icon:
        opacity = list(icon.getchannel("A").getdata())
    assert 0.3 < sum(opacity) / 255 / len(opacity) < 0.8


def test_the_shortcuts_window_lists_every_accelerator():
    table = re.findall(r'\{"([\w.:-]+)", \{"(.*?)"', (SOURCE / "src/app/application.c").read_text())
    listed = {word for element in ElementTree.parse(SOURCE / "ui/shortcuts.ui").iter("property")
              if element.get("name") in ("action-name", "accelerator")
              for word in element.text.split()}
    assert len(table) > 10
    assert [action for action, key in table if not {action, key} & listed] == []
    assert {word for word in listed if word.startswith("win.")} <= dict(table).keys()
