import pytest

from culmann_gui import CulmannError
from culmann_gui.model.units import using_units
from culmann_gui.sketching.typed import parse_point

LAST = 1 + 1j


@pytest.mark.parametrize(
    ("text", "point"),
    [
        ("3,1.5", 3 + 1.5j),
        ("3, -2", 3 - 2j),
        ("3,5;1,25", 3.5 + 1.25j),
        ("3,5 1,25", 3.5 + 1.25j),
        ("３，１．５", 3 + 1.5j),
        ("@2,-1", 3),
        ("2<45", 3 + 3j),
        ("@2<-45°", 3 - 1j),
        ("3<1:1.5", 4 + 3j),
        ("3 1:1,5", 4 + 3j),
        ("3,1:1.5", 4 + 3j),
        ("3 -1 : 3", 4),
        ("1:2", 7 + 4j),
        ("45°", 7 + 7j),
        ("<45", 7 + 7j),
    ],
)
def test_ways_to_type_a_point(text, point):
    assert parse_point(text, LAST, run=6) == pytest.approx(point)


@pytest.mark.parametrize(
    "text", ["3", "1,2,3", "3,5,1,5", "a,b", "2<90", "2<1:0", "1:2", "-2<10", "@", "nan,1"]
)
def test_what_is_not_clear_is_refused(text):
    with pytest.raises(CulmannError):
        parse_point(text, LAST)


def test_lengths_are_in_the_current_units():
    with using_units("us"):
        assert parse_point("@10,5", 0j) == pytest.approx(3.048 + 1.524j)
