"""Figures of the tables and charts in Shigley's chapter 14, in inch units unless marked."""

from math import inf

# Figs. 14-17 and 14-18: Ko by driver, then by driven machine.
OVERLOAD = {
    "uniform": {"uniform": 1.00, "moderate-shock": 1.25, "heavy-shock": 1.75},
    "light-shock": {"uniform": 1.25, "moderate-shock": 1.50, "heavy-shock": 2.00},
    "medium-shock": {"uniform": 1.50, "moderate-shock": 1.75, "heavy-shock": 2.25},
}

# Table 14-9: A, B and C of Cma. The last A is AGMA's; the book's 0.00360 is taken as a misprint.
MESH_ALIGNMENT = {
    "open": (0.247, 0.0167, -0.765e-4),
    "commercial": (0.127, 0.0158, -0.930e-4),
    "precision": (0.0675, 0.0128, -0.926e-4),
    "extra-precision": (0.0380, 0.0102, -0.822e-4),
}

# Juvinall and Marshek, Table 15.2: Km by mounting, then by the greatest face width in mm.
LOAD_DISTRIBUTION = {
    "accurate": {50: 1.3, 150: 1.4, 225: 1.5, inf: 1.8},
    "medium": {50: 1.6, 150: 1.7, 225: 1.8, inf: 2.2},
}

# Table 14-10: KR by reliability.
RELIABILITY = {0.5: 0.70, 0.9: 0.85, 0.99: 1.00, 0.999: 1.25, 0.9999: 1.50}

# Figs. 14-14 and 14-15: each curve is the factor and the exponent of a power of the cycles.
YN_BY_BRINELL = {160: (2.3194, -0.0538), 250: (4.9404, -0.1045), 400: (9.4518, -0.148)}
YN_CASE_HARDENED = (6.1514, -0.1192)
YN_NITRIDED = (3.517, -0.0817)
YN_LONG_LIFE = {"upper": (1.3558, -0.0178), "lower": (1.6831, -0.0323)}
ZN_NOT_NITRIDED = (2.466, -0.056)
ZN_NITRIDED = (1.249, -0.0138)
ZN_LONG_LIFE = {"upper": (1.4488, -0.023), "lower": (2.466, -0.056)}

# Table 14-2: Y by teeth.
LEWIS_Y = {
    12: 0.245,
    13: 0.261,
    14: 0.277,
    15: 0.290,
    16: 0.296,
    17: 0.303,
    18: 0.309,
    19: 0.314,
    20: 0.322,
    21: 0.328,
    22: 0.331,
    24: 0.337,
    26: 0.346,
    28: 0.353,
    30: 0.359,
    34: 0.371,
    38: 0.384,
    43: 0.397,
    50: 0.409,
    60: 0.422,
    75: 0.435,
    100: 0.447,
    150: 0.460,
    300: 0.472,
    400: 0.480,
    inf: 0.485,
}

# Fig. 14-6: a row for the member's own teeth, a column for its mate's.
SPUR_J_MATES = (17, 25, 35, 50, 85, 170, 1000)
SPUR_J = {
    12: (0.209, 0.209, 0.209, 0.209, 0.209, 0.209, 0.209),
    15: (0.250, 0.250, 0.250, 0.250, 0.250, 0.250, 0.250),
    17: (0.293, 0.296, 0.296, 0.296, 0.295, 0.295, 0.296),
    20: (0.313, 0.320, 0.326, 0.330, 0.338, 0.342, 0.346),
    24: (0.334, 0.341, 0.349, 0.355, 0.362, 0.368, 0.374),
    30: (0.358, 0.366, 0.375, 0.382, 0.389, 0.399, 0.404),
    35: (0.371, 0.379, 0.389, 0.397, 0.405, 0.416, 0.422),
    40: (0.380, 0.391, 0.401, 0.411, 0.418, 0.429, 0.437),
    45: (0.388, 0.399, 0.409, 0.418, 0.428, 0.439, 0.447),
    50: (0.395, 0.407, 0.416, 0.428, 0.436, 0.449, 0.458),
    60: (0.407, 0.417, 0.429, 0.441, 0.450, 0.463, 0.472),
    80: (0.418, 0.430, 0.442, 0.455, 0.466, 0.480, 0.491),
    125: (0.432, 0.445, 0.458, 0.472, 0.484, 0.500, 0.511),
    275: (0.446, 0.461, 0.472, 0.488, 0.501, 0.518, 0.530),
    inf: (0.455, 0.472, 0.486, 0.501, 0.514, 0.533, 0.546),
}

