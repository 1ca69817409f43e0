import pytest
from pytest import approx

from culmann_gui import solve
from culmann_gui.codes import WedgeFacts
from culmann_gui.codes.catalogue import FORMULAS
from tests.codes.fitting import check_of, fitting_sections
from tests.sections import SAND, section

CLAY = SAND | {"cohesion": 10}


@pytest.mark.parametrize("seed", range(12))
def test_each_formula_equals_the_wedge_where_their_assumptions_coincide(seed):
    for formula, project in fitting_sections(seed):
        result, check = solve(project), check_of(project, formula)
        assert check.thrust == approx(result.thrust, rel=1e-6), formula
        assert result.compared(check).reason.startswith("It agrees"), formula
        assert check.extras.get("slip_angle", result.slip_angle) == approx(result.slip_angle, abs=1e-3)


def test_only_the_shelf_has_no_such_section():
    covered = {formula for formula, _ in fitting_sections(0)}
    assert {formula.id for formula in FORMULAS} - covered == {"sl379-relief-shelf"}


def test_the_critical_angle_of_sl_379_is_the_free_slip_plane():
    face = {"type": "rock_face", "angle": 70, "friction": 10}
    check = check_of(section(6, 10, 15, slope=12, limit=face), "sl379-rock-face")
    assert check.extras["critical_angle"] == approx(solve(section(6, 10, 15, slope=12)).slip_angle, abs=1e-4)


@pytest.mark.parametrize(
    ("side", "ratio", "unsafe"),
    [
        ("active", 0.979, True),
        ("active", 0.981, False),
        ("active", 1.5, False),
        ("passive", 1.021, True),
        ("passive", 1.019, False),
        ("passive", 0.5, False),
    ],
)
def test_more_than_2_percent_on_the_unsafe_side_is_marked(side, ratio, unsafe):
    check = check_of(section(analysis={"side": side}), "coulomb")
    comparison = check.against(WedgeFacts(check.thrust / ratio, check.thrust / ratio, 60, 0, False))
    assert (comparison.unsafe, comparison.difference) == (unsafe, approx(ratio - 1))


@pytest.mark.parametrize(
    ("formula", "keys", "words"),
    [
        ("gb50330-general", {"soil": CLAY}, "leaves out the tension crack"),
        ("gb50330-general", {"soil": CLAY, "adhesion": 5}, "adhesion, cw = 5 kPa"),
        ("gb50330-general", {"seismic": {"kh": 0.1, "kv": 0.1}}, "vertical acceleration"),
        ("rankine", {"delta": 20}, "wall friction, δ = 20°"),
        ("rankine", {"soil": CLAY, "analysis": {"crack_water": True}}, "water in the crack"),
        ("rankine", {"soils": [SAND, SAND | {"friction": 18, "top": [[0, -3]]}]}, "its own slip angle"),
        ("sl379-rock-face", {"limit": {"type": "rock_face", "angle": 70, "friction": 35}}, "just above it"),
        ("coulomb", {"tilt": 50, "delta": 30}, "second failure plane"),
        (
            "gb50330-rock-face",
            {"limit": {"type": "rock_face", "angle": 40, "friction": 30}},
            "plane in the soil",
        ),
    ],
)
def test_a_difference_comes_with_its_reason(formula, keys, words):
    project = section(**keys)
    assert words in solve(project).compared(check_of(project, formula)).reason


def test_a_horizontal_formula_is_compared_with_the_horizontal_thrust():
    result = solve(section(delta=20))
    comparison = result.compared(check_of(result.project, "rankine"))
    assert (comparison.formula, comparison.wedge) == approx((108, result.horizontal))
