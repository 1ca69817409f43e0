from tests.sections import section
from tests.validation.published import Column, Row, Source, Table, slip_angle

WALL = section(
    8.5,
    16.38954,
    35,
    soil={"unit_weight": 19, "friction": 35},
    ground=[[0, 0], [3, 2], [8, 2]],
    loads=[{"type": "strip", "from": 4, "to": 7.2, "q": 58.9}],
)

SOURCE = Source(
    "Lizheng test data",
    "Second-hand: a block of data labelled 理正测试数据 in the source of a counterfort wall program.",
    (
        Table(
            "A second failure plane under a loaded embankment",
            (slip_angle(0.02), Column("tilt", lambda result: result.second_plane.tilt, 0.03)),
            (Row("H = 8.5 m", WALL, ("64.188", "15.331")),),
        ),
    ),
    second_hand=True,
)
