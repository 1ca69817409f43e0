"""What a column's heading says that it holds."""

import re
from enum import Enum, auto
from functools import lru_cache

from culmann_gui.files.ground.cells import Cell
from culmann_gui.files.ground.lengths import unit_in_heading, unit_named


class Role(Enum):
    DISTANCE = auto()
    STATION = auto()  # a distance, or else the name of the point or of the section
    LEVEL = auto()
    X = auto()
    Y = auto()
    Z = auto()
    LABEL = auto()
    OTHER_MEASURE = auto()  # would pass for a distance or a level, and give another ground


ACROSS = (Role.DISTANCE, Role.STATION, Role.X)
UP = (Role.LEVEL, Role.Z, Role.Y)


def _pattern(words: str, parts: str = "(?!)") -> re.Pattern[str]:
    """`words` must stand alone; `parts` may lie within a German compound or a Chinese phrase."""
    return re.compile(rf"(?<![a-zäöü])(?:{words})(?![a-zäöü])|{parts}")


_ROLES = (
    (
        Role.OTHER_MEASURE,
        _pattern(
            "d[xyzh]|delta|diff|difference|increment|interval|spacing|depth|below|angle|slope dist(?:ance)?"
            "|gradient|rise|run|water|instrument|staff|rod|northing|easting",
            "δ|∆|tiefe|differenz|unterschied|schräg|winkel|neigung|wasser|hochwert|rechtswert"
            "|高差|间距|斜距|深|增量|坡度|坡率|角|水位|仪器|镜高|[东北]坐标",
        ),
    ),
    (
        Role.LEVEL,
        _pattern(
            "elev|elevations?|rl|altitude|vertical (?:dist|distance|offset)",
            "h(?:ö|oe|o)he|高程|标高|標高|海拔|(?:竖向|竖直|垂直)距离",
        ),
    ),
    (
        Role.DISTANCE,
        _pattern(
            "offsets?|dist|distances?|horizontal",
            "abstand|entfernung|distanz|平距|距离|距離|偏距|起点距|累距|距墙|距中|水平|横距",
        ),
    ),
    (
        Role.LEVEL,
        _pattern("el|levels?|heights?|vertical|vertikal|gok|niveau", "kote|高度|地面高|竖向|竖直|垂直"),
    ),
    (Role.STATION, _pattern("sta|stn|stations?|stationierung|ch|chainage|length|länge", "桩号|里程")),
    (Role.X, _pattern("x", "横坐标")),
    (Role.Y, _pattern("y", "纵坐标")),
    (Role.Z, _pattern("z|h")),
    (
        Role.LABEL,
        _pattern(
            "no|nr|id|pt|pnt|pkt|point|number|index|name|code|notes?|remarks?|comments?|desc|description",
            "^#$|punkt|nummer|bemerkung|点号|序号|编号|点名|测点|备注|说明|编码",
        ),
    ),
)


@lru_cache(maxsize=1024)
def role_of(heading: Cell) -> Role | None:
    if isinstance(heading, float):
        return None
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", heading[:200]).casefold()
    # The name counts for more than a remark on it, as in "x (level with the road)".
    for part in (re.split(r"[(\[]| from | above | to | vo[nm] | über ", text)[0], text):
        for role, pattern in _ROLES:
            if pattern.search(part):
                return role
    return None


def names_both_axes(cells: tuple[Cell, ...]) -> bool:
    roles = {role_of(cell) for cell in cells}
    return bool(roles.intersection(ACROSS) and roles.intersection(UP))


def regroup_words(words: tuple[Cell, ...]) -> tuple[Cell, ...]:
    """Headings that spaces have split, put together again: `Point No. Offset (m) Ground level (m)`."""
    headings: list[str] = []
    lead = ""
    for word in (str(word).lstrip("#") for word in words[:100] if word not in ("#", "//")):
        role = role_of(word)
        bracketed = word.startswith(("(", "[", "/")) or (
            headings and re.search(r"[(\[][^)\]]*$", headings[-1])
        )
        closed = headings and unit_in_heading(headings[-1])
        if headings and (
            bracketed or unit_named(word) or (role and role == role_of(headings[-1]) and not closed)
        ):
            headings[-1] += f" {word}"
        elif word.casefold() in ("ground", "existing", "reduced", "design", "surface", "water", "slope"):
            lead += f"{word} "
        else:
            headings.append(lead + word)
            lead = ""
    return (*headings, lead.strip()) if lead else tuple(headings)
