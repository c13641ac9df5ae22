"""AGMA 908-B89 worked apart from the rules, with its own Newton iteration. Lengths in modules."""

from dataclasses import dataclass
from math import acos, asin, atan, cos, degrees, pi, radians, sin, sqrt, tan
from types import SimpleNamespace


@dataclass
class Member:
    teeth: int
    shift: float = 0
    cutter_teeth: int = 10000
    cutter_shift: float = 0


@dataclass
class Pair:
    """External, with the pinion the smaller."""

    pinion: Member
    gear: Member
    pressure_angle: float = 20
    helix_angle: float = 0
    width: float = 10
    dedendum: float = 1.25
    root_radius: float = 0.25
    protuberance: float = 0
    thinning: float = 0.024
    at_tip: bool = False


def inv(angle):
    return tan(angle) - angle


def arcinv(value):
    angle = (3 * value) ** (1 / 3)
    for _ in range(30):
        angle += (value - inv(angle)) / tan(angle) ** 2
    return angle


def mesh_of(pair):
    m = SimpleNamespace(phin=radians(pair.pressure_angle), psi=radians(pair.helix_angle))
    members = pair.pinion, pair.gear
    phi = atan(tan(m.phin) / cos(m.psi))
    r1, r2 = (each.teeth / (2 * cos(m.psi)) for each in members)
    ro1, ro2 = r1 + 1 + pair.pinion.shift, r2 + 1 + pair.gear.shift
    rb1, rb2 = r1 * cos(phi), r2 * cos(phi)
    shift = sum(each.shift for each in members) / sum(each.teeth for each in members)
    phir = arcinv(inv(phi) + 2 * tan(m.phin) * shift)
    centres = (rb1 + rb2) / cos(phir)
    pb, m.pN = 2 * pi * rb1 / pair.pinion.teeth, pi * cos(m.phin)
    m.psib = acos(min(1, m.pN / pb))
    m.psir, m.phinr = atan(tan(m.psib) / cos(phir)), asin(cos(m.psib) * sin(phir))
    c6, c5 = centres * sin(phir), sqrt(ro1**2 - rb1**2)
    length = c5 - c6 + sqrt(ro2**2 - rb2**2)
    m.mp, m.mF = length / pb, pair.width * sin(m.psi) / pi
    m.rhom = sqrt(((ro1 + centres - ro2) / 2) ** 2 - rb1**2)
    m.rho, m.mN, m.Cpsi = m.rhom, load_sharing(m, max(m.mF, 1)), 1
    if m.mF <= 1:
        m.rho, m.mN = c5 - pb, 1
        mean_over_lowest = m.rhom * (c6 - m.rhom) / (m.rho * (c6 - m.rho))
        m.Cpsi = sqrt(1 - m.mF * (1 - mean_over_lowest * length / m.pN))
    curvature = 1 / m.rho + 1 / (c6 - m.rho)
    m.I = cos(phir) * m.Cpsi**2 / (curvature * 2 * centres * r1 / (r1 + r2) * m.mN)
    return m


def load_sharing(mesh, overlap):
    na, nr = overlap % 1, mesh.mp % 1
    lost = na * nr if na <= 1 - nr else (1 - na) * (1 - nr)
    return overlap * cos(mesh.psib) / (mesh.mp * overlap - lost)


def bending_factor(pair, own, mate):
    m = mesh_of(pair)
    if m.mF > 1:
        return tooth_of(pair, own, mate, conventional=True).Y_over_Kf / m.mN
    factor = tooth_of(pair, own, mate, conventional=False).Y_over_Kf * m.Cpsi
    if m.psi == 0:
        return factor
    wider = tooth_of(pair, own, mate, conventional=True).Y_over_Kf / load_sharing(m, 1.001)
    return min(factor, wider)


def tooth_of(pair, own, mate, *, conventional):
    m, t = mesh_of(pair), SimpleNamespace(rho=pair.root_radius)
    phin = m.phin
    t.n, n2, t.no = (z / cos(m.psi) ** 3 for z in (own.teeth, mate.teeth, own.cutter_teeth))
    t.rnb, rnb2, rnbo = (n / 2 * cos(phin) for n in (t.n, n2, t.no))
    if conventional or pair.at_tip:
        t.tanW = sqrt(((t.n / 2 + 1 + own.shift) / t.rnb) ** 2 - 1)
    else:
        start = (t.rnb + rnb2) * tan(m.phinr) - sqrt((n2 / 2 + 1 + mate.shift) ** 2 - rnb2**2)
        t.tanW = (start + m.pN) / t.rnb
    t.xg, xo = own.shift - pair.thinning / (2 * tan(phin)), own.cutter_shift
    t.phiL = t.tanW - inv(phin) - (pi / 2 + 2 * t.xg * tan(phin)) / t.n
    t.rL = t.rnb / cos(t.phiL)
    t.rs = t.no / 2 + pair.dedendum + xo - t.rho
    t.lam = inv(phin) + (pi / 2 + 2 * xo * tan(phin)) / t.no - inv(acos(rnbo / t.rs))
    t.lam += (pair.protuberance - t.rho) / rnbo
    t.phig = arcinv(inv(phin) + 2 * (t.xg + xo) * tan(phin) / (t.n + t.no))
    t.rg, t.rgo = t.rnb / cos(t.phig), rnbo / cos(t.phig)
    find_critical_point(t)
    t.rhoF = t.rho + (t.rgo - t.rs) ** 2 / (t.rg * t.rgo / (t.rg + t.rgo) - (t.rgo - t.rs))
    notch = (t.sF / t.rhoF) ** (0.324 - 0.492 * phin)
    t.Kf = 0.331 - 0.436 * phin + notch * (t.sF / t.hF) ** (0.261 + 0.545 * phin)
    omega = degrees(atan(tan(m.psi) * sin(phin))) / 100
    t.Ch = 1 / (1 - sqrt(omega * (1 - omega))) if conventional else 1
    t.Kpsi = cos(m.psir) * cos(m.psi) if conventional else 1
    stress = 6 * t.hF / (t.sF**2 * t.Ch) - tan(t.phiL) / t.sF
    t.Y = t.Kpsi * cos(m.phinr) / (cos(t.phiL) * stress)
    t.Y_over_Kf = t.Y / t.Kf
    return t


def find_critical_point(t):
    """Eqs. 5.53 to 5.65."""
    t.a = pi / 4
    for _ in range(50):
        a, ratio = t.a, t.no / t.n
        mu = acos(t.rgo * cos(a) / t.rs) - a
        t.KF = t.rgo * sin(a) - t.rs * sin(a + mu) - t.rho
        t.theta = ratio * (mu - t.lam + pi / t.no)
        beta = a - t.theta
        xi = t.rg * sin(t.theta) + t.KF * cos(beta)
        eta = t.rg * cos(t.theta) + t.KF * sin(beta)
        t.sF, t.hF = 2 * xi, t.rL - eta
        y = 2 * t.hF * tan(beta) - xi
        if abs(y) < 1e-9 and 0 < a < pi / 2:
            return
        lever = 2 * t.hF / cos(beta) ** 2
        rolling = ratio * (t.rgo * sin(a) / (t.rs * sin(a + mu)) - 1)
        sliding = t.rgo * (cos(a) - sin(a) / tan(a + mu)) * (1 + sin(beta) ** 2) / cos(beta)
        t.a -= y / (
            lever - t.KF * sin(beta) + rolling * (2 * xi * tan(beta) - eta - lever) - sliding
        )
    raise ArithmeticError("the iteration does not settle")
