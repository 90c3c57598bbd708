"""Whatever stops a save, and at whichever system call, the old file stays whole."""
import os
import re
import resource
import signal
import subprocess

import pytest

SMALL = ("--size", "400x200", "--dpi", 60)
FILES = {"a.lynxhare": ("save",), "a.png": ("plot", *SMALL), "a.svg": ("plot", *SMALL),
         "a.pdf": ("plot", *SMALL)}


@pytest.fixture(params=FILES)
def old(cli, request):
    (cli.folder / "out").mkdir()
    file = cli.folder / "out" / request.param
    file.write_text("old")
    return file


def save_with_fault(cli, file, calls, fault):
    """strace makes the first of these `calls` go wrong."""
    # LeakSanitizer traces the process too, and cannot while strace does.
    environment = {**os.environ, "LC_ALL": "C", "LANGUAGE": "", "LSAN_OPTIONS": "detect_leaks=0"}
    return subprocess.run(
        ["strace", "-o", "trace", f"--trace={calls}", f"--inject={calls}:{fault}:when=1",
         cli.program, *map(str, FILES[file.name]), "-o", file],
        cwd=cli.folder, env=environment, capture_output=True, text=True, check=False)


@pytest.mark.parametrize("calls", ["fchmod", "fsync", "/^rename"])
def test_being_killed(cli, old, calls):
    assert save_with_fault(cli, old, calls, "signal=KILL").returncode == -signal.SIGKILL
    assert old.read_text() == "old"
    assert [file for file in old.parent.iterdir() if not file.name.startswith(".")] == [old]


@pytest.mark.parametrize("calls", ["fsync", "/^rename"])
def test_a_full_disk(cli, old, calls):
    done = save_with_fault(cli, old, calls, "error=ENOSPC")
    assert done.returncode == 1 and re.search(f"{old.name}.*The disk is full", done.stderr)
    assert old.read_text() == "old" and list(old.parent.iterdir()) == [old]


def test_room_for_only_a_part(cli, old):
    message = cli.error(*FILES[old.name], "-o", old,
                        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)))
    assert "could not be written" in message
    assert old.read_text() == "old" and list(old.parent.iterdir()) == [old]
