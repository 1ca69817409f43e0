"""Runs long work a few milliseconds at a time between events, so that the window stays live."""

import time
from collections.abc import Callable
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer

from culmann_gui.steps import Steps

T = TypeVar("T")
SLICE = 0.008  # s


class Background(QObject):
    """One job at a time: starting another drops the last, whose outcome is then never delivered."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._job: tuple[Steps[Any], Callable[[Any], None]] | None = None
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._work)

    @property
    def busy(self) -> bool:
        return self._job is not None

    def start(self, steps: Steps[T], done: Callable[[T], None]) -> None:
        self._job = steps, done
        self._timer.start()

    def cancel(self) -> None:
        self._job = None
        self._timer.stop()

    def _work(self) -> None:
        job, self._job = self._job, None  # a job that raises is not tried again
        if job is None:
            return
        steps, done = job
        until = time.perf_counter() + SLICE
        try:
            next(steps)
            while time.perf_counter() < until:
                next(steps)
        except StopIteration as finished:
            done(finished.value)
        else:
            self.start(steps, done)
