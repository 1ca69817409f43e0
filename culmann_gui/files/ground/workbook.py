"""The sheets of an xlsx workbook, as tables."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing
from typing import Any

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground.cells import MAX_CELLS, MAX_ROWS, Cell, Row
from culmann_gui.files.ground.choice import refusing_damage, too_many_points
from culmann_gui.files.ground.table import Table
from culmann_gui.language import tr
from culmann_gui.model.units import plain_digits

_MAX_UNPACKED_BYTES = 60 * 1024 * 1024
_MAX_TAGS = 3_000_000
_MAX_TAGS_OUTSIDE_CELLS = 150_000  # openpyxl takes ten times longer over a style than over a cell
_MAX_STORED_CELLS = 650_000
_MAX_PARTS = 5_000
_LAST_ROW = 1_048_576

Place = tuple[str, int, int]


def read_sheets(content: bytes) -> list[Table]:
    with refusing_damage(tr("The file is not an xlsx workbook, or is damaged.")), warnings.catch_warnings():
        # openpyxl warns of styles and extensions that it would lose on saving.
        warnings.filterwarnings("ignore", module="openpyxl")
        has_formulas, never_calculated = _inspect(content)
        formulas: dict[Place, str] = {}
        if has_formulas:
            formulas = {
                place: _formula(cell) for place, _, cell in _cells(content, False) if cell.data_type == "f"
            }
        values: dict[Place, Cell] = {}
        hidden: dict[str, bool] = {}
        for place, is_hidden, cell in _cells(content, True):
            hidden[place[0]] = is_hidden
            if cell.value is not None:
                values[place] = _cell(cell.value)
            elif place in formulas and cell.data_type != "str":
                values[place] = formulas[place]
    # Some programs save 0 for every formula, and leave the arithmetic to the spreadsheet.
    if never_calculated and not any(
        isinstance(values.get(place), float) and values[place] for place in formulas
    ):
        values |= formulas
    sheets: dict[str, dict[int, list[Cell]]] = {}
    for (name, number, column), value in values.items():
        if value != "":
            cells = sheets.setdefault(name, {}).setdefault(number, [])
            cells += [""] * (column - len(cells)) + [value]
    return [
        Table([Row(number, tuple(cells)) for number, cells in rows.items()], None, name, hidden[name])
        for name, rows in sheets.items()
    ]


def _inspect(content: bytes) -> tuple[bool, bool]:
    """Whether there are formulas, and whether they await calculation. Refuses what is slow to load."""
    has_formulas = never_calculated = False
    tags = other_tags = cells = 0
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = archive.infolist()
        if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > _MAX_UNPACKED_BYTES:
            raise _too_large()
        for part in parts:
            if "/media/" in part.filename or part.filename.endswith(".bin"):
                continue
            with archive.open(part) as file:
                xml = file.read(part.file_size)
            if b"<!ENTITY" in xml:
                raise _too_large()
            if xml.count(b"</row>") > 2 * MAX_ROWS and xml.count(b"</v>") > 4 * MAX_ROWS:
                raise too_many_points()
            tags += xml.count(b"<")
            cells += sum(xml.count(start) for start in (b"<c ", b"<c>", b"<c/"))
            if part.filename.endswith(("styles.xml", "workbook.xml", ".rels", "Types].xml")):
                other_tags += xml.count(b"<")
            has_formulas |= bool(re.search(rb"<(\w{1,9}:)?f[ >/]", xml))
            never_calculated |= b'fullCalcOnLoad="1"' in xml
    if tags > _MAX_TAGS or cells > _MAX_STORED_CELLS or other_tags > _MAX_TAGS_OUTSIDE_CELLS:
        raise _too_large()
    return has_formulas, never_calculated


def _cells(content: bytes, saved_values: bool) -> Iterator[tuple[Place, bool, Any]]:
    """Each cell's place, whether its sheet is hidden, and the cell."""
    import openpyxl

    count = 0
    with closing(openpyxl.load_workbook(io.BytesIO(content), True, False, saved_values, False)) as book:
        sheets: list[Any] = book.worksheets
        if len(book.sheetnames) != _count_sheets(content):
            raise ValueError("a sheet is missing")  # openpyxl would pass over it
        for sheet in sheets:
            sheet.reset_dimensions()  # some programs state too small a range
            filled = 0
            for number, row in enumerate(sheet.iter_rows(), 1):
                count += len(row) or 1
                if count > 3 * MAX_CELLS or number > _LAST_ROW:
                    raise _too_large()
                filled += any(cell.value is not None for cell in row)
                if filled > MAX_ROWS:
                    raise too_many_points()
                for column, cell in enumerate(row):
                    if cell.value is not None or hasattr(cell, "row"):
                        yield (sheet.title, number, column), sheet.sheet_state != "visible", cell


def _count_sheets(content: bytes) -> int:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        name = next(name for name in archive.namelist() if re.search(r"workbook\d*\.xml$", name))
        return len(re.findall(rb"<(?:\w+:)?sheet\s[^<>]*:id=\S{3}", archive.read(name)))


def _formula(cell: Any) -> str:
    return cell.value if isinstance(cell.value, str) else "=()"


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool):
        return float(value)
    return plain_digits(str(value)[:2000].replace("\u200b", ""))


def _too_large() -> CulmannError:
    return CulmannError("unreadable", tr("The workbook unpacks to far more than a ground line can hold."))
