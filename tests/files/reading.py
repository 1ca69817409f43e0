"""Write a ground file and read it back."""

import io

import ezdxf
import openpyxl
import pytest

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground import read_ground

# Most files in these tests hold this bank, written in one way or another.
BANK = [(0, 0), (3, 1.5), (6.5, 1.5)]


def read(folder, content, name="ground.csv", **options):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_ground(path, **options)


def refusal(folder, content, name="ground.csv", **options):
    with pytest.raises(CulmannError) as caught:
        read(folder, content, name, **options)
    return caught.value.message


def workbook(hidden=(), **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        sheet.sheet_state = "hidden" if name in hidden else "visible"
        for row in rows:
            sheet.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def drawing(units=6, version="R2010"):
    """A document and its model space. Units are DXF's codes: 0 none, 1 in, 2 ft, 4 mm, 5 cm, 6 m."""
    document = ezdxf.new(version, units=units)
    return document, document.modelspace()


def dxf_text(document):
    saved = io.StringIO()
    document.write(saved)
    return saved.getvalue()
