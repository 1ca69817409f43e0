"""The drawn ground as a few straight pieces, whatever its extra points and rounding."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from culmann_gui.codes.angles import atan
from culmann_gui.model.profile import Array, Profile, as_array, slope_beyond
from culmann_gui.model.project import Project, Structure

# m. Rounding to the millimetre moves a point, and the chord it is measured from, by 0.7 mm each.
TOLERANCE = 0.0015
# Degrees. Rounding turns a short last segment, and the endless slope that continues it, this much.
TURN = 1.0
# Recognition stops here: no formula has more than three pieces.
MOST_PIECES = 12


@dataclass(frozen=True)
class Piece:
    """A straight piece of ground. The last one is endless: its `run` is infinite."""

    x: float
    y: float
    run: float
    angle: float

    @property
    def level(self) -> bool:
        return self.angle == 0

    @property
    def vertical(self) -> bool:
        return self.run == 0


@dataclass(frozen=True)
class Ground:
    pieces: tuple[Piece, ...]
    straightened: bool  # whether the pieces differ at all from the drawing


def recognise(project: Project) -> Ground:
    points, beyond = as_array(project.ground), atan(slope_beyond(project))
    if isinstance(project.limit, Structure):
        # The ground behind a structure cannot reach the wall.
        points = np.vstack(((0, 0), Profile.of_ground(project).between(0, project.limit.x)))
        beyond = atan(points[-1, 1] - points[-2, 1], points[-1, 0] - points[-2, 0])
    corners = _corners(points)
    pieces = [_piece(points[start], points[end]) for start, end in pairwise(corners)]
    pieces = [piece for piece in pieces if piece.run > TOLERANCE or piece.vertical]
    drawn = as_array([(piece.x, piece.y) for piece in pieces] + [tuple(points[-1])])
    angles = [atan(rise, run) for run, rise in np.diff(drawn, axis=0)]
    moved = any(_farthest(points, start, end)[0] > 1e-7 for start, end in pairwise(corners))
    moved |= any(abs(piece.angle - angle) > 1e-7 for piece, angle in zip(pieces, angles, strict=True))
    if pieces and _continues(pieces[-1], beyond):
        last = pieces.pop()
        pieces.append(Piece(last.x, last.y, math.inf, last.angle))
        moved |= abs(last.angle - beyond) > 1e-7
    else:
        pieces.append(Piece(float(points[-1, 0]), float(points[-1, 1]), math.inf, beyond))
    return Ground(tuple(pieces), moved)


def _continues(piece: Piece, beyond: float) -> bool:
    if piece.level or beyond == 0:
        return piece.angle == beyond
    return abs(piece.angle - beyond) <= TURN


def _piece(start: Array, end: Array) -> Piece:
    (x, y), (run, rise) = start.tolist(), (end - start).tolist()
    if abs(rise) <= TOLERANCE:
        return Piece(x, y, max(run, 1e-12), 0.0)
    if run <= TOLERANCE:
        return Piece(x, y, 0.0, math.copysign(90, rise))
    return Piece(x, y, run, atan(rise, run))


def _farthest(points: Array, start: int, end: int) -> tuple[float, int]:
    """The largest distance from the chord between two points, and the point that has it."""
    x, y = (points[start : end + 1] - points[start]).T
    chord = math.hypot(x[-1], y[-1])
    distance = np.abs(x * y[-1] - y * x[-1]) / chord if chord else np.hypot(x, y)
    index = int(distance.argmax())
    return float(distance[index]), start + index


def _corners(points: Array) -> list[int]:
    """Douglas and Peucker's splitting, then removal of the corners that rounding alone put there."""
    corners, spans = [0, len(points) - 1], [(0, len(points) - 1)]
    while spans and len(corners) <= MOST_PIECES:
        start, end = spans.pop(0)
        distance, index = _farthest(points, start, end)
        if distance > TOLERANCE:
            corners.append(index)
            spans += [(start, index), (index, end)]
    corners.sort()
    # However rough the far ground, the first piece must be true: a known plane may come out on it.
    while (first := _farthest(points, 0, corners[1]))[0] > TOLERANCE:
        corners.insert(1, first[1])
    while len(corners) > 2:
        distance, index = min(
            (_farthest(points, corners[index - 1], corners[index + 1])[0], index)
            for index in range(1, len(corners) - 1)
        )
        if distance > 2 * TOLERANCE:
            break
        del corners[index]
    return corners
