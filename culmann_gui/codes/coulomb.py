"""Coulomb's (1776) coefficients, and their seismic form by Okabe (1926) and Mononobe and Matsuo (1929)."""

import math

from culmann_gui.codes import inputs, shapes
from culmann_gui.codes.angles import cos, sin, worst_angle
from culmann_gui.codes.check import Outcome
from culmann_gui.codes.formula import formula
from culmann_gui.codes.section import Section
from culmann_gui.codes.shapes import NotApplicable
from culmann_gui.codes.working import Working
from culmann_gui.language import mark, tr
from culmann_gui.model.units import ANGLE

# Degrees. A slope drawn at φ comes back from its coordinates a hair steeper.
AT_FRICTION = 1e-6

_TAKES = (inputs.PASSIVE, inputs.TILT, inputs.UNIFORM_LOAD, inputs.WALL_FRICTION)


@formula("coulomb", mark("Coulomb"), mark("Coulomb 1776"), needs=(shapes.one_slope,), takes=_TAKES)
def coulomb(section: Section) -> Outcome:
    """E = (½ γ H² + q H cos ε cos β / cos(ε − β)) K."""
    return _thrust(section, section.working(), "Kp" if section.project.passive else "Ka", 0.0)


@formula(
    "mononobe-okabe",
    mark("Mononobe-Okabe"),
    mark("Okabe 1926; Mononobe and Matsuo 1929"),
    needs=(shapes.earthquake, shapes.one_slope),
    takes=(*_TAKES, inputs.EARTHQUAKE, inputs.VERTICAL_SHAKING),
)
def mononobe_okabe(section: Section) -> Outcome:
    """Coulomb's thrust with gravity turned by ρ and scaled by 1 − kv."""
    work = section.working()
    rho = work.step("ρ", "atan(kh / (1 − kv))", section.project.seismic.angle, ANGLE)
    return _thrust(section, work, "Kpe" if section.project.passive else "Kae", rho)


def _thrust(section: Section, work: Working, name: str, rho: float) -> Outcome:
    beta = work.given("β", shapes.one_slope(section), ANGLE)
    coefficient = passive_coefficient if section.project.passive else active_coefficient
    k = coefficient(section, work, name, beta, rho)
    remarks = slope_remarks(section, beta, rho)
    gamma, h, q, tilt = section.unit_weight, section.height, section.uniform_load, section.tilt
    kv = section.project.seismic.kv
    weight = "(½ · γ · H² + q · H · cos(ε) · cos(β) / cos(ε − β))" if q else "½ · γ · H²"
    thrust = work.thrust(
        f"{weight} · (1 − kv) · {name}" if kv else f"{weight} · {name}",
        (gamma * h**2 / 2 + q * h * cos(tilt) * cos(beta) / cos(tilt - beta)) * (1 - kv) * k,
    )
    return Outcome(thrust=thrust, working=tuple(work.steps), extras={"coefficient": k}, remarks=remarks)


def require_active_wedge(section: Section, beta: float, rho: float) -> None:
    """Outside these angles the closed forms still give numbers, but of no wedge in the fill."""
    phi, delta, tilt = section.friction, section.wall_friction, section.tilt
    if cos(tilt - beta) < 1e-9:
        raise NotApplicable(tr("needs a wedge of soil between the wall back and the ground"))
    if tilt + delta + rho > 90 - 1e-6:
        raise NotApplicable(tr("needs the tilt, wall friction and seismic angle to add up to less than 90°"))
    if 90 + tilt <= phi - rho:
        raise NotApplicable(tr("needs a back steeper than the angle at which the soil stands alone"))


def too_steep(beta: float, limit: float) -> NotApplicable:
    text = tr(
        "needs a slope no steeper than {limit}; this one is {beta}",
        limit=ANGLE.brief(limit),
        beta=ANGLE.brief(beta),
    )
    return NotApplicable(text)


