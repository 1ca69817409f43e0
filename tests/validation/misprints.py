"""Where the papers mislead. test_misprints.py recomputes the figures quoted here."""

MISPRINTS = (
    (
        "Di and Xu, example 2",
        "The text gives c = 15 kPa, but both results belong to c = 10 kPa. "
        "With 15 kPa they would be 48.75 and 37.12 kN/m.",
    ),
    (
        "Di and Xu, formula 8",
        "Taken literally, it makes the last row of table 1 373.0 kN/m. "
        "The table's 368.8 follows when the surcharge is counted per horizontal metre.",
    ),
    (
        "Di and Xu, range of θ",
        "They search only from φ to 45° + φ. A load near the wall can put the critical plane above that "
        "range, so the program searches every θ.",
    ),
    (
        "Narrow fill, formula 11",
        "The plane ends at the basement after b0 / cos θ, as the paper's formula 8 has it, yet formula 11 "
        "counts cohesion over H / sin θ. Tables 2 and 4 inherit this and lie 8 to 19 % on the unsafe side. "
        "The program answers with the wedge, and lists the printed formula as a check marked unsafe.",
    ),
    (
        "Yao, formulas 11, 17 and 21",
        "In 11, read sin(α + θ) for sin(α − θ). In 17, read sin(θ − β) for sin(α − β). In 21, read the "
        "denominator of 23. The results drawn from them, 13, 18, 19 and 22, are correct.",
    ),
    (
        "Yao, clause numbers",
        "Formulas 14 and 20 are both credited to clause 6.2.9 of GB 50330. "
        "They belong to clauses 6.2.10 and 6.3.2.",
    ),
    (
        "Huang and Liu 2020 (SL 379), formula 18",
        "It disregards a rock face that is flatter than the critical plane, but fill can still slide on such "
        "a face if it is slippery. For H = 6 m, ε = 10°, δ = 15°, β = 12°, γ = 18 kN/m³, φ = 32° and a "
        "face at 50° with 10° of friction, the formula gives 136.2 kN/m and the wedge 276.4.",
    ),
)
