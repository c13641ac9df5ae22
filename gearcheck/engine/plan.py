"""The order of work for one method and one shape of design. Designs of that shape share it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import networkx as nx

from gearcheck.design.scopes import Scope
from gearcheck.errors import error_at
from gearcheck.expressions.compile import Compiled
from gearcheck.rulebook.model import Case, Formula, Rule
from gearcheck.rulebook.namespace import Namespace, Placed
from gearcheck.units.kinds import Kind

Variants = frozenset[tuple[str, str]]  # the ids whose variant the design has chosen


class Plain(NamedTuple):
    """A step that is one formula with no conditions, laid out to be worked quickly."""

    formula: Compiled
    pairs: tuple[tuple[str, str], ...]  # each name, with its id
    reads: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Step:
    """A placed rule, with only the cases of its variant."""

    id: str
    rule: Rule
    scope: Scope
    ids: Mapping[str, str]
    kind: Kind | None
    variant: str
    guarded: tuple[Case, ...]  # the cases that have a `when`
    fallback: Case | None
    is_on_demand: bool  # worked, and in the trail, only if something reads it
    unbound: str = ""

    @cached_property
    def plain(self) -> Plain | None:
        case = self.fallback
        if self.guarded or self.rule.applies or self.unbound or not case or case.valid:
            return None
        if not isinstance(case.body, Formula) or case.body.result_unit:
            return None
        expression = case.body.expression
        if expression.is_logic:
            return None
        reads = tuple(self.ids[name] for name in expression.names)
        return Plain(expression.on_floats, tuple(zip(expression.names, reads, strict=True)), reads)


def step_of(placed: Placed, variant: str = "") -> Step:
    rule = placed.written_out or placed.rule
    variant = variant or next(iter(rule.variants), "")
    cases = rule.cases_of(variant)
    is_default = rule.role == "default"
    return Step(
        id=placed.id,
        rule=rule,
        scope=placed.scope,
        ids={} if placed.unbound else {name: placed.ids[name] for name in rule.names_in(cases)},
        kind=next(iter(placed.scope.fields[rule.name].kinds), None) if is_default else rule.kind,
        variant=variant,
        guarded=tuple(case for case in cases if case.when),
        fallback=next((case for case in cases if not case.when), None),
        is_on_demand=is_default or rule.is_on_demand,
        unbound=placed.unbound.message if placed.unbound else "",
    )


class Plan:
    def __init__(self, namespace: Namespace, variants: Variants) -> None:
        self.namespace = namespace
        self.chosen = dict(variants)

        def steps(placements: Mapping[str, Placed]) -> dict[str, Step]:
            ordered = sorted(placements.values(), key=lambda p: self._sections[p.scope])
            return {p.id: step_of(p, self.chosen.get(p.id, "")) for p in ordered}

        values = steps(namespace.values)
        self.graph: nx.DiGraph[str] = nx.DiGraph()
        self.graph.add_nodes_from(values)
        self.graph.add_edges_from(
            (i, step.id) for step in values.values() for i in step.ids.values()
        )
        self.steps = {id_: values[id_] for id_ in self._order(values) if id_ in values}
        self._reach: dict[str, set[str]] = {}
        self.checks = steps(namespace.checks)
        self.refusals = steps(namespace.refusals)

    @cached_property
    def _sections(self) -> dict[Scope, int]:
        """A stage and its members are worked side by side, as a hand calculation would."""
        sections: dict[Scope, int] = {}
        for index, scope in enumerate(self.namespace.scopes):
            sections[scope] = sections.get(scope.parent, index) if scope.parent else index
        return sections

    def _order(self, values: dict[str, Step]) -> list[str]:
        rank = {id_: index for index, id_ in enumerate(values)}
        rank |= {id_: -1 for id_, step in values.items() if step.is_on_demand}
        try:
            return list(nx.lexicographical_topological_sort(self.graph, lambda i: rank.get(i, -1)))
        except nx.NetworkXUnfeasible:
            cycle = [edge[1] for edge in reversed(nx.find_cycle(self.graph))]
            rules = [values[id_].rule for id_ in cycle]
            culprit = next((rule for rule in rules if rule.provenance != "built-in"), rules[0])
            raise error_at(
                culprit.at,
                f"the rules form a cycle: {' -> '.join([*cycle, cycle[0]])}; rewrite one so that"
                " it does not rest on its own result, or solve for it with root()",
            ) from None

    def resting_on(self, *ids: str) -> list[Step]:
        """The steps that a change in any of `ids` can reach, in order."""
        for id_ in ids:
            if id_ not in self._reach:
                self._reach[id_] = nx.descendants(self.graph, id_) if id_ in self.graph else set()
        reached = set().union(*(self._reach[id_] for id_ in ids))
        return [step for id_, step in self.steps.items() if id_ in reached]


@lru_cache(maxsize=128)
def plan_of(namespace: Namespace, variants: Variants = frozenset()) -> Plan:
    return Plan(namespace, variants)
