"""The diagram methods against the papers' printed equations, for φ = 30° and γ = 18 kN/m³."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.codes.fitting import check_of
from tests.sections import SAND, section

KA, ROOT_3 = 1 / 3, math.sqrt(3)
RISE = math.tan(math.radians(20))
KA3 = 0.75 / (1 + math.sqrt(0.5 * math.sin(math.radians(10)) / math.cos(math.radians(20)))) ** 2


def thrust_of(project, formula):
    """After making sure that the thrust and its height are the diagram's."""
    check = check_of(project, formula)
    depth = np.linspace(0, project.wall.height, 100_001)
    pressure = np.interp(depth, *np.array(check.diagram).T)
    assert check.diagram[-1][0] == project.wall.height
    assert np.trapezoid(pressure, depth) == approx(check.thrust, rel=1e-4)
    assert np.trapezoid(pressure * depth[::-1], depth) == approx(check.thrust * check.height, rel=1e-4)
    return check.thrust


@pytest.mark.parametrize(("height", "share"), [(8, 1), (2 * ROOT_3, 0.5), (1.5, 0)])
def test_yao_21_and_22_line_load_cut_off_at_the_heel(height, share):
    project = section(height, loads=[{"type": "line", "x": 3, "force": 60}])
    assert thrust_of(project, "gb50330-line-load") == approx(3 * height**2 + share * 60 / ROOT_3)
    assert check_of(project, "gb50330-line-load").extras["peak_pressure"] == approx(20)


@pytest.mark.parametrize(("height", "share"), [(8, 1), (2 * ROOT_3, 0.5), (1.5, 0)])
def test_yao_23_to_26_strip_load_cut_off_at_the_heel(height, share):
    project = section(height, loads=[{"type": "strip", "from": 1, "to": 3, "q": 45}])
    assert thrust_of(project, "gb50330-strip-load") == approx(3 * height**2 + share * 90 / ROOT_3)
    assert check_of(project, "gb50330-strip-load").extras["peak_pressure"] == approx(15)


def test_huang_7_bench_then_slope():
    h = 1.5 * RISE
    c = KA * h / (KA3 - KA)
    project = section(12, ground=[[0, 0], [1.5, 0], [11.5, 10 * RISE]], ground_beyond="slope")
    expected = 9 * (h + c) ** 2 * KA + 9 * ((12 - h) ** 2 - c**2) * KA3
    assert thrust_of(project, "sl379-broken-slope") == approx(expected)


def test_huang_9_slope_then_level():
    d = KA * 1.2 / (KA3 - KA)
    expected = 9 * 144 * KA3 - 9 * (12 * KA3 - 13.2 * KA) * (12 - d)
    assert thrust_of(section(12, ground=[[0, 0], [1.2 / RISE, 1.2]]), "sl379-broken-slope") == approx(
        expected
    )


def test_huang_12_bench_slope_and_level():
    h = 1.5 * RISE
    c, d = KA * h / (KA3 - KA), KA * (h + 1.2) / (KA3 - KA)
    expected = (h + c) ** 2 * KA + ((h + c) * KA + d * KA3) * (d - c) + (d * KA3 + 13.2 * KA) * (12 - h - d)
    project = section(12, ground=[[0, 0], [1.5, 0], [1.5 + 1.2 / RISE, 1.2]])
    assert thrust_of(project, "sl379-broken-slope") == approx(9 * expected)


def test_a_broken_slope_whose_corner_lies_below_the_heel():
    project = section(3, ground=[[0, 0], [1.2 / RISE, 1.2]])
    assert thrust_of(project, "sl379-broken-slope") == approx(9 * 9 * KA3)


def shelved(height):
    wall = {"height": height, "shelf": {"depth": 4, "length": 2}}
    return section(wall=wall, loads=[{"type": "uniform", "q": 10}])


def test_huang_13_and_14_relief_shelf():
    h2, h3 = 2 / ROOT_3, 2 * ROOT_3 - 2 / ROOT_3
    deep = 4 + h2 + h3
    upper = (10 * 4 + 9 * 16) * KA
    lower = 18 * h2**2 + (10 + 18 * (4 + 2 * h2 + h3)) * h3 + (20 + 18 * (deep + 10)) * (10 - deep)
    check = check_of(shelved(10), "sl379-relief-shelf")
    assert check.extras == approx({"upper_thrust": upper, "lower_thrust": lower * KA / 2})
    assert thrust_of(shelved(10), "sl379-relief-shelf") == approx(upper + lower * KA / 2)
    assert np.array(check.unreduced) == approx(np.array([(0, 10 * KA), (10, 190 * KA)]))


@pytest.mark.parametrize("height", [5, 6.5])
def test_a_shelf_diagram_is_cut_off_at_the_heel(height):
    depth = np.linspace(0, height, 100_001)
    whole = np.interp(depth, *np.array(check_of(shelved(10), "sl379-relief-shelf").diagram).T)
    assert thrust_of(shelved(height), "sl379-relief-shelf") == approx(np.trapezoid(whole, depth), rel=1e-4)


def test_rankine_layer_by_layer_drops_the_tension_in_each():
    clay = {"unit_weight": 20, "friction": 0, "cohesion": 28, "top": [[0, -2]]}
    # In the clay the pressure runs from 36 − 56 to 116 − 56 kPa, so its top metre is in tension.
    assert thrust_of(section(soils=[SAND, clay]), "rankine") == approx(12 + 60 * 3 / 2)
