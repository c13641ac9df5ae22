"""The transverse outline of a tooth: an involute, and the fillet that the rack's tip cuts."""

import math
from dataclasses import dataclass

from gearcheck.report.drawings.values import Values

Polar = tuple[float, float]  # a radius, and the angle from the middle of the tooth


def _involute(angle: float) -> float:
    return math.tan(angle) - angle


@dataclass(frozen=True)
class Tooth:
    stage: Values
    member: Values

    def half_angle(self, radius: float) -> float:
        """Half the angle that the involute tooth takes up at a radius."""
        stage, member = self.stage, self.member
        pressure_angle = math.acos(min(member["db"] / 2 / radius, 1))
        at_reference = member["sn"] / (stage["mn"] * member["z"])
        return at_reference + member["s"] * (
            _involute(stage["alpha_t"]) - _involute(pressure_angle)
        )

    def flank(self, steps: int) -> list[Polar]:
        """From the root circle to the tip circle."""
        member = self.member
        root, tip, base = (member[name] / 2 for name in ("df", "da", "db"))
        fillet = self._fillet(steps) if member["s"] > 0 else []
        start = fillet[-1][0] if fillet else root
        # Equal steps of roll length put the points where the flank bends most.
        first, last = (math.sqrt(max(radius**2 - base**2, 0)) for radius in (start, tip))
        radii = [math.hypot(base, first + (last - first) * i / steps) for i in range(steps + 1)]
        involute = [(radius, self.half_angle(radius)) for radius in radii]
        half_pitch = math.pi / member["z"]
        # Flanks that cross end there: a pointed tooth does not reach its tip circle.
        return [(r, min(angle, half_pitch)) for r, angle in fillet + involute if angle >= 0]

    def _fillet(self, steps: int) -> list[Polar]:
        """The envelope of the rack's rounded tip, up to where it meets or cuts the involute."""
        stage, member = self.stage, self.member
        module, alpha, slant = stage["mn"], stage["alpha_n"], math.cos(stage["beta"])
        reference, rounding = member["d"] / 2, member["rhofP"] * module
        centre_depth = reference - member["df"] / 2 - rounding
        centre_across = (
            member["sn"] / 2 + centre_depth * math.tan(alpha) + rounding / math.cos(alpha)
        )
        points = []
        for step in range(steps + 1):
            # Equal steps of the cotangent are near enough equal steps of roll.
            normal = math.atan2(math.tan(alpha), step / steps)
            across = (centre_across - rounding * math.cos(normal)) / slant
            depth = centre_depth + rounding * math.sin(normal)
            # A point of the rack cuts when its normal passes through the pitch point.
            offset = -depth * slant / math.tan(normal)
            angle = (across - offset) / reference + math.atan2(offset, reference - depth)
            points.append((math.hypot(offset, reference - depth), angle))
        if reference * math.sin(stage["alpha_t"]) ** 2 >= depth:
            return points
        base = member["db"] / 2
        return [(r, angle) for r, angle in points if r < base or angle < self.half_angle(r)]
