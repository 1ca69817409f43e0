"""A line in a drawing, and the choice of the one that is the ground."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground.chains import NEAR, is_closed
from culmann_gui.files.ground.choice import Ambiguity, Choice, excerpt
from culmann_gui.files.ground.lengths import METRES_IN
from culmann_gui.files.ground.trace import Trace, check_not_oversize, implausible_unit
from culmann_gui.language import tr
from culmann_gui.model.profile import Array

_GROUND = re.compile(r"(?i)ground|terrain|surface|fill|gel(ä|ae)nde|gok|地面|地形|地表|坡面|填土|dmx")
_ANNOTATION = re.compile(
    r"(?i)(?<![a-z])(frame|border|title(block)?|text|notes?|dim|dims|dimensions?|anno|grid|hatch|defpoints)(?![a-z])"
    r"|rahmen|bema(ß|ss)ung|schrift|图框|图签|标注|文字|网格"
)
# Templates say millimetres or inches whatever is drawn, which makes a section in metres this small.
_SUSPECT_WIDTH = 1.0
# With no unit declared, a section wider than this is as likely to be in centimetres or millimetres.
_WIDEST_IN_METRES = 500.0


@dataclass(frozen=True, eq=False)
class DrawnLine:
    """`points` are x, y, z in the drawing's `unit`: None if it declares none, "?" if no unit of surveying."""

    name: str  # of the layer
    points: Array
    unit: str | None
    hidden: bool

    @cached_property
    def closed(self) -> bool:
        return is_closed(self.points)

    @cached_property
    def extent(self) -> Array:
        return np.asarray(np.ptp(self.points, axis=0))

    @property
    def slack(self) -> float:
        return NEAR * float(self.extent.max())

    @property
    def ends(self) -> str:
        ends = sorted(self.points[[0, -1], :2].round(3).tolist())
        return " – ".join(f"({x:z.12g}, {y:z.12g})" for x, y in ends)

    @property
    def label(self) -> str:
        return f"{excerpt(self.name)}  {self.ends}"

    @property
    def is_box(self) -> bool:
        return self.closed and bool(
            (np.abs(np.diff(self.points[:, :2], axis=0)).min(axis=1) <= self.slack).all()
        )

    def trace(self, choice: Choice) -> Trace:
        deep, high = self.extent[1:] > self.slack
        if deep and high:
            message = tr(
                "The line on layer “{layer}” is not flat. Draw it as a section.", layer=excerpt(self.name)
            )
            raise CulmannError("invalid", message)
        unit = choice.unit or self.unit or "m"
        if unit not in METRES_IN:
            raise Ambiguity("unit", tr("The drawing's unit is not one used in surveying. Give the unit."))
        x, y, z = self.points.T * METRES_IN[unit]
        trace = Trace.along(
            x, z if high else y, (unit, unit), bool(self.unit), slack=self.slack * METRES_IN[unit]
        )
        if not choice.unit:
            check_not_oversize(trace)
            tiny = unit in ("mm", "cm", "in") and trace.width < _SUSPECT_WIDTH
            if tiny or (not self.unit and trace.width > _WIDEST_IN_METRES):
                raise implausible_unit(trace)
        return trace


def likeliest_first(lines: Sequence[DrawnLine]) -> list[DrawnLine]:
    return sorted(
        lines, key=lambda line: (line.closed, _is_aside(line), not _GROUND.search(line.name), -line.extent[0])
    )


def ground_layer(lines: Sequence[DrawnLine]) -> str:
    """The one layer that can hold the ground."""
    drawn = [line for line in lines if not line.is_box and line.extent[0] > line.slack]
    drawn = [line for line in drawn if not _is_aside(line)] or drawn or list(lines)
    layers = list(dict.fromkeys(line.name for line in drawn))
    with_open_lines = list(dict.fromkeys(line.name for line in drawn if not line.closed))
    # An outline on another layer may be the fill, unless the names say otherwise.
    if len(with_open_lines) == 1 and with_open_lines == list(filter(_GROUND.search, layers)):
        return with_open_lines[0]
    if len(layers) > 1:
        message = tr(
            "Several layers hold lines: {names}. Choose the layer of the ground.",
            names=excerpt(", ".join(layers), 300),
        )
        raise Ambiguity("part", message)
    return layers[0]


def only_line(on_layer: Sequence[DrawnLine]) -> DrawnLine:
    lines, layer = [line for line in on_layer if not line.closed], excerpt(on_layer[0].name)
    if not lines:
        message = tr(
            "Layer “{layer}” holds only closed outlines. The ground must be an open line.", layer=layer
        )
        raise Ambiguity("part", message)
    if len(lines) > 1:
        message = tr(
            "Layer “{layer}” holds {count} lines that do not join into one, such as {first} and {second}. "
            "Choose one, join them, or give the ground a layer of its own.",
            layer=layer,
            count=len(lines),
            first=lines[0].ends,
            second=lines[1].ends,
        )
        raise Ambiguity("part", message)
    return lines[0]


def _is_aside(line: DrawnLine) -> bool:
    return line.hidden or bool(_ANNOTATION.search(line.name) and not _GROUND.search(line.name))
