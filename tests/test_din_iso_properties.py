"""What must hold for any stage under DIN 3990-11 and ISO 6336."""

import random
from itertools import pairwise

import pytest
from din_iso_designs import DIN, ISO, ISO_2019, METHODS, SAFETIES, SPUR, figures, rated, verdicts

by_method = pytest.mark.parametrize("method", METHODS)
KINDS = [
    "structural-steel",
    "through-hardened-steel",
    "carburized-steel",
    "flame-hardened-steel",
    "nitrided-steel",
    "nitrided-through-hardened-steel",
    "nitrocarburized-steel",
    "grey-cast-iron",
    "ductile-iron",
    "ferritic-ductile-iron",
    "malleable-iron",
]


def drawn(seed):
    """The seeds below len(KINDS) take each kind of material for each member."""
    draw = random.Random(seed)

    def material(kind, hardness):
        limits = {"contact_limit": f"{draw.uniform(500, 1500)} MPa", "bending_limit": "300 MPa"}
        strengths = {"yield_strength": "550 MPa", "tensile_strength": "700 MPa"}
        return (
            {"kind": kind, "hardness": hardness, "elastic_modulus": "190 GPa"} | limits | strengths
        )

    def member(least, most):
        return {"teeth": draw.randint(least, most), "profile_shift": draw.uniform(-0.1, 0.5)}

    shaft = {"layout": draw.choice("abcde"), "span": "250 mm", "diameter": "60 mm"}
    teeth = draw.choice([SPUR, {"helix_angle": f"{draw.uniform(3, 25)} deg"}])
    grade = draw.randint(4, 9)
    mounting = {"pinion_offset_ratio": 0.2, "pinion_shaft": shaft, "crowned": draw.random() < 0.3}
    return {
        "hard": material(KINDS[(2 - seed) % len(KINDS)], "320 HB"),
        "soft": material(KINDS[seed % len(KINDS)], "220 HB"),
        "stage": teeth | mounting | {"quality": [f"DIN {grade + 1}", f"ISO {grade}"]},
        "pinion": member(19, 30) | {"material": "hard", "roughness": "3 um"},
        "gear": member(35, 90) | {"material": "soft", "roughness": "7 um"},
        "drive": {"life": f"{10 ** draw.uniform(-1, 5)} h"},
    }


@by_method
@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_a_speed_increaser_rates_as_the_same_gears_reducing(method, seed):
    parts = drawn(seed) | {"given": {"main.KA": 1.25}}
    slow = 980 * parts["pinion"]["teeth"] / parts["gear"]["teeth"]
    swapped = {"pinion": parts["gear"], "gear": parts["pinion"]}
    swapped["drive"] = parts["drive"] | {"speed": f"{slow} rpm"}
    reducer, increaser = rated(method, **parts), rated(method, **parts | swapped)
    assert figures(increaser, SAFETIES[2:] + SAFETIES[:2]) == pytest.approx(figures(reducer))
    assert verdicts(increaser)[2:] + verdicts(increaser)[:2] == verdicts(reducer)


@by_method
@pytest.mark.parametrize("seed", range(3))
def test_more_load_never_raises_a_safety_factor(method, seed):
    # DIN's transverse factors step down at 100 N/mm, the least load that it rates.
    powers = [45, 70, 150, 400] if method == DIN else [2, 10, 20, 30, 70, 400]
    parts = drawn(seed)
    series = [figures(rated(method, **parts | {"drive": {"power": f"{p} kW"}})) for p in powers]
    for lighter, heavier in pairwise(series):
        assert all(after < before for before, after in zip(lighter, heavier, strict=True))


@by_method
def test_a_longer_life_never_raises_a_safety_factor(method):
    lives = [{"life": None, "cycles": 10**power} for power in (2, 4, 5, 6, 7, 8, 10, 12)]
    for shorter, longer in pairwise(figures(rated(method, drive=life)) for life in lives):
        assert all(after <= before for before, after in zip(shorter, longer, strict=True))


