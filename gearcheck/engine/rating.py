"""One design under one method."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from gearcheck.design.fields import Input
from gearcheck.design.policy import Policy
from gearcheck.design.reader import Design, read_design
from gearcheck.design.scopes import Scope
from gearcheck.engine.directives import DirectiveReader, Directives
from gearcheck.engine.evaluation import Evaluation
from gearcheck.engine.outcome import Outcome, Verdict, passes, verdict_of
from gearcheck.engine.plan import Plan, plan_of
from gearcheck.engine.proving import require_usable
from gearcheck.engine.settings import Settings
from gearcheck.engine.wording import Wording
from gearcheck.errors import DesignError, Location, Problem, Refusal, listed, usage_error
from gearcheck.reading.nodes import Node
from gearcheck.rulebook.catalogue import Method
from gearcheck.rulebook.namespace import matching, namespace_of


@dataclass
class Rating:
    design: Design
    settings: Settings
    directives: Directives
    evaluation: Evaluation

    @property
    def method(self) -> Method:
        return self.evaluation.plan.namespace.method

    @cached_property
    def wording(self) -> Wording:
        return Wording(self.evaluation, self.settings.units)

    def is_binding(self, check: str) -> bool:
        rule = self.evaluation.plan.checks[check].rule
        return rule.severity == "fail" or check in self.directives.binding

    def verdict(self, check: str, outcome: Outcome) -> Verdict:
        is_waived = check in self.directives.waivers
        return verdict_of(outcome, is_binding=self.is_binding(check), is_waived=is_waived)

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        steps = self.evaluation.plan.checks
        return {
            id_: self.verdict(id_, outcome)
            for id_, outcome in self.evaluation.checks.items()
            if outcome.is_applicable or not steps[id_].rule.is_quiet
        }

    @property
    def passes(self) -> bool:
        return all(passes(v, strict=self.settings.strict) for v in self.verdicts.values())

    def place_of(self, id_: str) -> Location:
        """Where the design states an id or, if it does not, where it would."""
        if stated := self.directives.given.get(id_) or self.design.inputs.get(id_):
            return stated.at
        names = self.evaluation.plan.namespace
        return self.place_of_scope((names.keys.get(id_) or names.values[id_]).scope)

    def place_of_scope(self, scope: Scope) -> Location:
        node = self.design.root
        for key in scope.path:
            node = node[key]
        return node.label_at


def rate(design: Design, settings: Settings, *, refuses: bool = True) -> list[Rating]:
    """Rate an opened design by each method, or raise every fault that it has."""
    settings = settings.within(Path(design.file).parent)
    read_design(design, method_named=bool(settings.methods))
    methods = _methods(design, settings)
    if not all(stage.family for stage in design.layout.stages):
        raise DesignError(design.problems)
    try:
        ratings = [_rating(design, settings, method) for method in methods]
    except DesignError as error:
        # A rule may trip over keys that the schema has already refused.
        raise DesignError(design.problems or error.problems) from None
    for rating in ratings if refuses else ():
        design.problems += impossibilities(rating)
    if design.problems:
        raise DesignError(design.problems)
    return ratings


def rated_again(rating: Rating, root: Node, method: str, *, refuses: bool = True) -> Rating:
    """The same file under the same settings, with other content or by another method."""
    design = Design(rating.design.file, rating.design.sha256, root, [])
    return rate(design, replace(rating.settings, methods=(method,)), refuses=refuses)[0]


def only_rating(ratings: list[Rating]) -> Rating:
    if len(ratings) > 1:
        names = listed(rating.method.name for rating in ratings)
        raise usage_error(f"this works by one method at a time; choose {names} with --method")
    return ratings[0]


def _methods(design: Design, settings: Settings) -> list[Method]:
    methods = [settings.method(name) for name in settings.methods]
    for node in design.root["method"].items:
        try:
            if node.text and not settings.methods:
                methods.append(settings.method(node.text))
        except Refusal as refusal:
            design.problems.append(Problem(node.at, str(refusal)))
    if not (methods or design.problems):
        design.problems.append(Problem(design.root["method"].at, "name a method to check by"))
    return list(dict.fromkeys(methods))


def _rating(design: Design, settings: Settings, method: Method) -> Rating:
    namespace = namespace_of(method, design.layout)
    require_usable(namespace)
    directives = DirectiveReader(design, namespace, settings.rulebook).read()
    plan = plan_of(namespace, frozenset(directives.variants.items()))
    if policy := settings.policy:
        design = replace(design, inputs=design.inputs | _floors(policy, design, plan))
        directives.binding |= {
            p.id for word in policy.binding for p in matching(word, namespace.checks)
        }
    evaluation = Evaluation.of(plan, design.inputs | directives.given, design.spoiled)
    return Rating(design, settings, directives, evaluation)


def impossibilities(rating: Rating) -> Iterator[Problem]:
    for step, message in rating.evaluation.refusals():
        key = step.ids[step.rule.key]
        yield Problem(rating.place_of(key), f"{key}: {rating.wording.filled(message, step)}")


def _floors(policy: Policy, design: Design, plan: Plan) -> dict[str, Input]:
    """The policy's least safety factors, where the design or the method asks for less."""
    floors = {}
    defaults = Evaluation(plan, {}, ())
    for id_, floor in policy.require.items():
        own = design.inputs.get(id_)
        asked = own.value if own else defaults[id_].value
        if not isinstance(asked, float) or asked < float(floor.value):
            note = f", over the design's {asked:g}" if own else ""
            floors[id_] = floor._replace(citation=f"team policy{note}")
    return floors
