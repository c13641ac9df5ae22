"""Sizes, speeds and forces of a train of spur and helical stages, after ISO 21771.

An internal gear enters the formulas with a negative tooth count; its sizes leave as magnitudes.
"""

from math import acos, asin, atan, copysign, cos, degrees, hypot, pi, radians, sin, sqrt, tan

MEMBERS = ("pinion", "gear")
DEFAULT_RACK = {"addendum": 1.0, "dedendum": 1.25, "root_radius": 0.38}


def involute(angle):
    return tan(angle) - angle


def inverse_involute(value):
    if value <= 0:
        raise ValueError("the profile shifts leave no working pressure angle")
    low, high = 0.0, pi / 2
    for _ in range(60):
        middle = (low + high) / 2
        if involute(middle) < value:
            low = middle
        else:
            high = middle
    return middle


class Mesh:
    """One stage's signed geometry, in mm and radians. Lists hold the pinion, then the gear."""

    def __init__(self, stage):
        self.stage = stage
        self.rack = DEFAULT_RACK | stage.get("rack", {})
        self.internal = stage["gear"].get("internal", False)
        self.z = [stage["pinion"]["teeth"], stage["gear"]["teeth"] * (-1 if self.internal else 1)]
        self.x = [stage[member].get("profile_shift", 0.0) for member in MEMBERS]
        self._reference_circles()
        self._working_circles()
        self._tips_and_roots()
        self._path_of_contact()

    def _reference_circles(self):
        stage = self.stage
        self.beta = radians(stage.get("helix_angle", 0.0))
        self.alpha_n = radians(stage["pressure_angle"])
        if "transverse_module" in stage:
            self.mn = stage["transverse_module"] * cos(self.beta)
        else:
            self.mn = stage["module" if stage["type"] == "spur" else "normal_module"]
        self.mt = self.mn / cos(self.beta)
        self.alpha_t = atan(tan(self.alpha_n) / cos(self.beta))
        self.beta_b = asin(sin(self.beta) * cos(self.alpha_n))
        self.d = [z * self.mt for z in self.z]
        self.db = [d * cos(self.alpha_t) for d in self.d]
        self.pb = pi * self.mt * cos(self.alpha_t)
        self.ad = sum(self.d) / 2

    def _working_circles(self):
        involute_per_shift = 2 * tan(self.alpha_n) / sum(self.z)
        if "centre_distance" in self.stage:
            self.a = copysign(self.stage["centre_distance"], self.ad)
            self.alpha_wt = acos(self.ad * cos(self.alpha_t) / self.a)
            self.x_sum = (involute(self.alpha_wt) - involute(self.alpha_t)) / involute_per_shift
            return
        self.x_sum = sum(self.x)
        self.alpha_wt = self.alpha_t
        if self.x_sum:
            self.alpha_wt = inverse_involute(
                involute(self.alpha_t) + involute_per_shift * self.x_sum
            )
        self.a = self.ad * (cos(self.alpha_t) / cos(self.alpha_wt))

    def _tip_alteration(self, member):
        stated = self.stage[member].get("tip_alteration", self.stage.get("tip_alteration", 0.0))
        if stated != "keep-clearance":
            return stated
        return 0.0 if self.internal else (self.a - self.ad) / self.mn - sum(self.x)

    def _tips_and_roots(self):
        self.k = [self._tip_alteration(member) for member in MEMBERS]
        self.ha = [self.mn * (self.rack["addendum"] + self.x[i] + self.k[i]) for i in (0, 1)]
        self.hf = [self.mn * (self.rack["dedendum"] - x) for x in self.x]
        self.da = [self.d[i] + 2 * self.ha[i] for i in (0, 1)]
        self.df = [self.d[i] - 2 * self.hf[i] for i in (0, 1)]

    def _path_of_contact(self):
        tip_roll = [
            copysign(sqrt(self.da[i] ** 2 - self.db[i] ** 2) / 2, self.z[i]) for i in (0, 1)
        ]
        line_of_action = self.a * sin(self.alpha_wt)
        self.root_roll = [line_of_action - tip_roll[1], line_of_action - tip_roll[0]]
        self.eps_alpha = (sum(tip_roll) - line_of_action) / self.pb

    def tip_pressure_angle(self, i):
        return acos(self.db[i] / self.da[i])

    def tip_thickness(self, i):
        half_angle = (pi / 2 + 2 * self.x[i] * tan(self.alpha_n)) / self.z[i]
        half_angle += involute(self.alpha_t) - involute(self.tip_pressure_angle(i))
        tip_helix = atan(tan(self.beta) * self.da[i] / self.d[i])
        return self.da[i] * half_angle * cos(tip_helix)

    def tip_clearance(self, i):
        return self.a - (self.da[i] + self.df[1 - i]) / 2

    def least_shift(self, i):
        """The shift under which a rack tool undercuts an external member."""
        straight = self.rack["dedendum"] - self.rack["root_radius"] * (1 - sin(self.alpha_n))
        return straight - self.z[i] * sin(self.alpha_t) ** 2 / (2 * cos(self.beta))


