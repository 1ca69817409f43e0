"""One gettext catalogue for the window, the drawings, the sheets and the command line."""

import locale
import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from culmann_gui.paths import RESOURCES

LANGUAGES = {"en": "English", "zh": "简体中文"}

_language = ContextVar("language", default="en")


def tr(text: str, /, **values: object) -> str:
    """`text` in the current language, with its `{name}` places filled from `values`."""
    translated = _catalogue(_language.get()).get(text, text)
    return translated.format(**values) if values else translated


def mark(text: str) -> str:
    """Put a constant into the catalogue; `tr` translates it when it is shown."""
    return text


def current_language() -> str:
    return _language.get()


def set_language(code: str) -> None:
    _language.set(code)


@contextmanager
def using_language(code: str) -> Iterator[None]:
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def system_language() -> str:
    names = (os.environ.get(name) for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.setlocale(locale.LC_CTYPE)
    return "zh" if name.lower().startswith(("zh", "chinese")) else "en"


@cache
def _catalogue(code: str) -> dict[str, str]:
    if code == "en":
        return {}
    import polib

    entries = polib.pofile(str(RESOURCES / "translations" / f"{code}.po"))
    return {entry.msgid: entry.msgstr for entry in entries.translated_entries()}
