"""What a drawing is made of, free of any toolkit. A point is the complex number x + iy, in metres."""

import cmath
import math
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Literal

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely.geometry.base import BaseGeometry

from culmann_gui.drawing.style import TEXT_SIZE, Fill, Pen
from culmann_gui.model.profile import Array

Points = NDArray[np.complexfloating[Any, Any]]

LINE_HEIGHT = 1.25  # of the text size


@dataclass(frozen=True)
class View:
    """A rectangle of the section, shown at `scale` points to the metre."""

    left: float
    bottom: float
    right: float
    top: float
    scale: float

    @property
    def point(self) -> float:
        """One point of the screen or paper, in metres."""
        return 1 / self.scale

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        return self.left, self.bottom, self.right, self.top

    def holds(self, at: complex) -> bool:
        return self.left <= at.real <= self.right and self.bottom <= at.imag <= self.top

    def kept_inside(self, centre: complex, half: complex) -> complex:
        """The nearest place to `centre` at which a rectangle of this half size is wholly in view."""
        x = min(max(centre.real, self.left + half.real), self.right - half.real)
        return complex(x, min(max(centre.imag, self.bottom + half.imag), self.top - half.imag))


@dataclass(frozen=True, eq=False)
class Line:
    """`name` tells apart the lines that can be measured, such as `thrust`."""

    points: Points
    pen: Pen
    name: str = ""


@dataclass(frozen=True, eq=False)
class Area:
    points: Points
    fill: Fill
    holes: tuple[Points, ...] = ()


@dataclass(frozen=True)
class Dot:
    at: complex
    pen: Pen
    radius: float = 1.5  # points


@dataclass(frozen=True)
class Text:
    """Level text, its middle at the height of `at`. A label that can be moved has a `key` and an `anchor`."""

    at: complex
    text: str
    pen: Pen
    size: float = TEXT_SIZE
    align: Literal["left", "center", "right"] = "center"
    bold: bool = False
    key: str = ""
    anchor: complex = 0j

    @property
    def extent(self) -> complex:
        """Width + i height, in points."""
        return text_extent(self.text, self.size, self.bold)


Shape = Line | Area | Dot | Text


@lru_cache(maxsize=2048)
def text_extent(text: str, size: float = TEXT_SIZE, bold: bool = False) -> complex:
    """Width + i height in points, a little over the truth in DejaVu Sans, the widest usual face."""
    lines = text.split("\n")
    width = max(sum(map(_advance, line)) for line in lines)
    return complex(width * (1.14 if bold else 1.0), LINE_HEIGHT * len(lines)) * size


def _advance(letter: str) -> float:
    if letter in " .,:;'|ijlIJ/\\":
        return 0.33
    if letter in "()[]!-frt²³·′":
        return 0.41
    if letter in "mMW%@—…" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    if letter in "w=+−<>#×&ω^~":
        return 0.84
    return 0.75 if letter.isupper() else 0.64


def toward(degrees: float) -> complex:
    """The unit vector at an angle from the x axis."""
    return cmath.rect(1.0, math.radians(degrees))


def leftward(vector: complex, way: complex) -> float:
    """The part of `vector` that points to the left of the direction `way`."""
    return (vector / way).imag * abs(way)


def box_path(centre: complex, half: complex) -> Points:
    """Round a rectangle, given its middle and the way from there to a corner."""
    return np.array([centre + way for way in (half, -half.conjugate(), -half, half.conjugate(), half)])


def as_points(rows: Any) -> Points:
    """From rows of x, y."""
    return np.ascontiguousarray(rows, dtype=float).reshape(-1, 2).view(complex)[:, 0]


def as_rows(points: Points) -> Array:
    return np.column_stack((points.real, points.imag))


def areas_of(region: BaseGeometry, fill: Fill) -> Iterator[Area]:
    for part in (region,) if isinstance(region, shapely.Polygon) else shapely.get_parts(region):
        if isinstance(part, shapely.Polygon) and not part.is_empty:
            holes = tuple(as_points(shapely.get_coordinates(hole)) for hole in part.interiors)
            yield Area(as_points(shapely.get_coordinates(part.exterior)), fill, holes)


def lines_of(path: BaseGeometry, pen: Pen, name: str = "") -> Iterator[Line]:
    for part in shapely.get_parts(path):
        if isinstance(part, shapely.LineString) and not part.is_empty:
            yield Line(as_points(shapely.get_coordinates(part)), pen, name)


def clipped(shapes: Iterable[Shape], view: View) -> Iterator[Shape]:
    """The shapes cut off at the edge of the view, for a page that holds other things beside them."""
    frame = shapely.box(*view.bounds)
    for shape in shapes:
        if isinstance(shape, Dot | Text):
            if view.holds(shape.at):
                yield shape
        elif all(map(view.holds, shape.points)):
            yield shape
        elif isinstance(shape, Line):
            path = shapely.clip_by_rect(shapely.LineString(as_rows(shape.points)), *view.bounds)
            yield from lines_of(path, shape.pen, shape.name)
        else:
            region = shapely.Polygon(as_rows(shape.points), [as_rows(hole) for hole in shape.holes])
            whole = shapely.make_valid(region, method="structure", keep_collapsed=False)
            yield from areas_of(whole.intersection(frame), shape.fill)


def thinned(points: Points, view: View) -> Points:
    """A dense survey without the points that the eye cannot tell from the line."""
    if len(points) < 300:
        return points
    line = shapely.simplify(shapely.linestrings(as_rows(points)), 0.2 * view.point, preserve_topology=False)
    return as_points(shapely.get_coordinates(line))


def round_up(value: float, steps: tuple[float, ...] = (1, 2, 5)) -> float:
    """The smallest round number that is at least `value`."""
    decade = 10.0 ** math.floor(math.log10(value))
    return next(step * decade for step in (*steps, 10) if step * decade >= value * (1 - 1e-12))
