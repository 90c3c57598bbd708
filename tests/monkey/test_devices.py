"""The monkey, with real pointer and key events."""
from test_window import desktop, run_monkey


def test_pointer_and_keys(tmp_path):
    with desktop():
        run_monkey(tmp_path, 1, 400, "devices")
