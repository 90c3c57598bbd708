"""An installed LynxHare needs neither the build folder nor the sources."""
import shlex
import shutil
import subprocess

import pytest
from PIL import Image

from desktop import App, Desktop
from tools import APP_ID, BUILD, SOURCE, files_under, run

UNSHARE = ["unshare", "--mount", "--map-current-user", "--keep-caps"]
CACHES = ("share/glib-2.0/schemas/gschemas.compiled", "share/applications/mimeinfo.cache",
          "share/mime/mime.cache")


@pytest.fixture(scope="module")
def moved(prefix, tmp_path_factory):
    """A copy, so that the programs cannot know where they are from how they were installed."""
    return shutil.copytree(prefix, tmp_path_factory.mktemp("moved") / "élan")


@pytest.fixture(scope="module")
def desktop():
    with Desktop() as started:
        yield started


def script(path, text):
    path.write_text(f"#!/bin/sh\nset -e\n{text}\n")
    path.chmod(0o755)
    return path


@pytest.fixture(params=["hidden", "watched"])
def apart(request, tmp_path):
    """A program that runs its arguments as a command. Either empty folders are mounted over the
    checkout and the build, for that process alone, or every path that it uses is recorded."""
    if request.param == "watched":
        trace = tmp_path / "trace"
        # LeakSanitizer cannot work under a tracer.
        yield script(tmp_path / "apart", "export ASAN_OPTIONS=detect_leaks=0\nexec strace -DfqqA "
                     f'-e trace=%file -o {shlex.quote(str(trace))} "$@"')
        paths = trace.read_text().splitlines()
        assert any("/bin/lynxhare" in line for line in paths)
        assert [line for line in paths if f'"{BUILD}' in line or f'"{SOURCE}' in line] == []
        return
    if subprocess.run([*UNSHARE, "mount", "-t", "tmpfs", "none", tmp_path]).returncode:
        pytest.skip("this system gives no mount namespaces, so only the trace is checked")
    mounts = "".join(f"mount -t tmpfs none {shlex.quote(str(folder))}\n"
                     for folder in dict.fromkeys([BUILD, SOURCE]))
    hide = script(tmp_path / "hide", f'{mounts}exec "$@"')
    wrapper = script(tmp_path / "apart", f'exec {shlex.join([*UNSHARE, str(hide)])} "$@"')
    assert run(wrapper, "ls", "-A", SOURCE, cwd=tmp_path) == ""
    yield wrapper


def test_the_command_line_works_alone(moved, apart, tmp_path):
    program = moved / "bin/lynxhare-cli"
    run(apart, program, "plot", "--example", "hudson-bay", "--size", "800x400", "-o", "a.png",
        cwd=tmp_path)
    assert '"rosenzweig-macarthur"' in run(apart, program, "analyse", "a.png", cwd=tmp_path)


def test_the_window_works_alone(moved, apart, desktop, tmp_path):
    home = tmp_path / "home"
    with App(home, moved / "bin/lynxhare", "--set", "K=4000", program=apart) as app:
        assert app.value("K") == 4000
        app.key("ctrl+e")
        # Completing a full path would list each folder on the way, perhaps the checkout's.
        app.choose_file("Export Figure", "~/a.png")
        app.wait((home / "a.png").exists)
        app.settle()
        app.activate("colour-scheme", "dark")
        app.key("ctrl+w")
        assert app.process.wait(60) == 0
    with Image.open(home / "a.png") as figure:
        assert "K=4000" in figure.info["LynxHare scenario"]
    assert "colour-scheme='dark'" in (home / "config/glib-2.0/settings/keyfile").read_text()


def test_the_window_needs_no_schema(prefix, desktop, tmp_path):
    program = shutil.copy(prefix / "bin/lynxhare", tmp_path)
    with App(tmp_path / "home", program=program) as app:
        app.activate("export")
        app.wait_for_dialog("Export")
        app.key("Escape")
        app.wait(lambda: app.search("Preview of the figure") is None)
        app.activate("colour-scheme", "dark")
        app.key("ctrl+w")
        assert app.process.wait(60) == 0


def test_a_staged_install_has_the_same_files_but_no_caches(prefix, tmp_path):
    run("cmake", "--install", BUILD, "--prefix", "/opt/lynxhare", DESTDIR=tmp_path)
    staged, direct = files_under(tmp_path / "opt/lynxhare"), files_under(prefix)
    assert len(files_under(tmp_path)) == len(staged)
    assert staged < direct
    assert f"share/mime/packages/{APP_ID}.xml" in staged
    assert set(CACHES) <= direct - staged
    assert all(name in CACHES or name.startswith("share/mime/") for name in direct - staged)
