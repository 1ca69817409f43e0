"""Scale bars for lengths and forces."""

from culmann_gui.drawing import style
from culmann_gui.drawing.shapes import Text, round_up
from culmann_gui.drawing.sketch import Sketch
from culmann_gui.model.units import Quantity

SHORTEST = 45.0  # points


def draw_scale_bar(sketch: Sketch, right: complex, quantity: Quantity, per_metre: float, name: str) -> float:
    """A bar that ends at `right`, where a metre stands for `per_metre`. Returns the x of its left end."""
    point = sketch.point
    value = quantity.stored(round_up(quantity.shown(SHORTEST * point * per_metre)))
    length = value / per_metre
    left = right - length
    pieces = 4 if f"{quantity.shown(value):e}".startswith("2") else 5
    for piece in range(pieces):
        start, end = left + length * piece / pieces, left + length * (piece + 1) / pieces
        fill = style.Fill("paper" if piece % 2 else "text", style.SCALE_BAR.layer)
        sketch.area((start, end, end + 3.2j * point, start + 3.2j * point), fill, style.SCALE_BAR)
    sketch.line((left, right), style.SCALE_BAR, name)
    text = f"{quantity.shown(value):.10g} {quantity.symbol}"
    sketch.add([Text((left + right) / 2 + 9.2j * point, text, style.SCALE_BAR, style.SMALL_TEXT)])
    return left.real
