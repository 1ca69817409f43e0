"""The cells of a table, and the ways in which people write a number in one."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from culmann_gui.files.ground.lengths import unit_named

# A workbook's own numbers arrive as floats, and need no reading.
Cell = str | float

MAX_ROWS = 101_000  # the limit on points, with room for titles and footers
MAX_CELLS = 2_000_000

_LONGEST_NUMBER = 60
_NUMBER = re.compile(r"([+±-]?) ?([.,]?[0-9](?:[0-9.,' ]*[0-9])?\.?)([eE][+-]?[0-9]{1,3})? ?(\D*)")
_CHAINAGE = re.compile(
    r"(-?)([A-Za-z]{0,3}[Kk]|[Kk][Mm]|(?i:sta|ch)\.?)? ?([0-9]+) ?([+-]) ?([0-9]+)([.,][0-9]+)?"
)
_UNGROUPED = re.compile(r"[0-9]*(?P<mark>[.,])?[0-9]*")
_GROUPED = re.compile(
    r"[1-9][0-9]{0,2}(?P<group>[.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)(?P<mark>[.,])[0-9]+)?"
)


class Row(NamedTuple):
    number: int
    cells: tuple[Cell, ...]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell != ""]

    @property
    def text(self) -> str:
        return " ".join(map(str, self.filled))[:500]


class Number(NamedTuple):
    """If `doubtful`, as in 1,234, `mark` may group thousands instead, for a value 1000 times more."""

    value: float
    mark: str = ""
    group: str = ""
    doubtful: bool = False
    unit: str | None = None


def number_in(cell: Cell) -> Number | None:
    if isinstance(cell, float):
        return Number(cell)
    return _written_number(cell) if 0 < len(cell) <= _LONGEST_NUMBER else None


def count_numbers(cells: Iterable[Cell]) -> int:
    return sum(number_in(cell) is not None for cell in cells)


def is_chainage(cell: Cell) -> bool:
    return isinstance(cell, str) and _chainage(cell[:_LONGEST_NUMBER]) is not None


@lru_cache(maxsize=4096)
def _written_number(cell: str) -> Number | None:
    # A spreadsheet keeps a number as text with '1.5 or ="1.5", and accounts write -1.5 as (1.5) or 1.5-.
    text = re.sub(r'^="(.*)"$|^\'', r"\1", cell.replace("’", "'").replace("–", "-"))
    text = re.sub(r"^\(([\d.,' ]+)\)$|^([\d.,' ]+)-$", r"-\1\2", text)
    match = _NUMBER.fullmatch(text)
    if not match:
        return _chainage(text)
    sign, digits, exponent, suffix = match.groups("")
    unit = unit_named(suffix) if suffix else None
    if suffix and not unit:
        return None
    grouped = _GROUPED.fullmatch(digits)
    if ungrouped := _UNGROUPED.fullmatch(digits):
        mark, group = ungrouped["mark"] or "", ""
    elif grouped:
        mark, group = grouped["mark"] or "", grouped["group"]
    else:
        return None
    value = float(digits.replace(group, "").replace(",", ".") + exponent)
    doubtful = bool(ungrouped and grouped and not exponent)
    return Number(-value if sign == "-" else value, mark, group, doubtful, unit)


def _chainage(text: str) -> Number | None:
    """K1+240.5 and 1+240.5 count thousands, the American 12+40.5 hundreds; 0-010 lies before the start."""
    match = _CHAINAGE.fullmatch(text)
    if not match:
        return None
    minus, prefix, major, sign, minor, fraction = match.groups("")
    in_thousands = "k" in prefix.lower() or len(minor) == 3
    if len(minor) > 3 or not (in_thousands or len(minor) == 2):
        return None
    if sign == "-" and (minus or int(major) or not in_thousands):
        return None
    value = int(major) * (1000 if in_thousands else 100) + float(minor + fraction.replace(",", "."))
    return Number(-value if minus or sign == "-" else value, fraction[:1])
