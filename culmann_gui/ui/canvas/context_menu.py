"""The canvas's context menu, for whatever lies under the pointer."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QMenu

from culmann_gui.language import mark, tr
from culmann_gui.sketching import items
from culmann_gui.ui.canvas import commands
from culmann_gui.ui.tools.lines import DrawLine
from culmann_gui.ui.tools.picking import label_at

if TYPE_CHECKING:
    from culmann_gui.ui.canvas.canvas import Canvas


def context_menu(canvas: "Canvas", at: complex | None) -> QMenu:
    """Without a pointer, it is the menu of the selection."""
    menu, document, tool = QMenu(canvas), canvas.document, canvas.tool

    def add(text: str, action: Callable[[], object]) -> None:
        menu.addAction(text).triggered.connect(lambda: canvas.attempt(action))

    if tool.name != "select":
        if isinstance(tool, DrawLine):
            add(tr("Finish"), tool.finish)
            add(tr("Take back the last point"), tool.take_back)
        add(tr("Cancel"), tool.abandon)
        return menu
    grip = None if at is None else canvas.grips.handle_at(at) or canvas.grips.body_at(at)
    if grip and (
        grip.item.kind == "segment"
        or not items.selected_by(document.project, grip.item) <= document.selection
    ):
        document.select(items.selected_by(document.project, grip.item))
    if grip or (at is None and document.selection):
        item = grip.item if grip else min(document.selection)
        if item.kind == "note" or items.paths_of(item):
            add(tr("Type values…"), lambda: commands.type_values(canvas, item))
        if item.kind == "segment" or (at is None and item.kind == "point"):
            add(tr("Add point"), lambda: commands.add_point(document, item, at))
            add(tr("Bend into an arc"), lambda: canvas.use("arc"))
        if item.kind != "heel":
            add(tr("Delete"), lambda: commands.delete_selection(document))
        menu.addSeparator()
    label = None if at is None else label_at(canvas, at)
    if label and any(each.label == label.key for each in document.project.moved_labels):
        project = items.with_label_at(document.project, label.key, None)
        add(tr("Put the label back"), lambda: document.edit(project, mark("Move label")))
    if document.chosen:
        add(tr("Show the critical plane"), lambda: document.choose(None))
    add(tr("Draw the ground"), lambda: canvas.use("ground"))
    add(tr("Add a note"), lambda: canvas.use("note"))
    add(tr("Fit"), canvas.fit)
    return menu
