"""A tree as text: with its symbols, or with numbers put in."""

from collections.abc import Callable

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
)

Substitute = Callable[[Name], str]

_BINDING = {"or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_ATOM = 9


def binding(tree: Tree) -> int:
    """How tightly the top of a tree holds together; a looser operand needs brackets."""
    if isinstance(tree, Comparison):
        return _BINDING["in"]
    return _BINDING.get(tree.operator, _ATOM) if isinstance(tree, Operation) else _ATOM


def needs_brackets(parent: Operation, index: int) -> bool:
    inner, outer = binding(parent.operands[index]), binding(parent)
    if outer == _ATOM:
        return False
    if parent.operator in ("^", "neg") or (index and parent.operator in ("-", "/")):
        return inner <= outer
    return inner < outer


def written(tree: Tree, substitute: Substitute | None = None) -> str:
    match tree:
        case Number():
            return tree.text
        case Word():
            return f'"{tree.text}"'
        case Truth():
            return str(tree.value).lower()
        case Name() if substitute:
            return substitute(tree)
        case Name() | Unknown():
            return tree.name
        case Probe():
            extra = f', "{tree.unit.name}"' if tree.unit else ""
            return f"{tree.question}({tree.name}{extra})"
        case Comparison():
            first, *rest = (written(side, substitute) for side in tree.operands)
            return first + "".join(f" {o} {s}" for o, s in zip(tree.operators, rest, strict=True))
    parts = [_operand(tree, index, substitute) for index in range(len(tree.operands))]
    match tree.operator:
        case "neg":
            return f"-{parts[0]}"
        case "not":
            return f"not {parts[0]}"
        case "^":
            return "^".join(parts)
        case "in":
            return f"{parts[0]} in [{', '.join(parts[1:])}]"
        case operator if operator in _BINDING:
            return f" {operator} ".join(parts)
    return f"{tree.operator}({', '.join(parts)})"


def _operand(parent: Operation, index: int, substitute: Substitute | None) -> str:
    operand = parent.operands[index]
    text = written(operand, substitute)
    if isinstance(operand, Number | Name) and binding(parent) < _ATOM:
        is_power = parent.operator == "^"
        splits = " " in text and parent.operator in ("*", "/", "^")
        follows_sign = not is_power if index else is_power or parent.operator == "neg"
        if splits or (text.startswith("-") and follows_sign):
            return f"({text})"
    return f"({text})" if needs_brackets(parent, index) else text
