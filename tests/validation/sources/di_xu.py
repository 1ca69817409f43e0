import math

from tests.sections import section
from tests.validation.published import Column, Row, Source, Table, check_of, slip_angle, thrust


def example_1(tilt, slope, delta, cohesion, adhesion, *published):
    soil = {"unit_weight": 18.6, "friction": 24, "cohesion": cohesion}
    project = section(10, tilt, delta, adhesion, soil, slope, analysis={"crack": "surcharge"})
    return Row(f"{tilt}, {slope}, {delta}, {cohesion}, {adhesion}", project, published)


def example_2(crack, cohesion=10):
    soil = {"unit_weight": 19.3, "friction": 15, "cohesion": cohesion}
    return section(4.6, 0, 10, soil=soil, loads=[{"type": "uniform", "q": 10}], analysis={"crack": crack})


def formula(name):
    return (Column("E", lambda result: check_of(result, name).thrust, 0.05),)


EXAMPLE_3 = section(10, 0, 20, ground=[[0, 0], [3, 3 * math.tan(math.radians(20))]])

SOURCE = Source(
    "Di and Xu 2010",
    "Di Shengjie and Xu Weiya, Culmann's method for active earth pressure of cohesive soil and its "
    "application, Chinese Journal of Geotechnical Engineering 32(6), 970–974. It gives θ in whole degrees.",
    (
        Table(
            "Table 1: H = 10 m, γ = 18.6 kN/m³, φ = 24°, the crack as a surcharge. A row is ε, β, δ, c, cw",
            (thrust(0.05), slip_angle(1)),
            (
                example_1(0, 0, 0, 0, 0, "392.2", "57"),
                example_1(0, 0, 0, 10, 0, "273.1", "57"),
                example_1(5, 5, 5, 0, 0, "433.8", "55"),
                example_1(5, 10, 10, 10, 0, "328.4", "54"),
                example_1(5, 10, 10, 10, 5, "310.4", "53"),
                example_1(10, 10, 15, 10, 0, "368.8", "54"),
            ),
        ),
        Table(
            "Table 1, Rankine's column, against the `rankine` check",
            formula("rankine"),
            (example_1(0, 0, 0, 0, 0, "392.2"), example_1(0, 0, 0, 10, 0, "273.1")),
        ),
        Table(
            "Table 1, Coulomb's column, against the `coulomb` check",
            formula("coulomb"),
            (example_1(0, 0, 0, 0, 0, "392.2"), example_1(5, 5, 5, 0, 0, "433.8")),
        ),
        Table(
            "Example 2: H = 4.6 m, γ = 19.3 kN/m³, φ = 15°, δ = 10°, q = 10 kPa, "
            "and c = 10 kPa (see Misprints)",
            (thrust(0.005), slip_angle(1)),
            (
                Row("cracked", example_2("vertical"), ("72.48", "51")),
                Row("no crack", example_2("none"), ("68.90", "51")),
            ),
        ),
        Table(
            "Example 3: H = 10 m, γ = 18 kN/m³, φ = 30°, δ = 20°",
            (thrust(0.05), slip_angle(1)),
            (Row("20° for 3 m, then level", EXAMPLE_3, ("316.4", "55")),),
        ),
    ),
)
