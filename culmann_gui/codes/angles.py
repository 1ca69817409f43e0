"""Trigonometry in degrees, as the codes write it."""

import math
from collections.abc import Callable

GOLDEN = (math.sqrt(5) - 1) / 2
# Degrees kept clear of the ends of a range, where the formulas divide by zero.
MARGIN = 1e-4


def sin(angle: float) -> float:
    return math.sin(math.radians(angle))


def cos(angle: float) -> float:
    return math.cos(math.radians(angle))


def tan(angle: float) -> float:
    return math.tan(math.radians(angle))


def cot(angle: float) -> float:
    return 1 / tan(angle)


def atan(rise: float, run: float = 1.0) -> float:
    return math.degrees(math.atan2(rise, run))


def worst_angle(formula: Callable[[float], float], low: float, high: float) -> float:
    """The angle between `low` and `high` at which a smooth formula is largest."""
    margin = min(MARGIN, (high - low) / 4)
    low, high = low + margin, high - margin
    step = (high - low) / 60
    best = max((low + index * step for index in range(61)), key=formula)
    low, high = max(low, best - step), min(high, best + step)
    while high - low > 1e-7:
        left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
        low, high = (low, right) if formula(left) > formula(right) else (left, high)
    return (low + high) / 2
