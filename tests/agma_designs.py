"""Designs for the tests of the AGMA methods, from the pairs that newton_908 describes."""

import gearcheck


def design_of(pair, **stage_keys):
    stage = {
        "type": "helical" if pair.helix_angle else "spur",
        "normal_module" if pair.helix_angle else "module": "4 mm",
        "pressure_angle": f"{pair.pressure_angle} deg",
        "face_width": f"{pair.width} modules",
        "rack": {
            "dedendum": pair.dedendum,
            "root_radius": pair.root_radius,
            "protuberance": pair.protuberance,
        },
        "tooth_thinning": f"{pair.thinning} modules",
        "quality": "A 7",
        "enclosure": "precision",
        "pinion": _member(pair.pinion),
        "gear": _member(pair.gear),
    }
    if pair.helix_angle:
        stage["helix_angle"] = f"{pair.helix_angle} deg"
    return {
        "gearcheck": 1,
        "method": "agma-2001-d04",
        "drive": {
            "power": "2 kW",
            "speed": "1000 rpm",
            "driver": "uniform",
            "driven": "uniform",
            "life": "10000 h",
            "reliability": "99 %",
            "temperature": "60 degC",
        },
        "materials": {"steel": {"kind": "carburized-steel"}},
        "stages": {"main": stage | stage_keys},
        "options": {"load_point": "tip"} if pair.at_tip else {},
    }


def _member(member):
    keys = {"teeth": member.teeth, "profile_shift": member.shift, "material": "steel"}
    if member.cutter_teeth < 10000:
        keys["cutter"] = {"teeth": member.cutter_teeth, "profile_shift": member.cutter_shift}
    return keys


def figures(design, *names):
    values = gearcheck.check(design).values
    return [values[f"main.{name}"].value for name in names]
