"""A French locale, built for the tests so that the system need not have one."""
import subprocess
import sys
from pathlib import Path

import pytest

sys.path += [str(Path(__file__).resolve().parents[1] / folder) for folder in ("gui", "install")]


@pytest.fixture(scope="session")
def french(tmp_path_factory):
    """The environment of a user in France."""
    folder = tmp_path_factory.mktemp("locales")
    subprocess.run(["localedef", "-i", "fr_FR", "-f", "UTF-8", folder / "fr_FR.UTF-8"], check=True)
    return {"LOCPATH": str(folder), "LC_ALL": "fr_FR.UTF-8", "LANGUAGE": ""}
