"""Each reader's seeds, and every input that once broke it."""
import os
import subprocess

import pytest

import seeds


@pytest.mark.parametrize("reader", seeds.readers())
def test_replay(reader, tmp_path):
    inputs = seeds.plant(reader, tmp_path)
    done = subprocess.run([f"{os.environ['LH_BUILD_DIR']}/tests/fuzz-{reader}", *inputs],
                          capture_output=True, text=True, errors="replace", check=False)
    assert done.returncode == 0, done.stderr
    assert done.stderr.count("Running: ") == len(inputs) > 0
