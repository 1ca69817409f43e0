"""Breaks text into lines of a given width, between words or between Chinese characters."""

import re

from culmann_gui.drawing.shapes import text_extent
from culmann_gui.drawing.style import TEXT_SIZE

_PIECE = re.compile(r"[\u2e80-\uffef][，。、；：）”]?\s*|[^\s\u2e80-\uffef]{1,24}\s*|\s+")


def wrapped(text: str, width: float, size: float = TEXT_SIZE, bold: bool = False) -> str:
    """`width` is in points."""
    lines = []
    for paragraph in text.expandtabs(4).splitlines() or [""]:
        line = ""
        for piece in _PIECE.findall(paragraph):
            if line and text_extent((line + piece).rstrip(), size, bold).real > width:
                lines.append(line.rstrip())
                line = ""
            line += piece
        lines.append(line.rstrip())
    return "\n".join(lines)
