from contextlib import ExitStack

import pytest

from desktop import App, Desktop


@pytest.fixture(scope="session")
def desktop():
    with Desktop() as started:
        yield started


@pytest.fixture
def launch(desktop, tmp_path):
    """Starts the program with the given arguments and environment, in this test's home folder."""
    with ExitStack() as apps:
        yield lambda *arguments, **environment: apps.enter_context(
            App(tmp_path, *arguments, **environment))


@pytest.fixture
def app(launch):
    return launch()
