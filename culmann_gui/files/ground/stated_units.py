"""The unit of a table's distances and of its levels, from what the file says and what the user gives."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from culmann_gui.files.ground.cells import Number, Row
from culmann_gui.files.ground.choice import Ambiguity, Choice
from culmann_gui.files.ground.headings import Role, role_of
from culmann_gui.files.ground.lengths import unit_in_heading, unit_named, units_in_note
from culmann_gui.language import tr


@dataclass(frozen=True)
class Stated:
    """What the file says about the unit of one column."""

    column_name: str
    heading: str
    in_cells: set[str]
    in_notes: set[str]

    @classmethod
    def of(cls, column_name: str, heading: str, numbers: Sequence[Number], in_notes: set[str]) -> "Stated":
        return cls(column_name, heading, {number.unit for number in numbers if number.unit}, in_notes)

    @property
    def own(self) -> set[str]:
        unit = unit_in_heading(self.heading)
        return {unit} if unit else self.in_cells

    @property
    def units(self) -> set[str]:
        return self.own or self.in_notes

    @property
    def unit(self) -> str | None:
        return next(iter(self.units)) if len(self.units) == 1 else None


def units_noted(notes: Sequence[Row], header: Row, body: Sequence[Row]) -> set[str]:
    """The units in titles and footers, in a heading such as `Unit: mm`, and in a column of unit names."""
    texts = [row.text for row in notes[:100]]
    texts += [str(cell)[:200] for cell in header.cells if re.match(r"(?i)\W*(unit|单位|einheit)", str(cell))]
    noted = set().union(*map(units_in_note, texts))
    for column in range(len(body[0].cells) if body else 0):
        if all(unit_named(str(row.at(column))) for row in body):
            noted |= {unit for row in body if (unit := unit_named(str(row.at(column))))}
    return noted


def settle_units(across: Stated, up: Stated, choice: Choice) -> tuple[str, str]:
    given, listed = choice.unit, ", ".join(sorted(across.units | up.units))
    if choice.level_unit:
        if distance_unit := given or across.unit:
            return distance_unit, choice.level_unit
        raise Ambiguity("unit", tr("Give the unit of the distances too."))
    if given and across.unit and up.unit:
        if across.unit != up.unit or ((across.in_cells or up.in_cells) and given != across.unit):
            message = tr(
                "The file gives its own units ({units}), so {unit} cannot apply.", units=listed, unit=given
            )
            raise Ambiguity("unit", message)
        return given, given
    if given:
        return across.unit or given, up.unit or given
    if across.unit and up.unit:
        return across.unit, up.unit
    if len(across.units | up.units) > 1:
        raise Ambiguity("unit", tr("The file mentions several units ({units}). Give the unit.", units=listed))
    unit = across.unit or up.unit or "m"
    bare = up if across.unit else across
    # Offsets in millimetres commonly go with levels in metres.
    if unit not in ("m", "ft") and role_of(bare.heading) not in (Role.X, Role.Y, Role.Z, None):
        message = tr(
            "One column is in {unit}, but column {column} has no unit. Give its unit.",
            unit=unit,
            column=bare.column_name,
        )
        raise Ambiguity("unit", message)
    return unit, unit
