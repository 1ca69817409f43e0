from tests.sections import section
from tests.validation.published import Row, Source, Table, thrust

CLAY = {"unit_weight": 17.4, "friction": 26, "cohesion": 14.36}

SOURCE = Source(
    "Das, Principles of Foundation Engineering",
    "Example 7.2, second-hand: as worked in the [FOSSEE Python Textbook Companion](https://github.com/FOSSEE/"
    "Python-Textbook-Companions/blob/d34b2ae7e5e6051f7c87531ebc73b154b082d05b/"
    "Principles_Of_Foundation_Engineering_by_B._M._Das/Chapter07_2.ipynb).",
    (
        Table(
            "A smooth 6 m wall in cohesive soil",
            (thrust(share=0.0015),),
            (
                Row("no crack", section(soil=CLAY, analysis={"crack": "none"}), ("14.62",)),
                Row("cracked", section(soil=CLAY), ("38.32",)),
            ),
        ),
    ),
    second_hand=True,
)
