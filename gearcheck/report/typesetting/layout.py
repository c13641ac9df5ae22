"""Lays a tree out as an engineer writes it: built-up fractions, few brackets, upright units."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from gearcheck.expressions.text import needs_brackets
from gearcheck.expressions.tree import (
    Comparison,
    Name,
    Number,
    Operation,
    Probe,
    Tree,
    Truth,
    Unknown,
    Word,
    walk,
)
from gearcheck.report.typesetting.notation import Notation
from gearcheck.report.typesetting.symbols import Symbol, figure, symbol, unit_text

_RELATIONS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_FUNCTION_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
_OF_ANGLE = ("sin", "cos", "tan", "inv")
_LEAVES_IN_A_PIECE = 5

Term = tuple[str, Tree, str]  # what joins it to the one before, its tree, and its markup


def set_symbol(notation: Notation, name: Symbol) -> str:
    base = notation.upright(name.base) if name.is_word else notation.letter(name.base)
    return notation.lowered(base, notation.upright(name.subscript)) if name.subscript else base


@dataclass(frozen=True)
class Layout:
    notation: Notation
    symbol_of: Callable[[str], Symbol] = symbol
    number_of: Callable[[Name], str | None] | None = None  # puts the numbers in, as text
    is_small: bool = False  # in an exponent, where a fraction takes a slash

    def pieces(self, tree: Tree, *lead: str) -> list[str]:
        """The formula, cut where a line may break: neither browsers nor Typst do that well."""
        groups, leaves = [list(lead)], 0
        for joint, subtree, markup in self._terms(tree):
            size = sum(not isinstance(node, Operation) for node in walk(subtree))
            if leaves and leaves + size > _LEAVES_IN_A_PIECE:
                groups.append([])
                leaves = 0
            groups[-1] += filter(None, (joint, markup))
            leaves += size
        return [self.notation.formula(*group, continues=True) for group in groups]

    def node(self, tree: Tree) -> str:
        terms = self._terms(tree)
        return self.notation.row(*(x for joint, _, markup in terms for x in (joint, markup) if x))

    def _terms(self, tree: Tree) -> list[Term]:
        n = self.notation
        if isinstance(tree, Comparison):
            terms = self._terms(tree.operands[0])
            for operator, side in zip(tree.operators, tree.operands[1:], strict=True):
                terms += _joined(n.sign(_RELATIONS.get(operator, operator)), self._terms(side))
            return terms
        if not (isinstance(tree, Operation) and tree.operator in ("+", "-", "*", "and", "or")):
            return [("", tree, self._whole(tree))]
        terms = self._operand(tree, 0)
        for index in range(1, len(tree.operands)):
            following = self._operand(tree, index)
            terms += _joined(self._joint(tree.operator, terms[-1][1], following[0][1]), following)
        return terms

    def _operand(self, parent: Operation, index: int) -> list[Term]:
        operand = parent.operands[index]
        is_signed = index and parent.operator in "+-*" and self._starts_negative(operand)
        is_mixed_logic = parent.operator == "or" and _is(operand, "and")
        if is_signed or is_mixed_logic or needs_brackets(parent, index):
            return [("", Operation("()", (operand,)), self.notation.fenced(self.node(operand)))]
        return self._terms(operand)

    def _joint(self, operator: str, left: Tree, right: Tree) -> str:
        n = self.notation
        if operator in ("and", "or"):
            return self._word(operator)
        if operator != "*":
            return n.sign("−" if operator == "-" else operator)
        if self.number_of:
            return n.sign("×")
        ends_open = _is(_base(left), *_OF_ANGLE, "/") and not _is(_base(right), *_OF_ANGLE)
        right = _base(right)
        is_numeric = isinstance(right, Number) and right.text != "pi"
        is_wordy = self._is_wordy(left) or self._is_wordy(right)
        return n.sign("⋅") if ends_open or is_numeric or is_wordy or _is(right, "/") else n.gap()

    def _is_wordy(self, tree: Tree) -> bool:
        if isinstance(tree, Number):
            return bool(tree.unit.name)
        return isinstance(tree, Name) and self.symbol_of(tree.name).is_word

    def _word(self, text: str) -> str:
        return self.notation.upright(f"\u00a0{text}\u00a0")

    def _text_of(self, tree: Tree) -> str | None:
        """The quantity that a leaf is written as, if it is not written as a symbol."""
        if isinstance(tree, Name) and self.number_of:
            return self.number_of(tree)
        return tree.text if isinstance(tree, Number) else None

    def _starts_negative(self, tree: Tree) -> bool:
        while isinstance(tree, Operation) and tree.operator in ("+", "-", "*"):
            tree = tree.operands[0]
        return _is(tree, "neg") or (self._text_of(tree) or "").startswith("-")

    def _whole(self, tree: Tree) -> str:
        n = self.notation
        if (text := self._text_of(tree)) is not None:
            return self._quantity(text)
        match tree:
            case Name():
                return set_symbol(n, self.symbol_of(tree.name))
            case Unknown():
                return set_symbol(n, symbol(tree.name))
            case Word():
                return n.upright(f"“{tree.text}”")
            case Truth():
                return n.upright(str(tree.value).lower())
            case Probe():
                in_unit = f" in {unit_text(tree.unit.name)}" if tree.unit else ""
                answer = "applies" if tree.question == "applicable" else f"is stated{in_unit}"
                return n.row(set_symbol(n, self.symbol_of(tree.name)), n.upright(f"\u00a0{answer}"))
        assert isinstance(tree, Operation)
        return self._operation(tree)

    def _quantity(self, text: str) -> str:
        n = self.notation
        if text in ("pi", "inf", "unlimited"):
            return n.letter("π") if text == "pi" else n.number("∞")
        if not (parts := figure(text)):
            return n.upright(f"“{text[1:-1]}”" if text.startswith('"') else text)
        nodes = [n.number(parts.digits)]
        if parts.exponent:
            power = n.raised(n.number("10"), n.number(parts.exponent.replace("-", "−")))
            nodes = [power] if parts.digits == "1" else [*nodes, n.sign("×"), power]
        if parts.unit:
            nodes.append(n.upright(parts.unit if parts.unit == "°" else f"\u00a0{parts.unit}"))
        return n.row(*nodes)

    def _operation(self, tree: Operation) -> str:
        n, first = self.notation, tree.operands[0]
        match tree.operator:
            case "/" if self.is_small:
                above, below = (self._tight(operand) for operand in tree.operands)
                return n.row(above, n.upright("/"), below)
            case "/":
                return n.fraction(*map(self.node, tree.operands))
            case "^":
                exponent = replace(self, is_small=True).node(tree.operands[1])
                is_square = isinstance(tree.operands[1], Number) and tree.operands[1].value > 1
                if isinstance(first, Operation) and _is(first, *_OF_ANGLE) and is_square:
                    return self._call(n.raised(n.upright(first.operator), exponent), first)
                return n.raised(self._tight(first), exponent)
            case "neg":
                is_open = _is(first, "+", "-") or self._starts_negative(first)
                operand = n.fenced(self.node(first)) if is_open else self.node(first)
                return n.row(n.sign("−", is_prefix=True), operand)
            case "not":
                return n.row(n.upright("not\u00a0"), self._tight(first))
            case "in":
                return n.row(self.node(first), n.sign("∈"), self._listed(tree.operands[1:], "{}"))
            case "sqrt":
                return n.radical(self.node(first))
            case "root":
                function, unknown, low, high = map(self.node, tree.operands)
                equation = (unknown, self._word("such that"), function, n.sign("="), n.number("0"))
                bounds = (self._word("for"), low, n.sign("≤"), unknown, n.sign("≤"), high)
                return n.fenced(n.row(*equation, *bounds), "[]")
            case name if name in _FENCES:
                return n.fenced(self.node(first), _FENCES[name])
            case "log10":
                return self._call(n.lowered(n.upright("log"), n.number("10")), tree)
        return self._call(n.upright(_FUNCTION_NAMES.get(tree.operator, tree.operator)), tree)

    def _call(self, name: str, tree: Operation) -> str:
        n, first = self.notation, tree.operands[0]
        is_angle = isinstance(first, Name | Unknown) and _is(tree, *_OF_ANGLE)
        if is_angle and not self._starts_negative(first):
            return n.row(name, n.gap(), self.node(first))
        return n.row(name, self._listed(tree.operands, "()"))

    def _listed(self, trees: tuple[Tree, ...], fences: str) -> str:
        nodes = [node for tree in trees for node in (self.notation.sign(","), self.node(tree))]
        return self.notation.fenced(self.notation.row(*nodes[1:]), fences)

    def _tight(self, tree: Tree) -> str:
        """In brackets, unless it is one symbol or one bare, positive number."""
        text = self._text_of(tree)
        if text is None:
            is_bare = not isinstance(tree, Operation | Comparison) or _is(tree, "abs")
        else:
            is_bare = text == "pi" or text.replace(".", "").isdigit()
        return self.node(tree) if is_bare else self.notation.fenced(self.node(tree))


def _is(tree: Tree, *operators: str) -> bool:
    return isinstance(tree, Operation) and tree.operator in operators


def _joined(joint: str, terms: list[Term]) -> list[Term]:
    return [(joint, *terms[0][1:]), *terms[1:]]


def _base(tree: Tree) -> Tree:
    return tree.operands[0] if isinstance(tree, Operation) and tree.operator == "^" else tree
