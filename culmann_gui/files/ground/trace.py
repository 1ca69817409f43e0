"""A surveyed line, and the ground that it gives from a chosen wall top."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground.choice import Ambiguity, too_many_points
from culmann_gui.files.ground.lengths import METRES_IN
from culmann_gui.language import tr
from culmann_gui.model.profile import XY, Array
from culmann_gui.model.project import MAX_COORDINATE, MAX_POINTS
from culmann_gui.model.units import LENGTH

# Finer than any survey, and coarser than the noise of subtracting map coordinates.
_DECIMALS = 8
_NOISE = 1e-7
_FARTHEST = 1e12
# A section this wide, with its points this far apart, is most likely in millimetres.
_SUSPECT_WIDTH = 1000.0
_SUSPECT_SPACING = 100.0
_SUSPECT_RISE = 20.0  # in the unit of the file


@dataclass(frozen=True, eq=False)
class Trace:
    """Points in metres at the file's own origin, from the left end to the right end."""

    points: Array
    units: tuple[str, str]
    unit_is_stated: bool
    rows: Sequence[int] | None  # of each point, in a table
    slack: float  # how far a face may lean over and still be meant as vertical

    @classmethod
    def along(
        cls,
        x: Sequence[float] | Array,
        y: Sequence[float] | Array,
        units: tuple[str, str],
        unit_is_stated: bool,
        rows: Sequence[int] | None = None,
        slack: float = 0.0,
    ) -> "Trace":
        points = np.column_stack((x, y))
        wild = np.flatnonzero(~(np.abs(points) < _FARTHEST).all(axis=1))
        if wild.size and rows:
            raise CulmannError(
                "invalid", tr("Row {row} holds a number that is too large.", row=rows[wild[0]])
            )
        if wild.size:
            raise CulmannError("invalid", tr("The line has a coordinate that is too large."))
        kept = np.flatnonzero((np.abs(np.diff(points, axis=0, prepend=np.inf)) > _NOISE).any(axis=1))
        if len(kept) < 2:
            raise CulmannError("invalid", tr("A ground line needs at least two different points."))
        if len(kept) > MAX_POINTS:
            raise too_many_points()
        if np.sign(np.diff(points[kept, 0])).sum() < 0:  # listed from far to near
            kept = kept[::-1]
        return cls(
            points[kept], units, unit_is_stated, rows and [rows[i] for i in kept.tolist()], max(slack, _NOISE)
        )

    @property
    def width(self) -> float:
        return float(np.ptp(self.points[:, 0]))

    def end(self, mirror: bool) -> int:
        """The index of the leftmost point or, with `mirror`, of the rightmost."""
        return len(self.points) - 1 if mirror else 0

    def ground(self, top: int, mirror: bool) -> list[XY]:
        """The line from the point `top` to the right or, with `mirror`, to the left."""
        order = np.arange(top, -1, -1) if mirror else np.arange(top, len(self.points))
        x, y = ((self.points[order] - self.points[top]) * (-1 if mirror else 1, 1)).T
        reach = np.maximum.accumulate(x)
        if (behind := np.flatnonzero(x < reach - self.slack)).size:
            raise self._turns_back(*order[behind[0] - 1 : behind[0] + 1])
        if reach[-1] <= self.slack:
            raise CulmannError("invalid", tr("No ground lies on this side of the wall top."))
        if max(reach[-1], np.abs(y).max()) > MAX_COORDINATE:
            raise Ambiguity("unit", tr("The line is more than 1,000 km long or high. Check the unit."))
        ground = np.column_stack((reach, y)).round(_DECIMALS) + 0.0  # adding zero clears -0.0
        moves = np.diff(ground, axis=0, prepend=np.inf).any(axis=1)
        ground, order = ground[moves], order[moves]
        run, rise = np.diff(ground, axis=0).T
        step = np.where(run == 0, np.sign(rise), 0)
        if (reverses := np.flatnonzero(step[1:] * step[:-1] < 0)).size:
            message = tr(
                "{place}: a vertical step turns back on itself.", place=self.place(order[reverses[0] + 2])
            )
            raise CulmannError("invalid", message)
        return [(x, y) for x, y in ground.tolist()]

    def place(self, index: int) -> str:
        """Where to look for a point in the file."""
        if self.rows:
            return tr("Row {row}", row=self.rows[index])
        x, y = self.points[index] / METRES_IN[self.units[0]]
        return tr("Point ({x}, {y})", x=f"{round(x, 3):z.12g}", y=f"{round(y, 3):z.12g}")

    def _turns_back(self, before: int, after: int) -> CulmannError:
        if not self.rows:
            message = tr(
                "{place}: the line turns back here, and the ground cannot overhang.", place=self.place(before)
            )
        else:
            first, second = sorted((self.rows[before], self.rows[after]))
            message = tr(
                "Row {row} turns back from row {before}. "
                "The points must follow the ground in order, and the ground cannot overhang.",
                row=second,
                before=first,
            )
        return CulmannError("invalid", message)


def check_not_oversize(trace: Trace) -> None:
    if trace.width > max(_SUSPECT_WIDTH, _SUSPECT_SPACING * (len(trace.points) - 1)):
        raise implausible_unit(trace)


def check_not_flattened(trace: Trace) -> None:
    """Levels in metres, read in the small unit of the distances, give ground that is almost level."""
    rise = float(np.ptp(trace.points[:, 1]))
    if trace.units[1] in ("mm", "cm") and 0 < rise < _SUSPECT_RISE * METRES_IN[trace.units[1]]:
        message = tr(
            "The levels differ by only {rise} {unit}, which is unlikely. Give their unit.",
            rise=f"{rise / METRES_IN[trace.units[1]]:.3g}",
            unit=trace.units[1],
        )
        raise Ambiguity("level_unit", message)


def implausible_unit(trace: Trace) -> Ambiguity:
    message = tr(
        "Read in {unit}, the ground is {width} wide, which is unlikely. Give the unit.",
        unit=trace.units[0],
        width=LENGTH.brief(trace.width),
    )
    return Ambiguity("unit", message)