# Figs. 14-7 (rows: own teeth) and 14-8 (rows: the mate's), with a column for each helix angle.
HELIX_ANGLES = (5, 10, 15, 20, 25, 30, 34.5)
HELICAL_J = {
    20: (0.469, 0.495, 0.506, 0.505, 0.490, 0.465, 0.435),
    30: (0.525, 0.546, 0.554, 0.551, 0.532, 0.500, 0.464),
    60: (0.583, 0.607, 0.615, 0.604, 0.577, 0.536, 0.490),
    150: (0.625, 0.650, 0.655, 0.641, 0.609, 0.563, 0.511),
    500: (0.651, 0.674, 0.682, 0.667, 0.630, 0.581, 0.522),
}
HELICAL_J_MULTIPLIER = {
    20: (0.928, 0.929, 0.930, 0.933, 0.938, 0.944, 0.952),
    30: (0.953, 0.955, 0.956, 0.959, 0.962, 0.966, 0.972),
    50: (0.981, 0.981, 0.982, 0.983, 0.985, 0.987, 0.991),
    75: (1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000),
    150: (1.021, 1.021, 1.020, 1.019, 1.017, 1.015, 1.011),
    500: (1.038, 1.037, 1.035, 1.033, 1.030, 1.026, 1.021),
}

# Table 14-8: Cp for a pair of materials, in either order.
ELASTIC_COEFFICIENT = {
    ("steel", "steel"): 2300,
    ("steel", "nodular-iron"): 2160,
    ("steel", "grey-cast-iron"): 2100,
    ("steel", "aluminium-bronze"): 1950,
    ("steel", "tin-bronze"): 1900,
    ("nodular-iron", "nodular-iron"): 2050,
    ("nodular-iron", "grey-cast-iron"): 2000,
    ("nodular-iron", "aluminium-bronze"): 1880,
    ("nodular-iron", "tin-bronze"): 1830,
    ("grey-cast-iron", "grey-cast-iron"): 1960,
    ("grey-cast-iron", "aluminium-bronze"): 1850,
    ("grey-cast-iron", "tin-bronze"): 1800,
    ("aluminium-bronze", "aluminium-bronze"): 1750,
    ("aluminium-bronze", "tin-bronze"): 1700,
    ("tin-bronze", "tin-bronze"): 1650,
}

