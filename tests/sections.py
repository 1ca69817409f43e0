"""Projects for tests."""

import math

from culmann_gui.model.validation import build_project

SAND = {"unit_weight": 18, "friction": 30}


def section(height=6, tilt=0, delta=0, adhesion=0, soil=SAND, slope=None, **keys):
    """A project from its usual few numbers; `slope` is the angle of an endless slope."""
    data = {
        "wall": {"height": height, "tilt": tilt, "friction": delta, "adhesion": adhesion},
        "soils": [soil],
    }
    if slope is not None:
        data |= {"ground": [[0, 0], [20, 20 * math.tan(math.radians(slope))]], "ground_beyond": "slope"}
    return build_project(data | keys)


def road_wall(**keys):
    """Irregular cohesive fill with a line and a strip load."""
    data = {
        "ground": [[0, 0], [3, 1.5], [6, 1.5], [8, 2.4], [22, 2.4]],
        "loads": [{"type": "line", "x": 5, "force": 90}, {"type": "strip", "from": 9, "to": 13, "q": 20}],
        "analysis": {"crack": "none"},
    }
    return section(8, 10, 15, 4, {"unit_weight": 19, "friction": 28, "cohesion": 8}, **(data | keys))
