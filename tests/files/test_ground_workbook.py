import datetime
import io
import zipfile

import pytest

from tests.files.reading import BANK, read, refusal, workbook

ROWS = [["Offset", "Level"], [0, 100], [3, 101.5], [6.5, 101.5]]
OTHER_ROWS = [[0, 0], [5, 1]]


@pytest.mark.parametrize(
    "rows",
    [
        ROWS,
        ROWS[1:],
        [["Wall 3"], ["Date", datetime.date(2024, 5, 1)], [], *([None, *row] for row in ROWS)],
        [["高程/m", "平距/m"], ["100", "0"], ["101,5", " 3 "], ["１０１．５", "6.5"]],
        [["No", "x (mm)", "y (mm)", "Note"], [1, 0, 0, "wall"], [2, 3000, 1500], [3, 6500, 1500, 12]],
    ],
    ids=["plain", "no header", "titles and a margin", "numbers as text", "millimetres and notes"],
)
def test_an_ordinary_sheet_needs_no_question(tmp_path, rows):
    assert read(tmp_path, workbook(Survey=rows), "ground.xlsx") == BANK


def test_the_content_counts_for_more_than_the_suffix(tmp_path):
    assert read(tmp_path, workbook(Survey=ROWS), "ground.csv") == BANK


def test_cover_sheets_and_hidden_sheets_are_passed_over(tmp_path):
    content = workbook(["Old"], Cover=[["Job", 2024, 17]], Old=OTHER_ROWS, Survey=ROWS)
    assert read(tmp_path, content) == BANK


def test_several_sheets_need_a_choice(tmp_path):
    content = workbook(North=OTHER_ROWS, South=ROWS)
    assert "North, South" in refusal(tmp_path, content)
    assert read(tmp_path, content, layer="south") == BANK
    assert "The file has: North, South" in refusal(tmp_path, content, layer="East")


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        (None, "Row 5 has no value"),
        (True, "Row 5: “True”"),
        (datetime.date(2024, 5, 1), "Row 5: “2024-05-01"),
        ("=B4+1", "Row 5 has a formula with no saved value"),
    ],
)
def test_a_cell_that_is_no_number_is_named(tmp_path, cell, cause):
    assert cause in refusal(tmp_path, workbook(Survey=[*ROWS, [9, cell]]))


def test_a_formula_gives_its_saved_value(tmp_path):
    saved = io.BytesIO()
    content = workbook(Survey=[*ROWS[:-1], [6.5, "=B3"]])
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(saved, "w") as target:
        for name in source.namelist():
            xml = source.read(name).replace(b"<v></v>", b"<v/>").replace(b"<v />", b"<v/>")
            target.writestr(name, xml.replace(b"<v/>", b"<v>101.5</v>"))
    assert read(tmp_path, saved.getvalue()) == BANK
