"""What the user may settle about a file, and the refusals that ask for it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Literal

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr

Topic = Literal["part", "columns", "unit", "level_unit", "decimal_mark"]


@dataclass(frozen=True)
class Choice:
    """Whatever is None is taken from the file."""

    unit: str | None = None
    columns: tuple[int, int] | None = None
    decimal_mark: str | None = None
    rows: tuple[int, int] | None = None
    level_unit: str | None = None  # where it differs from `unit`


class Ambiguity(CulmannError):
    """The file can be read in more than one way; a choice about `topic` settles it."""

    def __init__(self, topic: Topic, message: str) -> None:
        super().__init__("invalid", message)
        self.topic = topic


def too_many_points() -> CulmannError:
    return CulmannError("invalid", tr("The ground has more than the limit of 100,000 points."))


def excerpt(value: object, length: int = 40) -> str:
    """A piece of the file, fit for a one-line message."""
    text = " ".join(str(value)[: 10 * length].split()).encode(errors="replace").decode()
    return text if len(text) <= length else text[:length] + "…"


@contextmanager
def refusing_damage(message: str) -> Iterator[None]:
    """openpyxl and ezdxf meet a damaged file with almost any exception."""
    try:
        yield
    except CulmannError:
        raise
    except Exception as failure:
        raise CulmannError("unreadable", message) from failure
