"""The AGMA rating of one stage as in Shigley's chapter 14, worked in inches and then converted."""

from itertools import pairwise
from math import cos, exp, inf, isclose, log, pi, radians, sin, sqrt

from . import charts
from .geometry import MEMBERS, scoped

# Each inch unit, in the unit that the JSON report has for the same quantity.
INCH = 25.4
MICROINCH = INCH * 1e-6
LBF = 0.45359237 * 9.80665
PSI = LBF / INCH**2
FOOT_PER_MINUTE = 0.3048 / 60

THROUGH_HARDENED = "through-hardened-steel"
NITRIDED = "nitrided-steel"


def interpolate(points, at, scale=float):
    """Read a table along straight lines over `scale`, or over 1/x on the way to an `inf` row."""
    for (x0, y0), (x1, y1) in pairwise(points.items()):
        if x0 <= at <= x1:
            share = 1 - x0 / at if x1 == inf else (scale(at) - scale(x0)) / (scale(x1) - scale(x0))
            return y0 + share * (y1 - y0)
    raise ValueError(f"{at} is off the chart")


def read_chart(rows, columns, row, column, row_scale=float):
    section = {
        key: interpolate(dict(zip(columns, line, strict=True)), column)
        for key, line in rows.items()
    }
    return interpolate(section, row, row_scale)


def chart_j(teeth, mate_teeth, helix_angle):
    if not helix_angle:
        return read_chart(charts.SPUR_J, charts.SPUR_J_MATES, teeth, mate_teeth)
    angles = charts.HELIX_ANGLES
    basic = read_chart(charts.HELICAL_J, angles, teeth, helix_angle, log)
    return basic * read_chart(charts.HELICAL_J_MULTIPLIER, angles, mate_teeth, helix_angle, log)


def dynamic_constants(quality):
    """A and B of Eq. 14-28."""
    b = 0.25 * (12 - quality) ** (2 / 3)
    return 50 + 56 * (1 - b), b


def speed_limit(quality):
    """Eq. 14-29, in m/s."""
    a, _ = dynamic_constants(quality)
    return (a + quality - 3) ** 2 * FOOT_PER_MINUTE


def dynamic_factors(quality, speed):
    a, b = dynamic_constants(quality)
    kv = ((a + sqrt(speed / FOOT_PER_MINUTE)) / a) ** b
    return {"Kv_A": a, "Kv_B": b, "Kv": kv, "v_max": speed_limit(quality)}


def pinion_proportion(face, diameter):
    """Eq. 14-32, for lengths in inches."""
    slenderness = max(face / (10 * diameter), 0.05)
    if face <= 1:
        return slenderness - 0.025
    if face <= 17:
        return slenderness - 0.0375 + 0.0125 * face
    return slenderness - 0.1109 + 0.0207 * face - 0.000228 * face**2


def empirical_km(stage, pinion_diameter):
    face = stage["face_width"] / INCH
    a, b, c = charts.MESH_ALIGNMENT[stage["enclosure"]]
    cmc = 0.8 if stage["crowned"] else 1.0
    cpf = pinion_proportion(face, pinion_diameter / INCH)
    cpm = 1.0 if stage["pinion_offset_ratio"] < 0.175 else 1.1
    cma = a + b * face + c * face**2
    ce = 0.8 if stage["adjusted_at_assembly"] else 1.0
    km = 1 + cmc * (cpf * cpm + cma * ce)
    return {"Cmc": cmc, "Cpf": cpf, "Cpm": cpm, "Cma": cma, "Ce": ce, "Km": km}


def table_km(stage):
    steps = charts.LOAD_DISTRIBUTION[stage["mounting"]]
    return next(km for width, km in steps.items() if stage["face_width"] <= width)


def elastic_coefficient(materials):
    """Eq. 14-13 where the moduli are stated, else Table 14-8; in MPa**0.5."""
    if all("elastic_modulus" in material for material in materials):
        compliance = sum((1 - m["poisson"] ** 2) / m["elastic_modulus"] for m in materials)
        return sqrt(1 / (pi * compliance))
    pair = tuple("steel" if is_steel(m) else m["kind"] for m in materials)
    table = charts.ELASTIC_COEFFICIENT
    return table[pair if pair in table else pair[::-1]] * sqrt(PSI)


