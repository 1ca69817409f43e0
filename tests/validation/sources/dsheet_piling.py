from tests.sections import section
from tests.validation.published import Row, Source, Table, horizontal, slip_angle


def soil(dry, saturated, friction, cohesion=0, **keys):
    weights = {"unit_weight": dry, "saturated_unit_weight": saturated}
    return weights | {"friction": friction, "cohesion": cohesion} | keys


def strip(start, end, q, q_end):
    return {"type": "strip", "from": start, "to": end, "q": q, "q_end": q_end}


def both_sides(name, active, passive, **keys):
    for side, published in (("active", active), ("passive", passive)):
        yield Row(f"{name}, {side}", section(**keys, analysis={"side": side, "crack": "none"}), published)


SAND = soil(18, 20, 30, wall_friction=20)
BANK = {"ground": [[0, 0], [1, 0], [4, 2.5]], "water": {"depth": 2.5, "unit_weight": 10}}

SOURCE = Source(
    "Deltares D-Sheet Piling 24.1",
    "Its output by the Culmann method, in the test data of [Deltares/GEOLib](https://github.com/Deltares/"
    "GEOLib/tree/ae3b2ab54c0af4ecd206b29ced21ae40c5b3c424/tests/test_data/dsheetpiling). "
    "A row names the file.",
    (
        Table(
            "Undrained clay under a strip load",
            (horizontal(share=1e-4), slip_angle(0.02)),
            tuple(
                both_sides(
                    "bm2-2, stage 2",
                    ("98.00000", "45.000"),
                    ("6.99974", "63.433"),
                    height=2,
                    soil=soil(1, 1, 0, 1),
                    loads=[strip(1, 2, 100, 100)],
                )
            ),
        ),
        Table(
            "Slopes, water, layers and a trapezoidal load",
            (horizontal(share=2e-5), slip_angle(0.02)),
            (
                *both_sides(
                    "bm3-12, 4.5 m deep",
                    ("78.62173", "48.917"),
                    ("2219.18173", "19.410"),
                    height=4.5,
                    soil=SAND,
                    **BANK,
                ),
                *both_sides(
                    "bm3-12, two layers",
                    ("934.82552", "51.082"),
                    ("7562.94641", "22.823"),
                    height=17.5,
                    soils=[SAND, soil(17, 17, 20, 2, wall_friction=7, top=[[0, -4.5]])],
                    **BANK,
                ),
                *both_sides(
                    "bm3-11",
                    ("55.53510", "52.679"),
                    ("1111.54635", "17.317"),
                    height=4.5,
                    soil=SAND,
                    loads=[strip(2, 2.5, 0, 12), strip(2.5, 5, 12, 12), strip(5, 5.5, 12, 0)],
                    water={"depth": 4.49, "unit_weight": 10},
                ),
                *both_sides(
                    "Tutorial-2a, three layers",
                    ("62.08770", "63.100"),
                    ("176.09708", "25.683"),
                    height=6.94,
                    ground=[[0, 0], [2, 0], [4, -1.5]],
                    soils=[
                        soil(12, 12, 15, 2.5),
                        soil(10, 10, 15, 1, top=[[0, -3.9]]),
                        soil(12, 12, 15, 2.5, top=[[0, -4.92]]),
                    ],
                    water={"depth": 2},
                ),
            ),
        ),
    ),
)
