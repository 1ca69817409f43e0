"""The status line: where the pointer is, what the tool does next, and passing messages."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QSizePolicy, QStatusBar

from culmann_gui.model.units import LENGTH
from culmann_gui.ui.theme import inks
from culmann_gui.ui.widgets import plain_label, tint

MESSAGE_TIME = 5000  # ms


class Status(QStatusBar):
    def __init__(self) -> None:
        super().__init__()
        self.position, self.line = plain_label(), plain_label()
        self.position.setFixedWidth(self.fontMetrics().horizontalAdvance("x −000.00 m,  y −000.00 m"))
        self.line.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.addPermanentWidget(self.position)
        self.addPermanentWidget(self.line, 1)
        self._hint = ""
        self._message = QTimer(self, singleShot=True, interval=MESSAGE_TIME)
        self._message.timeout.connect(self._show_hint)

    def point(self, at: complex | None) -> None:
        self.position.setText(
            "" if at is None else f"x {LENGTH.text(at.real, 2)},  y {LENGTH.text(at.imag, 2)}"
        )

    def hint(self, text: str) -> None:
        self._hint = text
        if not self._message.isActive():
            self.line.setText(text)

    def tell(self, text: str, ink: str = "cohesion") -> None:
        self._show(text, ink)
        self._message.start()

    def refuse(self, text: str) -> None:
        self.tell(text, "critical")

    def clear(self) -> None:
        self._message.stop()
        self._show_hint()

    def _show_hint(self) -> None:
        self._show(self._hint, "text")

    def _show(self, text: str, ink: str) -> None:
        tint(self.line, inks()[ink])
        self.line.setText(text)
