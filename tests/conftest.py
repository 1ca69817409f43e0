import os

import pytest
from hypothesis import HealthCheck, settings

from culmann_gui.language import using_language
from culmann_gui.model.units import using_units
from culmann_gui.ui.preflight import why_no_window

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["LANGUAGE"] = "en"

# Without Qt's system libraries the rest of the tests still run, and the summary says what to install.
NO_WINDOW = why_no_window()
collect_ignore = ["ui"] if NO_WINDOW else []


def pytest_addoption(pluginmanager):
    if NO_WINDOW:
        pluginmanager.set_blocked("pytest-qt")


def pytest_terminal_summary(terminalreporter):
    if NO_WINDOW:
        terminalreporter.write_line(f"The window's tests were NOT run. {NO_WINDOW}", red=True)


settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english_and_si():
    with using_language("en"), using_units("si"):
        yield
