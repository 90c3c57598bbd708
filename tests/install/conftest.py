"""The build, installed outside the checkout."""
import sys

import pytest

from tools import BUILD, SOURCE, run

sys.path.insert(0, str(SOURCE / "tests" / "gui"))


@pytest.fixture(scope="session")
def prefix(tmp_path_factory):
    folder = tmp_path_factory.mktemp("install") / "a prefix"
    run("cmake", "--install", BUILD, "--prefix", folder)
    return folder
