"""A file as people really write it gives the result of the clean one."""

import pytest
from designs import REDUCER_FILE, REDUCER_TEXT, saved

import gearcheck

CLEAN = gearcheck.check(REDUCER_FILE).values

SPELLINGS = {
    "power: 7.5 kW": [
        "7,5 kW",
        "7.5kW",
        "7.5 KW",
        "7500 W",
        "7 500 W",
        "7\u00a0500 w",
        "7\u202f500 W",
        "10.1971621 cv",
        "10.1971621 CV",
        "10.1971621 PS",
        "10.0576657 hp",
        "10.0576657 HP",
        "7 1/2 kW",
        "7½ kW",
        "007.5 kW",
        "7.5e3 W",
        "7,5×10³ W",
        "“7.5 kW”",
        "'7.5 kW'",
    ],
    "speed: 1450 rpm": [
        "1 450 rpm",
        "1450 RPM",
        "1450 1/min",
        "1450/min",
        "1450 min⁻¹",
        "1450 min-1",
        "1450 U/min",
        "151.843645 rad/s",
    ],
    "temperature: 70 degC": ["70 °C", "70°C", "70 ºC", "158 °F", "343.15 K"],
    "pressure_angle: 20 deg": ["20°", "20º", "20 degrees", "020 deg"],
    "face_width: 42 mm": [
        "4.2 cm",
        "42 MM",
        '1.65354331"',
        "1.65354331 in",
        "1.65354331″",
        "14 modules",
    ],
    "reliability: 99 %": ["99%", "0.99", "0,99"],
    "driven: moderate-shock": [
        "Moderate Shock",
        "MODERATE-SHOCK",
        "moderate_shock",
        "moderate–shock",
        "“moderate-shock”",
    ],
    "quality: Qv 8": ["qv8", "Q8", "[Qv 8, DIN 7]"],
    "hardness: 320 HB": ["320HB", "320 HBW", "320 hb"],
    "type: spur": ["Spur"],
    "method: agma-shigley": ["AGMA Shigley"],
    "teeth: 24": ["024", "24.0"],
}
REWRITES = [
    *((old, f"{old.partition(':')[0]}: {new}") for old, news in SPELLINGS.items() for new in news),
    *(
        ("power: 7.5 kW", f"torque: {t}")
        for t in (
            "49.39291 Nm",
            "49.39291 N·m",
            "49.39291 N.m",
            "503.6675 kgf.cm",
            "36.43034 ft-lb",
            "437.1641 lbf in",
        )
    ),
    *(
        ("life: 20000 h", f"cycles: {n}")
        for n in ("1.74e9", "1.74x10^9", "1,74·10⁹", "1 740 000 000")
    ),
    *(("    type: spur", f"    type: spur\n    crowned: {word}") for word in ("no", "No", "FALSE")),
    ("material: aisi4140", "material: “aisi4140”"),
    ("module: 3 mm", "module:\t3 mm"),
    ("    module: 3 mm", "\u00a0\u00a0\u00a0\u00a0module:\u00a03 mm"),
]


def assert_same_result(file):
    values = gearcheck.check(file).values
    for id_ in ("main.pinion.SF", "main.gear.SH"):
        assert values[id_].value == pytest.approx(CLEAN[id_].value, rel=1e-6)


@pytest.mark.parametrize(("old", "new"), REWRITES, ids=[new for _, new in REWRITES])
def test_spellings(old, new, tmp_path):
    assert old in REDUCER_TEXT
    assert_same_result(saved(REDUCER_TEXT.replace(old, new, 1), tmp_path / "d.yaml"))


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_encodings(encoding, newline, tmp_path):
    text = REDUCER_TEXT.replace("Conveyor reducer", "Redução für Förderer").replace("20 deg", "20°")
    file = tmp_path / "redução.yaml"
    file.write_bytes(text.replace("\n", newline).encode(encoding))
    assert_same_result(file)
    assert gearcheck.check(file).results[0].name == "Redução für Förderer"


@pytest.mark.parametrize(
    ("old", "new", "id_", "value"),
    [
        ("temperature: 70 degC", "temperature: −40 °F", "drive.temperature", -40),
        ("life: 20000 h", "cycles: 10^8", "drive.cycles", 1e8),
        ("speed: 1450 rpm", "speed: 1.450 rpm", "drive.speed", 1.45),
        ("face_width: 42 mm", "face_width: 1 1/2 in", "main.b", 38.1),
        (
            "grade: 1, h",
            "elastic_modulus: 206000 N/mm², h",
            "materials.aisi4140.elastic_modulus",
            206000,
        ),
        ("grade: 1, h", "yield_strength: 650 Mpa, h", "materials.aisi4140.yield_strength", 650),
        (
            "grade: 1, h",
            "yield_strength: 100 ksi, h",
            "materials.aisi4140.yield_strength",
            689.4757,
        ),
        ("320 HB", "30 HRC", "materials.aisi4140.HB", 286.9),
        ("320 HB", "300 HV", "materials.aisi4140.HB", 285),
    ],
)
def test_readings(old, new, id_, value, tmp_path):
    file = saved(REDUCER_TEXT.replace(old, new, 1), tmp_path / "d.yaml")
    assert gearcheck.check(file).values[id_].value == pytest.approx(value)
