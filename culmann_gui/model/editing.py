"""Read and change a project by path, such as `loads[0].x`. Every change is validated."""

import re
from collections.abc import Mapping
from typing import Any

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr
from culmann_gui.model.project import Part, Project
from culmann_gui.model.validation import build_project

_PATH = re.compile(r"[a-z_]+(\[\d{1,9}\]|\.[a-z_]+)*")


def value_at(project: Project, path: str) -> Any:
    node: Any = project
    for step in _steps(path):
        node = _opened(node, step, path)[step]
    return node


def changed(project: Project, changes: Mapping[str, Any]) -> Project:
    """A copy with a new value at each path. A value may be a part or its plain data."""
    root: Any = project
    for path, value in changes.items():
        root = _replaced(root, _steps(path), value, path)
    return build_project(root)


def _steps(path: str) -> list[int | str]:
    if not _PATH.fullmatch(path):
        raise _no_such(path)
    return [int(step) if step.isdigit() else step for step in re.findall(r"\w+", path)]


def _opened(node: Any, step: int | str, path: str) -> Any:
    """A shallow, changeable copy of `node`, which must hold `step`."""
    if isinstance(node, Part):
        node = {field.alias or name: getattr(node, name) for name, field in type(node).model_fields.items()}
    if isinstance(node, dict) and step in node:
        return dict(node)
    if isinstance(node, tuple | list) and isinstance(step, int) and step < len(node):
        return list(node)
    raise _no_such(path)


def _replaced(node: Any, steps: list[int | str], value: Any, path: str) -> Any:
    if not steps:
        return value
    copy = _opened(node, steps[0], path)
    copy[steps[0]] = _replaced(copy[steps[0]], steps[1:], value, path)
    return copy


def _no_such(path: str) -> CulmannError:
    return CulmannError("invalid", tr("This project has no such input."), path)
