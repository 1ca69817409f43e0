"""How published figures are written down. The tests and the validation page both read these."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from culmann_gui import solve
from culmann_gui.model.project import Project


@dataclass(frozen=True)
class Column:
    """One kind of figure. It holds within `tolerance`, or within `share` of the published value."""

    label: str
    read: Callable
    tolerance: float = 0.0
    share: float = 0.0

    def allowed(self, published):
        return self.tolerance + self.share * abs(published)


@dataclass(frozen=True)
class Row:
    """`published` is text, so that it keeps its printed digits."""

    name: str
    project: Project
    published: tuple[str, ...]
    plane: float | None = None  # for a row about one trial plane, not the critical one

    @cached_property
    def solved(self):
        result = solve(self.project)
        return result if self.plane is None else result.trial(self.plane)


@dataclass(frozen=True)
class Table:
    caption: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]

    def figures(self, row):
        """Each column with the published text and our value."""
        for column, published in zip(self.columns, row.published, strict=True):
            yield column, published, column.read(row.solved)


@dataclass(frozen=True)
class Source:
    name: str
    citation: str
    tables: tuple[Table, ...]
    second_hand: bool = False

    @property
    def title(self):
        return f"{self.name} (second-hand)" if self.second_hand else self.name


def thrust(tolerance=0.0, share=0.0):
    return Column("E", lambda result: result.thrust, tolerance, share)


def horizontal(tolerance=0.0, share=0.0):
    return Column("Eh", lambda result: result.horizontal, tolerance, share)


def slip_angle(tolerance):
    return Column("θ", lambda result: result.slip_angle, tolerance)


def coefficient(tolerance):
    return Column("Ka", lambda result: result.coefficient, tolerance)


def check_of(result, formula):
    return next(check for check in result.checks if check.id == formula)
