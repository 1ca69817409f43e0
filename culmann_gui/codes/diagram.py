"""Pressure diagrams: (depth, pressure) corners down the wall, with a repeated depth for a jump."""

from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise

import numpy as np

from culmann_gui.codes.working import Working, operand
from culmann_gui.model.profile import Profile
from culmann_gui.model.units import FORCE, LENGTH, PRESSURE

Diagram = tuple[tuple[float, float], ...]


def through(corners: Iterable[tuple[float, float]]) -> Diagram:
    """A diagram without repeated corners."""
    return tuple(corner for corner, _ in groupby(corners))


def summed(height: float, *diagrams: Diagram) -> Diagram:
    """The sum of diagrams, cut off at the heel. Each keeps its last pressure below its last corner."""
    depths = sorted({depth for diagram in diagrams for depth, _ in diagram if depth < height} | {height})
    lines = [Profile.through(diagram) for diagram in diagrams]
    above = np.sum([line.heights(np.array(depths), "left") for line in lines], axis=0).tolist()
    below = np.sum([line.heights(np.array(depths), "right") for line in lines], axis=0).tolist()
    corners = [(0.0, below[0])]
    for depth, upper, lower in zip(depths[1:], above[1:], below[1:], strict=True):
        corners.append((depth, upper))
        if depth < height and abs(lower - upper) > 1e-12 * abs(upper):
            corners.append((depth, lower))
    return tuple(corners)


def _trapezoids(diagram: Diagram) -> Iterator[tuple[float, float, float, float]]:
    return ((z1, p1, z2, p2) for (z1, p1), (z2, p2) in pairwise(diagram) if z2 > z1 and (p1 or p2))


def area(work: Working, symbol: str, diagram: Diagram) -> float:
    """The force of a diagram, trapezoid by trapezoid. Δz is a trapezoid's depth."""
    parts = list(_trapezoids(diagram))
    numbers = " + ".join(
        f"½ × ({operand(p1, PRESSURE)} + {operand(p2, PRESSURE)}) × {operand(z2 - z1, LENGTH)}"
        for z1, p1, z2, p2 in parts
    )
    force = sum((p1 + p2) / 2 * (z2 - z1) for z1, p1, z2, p2 in parts)
    return work.written(symbol, "Σ ½ (p + p′) Δz", numbers or "0", float(force), FORCE)


def line_of_action(work: Working, diagram: Diagram, thrust: float) -> float | None:
    """Height of the centroid above the heel. p and p′ act at the heights y and y′."""
    if thrust <= 0:
        return None
    heel = diagram[-1][0]
    moment, terms = 0.0, []
    for z1, p1, z2, p2 in _trapezoids(diagram):
        y1, y2 = heel - z1, heel - z2
        moment += (z2 - z1) * (p1 * (2 * y1 + y2) + p2 * (y1 + 2 * y2)) / 6
        depth, top, bottom = (operand(length, LENGTH) for length in (z2 - z1, y1, y2))
        upper, lower = operand(p1, PRESSURE), operand(p2, PRESSURE)
        terms.append(f"{depth} × [{upper} × (2 × {top} + {bottom}) + {lower} × ({top} + 2 × {bottom})]")
    numbers = f"({' + '.join(terms)}) / (6 × {operand(thrust, FORCE)})"
    return work.written("ȳ", "Σ Δz [p (2y + y′) + p′ (y + 2y′)] / (6 E)", numbers, moment / thrust, LENGTH)
