"""The trial table as CSV. It holds none of the user's text, so no cell can start a formula."""

import csv
import io

from culmann_gui.language import tr
from culmann_gui.result import Result
from culmann_gui.summary import TRIAL_COLUMNS


def trials_csv(result: Result, step: float) -> bytes:
    stream = io.StringIO()
    table = csv.writer(stream)
    table.writerow(column.quantity.heading(f"{tr(column.name)} {column.symbol}") for column in TRIAL_COLUMNS)
    for trial in filter(None, map(result.trial, result.trial_angles(step))):
        table.writerow(
            f"{column.quantity.shown(getattr(trial, column.key)):z.8g}" for column in TRIAL_COLUMNS
        )
    return stream.getvalue().encode("utf-8-sig")  # Excel takes UTF-8 only with the mark