def tooth_limits(mesh):
    """The fewest pinion teeth for this gear and the most gear teeth for this pinion."""
    z1, z2 = mesh.z
    k = mesh.rack["addendum"] * cos(mesh.beta)
    s = sin(mesh.alpha_t) ** 2
    divisor = 4 * k - 2 * z1 * s
    return {
        "z1_min": sqrt(z2**2 + 4 * k * (z2 + k) / s) - z2,
        "z2_max": (z1**2 * s - 4 * k**2) / divisor if divisor > 0 else None,
    }


def stage_sizes(mesh):
    b = mesh.stage["face_width"]
    eps_beta = b * sin(mesh.beta) / (pi * mesh.mn)
    sizes = {
        "u": abs(mesh.z[1] / mesh.z[0]),
        "a": abs(mesh.a),
        "ad": abs(mesh.ad),
        "mn": mesh.mn,
        "mt": mesh.mt,
        "alpha_t": degrees(mesh.alpha_t),
        "alpha_wt": degrees(mesh.alpha_wt),
        "beta_b": degrees(mesh.beta_b),
        "x_sum": mesh.x_sum,
        "pn": pi * mesh.mn,
        "pt": pi * mesh.mt,
        "pb": mesh.pb,
        "b": b,
        "eps_alpha": mesh.eps_alpha,
        "eps_beta": eps_beta,
        "eps_gamma": mesh.eps_alpha + eps_beta,
    }
    if mesh.k[0] == mesh.k[1]:  # Otherwise the members have no whole depth in common.
        sizes["h"] = mesh.ha[0] + mesh.hf[0]
    if mesh.beta:
        sizes["px"] = pi * mesh.mt / tan(mesh.beta)
    if not mesh.internal and not any(mesh.x):
        sizes |= tooth_limits(mesh)
    return sizes


def member_sizes(mesh, i):
    sizes = {
        "z": abs(mesh.z[i]),
        "x": mesh.x[i],
        "k": mesh.k[i],
        "d": abs(mesh.d[i]),
        "da": abs(mesh.da[i]),
        "df": abs(mesh.df[i]),
        "db": abs(mesh.db[i]),
        "dw": abs(mesh.db[i]) / cos(mesh.alpha_wt),
        "dNf": hypot(2 * mesh.root_roll[i], mesh.db[i]),
        "ha": mesh.ha[i],
        "hf": mesh.hf[i],
        "zn": abs(mesh.z[i]) / (cos(mesh.beta_b) ** 2 * cos(mesh.beta)),
        "sn": mesh.mn * (pi / 2 + 2 * mesh.x[i] * tan(mesh.alpha_n)),
        "san": mesh.tip_thickness(i),
        "c": mesh.tip_clearance(i),
    }
    if mesh.z[i] > 0:
        sizes["x_min"] = mesh.least_shift(i)
    return sizes


def input_duty(drive):
    """Speed, torque, power and load cycles of the first pinion."""
    n = drive["speed"]
    omega = 2 * pi * n / 60
    torque = drive["torque"] if "torque" in drive else 1000 * drive["power"] / omega
    cycles = drive["cycles"] if "cycles" in drive else 60 * n * drive["life"]
    return {"n": n, "T": torque, "P": torque * omega / 1000, "N": cycles}


def output_duty(duty, ratio, efficiency):
    return {
        "n": duty["n"] / ratio,
        "T": duty["T"] * ratio * efficiency,
        "P": duty["P"] * efficiency,
        "N": duty["N"] / ratio,
    }


def tooth_loads(mesh, duty):
    tangential = 2000 * duty["T"] / mesh.d[0]
    return {
        "v": pi * mesh.d[0] * duty["n"] / 60000,
        "Ft": tangential,
        "Fr": tangential * tan(mesh.alpha_t),
        "Fa": tangential * tan(mesh.beta),
    }


def scoped(scope, values):
    return {f"{scope}.{symbol}": value for symbol, value in values.items()}


def train(spec):
    """Every value of the method `geometry`, by id."""
    values = {}
    duty = input_duty(spec["drive"])
    ratio = efficiency = 1.0
    for name, stage in spec["stages"].items():
        mesh = Mesh(stage)
        sizes = stage_sizes(mesh)
        values |= scoped(name, sizes | tooth_loads(mesh, duty))
        values |= scoped(f"{name}.pinion", member_sizes(mesh, 0) | duty)
        duty = output_duty(duty, sizes["u"], stage.get("efficiency", 1.0))
        values |= scoped(f"{name}.gear", member_sizes(mesh, 1) | duty)
        ratio *= sizes["u"]
        efficiency *= stage.get("efficiency", 1.0)
    outputs = {f"{symbol}_out": duty[symbol] for symbol in ("n", "T", "P")}
    return values | scoped("drive", {"ratio": ratio, "efficiency": efficiency} | outputs)
