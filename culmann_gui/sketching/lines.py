"""Edit the points of a line. Line 0 is the ground; line i is the top of soil i."""

import cmath
from collections.abc import Callable, Collection, Iterable, Sequence

import numpy as np

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr
from culmann_gui.model.editing import changed
from culmann_gui.model.profile import XY, last_segment
from culmann_gui.model.project import Project

ARC_PIECES = 12


def line_path(line: int) -> str:
    return f"soils[{line}].top" if line else "ground"


def line_points(project: Project, line: int) -> tuple[XY, ...]:
    return (project.soils[line].top if line else project.ground) or ()


def tidy(value: float) -> float:
    """Without the last-digit noise of adding decimals."""
    return round(value, 9) + 0.0


def as_xy(at: complex) -> XY:
    return tidy(at.real), tidy(at.imag)


def with_line(project: Project, line: int, points: Sequence[XY]) -> Project:
    changes: dict[str, object] = {line_path(line): points}
    if not line and last_segment(points) is None:
        changes["ground_beyond"] = "level"  # a single point has no slope to carry on
    return changed(project, changes)


def movable(line: int, indices: Iterable[int]) -> set[int]:
    """The ground's first point is the origin."""
    return {index for index in indices if line or index}


def run_limits(points: Sequence[XY], indices: Collection[int]) -> tuple[float, float]:
    """How far these points can move left and right together before the line would overhang."""
    left = [points[i - 1][0] - points[i][0] for i in indices if i > 0 and i - 1 not in indices]
    right = [points[i + 1][0] - points[i][0] for i in indices if i + 1 < len(points) and i + 1 not in indices]
    return max(left, default=-np.inf), min(right, default=np.inf)


def shifted(points: Sequence[XY], indices: Collection[int], by: complex) -> list[XY]:
    moved = list(points)
    for index in sorted(indices):
        x, y = as_xy(complex(*points[index]) + by)
        # Rounding must not carry a point past a neighbour that it has only reached.
        if index + 1 < len(points) and index + 1 not in indices:
            x = min(x, points[index + 1][0])
        moved[index] = (max(x, moved[index - 1][0]) if index else x, y)
    return moved


def as_far_as_possible(
    make: Callable[[complex], Project], good: complex, wanted: complex
) -> tuple[complex, Project]:
    """`make(wanted)` or, if that is refused, the nearest thing to it on the way from `good`."""
    try:
        return wanted, make(wanted)
    except CulmannError:
        best = make(good)
    for _ in range(12):
        middle = (good + wanted) / 2
        middle = complex(round(middle.real, 3), round(middle.imag, 3))
        try:
            good, best = middle, make(middle)
        except CulmannError:
            wanted = middle
    return good, best


def with_point_after(project: Project, line: int, index: int, near: complex | None = None) -> Project:
    """A new point on the segment that starts at `index`: nearest to `near`, else in its middle."""
    points = line_points(project, line)
    start = complex(*points[index])
    if index + 1 < len(points):
        run = complex(*points[index + 1]) - start
        share = 0.5 if near is None or not run else min(max(((near - start) / run).real, 0.0), 1.0)
    else:
        slope = last_segment(points) if not line and project.ground_beyond == "slope" else None
        run = complex(1, slope[1] / slope[0] if slope else 0)
        share = project.wall.height / 2 if near is None else max(near.real - start.real, 0.0)
    return with_line(project, line, (*points[: index + 1], as_xy(start + share * run), *points[index + 1 :]))


def with_arc(project: Project, line: int, index: int, bulge: float) -> Project:
    """The segment that starts at `index` as a circular arc whose middle lies `bulge` to its left."""
    points = line_points(project, line)
    start, end = complex(*points[index]), complex(*points[index + 1])
    if start == end:
        raise CulmannError("invalid", tr("This segment has no length."))
    if abs(bulge) < 1e-6:
        return project
    sweep = -4 * np.arctan(2 * bulge / abs(end - start))
    shares = [
        (cmath.exp(1j * sweep * n / ARC_PIECES) - 1) / (cmath.exp(1j * sweep) - 1)
        for n in range(1, ARC_PIECES)
    ]
    inner = [start + share * (end - start) for share in shares]
    rounded = [(round(at.real, 4), round(at.imag, 4)) for at in inner]
    return with_line(project, line, (*points[: index + 1], *rounded, *points[index + 1 :]))


def with_layer(project: Project, top: Sequence[XY]) -> tuple[Project, int]:
    """A new soil under `top`, like the one it splits, and its index: soils are kept in order of depth."""

    def level(points: Sequence[XY]) -> float:
        x, y = np.array(points).T
        return float(np.interp(np.linspace(0, 2 * project.wall.height, 9), x, y).mean())

    soils = project.soils
    index = next((i for i, soil in enumerate(soils) if soil.top and level(soil.top) < level(top)), len(soils))
    layer = soils[index - 1].model_dump() | {"name": "", "top": top}
    return changed(project, {"soils": (*soils[:index], layer, *soils[index:])}), index
