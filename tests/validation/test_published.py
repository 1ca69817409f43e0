import re

import pytest

from tests.validation.page import PAGE, page
from tests.validation.sources import SOURCES

CASES = [
    pytest.param(table, row, id=f"{source.title}: {re.split('[:.] ', table.caption)[0]}: {row.name}")
    for source in SOURCES
    for table in source.tables
    for row in table.rows
]
DECIMAL = re.compile(r"(\d+\.\d+)")


@pytest.mark.parametrize(("table", "row"), CASES)
def test_published_figures(table, row):
    for column, published, ours in table.figures(row):
        assert ours == pytest.approx(float(published), abs=column.allowed(float(published))), column.label


def test_the_page_is_up_to_date():
    """Run `python -m tests.validation.page` if not. Platforms may round a last digit differently."""
    saved, fresh = DECIMAL.split(PAGE.read_text(encoding="utf-8")), DECIMAL.split(page())
    assert saved[::2] == fresh[::2]
    for old, new in zip(saved[1::2], fresh[1::2], strict=True):
        assert float(old) == pytest.approx(float(new), abs=1.01 * 10 ** -len(new.partition(".")[2]))
