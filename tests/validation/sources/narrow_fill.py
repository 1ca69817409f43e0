from tests.sections import section
from tests.validation.published import Column, Row, Source, Table, check_of, coefficient, slip_angle, thrust

# δ, cw, then Ka, θ and E as printed.
TABLES_1_AND_3 = """
0 8 0.2452 51.64 220.68
5 8 0.2337 50.95 210.33
8 8 0.2283 50.57 205.47
10 8 0.2251 50.33 202.57
12 8 0.2224 50.10 200.16
15 8 0.2190 49.77 197.10
18 8 0.2164 49.45 194.76
20 8 0.2150 49.25 193.50
10 0 0.2754 53.12 247.86
10 3 0.2560 52.03 230.40
10 6 0.2373 50.99 213.57
10 9 0.2192 50.01 197.28
10 12 0.2018 49.07 181.62
10 15 0.1849 48.17 166.41
"""
TABLES_2_AND_4 = """
0 8 0.2328 56.38 209.52
5 8 0.2196 56.08 197.64
8 8 0.2132 55.90 191.88
10 8 0.2095 55.79 188.55
12 8 0.2061 55.68 185.49
15 8 0.2018 55.53 181.62
18 8 0.1982 55.37 178.38
20 8 0.1962 55.27 176.58
10 0 0.2684 57.05 241.56
10 3 0.2460 56.59 221.40
10 6 0.2240 56.12 201.60
10 9 0.2023 55.62 182.07
10 12 0.1809 55.12 162.81
10 15 0.1599 54.60 143.91
"""


def rows(table, **keys):
    soil = {"unit_weight": 18, "friction": 20, "cohesion": 12}
    for line in table.strip().splitlines():
        delta, adhesion, *published = line.split()
        project = section(10, 0, int(delta), int(adhesion), soil, analysis={"crack": "none"}, **keys)
        yield Row(f"{delta}, {adhesion}", project, tuple(published))


def as_printed(result):
    return check_of(result, "narrow-fill-published")


NARROW = tuple(rows(TABLES_2_AND_4, limit={"type": "structure", "x": 6}))

SOURCE = Source(
    "The narrow-fill paper",
    "A Chinese paper on the active pressure of a limited width of cohesive soil beside a basement; the copy "
    "at hand has no title or authors. H = 10 m, γ = 18 kN/m³, φ = 20°, c = 12 kPa, no crack. "
    "Its E comes from its rounded Ka. A row is δ, cw.",
    (
        Table(
            "Tables 1 and 3: the triangular wedge",
            (coefficient(1e-4), slip_angle(0.015), thrust(0.1)),
            tuple(rows(TABLES_1_AND_3)),
        ),
        Table(
            "Tables 2 and 4: a basement 6 m away, against the `narrow-fill-published` check. "
            "These figures are too low (see Misprints), and the program's answer is not this check",
            (
                Column("Ka", lambda result: as_printed(result).thrust / (18 * 10**2 / 2), 1e-4),
                Column("θ", lambda result: as_printed(result).extras["slip_angle"], 0.015),
                Column("E", lambda result: as_printed(result).thrust, 0.1),
            ),
            NARROW,
        ),
    ),
)
