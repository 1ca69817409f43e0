"""The page is measured as it stands in the PDF, against the scales that it states."""

import re

import pytest

from culmann_gui.model.units import using_units
from tests.report.reading import pages_of, strokes, text_of
from tests.sections import road_wall, section

THRUST = 276.5  # kN/m, of the road wall
KIP_PER_FOOT = 14.5939  # kN/m
GROUND_PEN, THRUST_PEN, ARROW_LINE = 1.6, 2.4, 0.3  # widths


def drawn_with(page, width):
    return [stroke.points for stroke in strokes(page) if stroke.width == pytest.approx(width, abs=0.01)]


def ground_run(page):
    """The paper's millimetres between the road wall's top and the ground point (8, 2.4)."""
    ground = next(points for points in drawn_with(page, GROUND_PEN) if len(points) > 4)
    corners = sorted(
        {complex(round(point.real, 3), round(point.imag, 3)) for point in ground}, key=lambda z: z.real
    )
    return corners[3] - corners[0]


@pytest.mark.parametrize(
    ("paper", "size", "alone"),
    [("a4", (297, 210), False), ("a3", (420, 297), True), ("letter", (279.4, 215.9), True)],
)
def test_lengths_and_the_thrust_measure_what_the_page_states(exported, paper, size, alone):
    page = pages_of(exported(road_wall(), ".pdf", paper=paper, diagram_only=alone))[-1]
    ratio, per_centimetre, stated = map(
        float,
        re.search(
            r"Lengths 1:(\d+)\. Forces 1 cm = (\d+) kN/m\. Ea measures ([\d.]+) cm", text_of(page)
        ).groups(),
    )
    start, end = drawn_with(page, THRUST_PEN)[0]

    assert [float(side) * 25.4 / 72 for side in page.mediabox[2:]] == pytest.approx(size, abs=0.01)
    assert ratio in (50, 75, 100, 125, 150)
    assert ground_run(page) == pytest.approx((8000 + 2400j) / ratio, abs=0.01)
    assert abs(end - start) / 10 * per_centimetre == pytest.approx(THRUST, abs=0.1)
    assert abs(end - start) / 10 == pytest.approx(stated, abs=0.006)


def test_us_scales_are_feet_and_kips_to_the_inch(exported):
    with using_units("us"):
        (page,) = pages_of(exported(road_wall(), ".pdf", paper="letter", diagram_only=True))
    ratio, feet, kips = map(
        float, re.search(r"1:(\d+), 1 in = (\d+) ft\. Forces 1 in = (\d+) kip/ft", text_of(page)).groups()
    )
    start, end = drawn_with(page, THRUST_PEN)[0]

    assert ratio == 12 * feet
    assert ground_run(page).real / 25.4 * feet == pytest.approx(8 / 0.3048, abs=0.005)
    assert abs(end - start) / 25.4 * kips == pytest.approx(THRUST / KIP_PER_FOOT, abs=0.01)


def test_the_force_polygon_has_its_own_true_scale(exported):
    (page,) = pages_of(exported(section(), ".pdf", diagram_only=True))
    per_centimetre = float(re.search(r"Force polygon \(kN/m\) 1 cm = (\d+)", text_of(page))[1])
    weight, thrust = [
        abs(points[1] - points[0]) / 10 * per_centimetre
        for points in drawn_with(page, ARROW_LINE)
        if len(points) == 2 and points[0].real > 230
    ][:2]

    assert weight == pytest.approx(0.5 * 18 * 6**2 / 3**0.5, abs=0.1)
    assert thrust == pytest.approx(0.5 * 18 * 6**2 / 3, abs=0.1)


def test_the_small_section_on_the_first_page_is_true_too(exported):
    (page,) = pages_of(exported(road_wall(), ".pdf", parts=frozenset()))
    ratio = float(re.search(r"critical wedge, 1:(\d+)", text_of(page))[1])
    assert ground_run(page) == pytest.approx((8000 + 2400j) / ratio, abs=0.01)


def test_a_chosen_scale_is_kept(exported):
    (page,) = pages_of(exported(road_wall(), ".pdf", scale=200, diagram_only=True))
    assert "Lengths 1:200." in text_of(page)
    assert ground_run(page) == pytest.approx(40 + 12j, abs=0.01)
    assert exported.notices == []


def test_a_scale_too_large_for_the_paper_gives_way_and_says_so(exported):
    (page,) = pages_of(exported(road_wall(), ".pdf", scale=20, diagram_only=True))
    ratio = float(re.search(r"Lengths 1:(\d+)", text_of(page))[1])
    assert ground_run(page).real == pytest.approx(8000 / ratio, abs=0.01)
    assert exported.notices == [f"At 1:20 the section does not fit on A4, so it is drawn at 1:{ratio:g}."]


def test_black_and_white_has_only_greys(exported):
    pages = pages_of(exported(road_wall(water={"depth": 5}), ".pdf", colour=False))
    assert {len(set(stroke.colour)) for page in pages for stroke in strokes(page)} == {1}
