from tests.sections import section
from tests.validation.published import Row, Source, Table, horizontal, slip_angle

WALL = section(6, -9, 20, soil={"unit_weight": 18, "friction": 40}, loads=[{"type": "uniform", "q": 54}])

SOURCE = Source(
    "A Chinese examination question",
    "[Its text](http://m.kaowang.cn/shiti/448598.html); its figure was not available.",
    (
        Table(
            "An embankment wall that leans into the fill, under a 3 m equivalent soil column",
            (horizontal(share=0.0015), slip_angle(0.02)),
            (Row("ε = −9°", WALL, ("92.6", "58.867")),),
        ),
    ),
)
