"""The parts of a design that rules apply to, and the links by which one part names another."""

from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from gearcheck.design.fields import Field, fields_at

MEMBERS = ("pinion", "gear")
FAMILIES: dict[str, str] = fields_at("stages", "*")["type"].schema["x-families"]


@dataclass(eq=False)
class Scope:
    id: str
    kinds: tuple[str, ...]  # a rule applies here if its `scope` is one of these
    path: tuple[str, ...]  # where the scope's keys stand in the design file
    fields: dict[str, Field]
    parent: "Scope | None" = field(default=None, repr=False)
    family: str = ""  # of a stage and its members; a method lists its rules by family
    links: "dict[str, Scope | Unnamed | None]" = field(default_factory=dict, repr=False)
    collections: "dict[str, list[Scope]]" = field(default_factory=dict, repr=False)


class Unnamed(NamedTuple):
    """A link that the design could make but does not; `key` is the input that would make it."""

    key: str


class StageLayout(NamedTuple):
    name: str
    family: str
    materials: tuple[str | None, ...]  # of each member


class Layout(NamedTuple):
    """A design's shape without its numbers. Designs of one layout share a plan."""

    stages: tuple[StageLayout, ...]
    materials: tuple[str, ...]


def _sample(family: str) -> Layout:
    materials = ("one", "two")
    return Layout(tuple(StageLayout(n, family, materials) for n in ("first", "second")), materials)


# Every kind of scope and link: rules are checked, and their examples run, on these layouts.
SAMPLES = tuple(map(_sample, dict.fromkeys(FAMILIES.values())))


@lru_cache(maxsize=64)
def scopes_of(layout: Layout) -> tuple[Scope, ...]:
    root = Scope("", (), (), {})
    drive, require = (Scope(n, (n,), (n,), fields_at(n), root) for n in ("drive", "require"))
    root.links |= {"drive": drive, "require": require}
    materials = {
        name: Scope(
            f"materials.{name}",
            ("material",),
            ("materials", name),
            fields_at("materials", "*"),
            root,
        )
        for name in layout.materials
    }
    for material in materials.values():
        material.links["material"] = material
    scopes = [require, *materials.values()]
    previous = None
    for shape in layout.stages:
        path, fields = ("stages", shape.name), fields_at("stages", "*")
        stage = Scope(shape.name, ("stage",), path, fields, root, shape.family)
        pinion, gear = (_member(stage, role) for role in MEMBERS)
        stage.links |= {"stage": stage, "pinion": pinion, "gear": gear, "previous": previous}
        for member, mate, name in zip((pinion, gear), (gear, pinion), shape.materials, strict=True):
            made_of = materials.get(name or "") or Unnamed(f"{member.id}.material")
            member.links |= {"mate": mate, "material": made_of}
        stage.links["next"] = None
        if previous:
            previous.links["next"] = stage
        drive.links.setdefault("first", stage)
        drive.links["last"] = previous = stage
        scopes += [stage, pinion, gear]
    root.collections["stages"] = [scope for scope in scopes if "stage" in scope.kinds]
    root.collections["members"] = [scope for scope in scopes if "member" in scope.kinds]
    return (*scopes, drive)


def _member(stage: Scope, role: str) -> Scope:
    fields = fields_at("stages", "*", role)
    path = (*stage.path, role)
    return Scope(f"{stage.id}.{role}", ("member", role), path, fields, stage, stage.family)
