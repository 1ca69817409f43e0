"""Keeps a crack's depth and water while the side or the limit rules the crack out."""

from culmann_gui.model.editing import changed
from culmann_gui.model.project import Project
from culmann_gui.model.rules import crack_ruled_out


class CrackMemory:
    """Without it, a look at the passive side would come back to a dry crack and a lower thrust."""

    def __init__(self) -> None:
        self.kept: dict[str, float | bool] = {}

    def carried(self, before: Project, after: Project) -> Project:
        """`after`, with what was set aside if it can have a crack again."""
        if not crack_ruled_out(before):
            given = {"analysis.crack_depth": before.analysis.crack_depth}
            given["analysis.crack_water"] = before.analysis.crack_water or None
            self.kept = {path: value for path, value in given.items() if value is not None}
        elif self.kept and not crack_ruled_out(after):
            return changed(after, self.kept)
        return after
