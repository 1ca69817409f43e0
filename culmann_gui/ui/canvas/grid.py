"""The grid behind the section, numbered along its edges."""

import math

import numpy as np

from culmann_gui.drawing.shapes import Line, Shape, Text, View, round_up
from culmann_gui.drawing.style import Pen
from culmann_gui.model.units import LENGTH

RULE, FIGURE = Pen("grid", 0.7, ""), Pen("hatch", 0.5, "")


def grid_shapes(view: View) -> list[Shape]:
    step = round_up(LENGTH.shown(30 * view.point))
    spacing, point = LENGTH.stored(step), view.point
    shapes: list[Shape] = []
    for count in range(math.ceil(view.left / spacing), math.floor(view.right / spacing) + 1):
        x = count * spacing
        shapes.append(Line(np.array([complex(x, view.bottom), complex(x, view.top)]), RULE))
        if x > view.left + 24 * point:
            shapes.append(
                Text(complex(x + 2 * point, view.top - 6 * point), f"{count * step:g}", FIGURE, 6.5, "left")
            )
    for count in range(math.ceil(view.bottom / spacing), math.floor(view.top / spacing) + 1):
        y = count * spacing
        shapes.append(Line(np.array([complex(view.left, y), complex(view.right, y)]), RULE))
        shapes.append(
            Text(complex(view.left + 2 * point, y + 5 * point), f"{count * step:g}", FIGURE, 6.5, "left")
        )
    return shapes
