"""The `cli` fixture, which runs lynxhare-cli in the test's own temporary folder."""
import json
import os
import subprocess
from pathlib import Path

import pytest


def refuse_constant(name):
    raise AssertionError(f"{name} is not JSON")


class Cli:
    program = Path(os.environ["LH_BUILD_DIR"]).resolve() / "lynxhare-cli"
    source = Path(__file__).resolve().parents[2]

    def __init__(self, folder):
        self.folder = folder

    def __call__(self, *arguments, status=0, env=None, **options):
        """Runs a command, checks its exit status and returns the finished process."""
        options.setdefault("stdout", subprocess.PIPE)
        environment = {**os.environ, "LC_ALL": "C", "LANGUAGE": "", "G_DEBUG": "fatal-warnings"}
        done = subprocess.run(
            [self.program, *map(str, arguments)], cwd=self.folder, stderr=subprocess.PIPE,
            encoding="utf-8", env={**environment, **(env or {})}, check=False, **options)
        assert done.returncode in (status if isinstance(status, tuple) else [status]), done.stderr
        return done

    @staticmethod
    def parse(text):
        return json.loads(text, parse_constant=refuse_constant)

    def json(self, *arguments, **options):
        return self.parse(self(*arguments, **options).stdout)

    def csv(self, *arguments, **options):
        """The header, and the rows as numbers, with None for an empty cell."""
        header, *rows = (line.split(",") for line in self(*arguments, **options).stdout.split())
        return header, [[float(cell) if cell else None for cell in row] for row in rows]

    def error(self, *arguments, status=1, **options):
        """The message of a command that must fail and print no result."""
        done = self(*arguments, status=status, **options)
        assert not done.stdout
        return done.stderr


@pytest.fixture
def cli(tmp_path):
    return Cli(tmp_path)