def active_coefficient(section: Section, work: Working, name: str, beta: float, rho: float = 0.0) -> float:
    phi, delta, tilt = section.friction, section.wall_friction, section.tilt
    require_active_wedge(section, beta, rho)
    if beta > phi - rho + AT_FRICTION:
        raise too_steep(beta, phi - rho)
    ratio = sin(phi + delta) * max(0, sin(phi - beta - rho)) / (cos(tilt + delta + rho) * cos(tilt - beta))
    root = work.step(
        "r",
        static_form("√(sin(φ + δ) · sin(φ − β − ρ) / (cos(ε + δ + ρ) · cos(ε − β)))", rho),
        math.sqrt(ratio),
    )
    return work.step(
        name,
        static_form("cos²(φ − ε − ρ) / (cos(ρ) · cos²(ε) · cos(ε + δ + ρ) · (1 + r)²)", rho),
        cos(phi - tilt - rho) ** 2 / (cos(rho) * cos(tilt) ** 2 * cos(tilt + delta + rho) * (1 + root) ** 2),
    )


def passive_coefficient(section: Section, work: Working, name: str, beta: float, rho: float) -> float:
    phi, delta, tilt = section.friction, section.wall_friction, section.tilt
    if -beta > phi - rho + AT_FRICTION:
        raise NotApplicable(tr("has no value: under this slope and shaking the ground slides by itself"))
    if min(cos(tilt - beta), cos(delta - tilt + rho)) < 1e-9 or phi + delta + beta - tilt > 90 - 1e-6:
        raise NotApplicable(tr("has no finite value for these angles"))
    ratio = sin(phi + delta) * max(0, sin(phi + beta - rho)) / (cos(delta - tilt + rho) * cos(tilt - beta))
    root = work.step(
        "r",
        static_form("√(sin(φ + δ) · sin(φ + β − ρ) / (cos(δ − ε + ρ) · cos(ε − β)))", rho),
        math.sqrt(ratio),
    )
    if abs(1 - root) < 0.01:
        # The usual form is 0 / 0 at φ + ε − ρ = 90°. This is the same with (1 + r)² multiplied through.
        return work.step(
            name,
            static_form(
                "cos(δ − ε + ρ) · cos²(ε − β) · (1 + r)² / (cos(ρ) · cos²(ε) · cos²(φ + δ + β − ε))", rho
            ),
            cos(delta - tilt + rho)
            * (cos(tilt - beta) * (1 + root) / (cos(tilt) * cos(phi + delta + beta - tilt))) ** 2
            / cos(rho),
        )
    return work.step(
        name,
        static_form("cos²(φ + ε − ρ) / (cos(ρ) · cos²(ε) · cos(δ − ε + ρ) · (1 − r)²)", rho),
        cos(phi + tilt - rho) ** 2 / (cos(rho) * cos(tilt) ** 2 * cos(delta - tilt + rho) * (1 - root) ** 2),
    )


def static_form(equation: str, rho: float) -> str:
    """A seismic equation, without its ρ where that is zero."""
    if not rho:
        for term in (" − ρ", " + ρ", "cos(ρ) · ", " · cos(ρ)"):
            equation = equation.replace(term, "")
    return equation


def slope_remarks(section: Section, beta: float, rho: float, cohesion: float = 0.0) -> tuple[str, ...]:
    """Tests a slope that ends against the plane that the closed form stands for.

    `cohesion` is Z / Kq of GB 50330's general formula.
    """
    if not shapes.slope_ends(section):
        return ()
    sign, tilt = -1 if section.project.passive else 1, section.tilt
    phi, delta = sign * section.friction, sign * section.wall_friction

    def thrust(theta: float) -> float:
        driving = cos(theta - tilt) * sin(theta - phi + sign * rho) - cohesion
        return sign * driving / (sin(theta - beta) * cos(theta - phi - tilt - delta))

    low, high = max(beta, phi + tilt + delta - 90), min(90 + tilt, 90 + phi + tilt + delta)
    return (shapes.stays_on_slope(section, worst_angle(thrust, low, high)),)
