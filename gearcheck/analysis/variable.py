"""One numeric key of a design, made ready to be varied."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from gearcheck.design.fields import Field
from gearcheck.design.reader import Design
from gearcheck.design.schema import source_schema
from gearcheck.engine.rating import Rating, rate
from gearcheck.errors import Location, shortened, suggestion, usage_error
from gearcheck.reading.nodes import Node
from gearcheck.rulebook.namespace import Key
from gearcheck.units.bounds import Bound
from gearcheck.units.kinds import Kind

_ARGUMENT = Location("")


@dataclass(frozen=True)
class Variable:
    id: str
    kind: Kind
    bounds: tuple[Bound, ...]
    is_whole: bool = False

    def admits(self, value: Any) -> Any:
        admitted: Any = True
        for bound in self.bounds:
            admitted = admitted & bound.admits(value, self.kind)
        return admitted


def variable_named(typed: str, rating: Rating) -> tuple[Variable, Rating]:
    """The variable, and the rating of a design that states it in place of any rival key."""
    names = rating.evaluation.plan.namespace
    if given := rating.directives.given.get(typed):
        assert given.kind
        return Variable(typed, given.kind, names.values[typed].rule.accepts), rating
    id_ = _key_id(typed, rating)
    key, stated = names.keys[id_], rating.design.inputs.get(id_)
    kind = key.field.kinds[0]
    if stated and stated.kind and not stated.kind.is_relative:
        kind = stated.kind
    variable = Variable(id_, kind, key.field.bounds, key.field.is_whole)
    root = _without_rivals(rating.design.root, key)
    if not (stated and stated.kind is kind):
        root = _with_key(root, key.path, _sample(key.field, kind), key.field)
    if root is rating.design.root:
        return variable, rating
    design = Design(rating.design.file, rating.design.sha256, root, [])
    settings = replace(rating.settings, methods=(rating.method.name,))
    # The stand-in value may be impossible; each value that is tried meets the refusals itself.
    return variable, rate(design, settings, refuses=False)[0]


def _key_id(typed: str, rating: Rating) -> str:
    keys = rating.evaluation.plan.namespace.keys
    numeric = [id_ for id_, key in keys.items() if key.field.kinds]
    paths = {".".join(keys[id_].path): id_ for id_ in numeric}
    if typed in numeric or typed in paths:
        return paths.get(typed, typed)
    near = [id_ for id_ in numeric if f".{typed}." in f".{id_}." and id_ in rating.design.inputs]
    near = [id_ for id_ in near if id_.endswith(typed) or typed in keys] or [
        id_ for id_ in numeric if id_.endswith(f".{typed}")
    ]
    if len(near) == 1:
        return near[0]
    if near:
        raise usage_error(f"{typed} could be {' or '.join(near[:4])}; say which")
    if typed in keys:
        raise usage_error(f"{typed} is not a number; name a key such as drive.power")
    remedy = suggestion(typed, numeric, "name one such as drive.power or <stage>.face_width")
    raise usage_error(f"{shortened(typed)} is no numeric key of the design; {remedy}")


def _sample(spec: Field, kind: Kind) -> str:
    example = str(spec.schema["examples"][0])
    if ":" in example:  # a grade, such as "quality: Qv 8"
        return example.partition(": ")[2]
    return example if spec.read(example, _ARGUMENT).kind is kind else f"0.1 {kind.unit.name}"


def _with_key(node: Node, path: tuple[str, ...], text: str, spec: Field) -> Node:
    if ":" in str(spec.schema["examples"][0]) and len(path) == 1:
        return Node([*node.items, Node(text, node.at)], node.at, node.key_at)
    if not path:
        return Node(text, node.at, node.key_at)
    changed = {path[0]: _with_key(node[path[0]], path[1:], text, spec)}
    return Node(node.entries | changed, node.at, node.key_at)


def _without_rivals(root: Node, key: Key) -> Node:
    """Solving for torque sets a stated power aside, and so on."""
    *section, name = key.path
    rivals = {other for group in _groups(source_schema()) if name in group for other in group}
    if name == "teeth" and ("teeth" in _at(root, section[:-1])["gear"] or section[-1] == "gear"):
        section, rivals = section[:-1], {"ratio"}
    return _without(root, section, rivals - {name})


def _groups(schema: Any) -> Iterator[list[str]]:
    """The schema's sets of keys that exclude each other."""
    if isinstance(schema, dict) and "x-keys" in schema:
        yield schema["x-keys"]
    if isinstance(schema, dict | list):
        for child in schema.values() if isinstance(schema, dict) else schema:
            yield from _groups(child)


def _at(node: Node, path: list[str]) -> Node:
    return _at(node[path[0]], path[1:]) if path else node


def _without(node: Node, path: list[str], keys: set[str]) -> Node:
    if not keys & set(_at(node, path).entries):
        return node
    if path:
        entries = node.entries | {path[0]: _without(node[path[0]], path[1:], keys)}
    else:
        entries = {key: child for key, child in node.entries.items() if key not in keys}
    return Node(entries, node.at, node.key_at)
