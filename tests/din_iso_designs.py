"""A stage that DIN and ISO both rate in full, and ways to vary it."""

from copy import deepcopy

import gearcheck

DIN, ISO, ISO_2019 = METHODS = "din-3990-11", "iso-6336-2006", "iso-6336-2019"
RATINGS = [f"main.{m}.{check}" for m in ("pinion", "gear") for check in ("bending", "pitting")]
SAFETIES = [f"main.{m}.{safety}" for m in ("pinion", "gear") for safety in ("SF", "SH")]
SPUR = {"type": "spur", "module": "4 mm", "normal_module": None, "helix_angle": None}

_DESIGN = {
    "gearcheck": 1,
    "drive": {
        "power": "35 kW",
        "speed": "980 rpm",
        "driver": "uniform",
        "driven": "light-shock",
        "life": "20000 h",
        "oil_viscosity": "220 cSt",
    },
    "materials": {
        "hard": {"kind": "carburized-steel", "hardness": "60 HRC"},
        "soft": {
            "kind": "through-hardened-steel",
            "hardness": "330 HB",
            "alloyed": True,
            "yield_strength": "750 MPa",
        },
    },
    "stages": {
        "main": {
            "type": "helical",
            "normal_module": "4 mm",
            "pressure_angle": "20 deg",
            "helix_angle": "12 deg",
            "face_width": "70 mm",
            "quality": ["DIN 6", "ISO 5"],
            "pinion": {"teeth": 23, "material": "hard", "roughness": "3 um"},
            "gear": {"teeth": 82, "material": "soft", "roughness": "4 um"},
        }
    },
}


def rated(method, **changes):
    """Each keyword names a part of the design and holds its new keys. None removes a key."""
    design = deepcopy(_DESIGN) | {"method": method}
    design |= {part: {} for part in ("given", "options", "require", "shafts")}
    stage = design["stages"]["main"]
    parts = design | design["materials"] | stage | {"stage": stage}
    for name, keys in changes.items():
        for key, value in keys.items():
            if value is None:
                parts[name].pop(key, None)
            else:
                parts[name][key] = value
    return gearcheck.check({key: value for key, value in design.items() if value})


def figures(report, ids=SAFETIES):
    return [report.values[id_].value for id_ in ids]


def verdicts(report):
    """Of the pinion's bending and pitting, then the gear's."""
    return [report.checks[id_].verdict for id_ in RATINGS]
