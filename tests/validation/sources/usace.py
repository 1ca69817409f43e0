from tests.sections import section
from tests.validation.published import Row, Source, Table, thrust

SAND = {"unit_weight": 18.8504957, "friction": 35}  # 120 pcf
WALL = section(6.096, soil=SAND, slope=5, seismic={"kh": 0.2, "kv": -0.1343})

SOURCE = Source(
    "Ebeling and Morrison 1992",
    "USACE report ITL-92-11, example 9, second-hand: as transcribed in another program's test file. "
    "Converted from US units.",
    (
        Table(
            "A 20 ft wall under a 5° slope",
            (thrust(share=0.0015),),
            (Row("kh = 0.2, kv = −0.1343", WALL, ("160.66",)),),
        ),
    ),
    second_hand=True,
)
