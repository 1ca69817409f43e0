"""A table of points, from text or from a sheet of a workbook."""

import re
from collections.abc import Sequence
from functools import cached_property

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground.cells import Number, Row, count_numbers, number_in
from culmann_gui.files.ground.choice import Ambiguity, Choice, excerpt
from culmann_gui.files.ground.columns import find_columns
from culmann_gui.files.ground.decimals import groups_thousands
from culmann_gui.files.ground.header import split_header
from culmann_gui.files.ground.headings import role_of
from culmann_gui.files.ground.lengths import METRES_IN
from culmann_gui.files.ground.margins import is_comment, is_summary, without_margins
from culmann_gui.files.ground.misfits import (
    check_alignment,
    check_levels_measured,
    check_not_transposed,
    check_one_side,
)
from culmann_gui.files.ground.stated_units import Stated, settle_units, units_noted
from culmann_gui.files.ground.trace import Trace, check_not_flattened, check_not_oversize
from culmann_gui.language import tr

_SAMPLE_ROWS = 1000
MOST_COLUMNS = 100


def column_letters(column: int) -> str:
    """A, B, … Z, AA, as a spreadsheet names its columns."""
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


class Table:
    """`delimiter` is None for a sheet."""

    def __init__(
        self, rows: Sequence[Row], delimiter: str | None, name: str = "", hidden: bool = False
    ) -> None:
        self.name = name
        self.label = excerpt(name)
        self.hidden = hidden
        self.rows = rows
        self._delimiter = delimiter
        self._titles, self._header, below = split_header(rows, delimiter)
        self._below = [row for row in below if not is_comment(row) and row.cells != self._header]
        self._comments = [row for row in below[:_SAMPLE_ROWS] if is_comment(row)]

    @cached_property
    def numeric_columns(self) -> dict[int, list[float]]:
        """The first values of each column that holds mostly numbers."""
        values: dict[int, list[float]] = {}
        count = 0
        for row in self._below[:_SAMPLE_ROWS]:
            numbers = {
                c: n.value for c, cell in enumerate(row.cells[:MOST_COLUMNS]) if (n := number_in(cell))
            }
            if len(numbers) >= 2 and not is_summary(row):
                count += 1
                for column, value in numbers.items():
                    values.setdefault(column, []).append(value)
        return {column: values[column] for column in sorted(values) if 2 * len(values[column]) >= count}

    @cached_property
    def likely_columns(self) -> tuple[int, int] | None:
        roles = {column: role_of(heading) for column, heading in enumerate(self._header)}
        filled = {c for row in self._below[:_SAMPLE_ROWS] for c, cell in enumerate(row.cells) if cell != ""}
        return find_columns(self.numeric_columns, {c: role for c, role in roles.items() if c in filled})

    @property
    def has_two_points(self) -> bool:
        if self._header and self.likely_columns:
            return len(self._below) >= 2
        return any(len(values) >= 2 for values in self.numeric_columns.values())

    def heading(self, column: int) -> str:
        return str(Row(0, self._header).at(column))[:200]

    def column_name(self, column: int) -> str:
        letters, heading = column_letters(column), excerpt(self.heading(column), 24)
        return f"{letters}: {heading}" if heading else letters

    def trace(self, choice: Choice) -> Trace:
        if not self._header:
            check_not_transposed(self.rows)
        columns = choice.columns or self.likely_columns
        if columns is None:
            raise self.which_columns()
        if columns[0] == columns[1]:
            raise Ambiguity("columns", tr("The distance and the level need two different columns."))
        first, last = choice.rows or (0, self.rows[-1].number)
        chosen = [row for row in self._below if first <= row.number <= last]
        body = [
            row
            for row in without_margins(chosen, columns, titled=not self._header)
            if any(row.at(column) != "" for column in columns) or re.search(r"\d", row.text)
        ]
        numbers = [(self._number(row, columns[0]), self._number(row, columns[1])) for row in body]
        check_alignment(body, max(columns), len(self._header), self._delimiter)
        across, up = [pair[0] for pair in numbers], [pair[1] for pair in numbers]
        x_stated, y_stated = self._stated_units(body, columns, (across, up))
        units = settle_units(x_stated, y_stated, choice)
        x = self._metres(body, columns[0], across, up, units[0], choice.decimal_mark)
        y = self._metres(body, columns[1], up, across, units[1], choice.decimal_mark)
        check_one_side(body, x)
        check_levels_measured(body, y)
        stated = bool(x_stated.units or y_stated.units)
        trace = Trace.along(x, y, units, stated, rows=[row.number for row in body])
        if not (choice.unit or x_stated.units):
            check_not_oversize(trace)
        if not (choice.unit or choice.level_unit or y_stated.own):
            check_not_flattened(trace)
        return trace

    def which_columns(self) -> CulmannError:
        message = tr(
            "It is not clear which columns hold the distance from the wall and the level ({columns}). "
            "Choose them, or head them “distance” and “elevation”.",
            columns=excerpt("; ".join(map(self.column_name, self.numeric_columns)), 150),
        )
        return Ambiguity("columns", message)

    def _number(self, row: Row, column: int) -> Number:
        cell = row.at(column)
        if number := number_in(cell):
            return number
        place = {"row": row.number, "column": self.column_name(column)}
        if cell == "":
            message = tr("Row {row} has no value in column {column}.", **place)
        elif str(cell).startswith("="):
            message = tr(
                "Row {row} has a formula with no saved value in column {column}. "
                "Open the file in a spreadsheet program and save it again.",
                **place,
            )
        else:
            message = tr(
                "Row {row}: “{text}” in column {column} is not a number.", text=excerpt(cell), **place
            )
        raise CulmannError("invalid", message)

    def _stated_units(
        self, body: Sequence[Row], columns: tuple[int, int], numbers: Sequence[Sequence[Number]]
    ) -> list[Stated]:
        inside = range(body[0].number, body[-1].number + 1) if body else range(0)
        margins = [row for row in self._below if row.number not in inside and count_numbers(row.cells) < 2]
        noted = units_noted([*self._titles, *self._comments, *margins], Row(0, self._header), body)
        return [
            Stated.of(self.column_name(column), self.heading(column), in_column, noted)
            for column, in_column in zip(columns, numbers, strict=True)
        ]

    def _metres(
        self,
        body: Sequence[Row],
        column: int,
        numbers: Sequence[Number],
        beside: Sequence[Number],
        unit: str,
        decimal_mark: str | None,
    ) -> list[float]:
        thousands = {
            mark: mark != decimal_mark
            if decimal_mark
            else groups_thousands(mark, numbers, beside, unit, self._delimiter)
            for mark in {number.mark for number in numbers if number.doubtful}
        }
        metres = []
        for row, number in zip(body, numbers, strict=True):
            value = number.value
            if number.doubtful and thousands[number.mark] is None:
                message = tr(
                    "Row {row}: “{text}” could mean {whole} or {fraction}. "
                    "Choose the decimal mark, or save the numbers without thousands separators.",
                    row=row.number,
                    text=row.at(column),
                    whole=round(1000 * value),
                    fraction=f"{value:g}",
                )
                raise Ambiguity("decimal_mark", message)
            if number.doubtful and thousands[number.mark]:
                value = round(1000 * value)
            metres.append(value * METRES_IN[number.unit or unit])
        return metres
