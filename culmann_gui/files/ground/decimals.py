"""Settle whether 1,234 and 1.234 are decimals or thousands, from the numbers around them."""

from collections.abc import Sequence

from culmann_gui.files.ground.cells import Number

_OTHER = {".": ",", ",": "."}


def groups_thousands(
    mark: str, column: Sequence[Number], beside: Sequence[Number], unit: str | None, delimiter: str | None
) -> bool | None:
    """Whether `mark` groups thousands in the doubtful numbers of `column`; None if nothing shows it."""
    here, there = _sure_marks(column), _sure_marks(beside)
    if any(number.group == mark for number in column):
        return None if mark in here else True
    if here:
        return False if mark in here else None
    if any(number.group == mark for number in beside):
        return True
    if mark in there:
        return False
    # 750 next to 1.250 is a column of whole numbers; a ground does not leap so.
    whole_hundreds = any(not number.mark and 100 <= abs(number.value) < 1000 for number in column)
    leaps = whole_hundreds and any(number.doubtful and abs(number.value) < 10 for number in column)
    if _OTHER[mark] in there:
        return True if leaps or unit == "mm" or mark == "," else None
    if leaps or unit == "mm":
        return True if unit in ("mm", "cm") and (leaps or mark == ",") else None
    # Spreadsheets separate with semicolons where the comma is the decimal mark.
    return False if mark == "." or delimiter == ";" else None


def _sure_marks(numbers: Sequence[Number]) -> set[str]:
    return {number.mark for number in numbers if number.mark and not number.doubtful}
