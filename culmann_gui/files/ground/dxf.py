"""The lines in the model space of a DXF file, layer by layer."""

import io
import logging
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from culmann_gui.errors import CulmannError
from culmann_gui.files.ground.chains import join
from culmann_gui.files.ground.choice import refusing_damage
from culmann_gui.files.ground.curves import points_along
from culmann_gui.files.ground.drawn_line import DrawnLine
from culmann_gui.files.text import guess_encoding
from culmann_gui.language import tr
from culmann_gui.model.profile import Array

BINARY_SIGNATURE = b"AutoCAD Binary DXF"

_INSUNITS = {0: None, 1: "in", 2: "ft", 4: "mm", 5: "cm", 6: "m", 7: "km", 10: "yd", 14: "dm", 21: "ft"}
_MAX_PIECES = 120_000
_MAX_VERTICES = 1_000_000
_MAX_NESTING = 50

Piece = tuple[str, Array]

# Without a handler, ezdxf's remarks on handles and styles would be printed among the user's messages.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def read_lines(content: bytes) -> list[DrawnLine]:
    with (
        refusing_damage(tr("The file is not a DXF drawing, or is damaged.")),
        np.errstate(all="raise", under="ignore"),
    ):
        document = _load(content)
        code = document.header.get("$INSUNITS", 0) if b"$INSUNITS" in content.replace(b"\0", b"") else 0
        hidden = {
            layer.dxf.name.casefold() for layer in document.layers if layer.is_off() or layer.is_frozen()
        }
        names: dict[str, str] = {}
        layers: dict[str, list[Array]] = defaultdict(list)
        for layer, points in _Exploder(document).pieces(document.modelspace(), 0):
            if not np.isfinite(points).all():
                raise ValueError("a coordinate is not finite")
            layers[names.setdefault(layer.casefold(), layer)].append(points)
        return [
            DrawnLine(_readable(layer), line, _INSUNITS.get(code, "?"), layer.casefold() in hidden)
            for layer, pieces in layers.items()
            for line in join(pieces)
        ]


def _load(content: bytes) -> Any:
    from ezdxf.document import Drawing
    from ezdxf.lldxf.tagger import ascii_tags_loader, binary_tags_loader
    from ezdxf.tools.codepage import toencoding

    if content.startswith(BINARY_SIGNATURE):
        return Drawing.load(_within_limits(binary_tags_loader(content, errors="replace")))
    encoding = guess_encoding(content)
    # ANSI_1252 is what programs declare when they do not know.
    declared = re.search(rb"\$DWGCODEPAGE\s+3\s+(?i:ANSI_)(?!1252)(\d+)", content)
    if declared and not encoding.startswith("utf"):
        encoding = toencoding(declared[1].decode())
    # ezdxf would pass over a section whose name has a space after it.
    lines = io.StringIO(content.decode(encoding, "replace").strip(), newline=None)
    trimmed = io.StringIO("".join(line.rstrip() + "\n" for line in lines))
    return Drawing.load(_within_limits(ascii_tags_loader(trimmed)))


def _within_limits(tags: Iterable[Any]) -> Iterator[Any]:
    """Stops before ezdxf spends a minute on building the entities. Group 0 starts one, and 10 is a point."""
    counts: Counter[int] = Counter()
    for tag in tags:
        counts[tag.code] += 1
        if counts[0] > _MAX_PIECES or counts[10] > 3 * _MAX_PIECES:
            raise _too_large()
        yield tag


def _readable(layer: str) -> str:
    """Older files write the characters that their code page lacks as \\U+5730 or \\M+5B5D8."""
    from ezdxf.lldxf.encoding import decode_dxf_unicode, decode_mif_to_unicode

    return decode_mif_to_unicode(decode_dxf_unicode(layer)).encode(errors="replace").decode()


class _Exploder:
    """Replaces each block reference by its lines, within a budget: nested blocks multiply."""

    def __init__(self, document: Any) -> None:
        self._document = document
        self._blocks: dict[str, list[Piece]] = {}
        self._pieces = self._vertices = 0

    def pieces(self, entities: Any, depth: int) -> list[Piece]:
        found: list[Piece] = []
        for entity in entities:
            if entity.dxf.hasattr("invisible") and entity.dxf.invisible:
                continue
            if entity.dxftype() == "INSERT":
                found += self._inserted(entity, depth)
            elif (points := points_along(entity)) is not None and len(points) > 1:
                self._spend(1, len(points))
                found.append((entity.dxf.layer, points))
        return found

    def _inserted(self, insert: Any, depth: int) -> list[Piece]:
        if depth > _MAX_NESTING:
            raise _too_large()
        name = insert.dxf.name
        if name not in self._blocks:
            self._blocks[name] = self.pieces(self._document.blocks[name], depth + 1)
        block = self._blocks[name]
        if not block:
            return []
        copies = max(insert.dxf.row_count, 1) * max(insert.dxf.column_count, 1) if insert.mcount > 1 else 1
        self._spend(copies * (len(block) + 1), copies * sum(len(points) for _, points in block))
        found = []
        for copy in insert.multi_insert() if copies > 1 else [insert]:
            matrix = np.array(list(copy.matrix44().rows()))
            for layer, points in block:
                # What a block holds on layer 0 takes the layer of the reference.
                found.append(
                    (insert.dxf.layer if layer == "0" else layer, points @ matrix[:3, :3] + matrix[3, :3])
                )
        return found

    def _spend(self, pieces: int, vertices: int) -> None:
        self._pieces += pieces
        self._vertices += vertices
        if self._pieces > _MAX_PIECES or self._vertices > _MAX_VERTICES:
            raise _too_large()


def _too_large() -> CulmannError:
    message = tr(
        "The drawing holds too many lines or nested blocks. Save the ground in a drawing of its own."
    )
    return CulmannError("unreadable", message)
