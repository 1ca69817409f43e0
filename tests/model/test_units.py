import pytest

from culmann_gui.errors import CulmannError
from culmann_gui.model.units import (
    ANGLE,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    PRESSURE,
    UNIT_WEIGHT,
    parse_number,
    using_units,
)


@pytest.mark.parametrize(
    ("quantity", "symbol", "in_si"),
    [
        (LENGTH, "ft", 0.3048),
        (AREA, "ft²", 0.09290304),
        (FORCE, "kip/ft", 14.59390),
        (MOMENT, "kip·ft/ft", 4.448222),
        (PRESSURE, "psf", 0.04788026),
        (UNIT_WEIGHT, "pcf", 0.1570875),
        (ANGLE, "°", 1),
    ],
)
def test_us_units_have_their_customary_sizes(quantity, symbol, in_si):
    with using_units("us"):
        assert quantity.symbol == symbol
        assert quantity.stored(1) == pytest.approx(in_si, rel=1e-6)
        assert quantity.shown(in_si) == pytest.approx(1, rel=1e-6)
    assert quantity.stored(1) == 1


def test_values_are_written_as_an_engineer_would():
    assert FORCE.text(276.54) == "276.5 kN/m"
    assert FORCE.text(0.1234) == "0.123 kN/m"
    assert LENGTH.text(-1e-9) == "0.00 m"
    assert ANGLE.text(60) == "60.00°"
    assert (PRESSURE.brief(20), PRESSURE.brief(100)) == ("20 kPa", "100 kPa")
    assert (LENGTH.entry(100), LENGTH.entry(1.25), LENGTH.entry(0)) == ("100", "1.25", "0")
    assert FORCE.heading("E") == "E (kN/m)"


@pytest.mark.parametrize(
    ("text", "value"),
    {
        "1.5": 1.5,
        " 1,5 ": 1.5,
        "１２．５": 12.5,
        "1。5": 1.5,
        "−3": -3,
        ".5": 0.5,
        "2e3": 2000,
        "0,125": 0.125,
    }.items(),
)
def test_a_typed_number_is_read(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize(
    "text", ["", "-", "abc", "nan", "inf", "1e999", "1.2.3", "1 2", "1_000", "1½", "10²"]
)
def test_what_is_no_number_is_refused(text):
    with pytest.raises(CulmannError, match="is not a number"):
        parse_number(text)


def test_a_comma_that_may_group_thousands_is_asked_about():
    with pytest.raises(CulmannError, match=r"could mean 1250 or 1\.250"):
        parse_number("1,250")
