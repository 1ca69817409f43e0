import math

from tests.sections import section
from tests.validation.published import Column, Row, Source, Table, check_of, slip_angle, thrust


def example(rho):
    soil = {"unit_weight": 19.2, "friction": 22, "cohesion": 7}
    keys = {"loads": [{"type": "uniform", "q": 18}], "seismic": {"kh": math.tan(math.radians(rho))}}
    return section(5, 20, 17, soil=soil, slope=12, analysis={"crack": "none"}, **keys)


def planes(project, first, thrusts):
    angles = (round(first + index / 10, 1) for index in range(len(thrusts)))
    rows = zip(angles, thrusts, strict=True)
    return tuple(Row(f"θ = {theta}°", project, (value,), theta) for theta, value in rows)


STATIC, SEISMIC = example(0), example(6)
TABLE_1 = ("187.829", "187.834", "187.836", "187.837", "187.835", "187.832", "187.827")
TABLE_2 = ("238.898", "238.905", "238.908", "238.910", "238.908", "238.904", "238.897")

SOURCE = Source(
    "Yao, Tan and Xie 2024",
    "Yao Yongpeng, Tan Haiying and Xie Peihong, "
    "《建筑边坡工程技术规范》中主动土压力计算公式的优化探讨, 2024. "
    "H = 5 m, ε = 20°, β = 12°, γ = 19.2 kN/m³, φ = 22°, c = 7 kPa, δ = 17°, q = 18 kPa, no crack.",
    (
        Table("Table 1: trial planes, static", (thrust(0.001),), planes(STATIC, 53.4, TABLE_1)),
        Table("Table 2: trial planes, ρ = 6°", (thrust(0.001),), planes(SEISMIC, 43.2, TABLE_2)),
        Table(
            "Table 3: the critical wedge. The paper steps θ by 0.1°",
            (thrust(0.005), slip_angle(0.05)),
            (Row("static", STATIC, ("187.84", "53.7")), Row("ρ = 6°", SEISMIC, ("238.91", "43.5"))),
        ),
        Table(
            "Section 1.3: GB 50330's formula, against the `gb50330-general` check. "
            "The paper's E comes from its rounded Ka",
            (
                Column("E", lambda result: check_of(result, "gb50330-general").thrust, 0.02),
                Column("Ka", lambda result: check_of(result, "gb50330-general").extras["coefficient"], 1e-4),
            ),
            (Row("static", STATIC, ("187.85", "0.7827")), Row("ρ = 6°", SEISMIC, ("238.92", "0.9955"))),
        ),
    ),
)
