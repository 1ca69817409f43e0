"""Finds what would stop Qt from opening a window. Qt itself would abort, and blame the wrong library."""

import ctypes
import importlib.util
import os
import re
import subprocess
import sys
from pathlib import Path

from culmann_gui.language import tr

# The start of a library's file name, and its Debian package where that is not the name and the number.
ODD_PACKAGES = {
    "libglib-2.0": "libglib2.0-0",
    "libgthread-2.0": "libglib2.0-0",
    "libz": "zlib1g",
}


def why_no_window() -> str | None:
    """What the user must do first, or None if the window can open."""
    if not sys.platform.startswith("linux"):
        return None
    platform = os.environ.get("QT_QPA_PLATFORM", "").partition(":")[0]
    wayland = platform.startswith("wayland") or (not platform and bool(os.environ.get("WAYLAND_DISPLAY")))
    on_x = platform == "xcb" or (not platform and not wayland)
    if on_x and not os.environ.get("DISPLAY"):
        return _no_display(tr("There is no display, so the window cannot open."))
    if missing := missing_libraries(on_x):
        return tr(
            "The window needs system libraries that are not installed: {libraries}.\n"
            "On Debian or Ubuntu, run: sudo apt install {packages}\n"
            "On Fedora, run: sudo dnf install {provides}",
            libraries=", ".join(missing),
            packages=" ".join(dict.fromkeys(map(debian_package, missing))),
            provides=" ".join(f"'{name}()(64bit)'" for name in missing),
        )
    if on_x and not _display_answers():
        return _no_display(tr("The display {name} does not answer.", name=os.environ["DISPLAY"]))
    return None


def missing_libraries(on_x: bool) -> list[str]:
    package = importlib.util.find_spec("PySide6")
    if package is None or package.origin is None:
        return []
    qt = Path(package.origin).parent / "Qt"
    users = [qt / "lib" / "libQt6Widgets.so.6"] + [qt / "plugins" / "platforms" / "libqxcb.so"] * on_x
    try:
        listing = subprocess.run(
            ["ldd", *filter(Path.exists, users)], capture_output=True, text=True, check=False
        )
    except FileNotFoundError:
        return []  # without ldd there is no telling, and Qt may well start
    return sorted(set(re.findall(r"(\S+) => not found", listing.stdout)))


def debian_package(library: str) -> str:
    """`libxcb-cursor.so.0` is in `libxcb-cursor0`, and `libX11.so.6` in `libx11-6`."""
    name, _, number = library.lower().partition(".so.")
    return ODD_PACKAGES.get(name) or f"{name}{'-' if name[-1].isdigit() else ''}{number}"


def _display_answers() -> bool:
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    connection = ctypes.c_void_p(xcb.xcb_connect(None, None))
    failed = xcb.xcb_connection_has_error(connection)
    xcb.xcb_disconnect(connection)
    return not failed


def _no_display(cause: str) -> str:
    advice = tr(
        "Run it on a desktop, or over `ssh -X`. Without a display, use `culmann solve FILE` or "
        "`culmann report FILE -o sheet.pdf`."
    )
    return f"{cause} {advice}"