# St by kind, class or alloy, and grade: psi per Brinell point, and psi at zero hardness.
BENDING_STRENGTH = {
    ("through-hardened-steel", None, 1): (77.3, 12800),
    ("through-hardened-steel", None, 2): (102, 16400),
    ("flame-or-induction-hardened-steel", "pattern-a", 1): (0, 45000),
    ("flame-or-induction-hardened-steel", "pattern-a", 2): (0, 55000),
    ("flame-or-induction-hardened-steel", "pattern-b", 1): (0, 22000),
    ("flame-or-induction-hardened-steel", "pattern-b", 2): (0, 22000),
    ("carburized-steel", None, 1): (0, 55000),
    ("carburized-steel", None, 2): (0, 65000),
    ("carburized-steel", None, 3): (0, 75000),
    ("carburized-steel", "grade-3-bainite-and-microcracks", 2): (0, 70000),
    ("nitrided-steel", "through-hardened", 1): (82.3, 12150),
    ("nitrided-steel", "through-hardened", 2): (108.6, 15890),
    ("nitrided-steel", "nitralloy-135m", 1): (86.2, 12730),
    ("nitrided-steel", "nitralloy-135m", 2): (113.8, 16650),
    ("nitrided-steel", "nitralloy-n", 1): (86.2, 12730),
    ("nitrided-steel", "nitralloy-n", 2): (113.8, 16650),
    ("nitrided-steel", "chrome-2.5", 1): (105.2, 9280),
    ("nitrided-steel", "chrome-2.5", 2): (105.2, 22280),
    ("nitrided-steel", "chrome-2.5", 3): (105.2, 29280),
    ("grey-cast-iron", 20, None): (0, 5000),
    ("grey-cast-iron", 30, None): (0, 8500),
    ("grey-cast-iron", 40, None): (0, 13000),
    ("nodular-iron", "60-40-18", None): (0, 22000),
    ("nodular-iron", "80-55-06", None): (0, 22000),
    ("nodular-iron", "100-70-03", None): (0, 27000),
    ("nodular-iron", "120-90-02", None): (0, 31000),
    ("tin-bronze", None, None): (0, 5700),
    ("aluminium-bronze", None, None): (0, 23600),
}

# Sc likewise, with a line for each least surface hardness (HRC; nitrided steel HR15N; 0 for any).
CONTACT_STRENGTH = {
    ("through-hardened-steel", None, 1): {0: (322, 29100)},
    ("through-hardened-steel", None, 2): {0: (349, 34300)},
    ("flame-or-induction-hardened-steel", None, 1): {50: (0, 170000), 54: (0, 175000)},
    ("flame-or-induction-hardened-steel", None, 2): {50: (0, 190000), 54: (0, 195000)},
    ("carburized-steel", None, 1): {0: (0, 180000)},
    ("carburized-steel", None, 2): {0: (0, 225000)},
    ("carburized-steel", None, 3): {0: (0, 275000)},
    ("nitrided-steel", "through-hardened", 1): {83.5: (0, 150000), 84.5: (0, 155000)},
    ("nitrided-steel", "through-hardened", 2): {83.5: (0, 163000), 84.5: (0, 168000)},
    ("nitrided-steel", "through-hardened", 3): {83.5: (0, 175000), 84.5: (0, 180000)},
    ("nitrided-steel", "chrome-2.5", 1): {87.5: (0, 155000), 90: (0, 176000)},
    ("nitrided-steel", "chrome-2.5", 2): {87.5: (0, 172000), 90: (0, 196000)},
    ("nitrided-steel", "chrome-2.5", 3): {87.5: (0, 189000), 90: (0, 216000)},
    ("nitrided-steel", "nitralloy-135m", 1): {90: (0, 170000)},
    ("nitrided-steel", "nitralloy-135m", 2): {90: (0, 183000)},
    ("nitrided-steel", "nitralloy-135m", 3): {90: (0, 195000)},
    ("nitrided-steel", "nitralloy-n", 1): {90: (0, 172000)},
    ("nitrided-steel", "nitralloy-n", 2): {90: (0, 188000)},
    ("nitrided-steel", "nitralloy-n", 3): {90: (0, 205000)},
    ("grey-cast-iron", 20, None): {0: (0, 50000)},
    ("grey-cast-iron", 30, None): {0: (0, 65000)},
    ("grey-cast-iron", 40, None): {0: (0, 75000)},
    ("nodular-iron", "60-40-18", None): {0: (0, 77000)},
    ("nodular-iron", "80-55-06", None): {0: (0, 77000)},
    ("nodular-iron", "100-70-03", None): {0: (0, 92000)},
    ("nodular-iron", "120-90-02", None): {0: (0, 103000)},
    ("tin-bronze", None, None): {0: (0, 30000)},
    ("aluminium-bronze", None, None): {0: (0, 65000)},
}
