import subprocess
import sys

import pytest

from culmann_gui.ui import preflight

pytestmark = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="only Linux needs these checks")


@pytest.fixture(autouse=True)
def plain_x(monkeypatch):
    for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY"):
        monkeypatch.delenv(name, raising=False)


def test_no_display_says_what_can_be_done_instead():
    assert "culmann solve FILE" in preflight.why_no_window()


def test_the_libraries_that_are_really_missing_are_named(monkeypatch):
    listing = "\tlibxcb-icccm.so.4 => not found\n\tlibc.so.6 => /lib/libc.so.6\n\tlibEGL.so.1 => not found\n"
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(subprocess, "run", lambda *_, **__: subprocess.CompletedProcess([], 0, listing))
    message = preflight.why_no_window()
    assert "sudo apt install libegl1 libxcb-icccm4\n" in message
    assert "cursor" not in message


@pytest.mark.parametrize(
    ("library", "package"),
    [
        ("libxkbcommon-x11.so.0", "libxkbcommon-x11-0"),
        ("libdbus-1.so.3", "libdbus-1-3"),
        ("libX11-xcb.so.1", "libx11-xcb1"),
        ("libglib-2.0.so.0", "libglib2.0-0"),
        ("libxcb-render-util.so.0", "libxcb-render-util0"),
    ],
)
def test_debian_package_names(library, package):
    assert preflight.debian_package(library) == package
