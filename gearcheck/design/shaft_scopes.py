"""The scopes of a design's shafts and of the parts along them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from gearcheck.design.fields import Field, fields_at
from gearcheck.design.shaft_layout import SECTIONS, SeatLayout, ShaftLayout

if TYPE_CHECKING:
    from gearcheck.design.scopes import Scope

_PARTS = ("seats", *SECTIONS.values())


def shaft_scopes(shapes: Sequence[ShaftLayout], root: "Scope") -> list["Scope"]:
    """Each shaft, followed by its parts."""
    scopes = []
    previous, previous_axis = None, 0
    for shape in shapes:
        shaft = _shaft(shape, root)
        axis = shape.seats[0].wheel.axis
        shaft.links["previous"] = previous
        shaft.collections["meshes"] = root.collections["stages"][previous_axis:axis]
        previous, previous_axis = shaft, axis
        root.collections["shafts"].append(shaft)
        scopes += [shaft, *(part for name in _PARTS for part in shaft.collections[name])]
    return scopes


def _shaft(shape: ShaftLayout, root: "Scope") -> "Scope":
    # Where every seat has a size or fit of its own, the shaft's fit has nothing to describe.
    is_fit_used = "diameter" in shape.stated or any(
        not ({"diameter", "fit"} & seat.stated or seat.is_same_wheel) for seat in shape.seats
    )
    joints = {"keyed": "key" in shape.stated, "fitted": "fit" in shape.stated and is_fit_used}
    kinds = ("shaft", *filter(joints.get, joints))
    shaft = root.part(shape.name, kinds, ("shafts", shape.name), fields_at("shafts", "*"))
    shaft.links |= {"shaft": shaft, "keyed": shaft if joints["keyed"] else None}
    shaft.links |= dict.fromkeys(("gear_seat", "pinion_seat", "bearing_1", "bearing_2"))
    for seat in shape.seats:
        _add_seat(shaft, seat, shape, root.collections["stages"][seat.wheel.stage])
    seats = [s for role in ("gear", "pinion") if (s := shaft.linked(f"{role}_seat"))]
    shaft.links["member"] = seats[0].links["member"]
    parts = shaft.collections = {"seats": seats, **{section: [] for section in SECTIONS.values()}}
    for kind, name, stated in shape.parts:
        section = SECTIONS[kind]
        # A shoulder is where the diameter changes, so the shaft's says nothing about it.
        fields = _own_fields(section, stated | ({"diameter"} if kind == "shoulder" else set()))
        parts[section].append(shaft.part(name, (kind, "section"), (section, name), fields))
    if parts["bearings"]:
        one, two = parts["bearings"]
        shaft.links |= {"bearing_1": one, "bearing_2": two}
        one.links["other"], two.links["other"] = two, one
    parts["sections"] = [part for name in _PARTS for part in parts[name] if "section" in part.kinds]
    parts["forces"] = seats + parts["loads"]
    return shaft


def _add_seat(shaft: "Scope", shape: SeatLayout, of: ShaftLayout, stage: "Scope") -> None:
    role = shape.wheel.role
    member = stage.linked(role)
    assert member
    joints = {
        kind: key in shape.stated or (key in of.stated and "diameter" in shape.stated)
        for kind, key in (("keyed", "key"), ("fitted", "fit"))
    }
    kinds = ("seat", f"{role}_seat", *filter(joints.get, joints))
    fields = _own_fields("gears", shape.stated)
    hint = {"examples": [f"{member.id}: {{at: 60 mm}} under the shaft's gears"]}
    fields["at"] = Field("at", {**fields["at"].schema, **hint})
    if shape.is_same_wheel:
        # The second mesh of an idler adds forces, but no place or size of its own.
        seat = shaft.part(f"{role}_seat", kinds, ("gears", member.id), {})
        seat.parent = shaft.linked("pinion_seat" if role == "gear" else "gear_seat")
    else:
        seat = shaft.part(f"{role}_seat", (*kinds, "section"), ("gears", member.id), fields)
    seat.family = stage.family
    # `mesh.X` is the stage's value with the alias X, or else the shaft's X. Unlike `stage.X`, it
    # also binds under a method whose stages have no such value.
    mesh = replace(stage, fields={}, parent=shaft, links={})
    seat.links |= {"member": member, "stage": stage, "mesh": mesh}
    if joints["keyed"]:
        seat.links["keyed"] = seat
    shaft.links[f"{role}_seat"] = seat
    member.links |= {"seat": seat, "shaft": shaft}


def _own_fields(section: str, stated: frozenset[str]) -> dict[str, Field]:
    """A key that the shaft has too is left out unless stated, so its name means the shaft's."""
    shared = fields_at("shafts", "*")
    return {
        key: field
        for key, field in fields_at("shafts", "*", section, "*").items()
        if key not in shared or field.schema.get("x-part-of", key) in stated
    }
