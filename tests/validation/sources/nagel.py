from tests.sections import section
from tests.validation.published import Row, Source, Table, horizontal, slip_angle

WALL = {"height": 6, "tilt": 10, "delta": 20, "slope": 14.036}
LOAD = {"type": "line", "x": 3, "force": 30, "horizontal": 5}

SOURCE = Source(
    "Nagel's earth pressure program",
    "[Demo 2](https://www.nagel-anker-erddruck.de/demo2-e/demo2-e-main.htm). Its figure was not available: "
    "the tilt, unit weight and wall friction were inferred from the unloaded result, so only the loaded row "
    "is an independent test.",
    (
        Table(
            "A 1:4 slope with an inclined line load",
            (horizontal(share=0.0015), slip_angle(0.05)),
            (
                Row("unloaded", section(**WALL), ("132.19", "53.77")),
                Row("loaded", section(**WALL, loads=[LOAD]), ("147.07", "55.83")),
            ),
        ),
    ),
)
