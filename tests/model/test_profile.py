import pytest

from culmann_gui.model.profile import Profile
from tests.sections import section

STEPPED = Profile.through([(0, 0), (2, 1), (2, 3), (6, 3)])


def test_a_step_has_a_level_on_each_side():
    assert (STEPPED.height(2, "left"), STEPPED.height(2, "right"), STEPPED.crest(2)) == (1, 3, 3)
    assert STEPPED.between(1, 4).tolist() == [[1, 0.5], [2, 1], [2, 3], [4, 3]]


@pytest.mark.parametrize(("beyond", "level"), [("level", 1), ("slope", 5)])
def test_the_ground_goes_on_past_its_last_point(beyond, level):
    ground = Profile.of_ground(section(ground=[[0, 0], [2, 1], [2, 1]], ground_beyond=beyond))
    assert (ground.height(-4), ground.height(10)) == pytest.approx((0, level))


def test_the_lower_and_upper_of_two_lines_turn_where_they_cross():
    level = Profile.through([(0, 0.5)])
    assert [STEPPED.lower(level).height(x) for x in (0.5, 1, 1.5, 5)] == [0.25, 0.5, 0.5, 0.5]
    assert [STEPPED.upper(level).height(x) for x in (0.5, 1, 1.5, 5)] == [0.5, 0.5, 0.75, 3]
