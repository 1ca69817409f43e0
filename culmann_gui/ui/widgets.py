"""Small pieces that many parts of the window use."""

import html
from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QLocale, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QPalette, QWheelEvent
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QTableView,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from culmann_gui.language import tr

STRETCH = None
AnyIndex = QModelIndex | QPersistentModelIndex


def plain_label(text: str = "", colour: str | None = None, wrap: bool = False) -> QLabel:
    """Qt would otherwise read a user's `<` as markup."""
    label = QLabel(textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    label.setText(text)
    if colour:
        tint(label, colour)
    return label


def tint(label: QLabel, colour: str) -> None:
    palette = label.palette()
    for role in (QPalette.ColorRole.WindowText, QPalette.ColorRole.Text):
        palette.setColor(role, QColor(colour))
    label.setPalette(palette)


def say(label: QLabel, text: str) -> None:
    """Show a label only while it has something to say."""
    label.setText(text)
    label.setVisible(bool(text))


def plain_tip(text: str) -> str:
    return f"<qt>{html.escape(text)}</qt>"


def button(text: str, clicked: Callable[[], object], tip: str = "") -> QToolButton:
    made = QToolButton()
    made.setFocusPolicy(Qt.FocusPolicy.StrongFocus)  # a click must end what a field or tool has in hand
    made.setText(text)
    made.setToolTip(tip)
    made.clicked.connect(lambda: clicked())
    return made


def follow_focus(moved: Callable[[QWidget | None, QWidget | None], None]) -> None:
    """`moved` is told which widget lost the focus and which has it now."""
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    application.focusChanged.connect(moved)


def row(*parts: QWidget | QLayout | None, margin: int = 0, spacing: int = 4) -> QBoxLayout:
    return _filled(QHBoxLayout(), parts, margin, spacing)


def column(*parts: QWidget | QLayout | None, margin: int = 0, spacing: int = 4) -> QBoxLayout:
    return _filled(QVBoxLayout(), parts, margin, spacing)


def _filled(
    layout: QBoxLayout, parts: Iterable[QWidget | QLayout | None], margin: int, spacing: int
) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def holding(layout: QLayout) -> QWidget:
    widget = QWidget()
    widget.setLayout(layout)
    return widget


class Chooser(QComboBox):
    """A list that the wheel cannot change in passing, as it scrolls the panel."""

    def __init__(self, letters: int = 8) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(letters)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def offer(self, options: Sequence[tuple[str, object]], current: object) -> None:
        """Texts and their values. The first is taken if `current` is not among them."""
        if list(options) != [(self.itemText(i), self.itemData(i)) for i in range(self.count())]:
            self.clear()
            for text, value in options:
                self.addItem(text, value)
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 24, 520))
        self.setCurrentIndex(next((i for i, (_, value) in enumerate(options) if value == current), 0))


def compact(table: QTableView) -> None:
    rows = table.verticalHeader()
    rows.setMinimumSectionSize(1)
    rows.setDefaultSectionSize(table.fontMetrics().height() + 5)
    table.horizontalHeader().setHighlightSections(False)
    table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    table.setTabKeyNavigation(False)
    table.setWordWrap(False)


def copy_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    """Numbers for a spreadsheet, with the decimal mark that this computer's spreadsheet expects."""
    point = QLocale.system().decimalPoint()
    lines = ["\t".join(headings), *("\t".join(cells).replace(".", point) for cells in rows)]
    QApplication.clipboard().setText("\n".join(lines) + "\n")


def message_box(parent: QWidget | None, text: str, icon: QMessageBox.Icon) -> QMessageBox:
    box = QMessageBox(icon, "Culmann", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.finished.connect(box.deleteLater)
    return box


def tell(parent: QWidget | None, title: str, text: str, icon: QMessageBox.Icon) -> None:
    box = message_box(parent, text, icon)
    box.setWindowTitle(title)
    box.addButton(tr("Close"), QMessageBox.ButtonRole.RejectRole)
    box.exec()


def complain(parent: QWidget | None, text: str) -> None:
    message_box(parent, text, QMessageBox.Icon.Warning).exec()
