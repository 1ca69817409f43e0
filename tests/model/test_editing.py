import pytest

from culmann_gui.errors import CulmannError
from culmann_gui.model.editing import changed, value_at
from culmann_gui.model.inputs import describe, numeric_paths
from culmann_gui.model.project import Water
from tests.sections import road_wall, section


@pytest.mark.parametrize(
    ("path", "value"),
    [("wall.height", 8), ("soils[0].cohesion", 8), ("loads[1].from", 9), ("ground[1][1]", 1.5)],
)
def test_a_path_reads_and_changes_one_value(path, value):
    project = road_wall()
    edited = changed(project, {path: value + 0.5})
    assert (value_at(project, path), value_at(edited, path)) == (value, value + 0.5)
    assert changed(edited, {path: value}) == project


def test_changes_are_checked_together():
    strip = changed(road_wall(), {"loads[1].from": 15, "loads[1].to": 18}).loads[1]
    assert (strip.start, strip.end) == (15, 18)
    with pytest.raises(CulmannError) as caught:
        changed(road_wall(), {"loads[1].from": 15})
    assert caught.value.field == "loads[1].to"


@pytest.mark.parametrize("water", [{"depth": 2}, Water(depth=2)])
def test_a_part_can_be_added_and_removed(water):
    wet = changed(section(), {"water": water})
    assert wet == section(water={"depth": 2})
    assert changed(wet, {"water": None}) == section()


@pytest.mark.parametrize(
    "path",
    ["", "wall.colour", "loads[2].x", "loads[-1].q", "loads[0].q", "water.depth", "wall[0]", "wall.heel"],
)
def test_a_path_that_the_project_lacks_is_refused(path):
    with pytest.raises(CulmannError, match="no such input"):
        changed(road_wall(), {path: 1})
    with pytest.raises(CulmannError, match="no such input"):
        value_at(road_wall(), path)


def test_the_numeric_inputs_are_those_of_this_project():
    paths = set(numeric_paths(road_wall()))
    assert {"wall.tilt", "loads[0].force", "loads[1].from", "seismic.kh"} <= paths
    assert not {"water.depth", "loads[0].q", "soils[0].name"} & paths


def test_an_input_is_described_in_words():
    assert describe(road_wall(), "loads[0].x") == "Line load 1: Position x"
    assert describe(road_wall(), "soils[0].friction") == "Friction angle φ"
