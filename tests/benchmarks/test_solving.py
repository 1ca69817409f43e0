"""Run with `pytest tests/benchmarks/test_solving.py`. Compare the times within each group."""

import math
import tracemalloc

import numpy as np
import pytest
import shapely

from culmann_gui import solve
from tests.sections import road_wall

LAYERS = [
    {"unit_weight": 19, "friction": 28, "cohesion": 8},
    {"unit_weight": 20, "friction": 32, "top": [[0, -3], [8, -2], [30, -1]]},
    {"unit_weight": 21, "friction": 24, "cohesion": 12, "top": [[0, -6], [10, -5.5], [30, -4]]},
]
SITES = {
    "one soil": {},
    "three layers and water": {"soils": LAYERS, "water": {"depth": 4}},
    "second plane": {"wall": {"height": 8, "tilt": 40, "friction": 28, "adhesion": 8}},
}


def surveyed(points, site="one soil"):
    """Rolling cohesive ground with a crack, a line load and a strip load."""
    x = np.linspace(0, 30, points)
    y = 2.5 * (1 - np.exp(-x / 4)) + 0.3 * np.sin(x)
    keys = {"ground": np.column_stack((x, y)).tolist(), "analysis": {"crack": "vertical"}}
    return road_wall(**keys | SITES[site])


def thrust_by_clipping(project):
    """The baseline: one wedge clipped with shapely every 0.1°, ending on the crack line."""
    wall, soil, (line, strip) = project.wall, project.soils[0], project.loads
    phi, delta, tilt = map(math.radians, (soil.friction, wall.friction, wall.tilt))
    crack = 2 * soil.cohesion / (soil.unit_weight * math.tan(math.pi / 4 - phi / 2))
    heel_x, heel_y = heel = wall.heel
    ground = [*project.ground, (1e4, project.ground[-1][1])]
    fill = shapely.Polygon([heel, *ground, (1e4, heel_y)])
    crack_line = shapely.LineString([(x, y - crack) for x, y in ground])
    contact = (wall.height - crack) / math.cos(tilt)
    worst = 0.0
    for theta in (math.radians(tenths / 10) for tenths in range(1, 900)):
        plane = shapely.LineString([heel, (heel_x + 1e4 * math.cos(theta), heel_y + 1e4 * math.sin(theta))])
        end = min(shapely.get_coordinates(plane.intersection(crack_line)).tolist())
        wedge = fill.intersection(shapely.Polygon([heel, end, (end[0], 100), (0, 100), (0, 0)]))
        weight = soil.unit_weight * wedge.area + line.force * (line.x <= end[0])
        weight += strip.q * max(min(end[0], strip.end) - strip.start, 0)
        driving = (
            weight * math.sin(theta - phi)
            - soil.cohesion * math.dist(heel, end) * math.cos(phi)
            - wall.adhesion * contact * math.sin(theta - phi - tilt)
        )
        worst = max(worst, driving / math.cos(theta - phi - tilt - delta))
    return worst


@pytest.mark.benchmark(group="thrust on 50 points")
def test_baseline_of_899_clipped_wedges(benchmark):
    project = surveyed(50)
    assert benchmark(thrust_by_clipping, project) == pytest.approx(solve(project).thrust, rel=0.005)


@pytest.mark.benchmark(group="thrust on 50 points")
@pytest.mark.parametrize("site", SITES)
def test_thrust(benchmark, site):
    result = benchmark(solve, surveyed(50, site))
    assert (result.mechanism == "second_plane") == (site == "second plane")


@pytest.mark.benchmark(group="growth with the number of points")
@pytest.mark.parametrize("points", [5_000, 50_000])
def test_thrust_on_a_dense_survey(benchmark, points, capsys):
    project = surveyed(points)
    assert benchmark(solve, project).thrust == pytest.approx(solve(surveyed(500)).thrust, rel=0.001)
    tracemalloc.start()
    solve(project)
    benchmark.extra_info["peak_megabytes"] = peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    with capsys.disabled():
        print(f"\n{points} points: {peak:.1f} MB at the peak")


@pytest.mark.benchmark(group="thrust and pressure diagram on 50 points")
@pytest.mark.parametrize("site", SITES)
def test_pressure_diagram(benchmark, site):
    project = surveyed(50, site)
    assert 0 < benchmark(lambda: solve(project).height) < project.wall.height