def reliability_factor(reliability):
    for row, factor in charts.RELIABILITY.items():
        if isclose(reliability, row, rel_tol=1e-12):
            return factor
    if reliability < 0.99:
        return 0.658 - 0.0759 * log(1 - reliability)
    return 0.50 - 0.109 * log(1 - reliability)


def is_steel(material):
    return material["kind"].endswith("steel")


def table_key(material):
    return material["kind"], material.get("alloy", material.get("class")), material.get("grade")


def strength_on_line(line, material):
    slope, base = line
    brinell = "core_hardness" if material["kind"] == NITRIDED else "hardness"
    return (base + slope * material[brinell] if slope else base) * PSI


def bending_strength(material):
    return strength_on_line(charts.BENDING_STRENGTH[table_key(material)], material)


def contact_lines(material):
    """The Sc lines of a material. A steel's `class` bears on its roots alone."""
    kind, variant, grade = table_key(material)
    if is_steel(material) and kind != NITRIDED:
        variant = None
    return charts.CONTACT_STRENGTH[kind, variant, grade]


def contact_strength(material):
    lines = contact_lines(material)
    surface = material.get("hardness", min(lines))
    return strength_on_line(lines[max(least for least in lines if least <= surface)], material)


def on_curve(curve, cycles):
    factor, exponent = curve
    return factor * cycles**exponent


def bending_life_factor(material, cycles, edge):
    if not is_steel(material):
        return 1.0
    if cycles >= 3e6:
        return on_curve(charts.YN_LONG_LIFE[edge], cycles)
    cycles = max(cycles, 1e3)
    if material["kind"] == NITRIDED:
        return on_curve(charts.YN_NITRIDED, cycles)
    if material["kind"] != THROUGH_HARDENED:
        return on_curve(charts.YN_CASE_HARDENED, cycles)
    brinell = material["hardness"]
    if brinell in charts.YN_BY_BRINELL:
        return on_curve(charts.YN_BY_BRINELL[brinell], cycles)
    starts = {hb: log(on_curve(curve, 1e3)) for hb, curve in charts.YN_BY_BRINELL.items()}
    return exp(interpolate({1e3: interpolate(starts, brinell), 3e6: log(1.04)}, cycles, log))


def pitting_life_factor(material, cycles, edge):
    if not is_steel(material):
        return 1.0
    if cycles >= 1e7:
        return on_curve(charts.ZN_LONG_LIFE[edge], cycles)
    curve = charts.ZN_NITRIDED if material["kind"] == NITRIDED else charts.ZN_NOT_NITRIDED
    return on_curve(curve, max(cycles, 1e4))


def hardness_ratio_factor(pinion, gear, ratio, pinion_roughness):
    """The gear's CH by Eq. 14-36 or 14-37. Any surface-hardened steel counts as 48 HRC or more."""
    if gear["kind"] != THROUGH_HARDENED or not is_steel(pinion):
        return 1.0
    if pinion["kind"] == THROUGH_HARDENED:
        harder = pinion["hardness"] / gear["hardness"]
        if harder < 1.2:
            return 1.0
        return 1 + (8.98e-3 * harder - 8.29e-3 if harder <= 1.7 else 0.00698) * (ratio - 1)
    if pinion_roughness is None or not 180 <= gear["hardness"] <= 400:
        return 1.0
    finish = pinion_roughness / MICROINCH
    return 1.0 if finish > 64 else 1 + 0.00075 * exp(-0.0112 * finish) * (450 - gear["hardness"])


def rim_factors(member, sizes):
    if "rim_thickness" in member:
        rim = member["rim_thickness"]
    elif "bore" in member:
        rim = (sizes["df"] - member["bore"]) / 2
    else:
        return {"KB": 1.0}
    backup = rim / (sizes["ha"] + sizes["hf"])
    return {"mB": backup, "KB": 1.6 * log(2.242 / backup) if backup < 1.2 else 1.0}


def within(scope, values):
    """The entries that belong directly to a scope, by symbol."""
    split = ((*key.rpartition("."), value) for key, value in values.items())
    return {symbol: value for owner, _, symbol, value in split if owner == scope}


