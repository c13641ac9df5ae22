"""Tables: exact, stepped or interpolated look-ups that say when they are outside their range."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gearcheck.errors import listed
from gearcheck.expressions.functions import FLOATS, Primitives, at_most, equal
from gearcheck.rulebook.sources import Source
from gearcheck.units.display import number_text
from gearcheck.units.registry import Unit

ANY = "*"
Cell = float | str


class NoRow(Exception):
    """The table has nothing for these keys."""


@dataclass(frozen=True)
class Column:
    name: str
    unit: Unit | None  # None for text
    match: str = ""
    range: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: str
    source: Source
    keys: tuple[Column, ...]
    values: tuple[Column, ...]
    rows: dict[Cell, Any]  # one level per key, in order and in the columns' units; then the values

    def look_up(self, keys: Sequence[Any], column: int, breaches: list[str]) -> Cell:
        """Keys and result are in base units. Each key outside its range adds to `breaches`."""
        own = [c.unit.from_base(k) if c.unit else k for c, k in zip(self.keys, keys, strict=True)]
        found = self._descend(self.rows, own, 0, column, breaches)
        unit = self.values[column].unit
        return float(unit.to_base(found)) if unit else found

    def _descend(
        self, level: Any, keys: list[Any], depth: int, column: int, breaches: list[str]
    ) -> Cell:
        if depth == len(keys):
            if level[column] is None:
                raise NoRow(f"{self._cited} is blank for {self._described(keys)}")
            cell: Cell = level[column]
            return cell

        def below(point: Cell) -> Any:
            return self._descend(level[point], keys, depth + 1, column, breaches)

        axis, key, points = self.keys[depth], keys[depth], list(level)
        if axis.match == "exact":
            point = next((p for p in points if equal(FLOATS, p, key)), ANY)
            if point not in level:
                raise NoRow(
                    f"{self._cited} has no row for {self._described(keys[: depth + 1])}"
                    f" (it has {listed(map(_shown, points), 'and')})"
                )
            return below(point)  # type: ignore[no-any-return]
        low, high = range_of(axis, points)
        if not (at_most(FLOATS, low, key) and at_most(FLOATS, key, high)):
            unit = f" {axis.unit.name}".rstrip() if axis.unit else ""
            breach = f"{self._cited} covers {axis.name} {_span(low, high)}{unit}, not {_shown(key)}"
            if breach not in breaches:
                breaches.append(breach)
        found: Cell = _between(axis.match, points, key, below)
        return found

    @property
    def _cited(self) -> str:
        return f"the table of {self.source.document}, {self.source.clause}"

    def _described(self, keys: Sequence[Any]) -> str:
        return ", ".join(f"{c.name} {_shown(k)}" for c, k in zip(self.keys, keys, strict=False))


def _shown(cell: Cell) -> str:
    return cell if isinstance(cell, str) else number_text(cell, 6)


def _span(low: float, high: float) -> str:
    if math.isinf(high):
        return f"from {_shown(low)}"
    return f"up to {_shown(high)}" if math.isinf(low) else f"from {_shown(low)} to {_shown(high)}"


def range_of(axis: Column, points: list[float]) -> tuple[float, float]:
    return axis.range or (
        -math.inf if axis.match in ("up-to", "nearest") else points[0],
        math.inf if axis.match in ("from", "nearest") else points[-1],
    )


def _between(match: str, points: list[float], key: float, value_at: Any) -> Any:
    """Outside the rows, a step keeps the end row and an interpolation extends its end segment."""
    index = bisect_right(points, key)
    before, after = points[max(index - 1, 0)], points[min(index, len(points) - 1)]
    on_row = next((p for p in (before, after) if equal(FLOATS, p, key)), None)
    if on_row is not None:
        found = value_at(on_row)
    elif match == "from" or len(points) == 1:
        found = value_at(before)
    elif match == "up-to":
        found = value_at(after)
    elif match == "nearest":
        found = value_at(before if at_most(FLOATS, key - before, after - key) else after)
    else:
        index = min(max(index, 1), len(points) - 1)
        start, end = ((point, value_at(point)) for point in points[index - 1 : index + 1])
        found = between_rows(FLOATS, match, key, start, end)
    return found


def between_rows(p: Primitives, match: str, key: Any, *rows: tuple[Any, Any]) -> Any:
    """Interpolate between two rows, each a key and its value."""
    (start, first), (end, second) = rows
    if match == "linear":
        share = (key - start) / (end - start)
    else:
        share = p.log(key / start) / p.log(end / start)
    if not p.all(end < math.inf):
        share = p.where(end < math.inf, share, 1 - start / key)
    if match == "log-log":
        return first * p.power(second / first, share)
    return first + share * (second - first)
