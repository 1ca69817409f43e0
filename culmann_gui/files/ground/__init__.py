"""Read a ground line from a text table, a workbook or a DXF drawing."""

from culmann_gui.files.ground.lengths import UNITS
from culmann_gui.files.ground.source import SUFFIXES, read_ground

__all__ = ["SUFFIXES", "UNITS", "read_ground"]
