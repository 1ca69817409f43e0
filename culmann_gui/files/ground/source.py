"""Open a file or pasted text, and find the part of it that holds the ground."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from culmann_gui.errors import CulmannError
from culmann_gui.files.disk import MAX_FILE_BYTES, read_bytes
from culmann_gui.files.ground.choice import Ambiguity, Choice, excerpt, too_many_points
from culmann_gui.files.ground.delimited import split_text
from culmann_gui.files.ground.drawn_line import DrawnLine, ground_layer, likeliest_first, only_line
from culmann_gui.files.ground.dxf import BINARY_SIGNATURE, read_lines
from culmann_gui.files.ground.lengths import UNITS
from culmann_gui.files.ground.table import Table
from culmann_gui.files.ground.workbook import read_sheets
from culmann_gui.files.text import decode
from culmann_gui.language import tr
from culmann_gui.model.profile import XY

SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".dxf")

Part = Table | DrawnLine

_DXF_START = re.compile(rb"(\xef\xbb\xbf)?\s{0,9}(999\r?\n|0\s{1,9}SECTION\s)")


@dataclass(frozen=True)
class Source:
    """The tables of a text or a workbook, or else the lines of a drawing."""

    tables: Sequence[Table] = ()
    lines: Sequence[DrawnLine] = ()

    @property
    def parts(self) -> Sequence[Part]:
        return self.tables or self.lines

    def part(self, name: str | None = None) -> Part:
        """The sheet or the line on the layer called `name`; with no name, the only one that can be meant."""
        if name is not None:
            name = self._spelling_of(name)
        if self.lines:
            layer = ground_layer(self.lines) if name is None else name
            return only_line([line for line in self.lines if line.name == layer])
        tables = [table for table in self.tables if name in (None, table.name)]
        tables = [table for table in tables if not table.hidden] or tables
        if len(tables) > 1:
            names = excerpt(", ".join(table.name for table in tables), 300)
            message = tr("Several sheets hold numbers: {names}. Choose the sheet of the ground.", names=names)
            raise Ambiguity("part", message)
        return tables[0]

    def _spelling_of(self, name: str) -> str:
        names = list(dict.fromkeys(part.name for part in self.parts))
        if names == [""]:
            raise CulmannError("invalid", tr("A text table has no layers or sheets to choose from."))
        for known in names:
            if known.strip().casefold() == name.strip().casefold():
                return known
        message = tr(
            "No layer or sheet with points is called “{name}”. The file has: {names}.",
            name=excerpt(name),
            names=excerpt(", ".join(names), 300),
        )
        raise CulmannError("invalid", message)


def read_ground(
    path: str | os.PathLike[str], units: str | None = None, layer: str | None = None, mirror: bool = False
) -> list[XY]:
    """The ground in metres, with its leftmost point (with `mirror`, its rightmost) at (0, 0).

    `units` replaces the file's own unit. `layer` names a layer of a drawing or a sheet of a workbook.
    Raises CulmannError, naming the place and the cause, if the file is damaged or ambiguous.
    """
    if units is not None and units not in UNITS:
        raise CulmannError("invalid", tr("The unit must be one of {units}.", units=", ".join(UNITS)))
    trace = open_file(Path(path)).part(layer).trace(Choice(unit=units))
    return trace.ground(trace.end(mirror), mirror)


def open_file(path: Path) -> Source:
    """The content tells the kind of file, as a suffix is often wrong."""
    content = read_bytes(path)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        message = tr("This is an old xls workbook, or one with a password. Save it as plain xlsx or as CSV.")
        raise CulmannError("unreadable", message)
    if re.match(rb"AC10\d\d\0", content):
        raise CulmannError("unreadable", tr("This is a DWG drawing. Save it as DXF."))
    if content.startswith(b"PK\x03\x04"):
        return _with_numbers(read_sheets(content))
    if (
        content.startswith(BINARY_SIGNATURE)
        or _DXF_START.match(content)
        or (content and path.suffix.lower() == ".dxf")
    ):
        lines = likeliest_first(read_lines(content))
        if not lines:
            raise CulmannError(
                "invalid", tr("The drawing has no lines, arcs or polylines in its model space.")
            )
        return Source(lines=lines)
    return open_text(decode(content))


def open_text(text: str) -> Source:
    if len(text) > MAX_FILE_BYTES:
        raise too_many_points()
    return _with_numbers([Table(*split_text(text))])


def _with_numbers(tables: Sequence[Table]) -> Source:
    usable = [table for table in tables if table.likely_columns or len(table.numeric_columns) >= 2]
    if not usable:
        raise CulmannError("invalid", tr("No row holds two numbers, a distance and a level."))
    # A sheet with a single row of numbers is a cover sheet or a note.
    return Source(tables=[table for table in usable if table.has_two_points] or usable)
