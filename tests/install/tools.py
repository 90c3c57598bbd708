"""What the tests of installed files share."""
import os
import subprocess
from pathlib import Path

APP_ID = "io.github.lynxhare.LynxHare"
BUILD = Path(os.environ["LH_BUILD_DIR"]).resolve()
SOURCE = Path(__file__).resolve().parents[2]


def run(*command: object, cwd: Path | None = None, quiet: bool = True,
        **environment: object) -> str:
    """The output of a command that must succeed and, if `quiet`, must not complain."""
    variables = {**os.environ, "LC_ALL": "C.UTF-8", "LANGUAGE": "", **environment}
    done = subprocess.run([str(word) for word in command], cwd=cwd, capture_output=True,
                          encoding="utf-8", env={k: str(v) for k, v in variables.items()})
    assert done.returncode == 0 and not (quiet and done.stderr), done.stdout + done.stderr
    return done.stdout


def files_under(folder: Path) -> set[str]:
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if path.is_file()}