@by_method
def test_inch_and_metric_input_agree(method):
    # The face of 80 mm and the roughness of 6 µm stand on boundaries of the tables.
    def stated(length, stress, torque, pitch):
        shaft = {"layout": "a", "span": length(300), "diameter": length(70)}
        sizes = {"face_width": length(80), "tip_relief": length(0.02), "pinion_shaft": shaft}
        return rated(
            method,
            drive={"power": None, "torque": torque, "life": "100 h"},
            stage=sizes | pitch | {"pinion_offset_ratio": 0.1},
            soft={"yield_strength": stress(700), "contact_limit": stress(760)},
            pinion={"roughness": length(0.006)},
            gear={"rim_thickness": length(14), "web_thickness": length(25)},
        )

    pound = 4.4482216152605
    metric = stated("{} mm".format, "{} MPa".format, "400 N*m", {})
    inch = stated(
        lambda mm: f"{mm / 25.4} in",
        lambda mpa: f"{mpa * 25.4**2 / pound} psi",
        f"{400 / pound / 0.0254} lbf*in",
        {"normal_module": None, "normal_diametral_pitch": "6.35 /in"},
    )
    assert figures(inch) == pytest.approx(figures(metric), rel=1e-9)
    assert verdicts(inch) == verdicts(metric)


NITRIDED = {"soft": {"kind": "nitrided-steel"}}
SOME_PITTING = {"drive": {"limited_pitting": True}}
FINE = {"stage": {"quality": "ISO 4"}}
RING = {"gear": {"internal": True, "cutter": {"teeth": 30}}}
EVEN = {"given": {"main.c_gamma_beta": "20000 MPa", "main.wm": "200 N/mm"}}
BOUNDARIES = [
    # methods, the value at whose boundary a branch changes, that boundary, the rest of the design
    (METHODS, "eps_beta", "1", {}),
    ((ISO, ISO_2019), "eps_beta", "0", {}),
    (METHODS, "h", f"{70 / 3} mm", {}),
    ((DIN, ISO), "Fbetay", "20 um", EVEN),
    *(((DIN, ISO), "N", cycles, {}) for cycles in ("1e3", "1e4", "1e5", "3e6", "5e7", "1e10")),
    *(((DIN, ISO), "N", cycles, NITRIDED) for cycles in ("1e5", "2e6")),
    *(((DIN, ISO), "N", cycles, SOME_PITTING) for cycles in ("6e5", "1e9")),
    ((ISO,), "w", "100 N/mm", {}),
    ((ISO,), "NR", "1.15", {}),
    ((ISO,), "NR", "1.5", {}),
    ((ISO,), "gear.tR", "10.8 mm", {}),
    ((ISO,), "eps_alpha_n", "2.05", FINE),
    ((ISO,), "eps_alpha_n", "2.5", FINE),
]


def step(method, id_, boundary, changes):
    """The greatest relative change of a safety factor across a boundary."""
    number, _, unit = boundary.partition(" ")
    sides = float(number) * (1 - 1e-6), float(number) * (1 + 1e-6) or 1e-6
    givens = [changes.get("given", {}) | {f"main.{id_}": f"{s} {unit}".strip()} for s in sides]
    below, above = (figures(rated(method, **changes | {"given": given})) for given in givens)
    return max(abs(after / before - 1) for before, after in zip(below, above, strict=True))


@pytest.mark.parametrize(
    ("method", "id_", "boundary", "changes"),
    [(method, *rest) for methods, *rest in BOUNDARIES for method in methods],
)
def test_branches_meet_within_the_rounding_of_their_constants(method, id_, boundary, changes):
    assert step(method, id_, boundary, changes) < 0.0015


@pytest.mark.parametrize(
    ("method", "id_", "boundary", "changes", "least", "most"),
    [
        (DIN, "N", "1e7", SOME_PITTING, 0.002, 0.008),
        (DIN, "qs", "1.5", {}, 0.05, 0.053),
        (ISO, "NR", "0.85", {}, 0.02, 0.5),
        (ISO, "eps_gamma", "2", {}, 1e-5, 0.002),
        (ISO, "gear.tR", "14 mm", RING, 0.003, 0.004),
    ],
)
def test_the_standards_own_steps_are_kept(method, id_, boundary, changes, least, most):
    assert least < step(method, id_, boundary, changes) < most
