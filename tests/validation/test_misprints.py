import math

import numpy as np
from pytest import approx

from culmann_gui import solve
from tests.sections import section
from tests.validation.published import check_of
from tests.validation.sources.di_xu import example_2
from tests.validation.sources.narrow_fill import NARROW, as_printed


def test_di_and_xu_example_2_with_its_printed_cohesion():
    assert solve(example_2("vertical", 15)).thrust == approx(48.75, abs=0.005)
    assert solve(example_2("none", 15)).thrust == approx(37.12, abs=0.005)


def test_di_and_xu_formula_8_as_printed_misses_their_table():
    tilt, beta, delta, phi = np.radians((10, 10, 15, 24))
    theta = np.radians(np.arange(25, 69, 0.01))
    crack = 2 * 10 / (18.6 * math.tan(math.pi / 4 - phi / 2))
    height = 10 - crack
    shape = np.cos(tilt - beta) * np.cos(theta - tilt) / (np.cos(tilt) ** 2 * np.sin(theta - beta))
    length = height * np.cos(tilt - beta) / (np.cos(tilt) * np.sin(theta - beta))
    width = height * np.cos(beta) * np.cos(theta - tilt) / (np.cos(tilt) * np.sin(theta - beta))

    def thrust(load):
        driving = (18.6 * height**2 / 2 * shape + load) * np.sin(theta - phi) - 10 * length * np.cos(phi)
        return (driving / np.cos(theta - phi - tilt - delta)).max()

    assert thrust(18.6 * crack * height * shape) == approx(373.0, abs=0.05)
    assert thrust(18.6 * crack * width) == approx(368.8, abs=0.05)


def test_a_near_load_puts_the_plane_above_the_range_of_di_and_xu():
    result = solve(section(loads=[{"type": "line", "x": 0.5, "force": 200}]))
    assert result.slip_angle == approx(math.degrees(math.atan(6 / 0.5)))
    assert result.slip_angle > 45 + 30


def test_the_narrow_fill_tables_are_8_to_19_percent_low_and_marked_unsafe():
    shortfalls = [100 * (1 - float(row.published[-1]) / row.solved.thrust) for row in NARROW]
    assert (round(min(shortfalls)), round(max(shortfalls))) == (8, 19)
    assert all(row.solved.compared(as_printed(row.solved)).unsafe for row in NARROW)


def test_the_narrow_fill_papers_own_equilibrium_gives_the_wedge():
    theta, phi = np.radians(np.arange(30, 59, 0.001)), math.radians(20)
    weight = 18 * 6 * (10 - 6 * np.tan(theta) / 2) - 8 * 10
    thrust = (weight * np.sin(theta - phi) - 12 * 6 / np.cos(theta) * math.cos(phi)) / np.cos(theta - phi)
    assert NARROW[0].solved.thrust == approx(thrust.max())


def test_huang_and_liu_formula_18_misses_a_flat_slippery_face():
    face = {"type": "rock_face", "angle": 50, "friction": 10}
    result = solve(section(6, 10, 15, soil={"unit_weight": 18, "friction": 32}, slope=12, limit=face))
    check = check_of(result, "sl379-rock-face")
    assert (check.thrust, result.thrust) == approx((136.2, 276.4), abs=0.05)
    assert result.compared(check).unsafe
