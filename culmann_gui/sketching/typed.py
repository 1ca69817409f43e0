"""A point typed while drawing: `x,y`, `@dx,dy`, or a run with an angle or a ratio, `6<20` or `6<1:1.5`."""

import math
import re

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr
from culmann_gui.model.units import LENGTH, parse_number, plain_digits


def parse_length(text: str) -> float:
    return LENGTH.stored(parse_number(text))


def parse_pair(text: str) -> complex:
    """Two lengths. With decimal commas they are set apart by a semicolon or a space."""
    text = plain_digits(text)
    for separator in (r"\s*;\s*", r"\s*,\s+|\s+,\s*", r"\s+", ","):
        if len(parts := re.split(separator, text)) == 2:
            return complex(parse_length(parts[0]), parse_length(parts[1]))
    raise CulmannError("invalid", tr("Type two numbers, such as 3,1.5 or 3;1,5."))


def parse_point(text: str, last: complex, run: float = 0.0) -> complex:
    """A slope typed without a run takes `run`, the distance to the pointer."""
    text = plain_digits(text)
    if not re.search("[<:°]", text):
        return last + parse_pair(text[1:]) if text.startswith("@") else parse_pair(text)
    text = re.sub(r"\s*:\s*", ":", text.removeprefix("@"))
    *given, slope = re.split(r"\s*[<;@]\s*|,?\s+|,(?=-?1:)", text, maxsplit=1)
    if given and given[0]:
        run = parse_length(given[0])
    if run <= 0:
        raise CulmannError("invalid", tr("Give a run before the slope, such as 6<20 or 6<1:1.5."))
    return last + complex(run, run * _gradient(slope))


def _gradient(text: str) -> float:
    """A ratio is rise to run."""
    if ":" in text:
        rise, run = map(parse_number, text.split(":", 1))
        if run:
            return rise / run
    elif abs(angle := parse_number(text.removesuffix("°"))) < 90:
        return math.tan(math.radians(angle))
    raise CulmannError("invalid", tr("A vertical step has no run. Type it as @0,dy."))
