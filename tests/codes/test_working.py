"""A checker must be able to redo every printed line on a calculator, in either system of units."""

import math
import re

import pytest
from pytest import approx

from culmann_gui.codes import review
from culmann_gui.model.units import using_units
from tests.codes.fitting import fitting_sections
from tests.sections import SAND, section

POUNDS_PER_FOOT = 68.52177  # in 1 kN/m

CALCULATOR = {
    "sin": lambda angle: math.sin(math.radians(angle)),
    "cos": lambda angle: math.cos(math.radians(angle)),
    "tan": lambda angle: math.tan(math.radians(angle)),
    "cot": lambda angle: 1 / math.tan(math.radians(angle)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "sqrt": math.sqrt,
}
CALCULATOR |= {f"{name}2": lambda x, f=f: f(x) ** 2 for name, f in CALCULATOR.items()}
KEYS = str.maketrans({"−": "-", "×": "*", "½": "0.5", "°": "", "[": "(", "]": ")", "√": "sqrt", "²": "**2"})

CLAY = SAND | {"cohesion": 14}
OTHER_BRANCHES = [
    section(2, soil=CLAY, analysis={"crack": "none"}),
    section(soils=[SAND, CLAY | {"cohesion": 25, "top": [[0, -2]]}], water={"depth": 3}),
    section(12, ground=[[0, 0], [1.5, 0], [4.8, 1.2]]),
    section(12, 5, 10, ground=[[0, 0], [3.3, 1.2]]),
    section(6, 60, analysis={"side": "passive"}),
    section(8, soil=CLAY, loads=[{"type": "line", "x": 3, "force": 60}]),
    *(section(wall={"height": height, "shelf": {"depth": 4, "length": 2}}) for height in (5, 6.5, 10)),
]


def calculated(numbers):
    return eval(re.sub(r"([a-z])²", r"\g<1>2", numbers).translate(KEYS), dict(CALCULATOR))


def printed(step):
    return calculated(step.result.split()[0])


@pytest.mark.parametrize(("units", "force"), [("si", 1), ("us", POUNDS_PER_FOOT)])
def test_every_line_recomputes_and_the_last_thrust_is_the_checks(units, force):
    fitting = [project for seed in range(3) for _, project in fitting_sections(seed)]
    with using_units(units):
        checks = [check for project in fitting + OTHER_BRANCHES for check in review(project).checks]
    assert len({check.id for check in checks}) == 15
    for check in checks:
        for step in check.working:
            assert calculated(step.numbers) == approx(printed(step), rel=1e-3, abs=1e-4), (check.id, step)
        last = [step for step in check.working if step.symbol == "E"][-1]
        assert printed(last) == approx(force * check.thrust, rel=1e-5)


def test_us_units_leave_no_si_unit_in_the_text():
    with using_units("us"):
        found = review(section(soil=CLAY, adhesion=3))
    steps = [step.result for check in found.checks for step in check.working]
    remarks = [remark for check in found.checks for remark in check.remarks]
    text = " ".join([*steps, *remarks, *(skipped.reason for skipped in found.skipped)])
    assert "psf" in text
    assert not re.search(r"kN|kPa|\d m\b", text)
