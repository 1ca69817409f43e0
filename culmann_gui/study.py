"""Solve a project again and again while one or two inputs vary."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr
from culmann_gui.model.editing import changed, value_at
from culmann_gui.model.inputs import input_at
from culmann_gui.model.project import Project
from culmann_gui.result import solve

MAX_STEPS = 10_000
COLUMNS = ("thrust", "horizontal", "vertical", "slip_angle", "coefficient")


@dataclass(frozen=True)
class StudyPoint:
    """`numbers` follows COLUMNS. It is None for a gap, and `refusal` then says why."""

    value: float
    second_value: float | None
    numbers: tuple[float, ...] | None
    refusal: CulmannError | None = None

    def number(self, column: str) -> float:
        return self.numbers[COLUMNS.index(column)] if self.numbers else float("nan")


@dataclass(frozen=True)
class Study:
    project: Project
    path: str
    start: float
    end: float
    steps: int
    second_path: str | None = None
    second_values: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        for path in filter(None, (self.path, self.second_path)):
            value_at(self.project, path)
            if input_at(path) is None:
                raise CulmannError("invalid", tr("Only a number can be varied."), path)
        if self.second_path == self.path:
            raise CulmannError("invalid", tr("The second input must differ from the first."), self.path)
        if self.second_path and not self.second_values:
            raise CulmannError("invalid", tr("Give some values for the second input."), self.second_path)
        if not abs(self.start) + abs(self.end) < 1e12:
            raise CulmannError("invalid", tr("The range must be finite."), self.path)
        if not 1 <= self.steps <= MAX_STEPS or (self.steps == 1 and self.start != self.end):
            raise CulmannError("invalid", tr("A study takes from 2 to {most} steps.", most=MAX_STEPS))

    @property
    def size(self) -> int:
        return self.steps * (len(self.second_values) or 1)

    def changes(self, value: float, second_value: float | None) -> dict[str, float]:
        second = {self.second_path: second_value} if self.second_path and second_value is not None else {}
        return {self.path: value} | second

    def points(self) -> Iterator[StudyPoint]:
        values = [float(f"{value:.12g}") for value in np.linspace(self.start, self.end, self.steps)]
        for second_value in self.second_values or (None,):
            for value in values:
                try:
                    result = solve(changed(self.project, self.changes(value, second_value)))
                except CulmannError as refusal:
                    yield StudyPoint(value, second_value, None, refusal)
                else:
                    yield StudyPoint(value, second_value, tuple(getattr(result, key) for key in COLUMNS))

    def worst(self, points: Sequence[StudyPoint]) -> StudyPoint | None:
        """The largest active thrust, or the smallest passive resistance."""
        solved = [point for point in points if point.numbers]
        sign = -1 if self.project.passive else 1
        return max(solved, key=lambda point: sign * point.number("thrust"), default=None)