def stage_factors(spec, name, geometry):
    stage, drive = spec["stages"][name], spec["drive"]
    sizes, given = within(name, geometry), within(name, spec.get("given", {}))
    factors = dynamic_factors(stage["quality"], sizes["v"])
    if spec.get("options", {}).get("Km") == "table":
        factors["Km"] = table_km(stage)
    else:
        factors |= empirical_km(stage, geometry[f"{name}.pinion.d"])

    sharing = 1.0
    if stage["type"] == "helical":
        length_of_action = sizes["eps_alpha"] * sizes["pb"]
        sharing = sizes["pn"] * cos(radians(stage["pressure_angle"])) / (0.95 * length_of_action)
    sharing = given.get("mN", sharing)
    phi, ratio = radians(sizes["alpha_t"]), sizes["u"]
    curvature = ratio / (ratio - 1 if stage["gear"].get("internal") else ratio + 1)

    factors |= {
        "Ko": charts.OVERLOAD[drive["driver"]][drive["driven"]],
        "mN": sharing,
        "I": cos(phi) * sin(phi) / (2 * sharing) * curvature,
        "Cp": elastic_coefficient([spec["materials"][stage[m]["material"]] for m in MEMBERS]),
        "Cf": 1.0,
        "KR": reliability_factor(drive["reliability"]),
        "KT": 1.0,
    }
    return {symbol: given.get(symbol, value) for symbol, value in factors.items()}


def member_factors(spec, name, member, geometry):
    stage, options = spec["stages"][name], spec.get("options", {})
    mate = "gear" if member == "pinion" else "pinion"
    material, mate_material = (spec["materials"][stage[m]["material"]] for m in (member, mate))
    sizes = within(f"{name}.{member}", geometry)
    given = within(name, spec.get("given", {})) | within(f"{name}.{member}", spec.get("given", {}))

    form = given.get("Y") or interpolate(charts.LEWIS_Y, sizes["z"])
    size = 1.0
    if options.get("Ks") != "unity":
        face, normal_pitch = stage["face_width"] / INCH, INCH / geometry[f"{name}.mn"]
        size = max(1.0, 1.192 * (face * sqrt(form) / normal_pitch) ** 0.0535)
    work_hardening = 1.0
    if member == "gear":
        work_hardening = hardness_ratio_factor(
            mate_material, material, geometry[f"{name}.u"], stage["pinion"].get("roughness_ra")
        )

    factors = rim_factors(stage[member], sizes) | {
        "Y": form,
        "Ks": size,
        "J": given.get("J") or chart_j(sizes["z"], stage[mate]["teeth"], stage.get("helix_angle")),
        "YN": bending_life_factor(material, sizes["N"], options.get("YN", "upper")),
        "ZN": pitting_life_factor(material, sizes["N"], options.get("ZN", "upper")),
        "CH": work_hardening,
        "St": given.get("St") or bending_strength(material),
        "Sc": contact_strength(material),
    }
    return {symbol: given.get(symbol, value) for symbol, value in factors.items()}


def stresses_and_safeties(f, pinion_diameter, reversed_bending):
    """Eqs. 14-15, 14-16, 14-41 and 14-42. `f` holds the stage's and one member's values."""
    load = f["Ft"] / LBF * f["Ko"] * f["Kv"] * f["Ks"] * f["Km"]
    face, diameter, transverse_pitch = f["b"] / INCH, pinion_diameter / INCH, INCH / f["mt"]
    bending = load * transverse_pitch / face * f["KB"] / f["J"] * PSI
    contact = f["Cp"] / sqrt(PSI) * sqrt(load * f["Cf"] / (diameter * face * f["I"])) * PSI
    derating = f["KT"] * f["KR"]
    return {
        "sigma_F": bending,
        "sigma_H": contact,
        "SF": (0.7 if reversed_bending else 1.0) * f["St"] * f["YN"] / (derating * bending),
        "SH": f["Sc"] * f["ZN"] * f["CH"] / (derating * contact),
    }


def rate(spec, name, geometry):
    """The AGMA values of the named stage, by id. `geometry` is the result of `geometry.train`."""
    shared = stage_factors(spec, name, geometry)
    values = scoped(name, shared)
    for member in MEMBERS:
        own = member_factors(spec, name, member, geometry)
        own |= stresses_and_safeties(
            within(name, geometry) | shared | own,
            geometry[f"{name}.pinion.d"],
            spec["stages"][name][member].get("reversed_bending", False),
        )
        values |= scoped(f"{name}.{member}", own)
    return values
