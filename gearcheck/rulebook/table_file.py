"""Reads a table from its file."""

import math
from functools import cache
from pathlib import Path
from typing import Any

from gearcheck.errors import DesignError, error_at, located
from gearcheck.reading.nodes import Node
from gearcheck.reading.validation import Validator
from gearcheck.reading.yaml_nodes import load_data
from gearcheck.rulebook.sources import Library
from gearcheck.rulebook.tables import ANY, Cell, Column, Table
from gearcheck.units.registry import unit

_INTERPOLATED = ("linear", "log", "log-log")


@cache
def table_validator() -> Validator:
    return Validator(load_data(Path(__file__).with_name("table.schema.yaml")))


def read_table(name: str, root: Node, library: Library, *, built_in: bool) -> Table:
    validator = table_validator()
    if problems := validator.quick_problems(root) if built_in else validator.problems(root):
        raise DesignError(problems)
    keys = tuple(_column(node) for node in root["keys"].items)
    values = tuple(_column(node) for node in root["values"].items)
    if any(key.match in _INTERPOLATED for key in keys) and not all(v.unit for v in values):
        raise error_at(root["values"].at, "text cannot be interpolated; use a stepped match")
    across = [_cell(node, keys[-1]) for node in root["keys"].items[-1]["across"].items]
    if across and len(values) > 1:
        raise error_at(root["values"].at, "a table with `across` holds one value; split it")
    leading = keys[:-1] if across else keys
    columns = [*leading, *(values * len(across) if across else values)]
    rows: dict[Cell, Any] = {}
    for row in root["rows"].items:
        if len(row.items) != len(columns):
            names = ", ".join(column.name for column in columns)
            raise error_at(row.at, f"a row needs {len(columns)} cells: {names}")
        cells = [_cell(node, column) for node, column in zip(row.items, columns, strict=True)]
        head, tail = cells[: len(leading)], cells[len(leading) :]
        if across:
            for last, value in zip(across, tail, strict=True):
                _insert(rows, keys, [*head, last], [value], row)
        else:
            _insert(rows, keys, head, tail, row)
    source = library.source(root["source"], built_in=built_in)
    return Table(name, root["title"].text, source, keys, values, rows)


def _column(node: Node) -> Column:
    name, match = node["name"].text, node["match"].text.lower()
    if node["unit"].text == "text":
        if match not in ("", "exact"):
            raise error_at(node["match"].at, "text can only be matched exactly; write match: exact")
        return Column(name, None, match)
    with located(node["unit"].at):
        column = Column(name, unit(node["unit"].text), match)
    ends = [_number(end) for end in node["range"].items]
    return Column(name, column.unit, match, (ends[0], ends[1]) if ends else None)


def _cell(node: Node, column: Column) -> Cell | None:
    if node.content is None and not column.match:
        return None
    if node.text and (column.unit is None or (node.text == ANY and column.match == "exact")):
        return node.text
    return _number(node)


def _number(node: Node) -> float:
    try:
        if not math.isnan(number := float(node.text)):
            return number
    except ValueError:
        pass
    raise error_at(node.at, "this cell needs a plain number; for words, set `unit: text`")


def _insert(
    rows: dict[Cell, Any], keys: tuple[Column, ...], path: list[Any], values: list[Any], row: Node
) -> None:
    level = rows
    for depth, (column, point) in enumerate(zip(keys, path, strict=True), start=1):
        is_last = depth == len(keys)
        if is_last and point in level:
            raise error_at(row.at, "an earlier row has the same keys; keep one")
        if column.match != "exact" and level and point < next(reversed(level)):
            raise error_at(row.at, f"the rows must rise in {column.name}; sort them")
        level = level.setdefault(point, values if is_last else {})
