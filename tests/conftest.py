import os

import pytest
from hypothesis import HealthCheck, settings

from culmann_gui.language import using_language
from culmann_gui.model.units import using_units

os.environ["QT_QPA_PLATFORM"] = "offscreen"
os.environ["LANGUAGE"] = "en"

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
