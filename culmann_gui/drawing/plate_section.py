"""The section in a rectangle of the page, at a scale that is true on paper."""

from dataclasses import dataclass, replace

from culmann_gui.drawing.annotations import NOTE_WIDTH
from culmann_gui.drawing.construction import Construction
from culmann_gui.drawing.extent import Extent, fitted, fitting_scale
from culmann_gui.drawing.plate_box import moved
from culmann_gui.drawing.plate_scale import Scale, round_force_scale
from culmann_gui.drawing.plate_text import boxed, printable
from culmann_gui.drawing.section import Scene, draw_section
from culmann_gui.drawing.shapes import Shape, Text, View, clipped
from culmann_gui.drawing.style import TEXT_SIZE
from culmann_gui.model.project import Project
from culmann_gui.result import Result

NOTE_LINES = 14


@dataclass(frozen=True)
class PlacedSection:
    shapes: list[Shape]  # in points of the page
    origin: complex  # where the top of the wall back lies on the page
    scale: Scale
    force_per_point: float
    notes_shortened: bool


def place_section(
    result: Result, panel: View, parts: frozenset[str], wanted: Scale | None = None
) -> PlacedSection:
    """At the `wanted` scale if that shows the wall, the wedge and the user's marks; else at one that does."""
    _ = result.diagram  # the thrust is drawn on the wall only once its height is known
    project = _for_paper(result.project, "notes" in parts)
    width, height = panel.right - panel.left, panel.top - panel.bottom
    built, dimensioned = Construction(result), "dimensions" in parts
    box = built.extent
    scale = Scale.at_most(fitting_scale(box, width, height, dimensioned))
    if wanted and wanted.ratio < scale.ratio:
        needed = _least_extent(built)
        if wanted.points_per_metre <= fitting_scale(needed, width, height, dimensioned):
            scale, box = wanted, needed
    elif wanted:
        scale = wanted
    view = fitted(box, width, height, dimensioned, scale.points_per_metre)
    force_per_point = round_force_scale(built.force_scale / view.scale)
    built = Construction(result, force_per_point * view.scale)
    shapes = [_kept_in(shape, view) for shape in draw_section(Scene(project, built, parts), view)]
    origin = complex(panel.left, panel.bottom) - complex(view.left, view.bottom) * view.scale
    return PlacedSection(
        list(moved(clipped(shapes, view), view.scale, origin)),
        origin,
        scale,
        force_per_point,
        any(note.text.endswith("…") for note in project.notes),
    )


def _least_extent(built: Construction) -> Extent:
    """Without the ground beyond the wedge, its point D and the user's marks."""
    project, wedge = built.result.project, built.result.wedge
    spots = [spot for note in project.notes for spot in (note.at, note.to) if spot]
    spots += [spot for each in project.dimensions for spot in (each.start, each.end)]
    point = built.place(-complex(wedge.sideways, wedge.downward))
    right = max(wedge.end[0], wedge.heel[0], point.real, *(x for x, _ in spots)) + 0.2 * project.wall.height
    return built.extent._replace(right=min(right, built.extent.right))


def _for_paper(project: Project, with_notes: bool) -> Project:
    notes = [
        note.model_copy(update={"text": boxed(note.text, NOTE_WIDTH, TEXT_SIZE, NOTE_LINES)})
        for note in (project.notes if with_notes else ())
    ]
    soils = [
        soil.model_copy(update={"name": printable(soil.name).replace("\n", " ")}) for soil in project.soils
    ]
    return project.model_copy(update={"notes": tuple(notes), "soils": tuple(soils)})


def _kept_in(shape: Shape, view: View) -> Shape:
    """A label that was moved at the screen's scale may reach past the edge at the paper's."""
    if not isinstance(shape, Text) or not shape.key or not view.holds(shape.anchor):
        return shape
    half = shape.extent / 2 * view.point
    x = min(max(shape.at.real, view.left + half.real), view.right - half.real)
    y = min(max(shape.at.imag, view.bottom + half.imag), view.top - half.imag)
    return replace(shape, at=complex(x, y))
