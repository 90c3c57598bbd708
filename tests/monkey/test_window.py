"""The monkey, on a private desktop. LH_SEED chooses its moves, and LH_EFFORT multiplies them."""
import os
import subprocess
import sys
from pathlib import Path

SANITIZED = "LH_SANITIZE" in os.environ
EFFORT = float(os.environ.get("LH_EFFORT", 0.5 if SANITIZED else 1))
MOST_GROWTH = 10e6  # bytes; the caches of fonts and glyphs fill by up to about half of that
PATIENCE = 1000  # seconds; it only tells a hang from an answer


def desktop(*size):
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "gui"))
    from desktop import Desktop
    return Desktop(*size)


def disarm_links(home):
    """Whatever the monkey opens goes to a program that does nothing."""
    (home / ".local/share/applications").mkdir(parents=True)
    (home / ".local/share/applications/nothing.desktop").write_text(
        "[Desktop Entry]\nType=Application\nName=Nothing\nExec=true %u\n")
    kinds = ["x-scheme-handler/http", "x-scheme-handler/https", "x-scheme-handler/file"]
    (home / ".local/share/applications/mimeapps.list").write_text(
        "[Default Applications]\n" + "".join(f"{kind}=nothing.desktop\n" for kind in kinds))


def run_monkey(home, rounds, moves, mode):
    """Gives the bytes in use after each round."""
    disarm_links(home)
    environment = {name: value for name, value in os.environ.items()
                   if not (name.startswith("XDG_") and name.endswith("_HOME"))}
    environment.update(HOME=str(home), G_DEBUG="fatal-warnings", G_SLICE="always-malloc",
                       GSETTINGS_BACKEND="memory", GTK_A11Y="none")
    # The toolkit now and then leaks a drawing, and its stacks cannot be told from ours.
    if "LH_LEAKS" not in os.environ:
        environment["LSAN_OPTIONS"] = "exitcode=99:detect_leaks=0"
    with open(home / "moves.txt", "w") as record:
        done = subprocess.run(
            [os.environ["LH_BUILD_DIR"] + "/monkey", os.environ.get("LH_SEED", "1"), str(rounds),
             str(round(moves * EFFORT)), mode], cwd=home, env=environment, stdout=record,
            stderr=subprocess.PIPE, text=True, timeout=PATIENCE * max(1, EFFORT), check=False)
    lines = (home / "moves.txt").read_text().splitlines()
    print(*lines[-25:], done.stderr, sep="\n")
    assert done.returncode == 0
    assert lines[-1] == "done"
    return [int(line.split()[1]) for line in lines if line.startswith("memory ")]


def test_actions_and_widgets(tmp_path):
    # GTK 4.8 warns of any popover whose button is off the screen, so the window needs room.
    with desktop(1600, 900):
        memory = run_monkey(tmp_path, 1 if SANITIZED else 4, 500, "widgets")
    print("Memory:", memory)
    # A sanitizer has its own heap, which the monkey cannot weigh.
    assert SANITIZED or memory[-1] - memory[0] < MOST_GROWTH


def test_closing_at_any_moment(tmp_path):
    with desktop(1600, 900):
        run_monkey(tmp_path, 15, 40, "closing")
