"""Bearing loads and bending moments hold for any layout, hand and rotation."""

import copy
import random

import numpy as np
import pytest
from random_gearboxes import random_gearbox

import gearcheck

seeds = pytest.mark.parametrize("seed", range(20))
OPPOSITE = {"left": "right", "cw": "ccw", "before": "after"}
OPPOSITE |= {second: first for first, second in OPPOSITE.items()}


def number(quantity):
    return float(quantity.split()[0])


def loads_of(design):
    values = gearcheck.check(design).values
    wanted = [i for i in values if i.startswith("shaft") and i.endswith((".Fr", ".Fa", ".M"))]
    return {id_: values[id_].value for id_ in wanted}


def moment(shaft, forces, about):
    """The bending part of the forces' moment, in N*m."""
    arms = [((at - about) * shaft.axis + offset, force) for at, offset, force in forces]
    total = sum((np.cross(*pair) for pair in arms), np.zeros(3))
    return np.linalg.norm(np.cross(total, shaft.axis)) / 1000


@seeds
def test_every_shaft_is_in_equilibrium(seed):
    design, shafts = random_gearbox(random.Random(seed))
    values = {id_: entry.value for id_, entry in gearcheck.check(design).values.items()}
    for name, shaft in shafts.items():
        forces = list(shaft.forces)
        for bearing in (f"{name}.A", f"{name}.B"):
            load = values[f"{bearing}.Fy"] * shaft.direction(0)
            load += values[f"{bearing}.Fz"] * shaft.direction(90)
            assert values[f"{bearing}.Fr"] == pytest.approx(np.linalg.norm(load))
            forces.append((values[f"{bearing}.at"], np.zeros(3), -load))
        net = sum(force for *_, force in forces)
        assert np.cross(net, shaft.axis) == pytest.approx(np.zeros(3), abs=1e-6)
        assert values[f"{name}.A.Fa"] == pytest.approx(abs(net @ shaft.axis), abs=1e-6)
        assert values[f"{name}.B.Fa"] == 0
        assert moment(shaft, forces, 0) == pytest.approx(0, abs=1e-6)

        def bending(at, shaft=shaft, forces=forces):
            sides = ([f for f in forces if f[0] < cut] for cut in (at - 1e-6, at + 1e-6))
            return max(moment(shaft, side, at) for side in sides)

        sections = [i[:-3] for i in values if i.startswith(f"{name}.") and i.endswith(".at")]
        for section in sections:
            expected = bending(values[f"{section}.at"])
            assert values[f"{section}.M"] == pytest.approx(expected, abs=1e-6)
        greatest = max(bending(at) for at in np.linspace(-100, 300, 15))
        assert values[f"{name}.M_max"] >= greatest - 1e-6


def reflected(design, *, along, flipping):
    design = copy.deepcopy(design)
    parts = [*design["stages"].values(), *design["shafts"].values()]
    for shaft in design["shafts"].values():
        for section in ("gears", "bearings", "loads", "shoulders"):
            parts += shaft.get(section, {}).values()
    for part in parts:
        part |= {key: OPPOSITE[part[key]] for key in flipping if key in part}
        for key in {"at", "axial"} & set(part) if along else ():
            part[key] = f"{-number(part[key])} {part[key].split()[1]}"
    return design


@pytest.mark.parametrize("seed", range(8))
def test_a_mirrored_layout_has_the_same_loads(seed):
    design, _ = random_gearbox(random.Random(seed))
    loads = pytest.approx(loads_of(design), abs=1e-6)
    end_for_end = reflected(design, along=True, flipping=["hand", "apex"])
    side_for_side = reflected(design, along=False, flipping=["hand", "rotation"])
    assert loads_of(end_for_end) == loads
    assert loads_of(side_for_side) == loads


@pytest.mark.parametrize("seed", range(30, 42))
def test_rotation_passes_shafts_that_are_not_described(seed):
    design, _ = random_gearbox(random.Random(seed))
    stages, loads = list(design["stages"].values()), loads_of(design)
    last = f"shaft{len(stages)}"
    design["shafts"] = {name: design["shafts"][name] for name in (last, "shaft0")}
    result = gearcheck.check(design)
    has_hidden_apex = len(stages) > 1 and any(s["type"] == "straight-bevel" for s in stages)
    if has_hidden_apex and stages[-1]["type"] == "helical":
        assert result.checks[f"{last}.equilibrium"].verdict == "incomplete"
        assert "apex" in result.checks[f"{last}.equilibrium"].message
    else:
        assert result.values[f"{last}.A.Fr"].value == pytest.approx(loads[f"{last}.A.Fr"])
