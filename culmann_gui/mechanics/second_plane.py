"""The second failure plane: the soil shears on a plane through the heel instead of on a flat back."""

import math

import numpy as np

from culmann_gui.mechanics.balance import Balance, Strength
from culmann_gui.mechanics.fan import VERTICAL, Fan
from culmann_gui.mechanics.fill import Indices
from culmann_gui.mechanics.peak import highest, sample
from culmann_gui.mechanics.search import Critical, critical_plane
from culmann_gui.mechanics.wedges import NEAR_BACK, NEAR_FAR_GROUND, Family, Wedges
from culmann_gui.model.profile import Array
from culmann_gui.model.project import Project

# The search over pairs of planes takes every jump but at most this many kinks for each of the two.
MOST_KINKS = 120
STEP = math.radians(2)


def second_plane_possible(project: Project) -> bool:
    flat_back = project.wall.tilt > 0
    return project.analysis.second_plane and flat_back and not project.passive and project.limit is None


def against_second_plane(family: Family, strength: Strength, tilt: float) -> Wedges:
    return Wedges(family, family.soil_back(np.array([tilt]), strength), strength.against_soil(), True)


def critical_second_plane(family: Family, strength: Strength, floor: float) -> Critical | None:
    """The second plane with the largest horizontal thrust, if that is above `floor`."""
    fan, wall_tilt = family.fan, math.radians(family.fill.project.wall.tilt)
    back = VERTICAL + wall_tilt
    leaning = np.append(_breaks(fan, VERTICAL, back), _breaks(family.ground_fan, VERTICAL, back)) - VERTICAL
    tilts = sample(0.0, min(wall_tilt, VERTICAL - strength.friction.min()), leaning, STEP)
    flattest = fan.flattest + NEAR_FAR_GROUND * fan.endless
    planes = sample(flattest, back - NEAR_BACK, _breaks(fan, flattest, back), STEP)
    if tilts is None or planes is None:
        return None
    slices, rough = family.slices(planes.at), strength.against_soil()

    def worst_thrust(tilt: Array) -> Array:
        backs = family.soil_back(tilt, strength)

        def thrust(rows: Indices, theta: Array) -> Array:
            some = family.slices(theta)
            return Balance(some, backs.take(rows[some.plane]), rough).horizontal_without_pull

        grid = Balance(slices, backs.take(np.arange(len(tilt))[:, None]), rough).horizontal_without_pull
        return highest(thrust, planes, grid, floor)[1]

    tilt, best = highest(lambda _, at: worst_thrust(at), tilts, worst_thrust(tilts.at)[None], floor, 1e-7, 24)
    if best[0] < floor - 1e-3 * abs(floor):
        return None
    found = critical_plane(against_second_plane(family, strength, float(tilt[0])))
    return found if found and found.score > floor else None


def _breaks(fan: Fan, low: float, high: float) -> Array:
    kinks = fan.breaks[(fan.breaks > low) & (fan.breaks < high)]
    if len(kinks) <= MOST_KINKS:
        return kinks
    # On a dense survey each kink is slight. The plane found is then searched again with all of them.
    return np.concatenate((fan.jumps, np.sort(kinks)[:: len(kinks) // MOST_KINKS + 1]))
