"""Tables whose cells all read as numbers, and which would still give the wrong ground."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import takewhile

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground.cells import Row, count_numbers, number_in
from culmann_gui.files.ground.choice import excerpt
from culmann_gui.files.ground.headings import names_both_axes
from culmann_gui.language import tr

_LEFT = re.compile(r"(?i)l|lt|lhs|left|links|左[侧幅边]?")
_RIGHT = re.compile(r"(?i)r|rt|rhs|right|rechts|右[侧幅边]?")
_NO_DATA = (-999, -9999, -99999, -32768)


def check_not_transposed(rows: Sequence[Row]) -> None:
    if len(rows) > 20:
        return
    numeric = [row for row in rows if count_numbers(row.cells[:100]) >= 2]
    if len(numeric) <= 3 and names_both_axes(tuple(row.filled[0] for row in numeric)):
        message = tr(
            "Row {row} holds a value of every point. Transpose the table, so that each point has a row.",
            row=numeric[0].number,
        )
        raise CulmannError("invalid", message)


def check_alignment(body: Sequence[Row], last_column: int, header_width: int, delimiter: str | None) -> None:
    """A comma or a space inside a number, or a value left out between spaces, shifts the later cells."""
    if delimiter not in (",", " ") or not body:
        return
    extras = [len(list(takewhile(number_in, row.cells[last_column + 1 :]))) for row in body]
    usual = Counter(extras).most_common(1)[0][0]
    for row, extra in zip(body, extras, strict=True):
        unheaded = header_width and extra and last_column + extra >= header_width
        may_shift = delimiter == " " or len(row.cells) > header_width
        if unheaded or (extra != usual and may_shift):
            message = tr(
                "Row {row} has another count of numbers than the header or the other rows: “{text}”. "
                "Look for a missing value, or for a comma or a space inside a number.",
                row=row.number,
                text=excerpt(delimiter.join(map(str, row.cells))),
            )
            raise CulmannError("invalid", message)


def check_one_side(body: Sequence[Row], distances: Sequence[float]) -> None:
    """A road survey may give distances without a sign, and say left or right beside them."""
    if not body or min(distances) < 0:
        return
    for column in range(len(body[0].cells)):
        if not _LEFT.fullmatch(first := str(body[0].at(column))) and not _RIGHT.fullmatch(first):
            continue
        other_side = _RIGHT if _LEFT.fullmatch(first) else _LEFT
        if row := next((row for row in body if other_side.fullmatch(str(row.at(column)))), None):
            message = tr(
                "Row {row} lies on the other side of the centre line than row {first}. "
                "Keep one side, or make the distances on the left negative.",
                row=row.number,
                first=body[0].number,
            )
            raise CulmannError("invalid", message)


def check_levels_measured(body: Sequence[Row], levels: Sequence[float]) -> None:
    """Terrain models write a number such as -9999 where they have no level."""
    for row, level in zip(body, levels, strict=True):
        if level in _NO_DATA:
            message = tr("Row {row}: {value} stands for a missing level.", row=row.number, value=round(level))
            raise CulmannError("invalid", message)
