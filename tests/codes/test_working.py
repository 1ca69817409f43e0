"""A checker must be able to redo every printed line on a calculator, in either system of units."""

import re

import pytest
from pytest import approx

from culmann_gui.codes import review
from culmann_gui.model.units import using_units
from tests.calculator import calculate
from tests.codes.fitting import fitting_sections
from tests.sections import SAND, section

POUNDS_PER_FOOT = 68.52177  # in 1 kN/m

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


def printed(step):
    return calculate(step.result.split()[0])


@pytest.mark.parametrize(("units", "force"), [("si", 1), ("us", POUNDS_PER_FOOT)])
def test_every_line_recomputes_and_the_last_thrust_is_the_checks(units, force):
    fitting = [project for seed in range(3) for _, project in fitting_sections(seed)]
    with using_units(units):
        checks = [check for project in fitting + OTHER_BRANCHES for check in review(project).checks]
    assert len({check.id for check in checks}) == 15
    for check in checks:
        for step in check.working:
            assert calculate(step.numbers) == approx(printed(step), rel=1e-3, abs=1e-4), (check.id, step)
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
