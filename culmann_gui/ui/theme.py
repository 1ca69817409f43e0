"""Light and dark looks, and icons in the colour of the text."""

from PySide6.QtCore import QByteArray, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication

from culmann_gui.drawing.style import DARK, LIGHT, Palette
from culmann_gui.language import mark
from culmann_gui.paths import RESOURCES

THEMES = {"system": mark("As the system"), "light": mark("Light"), "dark": mark("Dark")}

_Role = QPalette.ColorRole
# roles: light, dark
_COLOURS = {
    (_Role.Window, _Role.Button): ("#f0f1f3", "#2f3236"),
    (_Role.Base, _Role.ToolTipBase): ("#ffffff", "#1f2124"),
    (_Role.AlternateBase,): ("#f5f6f8", "#282a2e"),
    (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText): ("#1c1f23", "#e6e8ea"),
    (_Role.PlaceholderText,): ("#80858c", "#8d9299"),
    (_Role.Highlight, _Role.Accent): ("#2f7acc", "#3a7fc9"),
    (_Role.HighlightedText,): ("#ffffff", "#ffffff"),
    (_Role.Link,): ("#1b5ca8", "#6db3ff"),
}


def apply_theme(name: str) -> None:
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.styleHints().setColorScheme(schemes.get(name, Qt.ColorScheme.Unknown))
    palette = QPalette()
    if name in schemes:  # not every desktop heeds the scheme
        dark = name == "dark"
        palette = QPalette(QColor(_COLOURS[_Role.Window, _Role.Button][dark]))
        for roles, colours in _COLOURS.items():
            for role in roles:
                palette.setColor(role, QColor(colours[dark]))
        for role in (_Role.WindowText, _Role.Text, _Role.ButtonText):
            palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a8f96"))
    QApplication.setPalette(palette)


def outline_tick_boxes() -> None:
    """On a dark palette an empty box would be all but invisible."""
    palette = QPalette(QApplication.palette())
    if is_dark():
        palette.setColor(_Role.Base, palette.color(_Role.Window).lighter(175))
    QApplication.setPalette(palette, "QCheckBox")  # type: ignore[arg-type]  # the stub asks for bytes


def is_dark() -> bool:
    return QApplication.palette().color(_Role.Window).lightness() < 128


def inks() -> Palette:
    return DARK if is_dark() else LIGHT


def warning_colour() -> str:
    return "#f2b84b" if is_dark() else "#8a5300"


def bad_field_style() -> str:
    return f"QLineEdit {{ border: 2px solid {inks()['critical']}; }}"


def svg_icon(svg: str, width: int = 24, height: int = 24) -> QIcon:
    renderer = QSvgRenderer(QByteArray(svg.replace("currentColor", inks()["text"]).encode()))
    icon = QIcon()
    for ratio in (1, 2, 3):
        for mode, opacity in ((QIcon.Mode.Normal, 1.0), (QIcon.Mode.Disabled, 0.3)):
            pixmap = QPixmap(width * ratio, height * ratio)
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                painter.setOpacity(opacity)
                renderer.render(painter, QRectF(pixmap.rect()))
            icon.addPixmap(pixmap, mode)
    return icon


def icon(name: str, size: int = 20) -> QIcon:
    return svg_icon((RESOURCES / "icons" / f"{name}.svg").read_text(encoding="utf-8"), size, size)
