"""Starts the window, and stands between an unexpected exception and the user's work."""

import signal
import sys
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QSettings, QStandardPaths, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from culmann_gui.language import tr
from culmann_gui.ui.widgets import message_box
from culmann_gui.ui.window import MainWindow


class FaultReporter:
    """For `sys.excepthook`."""

    def __init__(self, window: MainWindow) -> None:
        self.window = window
        self._details: list[str] = []

    def __call__(self, kind: type[BaseException], fault: BaseException, trace: TracebackType | None) -> None:
        details = "".join(traceback.format_exception(kind, fault, trace))
        print(details, file=sys.stderr)
        self._details.append(details)
        if len(self._details) == 1:  # one box at a time, and not from inside the failed paint or event
            QTimer.singleShot(0, self.window, self._report)

    def _report(self) -> None:
        self.window.recovery.write()
        text = tr(
            "Something went wrong inside Culmann. Your project is still open: save it, and undo the last "
            "step if the drawing looks wrong. The details will help whoever fixes this."
        )
        box = message_box(self.window, text, QMessageBox.Icon.Critical)
        box.setDetailedText(self._details[0])
        box.exec()
        self._details.clear()


def run(path: Path | None) -> int:
    application = QApplication.instance() or QApplication(sys.argv[:1])
    application.setApplicationName("Culmann")
    if sys.platform != "darwin":
        QApplication.setStyle("Fusion")  # it follows a dark palette, which the older native styles do not
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation))
    window = MainWindow(QSettings("Culmann", "Culmann"), folder / "recovery")
    sys.excepthook = FaultReporter(window)
    window.show()

    def begin() -> None:
        window.warn_of_missing_font()
        if path:
            window.filing.open(path)
        window.filing.offer_recovery()

    QTimer.singleShot(0, window, begin)
    return application.exec()
