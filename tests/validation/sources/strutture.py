from tests.sections import SAND, section
from tests.validation.published import Row, Source, Table, slip_angle, thrust

LOWER = {"unit_weight": 20, "friction": 34, "top": [[0, -5]]}

SOURCE = Source(
    "strutture-js",
    "Its [validation case](https://github.com/claudiopagani/strutture-js/blob/"
    "76252e0c9b1b3f2cf700f64775c4cbdef2bd21d7/validation/geotechnicalValidationCampaign.js) "
    "`trial-wedge-two-horizontal-layers`, by the method of EM 1110-2-2502, 3-13c.",
    (
        Table(
            "Two level layers in an earthquake",
            (thrust(0.0001), slip_angle(0.001)),
            (Row("kh = 0.1", section(10, soils=[SAND, LOWER], seismic={"kh": 0.1}), ("327.4845", "57.131")),),
        ),
    ),
)
