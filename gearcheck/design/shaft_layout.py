"""The shape of a design's shafts, and the faults that it can have."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from gearcheck.errors import Problem, listed, shortened, suggestion
from gearcheck.reading.nodes import Node
from gearcheck.reading.validation import TRUTHS

MOST_PARTS = 40
SECTIONS = {"bearing": "bearings", "load": "loads", "shoulder": "shoulders"}
_RESERVED = ("pinion", "gear", "pinion_seat", "gear_seat", "key", "fit")


class Wheel(NamedTuple):
    """A member by its place in the train. Wheels sort in order of power flow."""

    stage: int
    is_gear: bool

    @property
    def role(self) -> str:
        return "gear" if self.is_gear else "pinion"

    @property
    def axis(self) -> int:
        """A stage's gear shares its axis with the next stage's pinion."""
        return self.stage + self.is_gear

    @property
    def partner(self) -> "Wheel":
        return Wheel(self.axis - (not self.is_gear), not self.is_gear)


class SeatLayout(NamedTuple):
    wheel: Wheel
    stated: frozenset[str] = frozenset()  # its keys; for the others it goes by the shaft's
    is_same_wheel: bool = False  # the unlisted half of an idler


class PartLayout(NamedTuple):
    kind: str  # one of SECTIONS
    name: str
    stated: frozenset[str] = frozenset()


class ShaftLayout(NamedTuple):
    name: str
    material: str | None
    stated: frozenset[str]
    seats: tuple[SeatLayout, ...]
    parts: tuple[PartLayout, ...]


def shaft_layouts(root: Node, problems: list[Problem]) -> tuple[ShaftLayout, ...]:
    """The shafts in order of power flow, less any that cannot be placed in the train."""
    return _ShaftReader(root, problems).layouts() if root["shafts"].entries else ()


class _ShaftReader:
    def __init__(self, root: Node, problems: list[Problem]) -> None:
        self.shafts = root["shafts"].entries
        self.stages = root["stages"].entries
        self.problems = problems
        wheels = (Wheel(i, is_gear) for i in range(len(self.stages)) for is_gear in (False, True))
        self.names = {w: f"{list(self.stages)[w.stage]}.{w.role}" for w in wheels}
        self.wheels = {name: wheel for wheel, name in self.names.items()}
        self.owners: dict[Wheel, str] = {}

    def layouts(self) -> tuple[ShaftLayout, ...]:
        carried = {name: self._carried(name, shaft) for name, shaft in self.shafts.items()}
        names = sorted(filter(carried.get, carried), key=lambda name: carried[name])
        for name in names[1:]:
            if "rotation" in self.shafts[name]:
                self._refuse(
                    self.shafts[name]["rotation"],
                    f"{name}: its rotation follows from the meshes; state rotation on the first"
                    f" shaft only, {names[0]}",
                )
        return tuple(self._layout(name, carried[name]) for name in names)

    def _refuse(self, node: Node, message: str) -> None:
        self.problems.append(Problem(node.label_at, message))

    def _carried(self, name: str, shaft: Node) -> list[Wheel]:
        if name in self.stages:
            message = f"a stage is named {name} too, and their ids would clash; rename the shaft"
            self._refuse(shaft, message)
            return []
        carried: list[Wheel] = []
        for typed, seat in shaft["gears"].entries.items():
            if fault := self._misplacement(typed, carried):
                self._refuse(seat, f"{name}: {fault}")
            else:
                carried.append(self.wheels[typed])
                self.owners[carried[-1]] = name
        return sorted(carried)

    def _misplacement(self, typed: str, beside: Sequence[Wheel]) -> str:
        wheel = self.wheels.get(typed)
        if wheel is None:
            return f'there is no gear "{shortened(typed)}"; {suggestion(typed, self.wheels)}'
        if wheel in self.owners:
            return f"{typed} is on the shaft {self.owners[wheel]} already; keep it on one"
        if beside and beside[0].axis != wheel.axis:
            return (
                f"{typed} does not turn with {self.names[beside[0]]}; a shaft carries a stage's"
                " gear and the next stage's pinion, so give it a shaft of its own"
            )
        if not beside and wheel.partner in self.owners and self._is_idler(wheel):
            return (
                f"{typed} and {self.names[wheel.partner]} are one idler, which is on the shaft"
                f" {self.owners[wheel.partner]} already; keep it on one"
            )
        return ""

    def _is_idler(self, wheel: Wheel) -> bool:
        driven = list(self.stages.values())[wheel.axis : wheel.axis + 1]
        return any(TRUTHS.get(stage["pinion"]["idler"].text.lower()) for stage in driven)

    def _layout(self, name: str, carried: list[Wheel]) -> ShaftLayout:
        shaft = self.shafts[name]
        seats = [SeatLayout(w, _stated(shaft["gears"][self.names[w]])) for w in carried]
        # A gear that turns with this shaft loads it, whether or not the file says where it sits.
        partner = carried[0].partner
        if partner in self.names and partner not in self.owners:
            seats.append(SeatLayout(partner, is_same_wheel=self._is_idler(partner)))
        if len(carried) == 2 and self._is_idler(partner) and seats[0].stated != seats[1].stated:
            self._refuse(shaft["gears"], f"{name}: these two gears are one idler; list it once")
        if "mesh_angle" in shaft and len(seats) == 1:
            message = f"{name}: mesh_angle lies between two meshes, and this shaft has one"
            self._refuse(shaft["mesh_angle"], f"{message}; remove it")
        parts = tuple(self._parts(name, shaft))
        return ShaftLayout(name, shaft["material"].text or None, _stated(shaft), (*seats,), parts)

    def _parts(self, name: str, shaft: Node) -> Iterator[PartLayout]:
        taken: dict[str, str] = dict.fromkeys(self.stages, "the name of a stage")
        taken |= dict.fromkeys(_RESERVED, "a reserved word")
        for kind, section in SECTIONS.items():
            parts = shaft[section].entries
            if fault := _miscount(kind, list(parts)):
                self._refuse(shaft[section], f"{name}: {fault}")
                continue
            clashes = [part for part in parts if part in taken]
            for part in clashes:
                self._refuse(parts[part], f"{name}: {part} is {taken[part]}; rename the {kind}")
            taken |= dict.fromkeys(parts, f"the name of a {kind} on this shaft")
            if not clashes:
                yield from (PartLayout(kind, part, _stated(node)) for part, node in parts.items())


def _miscount(kind: str, names: list[str]) -> str:
    if len(names) > MOST_PARTS:
        return f"there are over {MOST_PARTS} {kind}s; keep those that matter"
    if kind != "bearing" or len(names) in (0, 2):
        return ""
    if len(names) == 1:
        return f"one bearing, {names[0]}, cannot hold a shaft; state exactly two bearings"
    return (
        f"statics cannot share the load among {len(names)} bearings ({listed(names, 'and')});"
        " state exactly two, with a close pair as one"
    )


def _stated(part: Node) -> frozenset[str]:
    return frozenset([*part.entries, *(f"key.{name}" for name in part["key"].entries)])
