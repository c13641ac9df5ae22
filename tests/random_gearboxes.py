"""Random gearboxes, laid out in space with vectors and none of the rules' sign conventions."""

import math
from dataclasses import dataclass, field

import numpy as np

PRESSURE_ANGLE = math.radians(20)


@dataclass
class Shaft:
    axis: np.ndarray  # towards larger positions
    spin: np.ndarray  # the direction of the angular velocity
    entry: dict = field(default_factory=lambda: {"gears": {}})
    forces: list = field(default_factory=list)  # position, offset from the axis, force
    first_mesh: np.ndarray | None = None

    def direction(self, degrees):
        """Turned from the first mesh, the way that the shaft turns."""
        angle = math.radians(degrees)
        ahead = np.cross(self.spin, self.first_mesh)
        return math.cos(angle) * self.first_mesh + math.sin(angle) * ahead

    def carry(self, rng, gear, outward, radius, force, **keys):
        at = rng.uniform(-80, 280)
        self.entry["gears"][gear] = {"at": f"{at} mm", **keys}
        self.forces.append((at, radius * outward, force))
        self.first_mesh = outward if self.first_mesh is None else self.first_mesh


def random_gearbox(rng):
    """A design, and its shafts by name with the forces on them in N and mm."""
    axis, torque = np.array([1.0, 0, 0]), 50_000.0
    rotation = rng.choice(["cw", "ccw"])
    shafts = [Shaft(axis, axis if rotation == "cw" else -axis)]
    shafts[0].entry["rotation"] = rotation
    stages = {}
    for index in range(rng.randint(1, 3)):
        shaft, name = shafts[-1], f"stage{index}"
        outward = np.array([0, 1.0, 0])
        if index:
            angle = rng.choice([0, 180, rng.uniform(-360, 360)])
            shaft.entry["mesh_angle"], outward = f"{angle} deg", shaft.direction(angle)
        teeth = rng.randint(20, 30), rng.randint(60, 80)
        mesh = rng.choice([_cylindrical, _cylindrical, _bevel])
        stage, driven = mesh(rng, name, shaft, outward, torque, teeth)
        stage["gear"]["teeth"] = teeth[1]
        common = {"pressure_angle": "20 deg", "face_width": "20 mm", "pinion": {"teeth": teeth[0]}}
        stages[name] = stage | common
        shafts.append(driven)
        torque *= teeth[1] / teeth[0]
    for shaft in shafts:
        _support(rng, shaft)
    named = {f"shaft{index}": shaft for index, shaft in enumerate(shafts)}
    return {
        "gearcheck": 1,
        "method": "geometry",
        "drive": {"torque": "50 N*m", "speed": "1000 rpm"},
        "stages": stages,
        "shafts": {name: shaft.entry for name, shaft in named.items()},
    }, named


def _cylindrical(rng, name, shaft, outward, torque, teeth):
    helix, hand = rng.choice([0, rng.uniform(8, 35)]), rng.choice(["left", "right"])
    is_ring, beta = rng.random() < 0.3, math.radians(helix)
    radius, mate_radius = (z * 1.5 / math.cos(beta) for z in teeth)
    motion = np.cross(shaft.spin, outward)
    # A right-hand helix advances along any axis as it winds round it by the right-hand rule.
    winding = np.cross(shaft.axis, outward) * (1 if hand == "right" else -1)
    along_tooth = math.cos(beta) * shaft.axis + math.sin(beta) * winding
    across_tooth = _unit(motion - motion @ along_tooth * along_tooth)
    push = (across_tooth + math.tan(PRESSURE_ANGLE) * outward) * torque / radius / math.cos(beta)
    mate_outward = outward if is_ring else -outward
    driven = Shaft(shaft.axis, np.cross(mate_outward, motion))
    shaft.carry(rng, f"{name}.pinion", outward, radius, -push)
    driven.carry(rng, f"{name}.gear", mate_outward, mate_radius, push)
    stage = {"type": "spur", "module": "3 mm"}
    if helix:
        stage = {"type": "helical", "normal_module": "3 mm", "helix_angle": f"{helix} deg"}
        stage["hand"] = hand
    return stage | {"gear": {"internal": is_ring}}, driven


def _bevel(rng, name, shaft, outward, torque, teeth):
    degrees = rng.choice([90, rng.uniform(50, 100)])
    sigma = math.radians(degrees)
    cone = math.atan2(math.sin(sigma), teeth[1] / teeth[0] + math.cos(sigma))
    apex, mate_apex = (rng.choice(["before", "after"]) for _ in range(2))
    from_apex = shaft.axis if apex == "before" else -shaft.axis

    def tilted(angle):
        return math.cos(angle) * from_apex + math.sin(angle) * outward

    contact = tilted(cone) * (1.5 * teeth[0] / math.sin(cone) - 10)
    mate_axis = tilted(sigma)
    mate_offset = contact - contact @ mate_axis * mate_axis
    radius, motion = contact @ outward, np.cross(shaft.spin, outward)
    push = (motion + math.tan(PRESSURE_ANGLE) * tilted(cone + math.pi / 2)) * torque / radius
    mate_outward = _unit(mate_offset)
    mate_axis = mate_axis if mate_apex == "before" else -mate_axis
    driven = Shaft(mate_axis, np.cross(mate_outward, motion))
    shaft.carry(rng, f"{name}.pinion", outward, radius, -push, apex=apex)
    driven.carry(
        rng, f"{name}.gear", mate_outward, mate_offset @ mate_outward, push, apex=mate_apex
    )
    stage = {"type": "straight-bevel", "module": "3 mm", "shaft_angle": f"{degrees} deg"}
    return stage | {"gear": {}}, driven


def _support(rng, shaft):
    ends = rng.sample([rng.uniform(0, 60), rng.uniform(140, 200)], 2)
    shaft.entry["bearings"] = {
        "A": {"at": f"{ends[0]} mm", "locating": True},
        "B": {"at": f"{ends[1]} mm"},
    }
    on_a_gear = shaft.forces[0][0]
    shaft.entry["shoulders"] = {
        "step": {"at": f"{rng.choice([on_a_gear, rng.uniform(0, 200)])} mm"}
    }
    if rng.random() < 0.5:
        at, radial = rng.uniform(-100, 300), rng.uniform(0, 3000)
        angle, axial = rng.uniform(-360, 360), rng.uniform(-500, 500)
        pulley = {"at": f"{at} mm", "radial": f"{radial} N", "angle": f"{angle} deg"}
        shaft.entry["loads"] = {"pulley": pulley | {"axial": f"{axial} N"}}
        shaft.forces.append((at, np.zeros(3), radial * shaft.direction(angle) + axial * shaft.axis))


def _unit(vector):
    return vector / np.linalg.norm(vector)
