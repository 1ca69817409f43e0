"""The speed of the window. Figures are printed with `-s`, and never asserted."""

import gc
import math
import os
import statistics
import subprocess
import sys
import textwrap
import time
from itertools import count, pairwise
from pathlib import Path

import pytest
from PySide6.QtCore import QEventLoop
from PySide6.QtWidgets import QApplication

from tests.sections import SAND, section
from tests.user import User, discard, open_window

CLAY = {"unit_weight": 19, "friction": 26, "cohesion": 8}
LOADS = [{"type": "line", "x": 5, "force": 90}, {"type": "strip", "from": 9, "to": 13, "q": 20}]


def ground(points):
    run = [24 * index / (points - 1) for index in range(points)]
    return [[x, 0.12 * x + 0.4 * math.sin(0.9 * x) + 0.02 * math.sin(17 * x)] for x in run]


def site(points, tilt=0, **keys):
    return section(8, tilt, 15, 4, CLAY, ground=ground(points), loads=LOADS, **keys)


LAYERS = [CLAY, SAND | {"top": [[0, -2], [9, -1], [24, 0]]}, CLAY | {"top": [[0, -6], [24, -3]]}]
SITES = {
    "50 points": site(50),
    "50 points, tilted back": site(50, 10),
    "three layers and water": site(50, soils=LAYERS, water={"depth": 4}),
    "second plane": site(50, 40),
    "5,000 points": site(5000),
}


@pytest.fixture
def user(qtbot, tmp_path):
    window = open_window(tmp_path)
    yield User(window)
    discard(window)


def take_a_point(user, project):
    user.open(project)
    user.settle()
    start = complex(*project.ground[len(project.ground) // 6])
    user.press(start)
    return start


def frame(user, start, step):
    """From the mouse event to the repainted window."""
    user.move(start + 1j * (0.5 + 0.5 * (step % 4)))
    QApplication.processEvents()


@pytest.mark.parametrize("name", SITES)
def test_one_frame_of_a_drag(user, benchmark, name):
    start, steps = take_a_point(user, SITES[name]), count()
    benchmark.pedantic(lambda: frame(user, start, next(steps)), rounds=200, warmup_rounds=5)
    times = sorted(benchmark.stats.stats.data)
    print(f"\n{name}: median {1e3 * times[100]:.1f} ms, 95th percentile {1e3 * times[190]:.1f} ms")
    assert user.document.draft.ground != user.project.ground


@pytest.mark.parametrize("tab", ["curve", "pressure", "checks"])
@pytest.mark.parametrize("name", ["50 points", "three layers and water", "second plane"])
def test_the_rest_after_the_mouse_is_released(user, name, tab):
    view = getattr(user.workspace, tab)
    user.workspace.tabs.setCurrentWidget(view)
    totals, longest = [], []
    for step in range(9):
        start = take_a_point(user, SITES[name])
        frame(user, start, step)
        turns = [time.perf_counter()]
        user.release(start)
        while not user.document.is_settled or view.stale or user.workspace.polygon.stale:
            QApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents)
            turns.append(time.perf_counter())
        QApplication.processEvents()
        totals.append(time.perf_counter() - turns[0])
        longest.append(max(b - a for a, b in pairwise(turns)))
    total, wait = (1e3 * statistics.median(times) for times in (totals, longest))
    print(f"\n{name}, {tab}: {total:.0f} ms; input waits at most {wait:.0f} ms")
    assert view.veil.isHidden()


def test_start_to_a_solved_window(benchmark, tmp_path):
    script = """
        import os
        from PySide6.QtCore import QTimer
        from PySide6.QtWidgets import QApplication
        from culmann_gui.cli import main

        def end_once_drawn():
            for window in QApplication.topLevelWidgets():
                if hasattr(window, "workspace") and not window.workspace.curve.stale:
                    if window.document.is_settled:
                        os._exit(0)

        application = QApplication([])
        timer = QTimer(interval=5, timeout=end_once_drawn)
        timer.start()
        main([])
    """
    environment = os.environ | {"XDG_CONFIG_HOME": str(tmp_path), "XDG_DATA_HOME": str(tmp_path)}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # a user's Python compiles the source only once
    command = [sys.executable, "-c", textwrap.dedent(script)]
    started = benchmark.pedantic(
        subprocess.run, (command,), {"env": environment, "timeout": 60}, rounds=5, warmup_rounds=1
    )
    assert started.returncode == 0


@pytest.mark.skipif(not sys.platform.startswith("linux"), reason="reads /proc")
def test_memory_over_two_thousand_edits(user):
    def megabytes():
        gc.collect()
        return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6

    user.open(SITES["50 points"])
    start, sizes = complex(*user.project.ground[8]), []
    for edit in range(2501):
        if edit % 500 == 0:
            sizes.append(megabytes())
        user.drag(complex(*user.project.ground[8]), start + 1j * (0.5 + 0.5 * (edit % 4)))
        user.settle() if edit % 10 == 0 else QApplication.processEvents()
    print("\nMB at every 500 edits:", *(f"{size:.0f}" for size in sizes))
    assert len(user.steps) == 500
