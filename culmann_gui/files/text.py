"""Text files, in the encodings that editors and spreadsheets use."""

import codecs
import csv
import io
import re
from collections.abc import Iterable

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# A word or two of GBK can be valid UTF-8 as well: 墙 reads as ǽ, 砂 as ɰ.
_RARE_IN_UTF8 = re.compile("(?<![A-Za-z])[\u01c0-\u0217\u021c-\u02af\u0530-\u058f](?![a-z])")


def decode(content: bytes) -> str:
    """The text of a file in UTF-8, UTF-16, UTF-32, GBK or Windows-1252."""
    try:
        text = content.decode(guess_encoding(content))
    except UnicodeDecodeError as failure:
        message = tr("The file is not text, or is damaged at byte {position}.", position=failure.start)
        raise CulmannError("unreadable", message) from None
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise CulmannError(
            "unreadable", tr("Line {line} of the file holds binary data, not text.", line=line)
        )
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if not text.strip():
        raise CulmannError("unreadable", tr("The file is empty."))
    return text


def csv_bytes(rows: Iterable[Iterable[str]]) -> bytes:
    stream = io.StringIO()
    csv.writer(stream).writerows(rows)
    return stream.getvalue().encode("utf-8-sig")  # Excel takes UTF-8 only with the mark


def guess_encoding(content: bytes) -> str:
    for byte_order_mark, encoding in _MARKS:
        if content.startswith(byte_order_mark):
            return encoding
    if content.count(0) > max(len(content) // 20, 1):
        return "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
    if _decodes(content, "utf-8"):
        text = content.decode()
        by_chance = _RARE_IN_UTF8.search(text) and max(text) < "\u0800" and _reads_as_chinese(content)
        return "gb18030" if by_chance else "utf-8"
    return "gb18030" if _reads_as_chinese(content) else "cp1252"


def _decodes(content: bytes, encoding: str) -> bool:
    try:
        content.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True


def _reads_as_chinese(content: bytes) -> bool:
    """Western accents can pass for GBK, but as rare characters; real Chinese is mostly in GB 2312.

    Statistical detectors need more text than the few words of a title or a header.
    """
    if not _decodes(content, "gb18030"):
        return False
    text = content.decode("gb18030")
    wide = re.sub(r"[\x00-\x7f]+", "", text)
    # One character inside a Latin word is two accented letters, as in Größe.
    in_words = len(re.findall(r"(?<=[A-Za-z][a-z])[^\x00-\x7f](?=[a-z])", text))
    common = len(wide.encode("gb2312", "ignore")) // 2 - in_words
    return 2 * common > len(wide) or not _decodes(content, "cp1252")
