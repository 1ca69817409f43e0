import pytest

from culmann_gui import solve
from culmann_gui.report.export import export
from culmann_gui.report.options import PrintOptions


@pytest.fixture
def exported(tmp_path):
    """The content of a project's file with the given suffix."""

    def make(project, suffix, **options):
        path = tmp_path / f"wall{suffix}"
        make.notices = export(solve(project), path, PrintOptions(**options))
        return path.read_bytes()

    return make
