"""Seeded random sections, as the plain data of a project file."""

import math
from random import Random

from culmann_gui.errors import CulmannError
from culmann_gui.model.validation import build_project

FEATURES = ("loads", "cohesion", "crack", "earthquake", "passive", "limit", "water", "layers", "flat back")


def random_project(seed, features=None, hard=False):
    """A valid project with the given features, or with a random choice of them."""
    random = Random(f"{seed} {features} {hard}")
    while True:
        chosen = features
        if chosen is None:
            chosen = [each for each in FEATURES if random.random() < (0.2 if each == "passive" else 0.45)]
        data = _section(random, chosen)
        if hard:
            _harden(random, data)
            data = scaled(data, random.choice((0.1, 6, 6, 100)) / data["wall"]["height"])
        try:
            return build_project(data)
        except CulmannError:
            continue  # such as ground through the wall: draw again


def data_of(project):
    return project.model_dump(mode="json", by_alias=True, exclude_none=True)


def scaled(data, k):
    """Lengths, c, cw and q times k, and line loads times k²."""
    lengths = ("height", "depth", "crack_depth", "x", "from", "to", "ground", "top")
    factors = dict.fromkeys((*lengths, "cohesion", "adhesion", "q", "q_end"), k)
    factors |= {"force": k * k, "horizontal": k * k}

    def scale(node, key):
        if isinstance(node, dict):
            return {name: scale(value, name) for name, value in node.items()}
        if isinstance(node, list):
            return [scale(value, key) for value in node]
        return node * factors[key] if key in factors else node

    return scale(data, None)


def _section(random, features):
    between, height = random.uniform, random.uniform(3, 10)
    soil = _soil(random, "cohesion" in features or "crack" in features)
    data = {
        "wall": {
            "height": height,
            "tilt": between(25, 60) if "flat back" in features else random.choice((0, between(-20, 20))),
            "friction": soil["friction"] * between(0, 0.4 if "passive" in features else 1),
            "adhesion": soil["cohesion"] * random.choice((0, between(0, 1))),
        },
        "ground": _ground(random),
        "soils": [soil],
        "analysis": {"crack": "none"},
    }
    if random.random() < 0.25:
        x, y = data["ground"][-1]
        data |= {"ground": [*data["ground"], [x + 4, y + between(-1.2, 1.5)]], "ground_beyond": "slope"}
    if "loads" in features:
        data["loads"] = [_load(random) for _ in range(random.randint(1, 4))]
    if "earthquake" in features:
        data["seismic"] = {"kh": between(0, 0.25), "kv": between(-0.1, 0.15)}
    if "water" in features:
        data["water"] = {"depth": between(-1, height + 1)}
    if "layers" in features:
        for _ in range(random.randint(1, 2)):
            level = -between(0, height + 1)
            top = [[x, level + between(-2, 2)] for x in sorted(between(-2, 14) for _ in range(3))]
            layer = _soil(random, random.random() < 0.5)
            data["soils"].append(layer | {"top": top, "wall_friction": layer["friction"] * between(0, 0.6)})
    if "limit" in features:
        data["limit"] = _limit(random, height * max(math.tan(math.radians(data["wall"]["tilt"])), 0))
    if "passive" in features:
        data["analysis"] = {"side": "passive"}
    elif "crack" in features:
        data["analysis"] = {"crack": random.choice(("vertical", "vertical", "surcharge"))}
        if random.random() < 0.3:
            data["analysis"]["crack_water"] = True
        if random.random() < 0.2:
            data["analysis"]["crack_depth"] = between(0, height / 2)
    return data


def _soil(random, cohesive):
    weight = random.uniform(16, 21)
    return {
        "unit_weight": weight,
        "saturated_unit_weight": weight + random.uniform(0, 3),
        "friction": random.uniform(15, 40),
        "cohesion": random.uniform(1, 18) * cohesive,
    }


def _ground(random):
    """With steps and hollows."""
    points = [[0.0, 0.0]]
    for _ in range(random.randint(0, 7)):
        x, y = points[-1]
        run = 0 if random.random() < 0.12 else random.uniform(0.3, 4)
        points.append([x + run, y + random.choice((0, random.uniform(-1.5, 2), random.uniform(-2.5, 2.5)))])
    return points


def _load(random):
    between, inertia = random.uniform, random.random() < 0.7
    start = between(0, 9)
    strip = {"type": "strip", "from": start, "to": start + between(0.3, 6), "q": between(0, 60)}
    line = {"type": "line", "x": start, "force": between(0, 200)}
    kinds = (strip, strip | {"q_end": between(0, 60)}, line, line | {"horizontal": between(-20, 40)})
    return random.choice((*kinds, {"type": "uniform", "q": between(0, 25)})) | {"inertia": inertia}


def _limit(random, heel_x):
    between = random.uniform
    x = heel_x + between(0.5, 8)
    plane = {"angle": between(25, 75), "friction": between(8, 30), "cohesion": random.choice((0, 6))}
    joint = plane | {"type": "joint"}
    return random.choice(
        (plane | {"type": "rock_face"}, joint, joint | {"x": x}, {"type": "structure", "x": x})
    )


def _harden(random, data):
    """Puts things exactly on one another."""
    wall, ground, soils = data["wall"], data["ground"], data["soils"]
    height, soil = wall["height"], soils[0]

    def sometimes():
        return random.random() < 0.25

    if sometimes():
        soil |= {"friction": 0, "cohesion": random.uniform(5, 30)}
        wall["friction"] = 0
    if sometimes():
        wall["friction"] = soil["friction"]
    if sometimes():
        x = ground[-1][0]
        ground += [[x + 2, -height], [x + 5, -height]]
    if sometimes():
        x, y = ground[-1]
        ground.append([x + 5, y + 5 * math.tan(math.radians(soil["friction"]))])
        data["ground_beyond"] = "slope"
    wedge_end = height * math.tan(math.radians(45 - soil["friction"] / 2))
    heel_x = max(height * math.tan(math.radians(wall["tilt"])), 0)
    places = [0, wedge_end, heel_x, data.get("limit", {}).get("x", 0), *(x for x, _ in ground)]
    for load in data.get("loads", ()):
        if load["type"] == "line":
            load["x"] = random.choice(places)
        elif load["type"] == "strip":
            load["from"], load["to"] = sorted((random.choice(places), random.choice((*places, 20))))
    levels = [0, -height, -height / 2, ground[-1][1]]
    for layer in soils[1:]:
        if random.random() < 0.7:
            layer["top"] = random.choice(
                ([[0, random.choice(levels)]], [[x, y - 1] for x, y in ground], ground)
            )
    if "water" in data:
        data["water"]["depth"] = -random.choice(levels + [layer["top"][0][1] for layer in soils[1:]] * 3)
