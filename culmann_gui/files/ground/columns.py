"""Which two columns hold the distance and the level."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from culmann_gui.files.ground.headings import ACROSS, UP, Role

Values = Mapping[int, Sequence[float]]


def find_columns(values: Values, roles: Mapping[int, Role | None]) -> tuple[int, int] | None:
    """The pair among the numeric columns `values`, or None if there is no one clear answer."""
    named = {role: [column for column, found in roles.items() if found is role] for role in Role}
    varying = {column for column, numbers in values.items() if len(set(numbers)) > 1}
    named[Role.STATION] = [column for column in named[Role.STATION] if column in varying]
    if named[Role.STATION] and (rivals := named[Role.DISTANCE] or named[Role.X]):
        # Stations may be the line itself, with the distances between them, or name several sections.
        stations = values[named[Role.STATION][0]]
        if not (_counts(stations) or _same_steps(stations, values.get(rivals[0], ()))):
            return None
        named[Role.STATION] = []
    across = next((named[role] for role in ACROSS if named[role]), [])
    up = next((named[role] for role in UP if named[role]), [])
    if across and across == named[Role.X] and varying.intersection(named[Role.Y]):
        # x and y are a position in plan if a level changes too, or if they are as large as a map's.
        if up != named[Role.Y] and varying.intersection(up):
            return None
        up = named[Role.Y]
        if _on_a_map(values.get(across[0], (0,)), values.get(up[0], (0,))):
            return None
    if len(across) > 1 or len(up) > 1:
        return None
    if across and up:
        return across[0], up[0]
    unnamed = [column for column in values if roles.get(column) is None]
    if across or up:
        if len(unnamed) > 1 and unnamed[0] == min(values) and _counts(values[unnamed[0]]):
            del unnamed[0]
        if len(unnamed) != 1 or set(values).intersection(named[Role.OTHER_MEASURE]):
            return None
        x, y = (across[0], unnamed[0]) if across else (unnamed[0], up[0])
        # One known word may belong to a title, as in `Levels, north wall`; it cannot swap the columns alone.
        levels, distances = values.get(y, ()), values.get(x, (0,))
        reads_either_way = y < x and levels and _one_way(levels)
        return None if reads_either_way and not _level_may_come_first(levels, distances) else (x, y)
    return _by_position(unnamed, values)


def _by_position(columns: list[int], values: Values) -> tuple[int, int] | None:
    """Distance, then level, once a section's name, point numbers and a z of zero are set aside."""
    if len(columns) > 2 and len(values[columns[0]]) > 2 and len(set(values[columns[0]])) == 1:
        columns = columns[1:]
    if len(columns) > 2:
        first, flat = values[columns[0]], not any(values[columns[-1]])
        if _counts(first):
            if flat and len(columns) == 3:
                return None  # number, x, y or x, y, z
            columns = columns[1:]
        if flat and len(columns) == 3 and (_counts(first) or min(first) <= 0 or any(x % 1 for x in first)):
            columns = columns[:2]
    if len(columns) != 2:
        return None
    x, y = values[columns[0]], values[columns[1]]
    return None if _on_a_map(x, y) or _level_may_come_first(x, y) else (columns[0], columns[1])


def _counts(numbers: Sequence[float]) -> bool:
    """A run from 0 is as likely to be a distance at every metre, so it does not count."""
    steps = {after - before for before, after in pairwise(numbers)} - {0}
    return steps in ({1}, {-1}) and min(numbers) >= 1 and numbers[0].is_integer()


def _same_steps(first: Sequence[float], second: Sequence[float]) -> bool:
    return len({round(a - b, 3) for a, b in zip(first, second, strict=False)}) == 1


def _one_way(numbers: Sequence[float]) -> bool:
    return list(numbers) in (sorted(numbers), sorted(numbers, reverse=True))


def _on_a_map(x: Sequence[float], y: Sequence[float]) -> bool:
    nearer, farther = sorted(min(map(abs, axis)) for axis in (x, y))
    return nearer > 1e5 and farther > 1e6


def _level_may_come_first(first: Sequence[float], second: Sequence[float]) -> bool:
    """Whether the second runs one way, farther than the first and from nearer zero, as distances do."""
    farther = max(second) - min(second) > max(first) - min(first)
    return _one_way(second) and farther and min(map(abs, second)) < min(map(abs, first))
