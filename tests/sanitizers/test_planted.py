"""A sanitized build reports each planted fault, and only those."""
import os
import subprocess

import pytest

REPORTS = {"address": [("leak", "memory leaks"), ("use-after-free", "heap-use-after-free"),
                       ("overflow", "outside the range")],
           "thread": [("race", "count_in_job")]}


def commit(fault):
    return subprocess.run([os.environ["LH_BUILD_DIR"] + "/tests/planted-faults", fault],
                          capture_output=True, text=True, check=False)


@pytest.mark.parametrize("fault, report", REPORTS[os.environ["LH_SANITIZE"]])
def test_a_fault_is_reported(fault, report):
    done = commit(fault)
    assert done.returncode == 99 and report in done.stderr


def test_sound_sharing_is_not():
    done = commit("none")
    assert (done.returncode, done.stderr) == (0, "")
