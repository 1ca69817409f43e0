"""The global maximum of a function that is smooth between known breaks.

Both sides of every break are evaluated, and every local peak that could still win is closed in on, so
the answer does not depend on the first sampling step.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from culmann_gui.mechanics.fill import Indices
from culmann_gui.model.profile import Array

BESIDE = 1e-11  # rad from a break to its two sides
STEP = math.radians(1)
TOLERANCE = 1e-9
NARROWEST = 1e-12
LOWEST = -1e200  # for "no value": unlike −inf, its differences are numbers


class Samples(NamedTuple):
    """Ascending points; each smooth span has at least three, evenly spaced, from end to end."""

    at: Array
    before: Indices  # the neighbours within the span; a span's end is its own neighbour
    after: Indices
    centre: Indices  # the nearest point that has two neighbours


def sample(low: float, high: float, breaks: Array, step: float = STEP) -> Samples | None:
    edges = np.concatenate(([low], breaks[(breaks > low) & (breaks < high)], [high]))
    edges.sort()
    width = edges[1:] - edges[:-1] - 2 * BESIDE
    wide = width > 0
    if high <= low or not wide.any():
        return None
    start, width = edges[:-1][wide] + BESIDE, width[wide]
    intervals = np.maximum((width / step).astype(np.intp) + 1, 2)
    count = intervals + 1
    last = count.cumsum() - 1
    first = last - intervals
    index = np.arange(last[-1] + 1)
    at = start.repeat(count) + (index - first.repeat(count)) * (width / intervals).repeat(count)
    before, after, centre = index - 1, index + 1, index.copy()
    before[first], after[last] = first, last
    centre[first], centre[last] = first + 1, last - 1
    return Samples(at, before, after, centre)


def highest(
    evaluate: Callable[[Indices, Array], Array],
    samples: Samples,
    values: Array,
    floor: float = LOWEST,
    tolerance: float = TOLERANCE,
    zoom: int = 128,
) -> tuple[Array, Array]:
    """Place and value of the maximum of each row of `values`, which holds functions at `samples`.

    `evaluate(rows, at)` gives those functions at further points, NaN for no value. A maximum that is
    sure to lie below `floor` is left rough. A row with no value gives LOWEST.
    """
    values = np.fmax(values, LOWEST)
    best_index = values.argmax(axis=1)
    best_at, best = samples.at[best_index], values.max(axis=1)
    row, index = np.nonzero((values >= values[:, samples.before]) & (values >= values[:, samples.after]))
    centre = samples.centre[index]
    top = values[row, index]
    # A parabola rises above its best sample by an eighth of this, so it is a safe bound.
    bend = abs(values[row, centre - 1] - 2 * values[row, centre] + values[row, centre + 1])
    low, high = samples.at[samples.before[index]], samples.at[samples.after[index]]

    while True:
        open_ = (top + bend >= np.maximum(best[row], floor)) & (bend > tolerance * abs(top))
        open_ &= (top > LOWEST) & (high - low > NARROWEST)
        if not open_.any():
            return best_at, best
        row, low, high = row[open_], low[open_], high[open_]
        intervals = zoom if len(row) <= 4 else 16
        step = (high - low) / intervals
        at = low[:, None] + step[:, None] * np.arange(intervals + 1)
        values = np.fmax(evaluate(row.repeat(intervals + 1), at.ravel()), LOWEST).reshape(at.shape)
        each, index = np.arange(len(row)), values.argmax(axis=1)
        top, top_at = values[each, index], at[each, index]
        centre = np.minimum(np.maximum(index, 1), intervals - 1)
        left, right = values[each, centre - 1], values[each, centre + 1]
        bend = abs(left - 2 * values[each, centre] + right)
        low, high = np.maximum(top_at - step, low), np.minimum(top_at + step, high)

        # The last three points of a smooth peak place it far better than the grid does.
        settled = (index == centre) & (bend > 0) & (bend <= tolerance * abs(top))
        top_at = top_at + settled * step * (right - left) / np.where(settled, 2 * bend, np.inf)
        np.maximum.at(best, row, top)
        leading = top == best[row]
        best_at[row[leading]] = top_at[leading]
