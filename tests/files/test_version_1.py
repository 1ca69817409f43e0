"""Files that users have saved must always open. Add to version_1/, and never change what is there."""

import json
from pathlib import Path

import pytest

from culmann_gui.files.project_file import load, save
from culmann_gui.model.project import Project

FILES = sorted((Path(__file__).parent / "version_1").glob("*.culmann"))


def written(path):
    return json.loads(path.read_text(encoding="utf-8"))


def values_in(data, path=""):
    """Each plain value with its path."""
    if isinstance(data, dict | list):
        for key, item in data.items() if isinstance(data, dict) else enumerate(data):
            yield from values_in(item, f"{path}/{key}")
    else:
        yield path, data


def keys_set(value):
    """The class and the key of everything that a file gave."""
    if isinstance(value, tuple):
        return set().union(*map(keys_set, value))
    fields = getattr(type(value), "model_fields", {})
    given = getattr(value, "model_fields_set", ())
    own = {(type(value).__name__, fields[name].alias or name) for name in given}
    return own.union(*(keys_set(getattr(value, name)) for name in given))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_a_saved_file_opens_and_saves_with_every_value(path, tmp_path):
    save(load(path), again := tmp_path / path.name)
    assert dict(values_in(written(path))).items() <= dict(values_in(written(again))).items()
    assert load(again) == load(path)


def test_the_saved_files_cover_every_key():
    schema = Project.model_json_schema()
    parts = schema["$defs"] | {"Project": schema}
    known = {(name, key) for name, part in parts.items() for key in part["properties"]}
    assert known - keys_set(tuple(map(load, FILES))) == set()
