"""Reading and writing whole files, with errors in plain words."""

import os
import shutil
import uuid
from pathlib import Path

from culmann_gui.errors import CulmannError
from culmann_gui.language import tr

MAX_FILE_BYTES = 20 * 1024 * 1024


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(MAX_FILE_BYTES + 1)
    except OSError as failure:
        message = tr("The file cannot be read: {cause}.", cause=failure.strerror or failure)
        raise CulmannError("unreadable", message) from failure
    if len(content) > MAX_FILE_BYTES:
        raise CulmannError("unreadable", tr("The file is larger than the limit of 20 MB."))
    return content


def write_atomically(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failure leaves the old one whole."""
    target = Path(os.path.realpath(path))  # write through a link instead of replacing it
    draft = target.parent / f".{uuid.uuid4().hex}.tmp"
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(0, tr("it is read-only"))
        file = draft.open("xb")
        try:
            with file:
                file.write(content)
                file.flush()
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as failure:
        message = tr("{path} cannot be written: {cause}.", path=path, cause=failure.strerror or failure)
        raise CulmannError("unwritable", message) from failure
