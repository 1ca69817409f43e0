"""Language, units and theme: the user's choices, remembered and put into force."""

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, QSettings, QTranslator, Signal
from PySide6.QtWidgets import QApplication

from culmann_gui.language import LANGUAGES, current_language, mark, set_language, system_language
from culmann_gui.model.units import set_units
from culmann_gui.ui.theme import THEMES, apply_theme

CHOICES = {
    "language": {"system": mark("As the system"), **LANGUAGES},
    "units": {"si": mark("SI (m, kN, kPa)"), "us": mark("US customary (ft, kip, psf)")},
    "theme": THEMES,
}


class Preferences(QObject):
    changed = Signal()

    def __init__(self, settings: QSettings, parent: QObject) -> None:
        super().__init__(parent)
        self.settings = settings
        self._qt_words = QTranslator(self)  # for Qt's own buttons and dialogs
        self._apply()
        if self["theme"] != "system":
            apply_theme(self["theme"])

    def __getitem__(self, key: str) -> str:
        value = str(self.settings.value(f"preferences/{key}"))
        return value if value in CHOICES[key] else next(iter(CHOICES[key]))

    def choose(self, key: str, value: str) -> None:
        self.settings.setValue(f"preferences/{key}", value)
        self._apply()
        if key == "theme":
            apply_theme(value)
        self.changed.emit()

    def _apply(self) -> None:
        set_language(_desktop_language() if self["language"] == "system" else self["language"])
        set_units(self["units"])
        QApplication.removeTranslator(self._qt_words)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if current_language() == "zh" and self._qt_words.load("qtbase_zh_CN", folder):
            QApplication.installTranslator(self._qt_words)


def _desktop_language() -> str:
    """A program started from the desktop on macOS or Windows has no LANG."""
    chinese = any(name.startswith("zh") for name in QLocale.system().uiLanguages()[:1])
    return "zh" if chinese else system_language()
