import pytest
from PySide6.QtWidgets import QMessageBox

from culmann_gui.ui.theme import apply_theme, is_dark
from tests.user import User, discard, open_window


class Boxes:
    """Stands in for the user at message boxes: notes what they say, and gives the answers in turn."""

    def __init__(self):
        self.said, self.answers = [], []

    def __call__(self, box):
        self.said.append(box.text())
        box.deleteLater()
        return self.answers.pop(0) if self.answers else QMessageBox.StandardButton.Cancel


@pytest.fixture
def boxes(monkeypatch):
    stand_in = Boxes()
    monkeypatch.setattr(QMessageBox, "exec", lambda box: stand_in(box))
    return stand_in


@pytest.fixture
def user(qtbot, tmp_path, boxes):
    window = open_window(tmp_path)
    yield User(window)
    discard(window)
    if is_dark():
        apply_theme("system")
