"""The values that a drawing is made from."""

import math
from dataclasses import dataclass

from gearcheck.engine.rating import Rating
from gearcheck.report.typesetting.symbols import quantity


class Undrawable(Exception):
    """A value that the drawing needs is missing."""


@dataclass(frozen=True)
class Values:
    """Those of one scope, by name and in base units."""

    rating: Rating
    scope: str

    def get(self, name: str) -> float | None:
        value = self.rating.evaluation[f"{self.scope}.{name}"].value
        return value if isinstance(value, float) and math.isfinite(value) else None

    def __getitem__(self, name: str) -> float:
        if (value := self.get(name)) is None:
            raise Undrawable(name)
        return value

    def shown(self, name: str) -> str:
        return quantity(self.rating.wording.value(f"{self.scope}.{name}"))

    def within(self, name: str) -> "Values":
        return Values(self.rating, f"{self.scope}.{name}")
