"""A second calculation of the methods `geometry` and `agma-shigley`, to test gearcheck against.

It was written from the published formulas without sight of gearcheck's rules, and must never
import from gearcheck or copy from it: agreement means something only while the two stay apart.

A spec is shaped like a design file, but holds plain numbers in the units of the JSON report.
`hardness` is Brinell for through-hardened steel, HR15N for nitrided steel and HRC otherwise.
"""

from . import agma, geometry
from .designs import design, random_spec

__all__ = ["design", "expected", "random_spec"]


def expected(spec):
    """Map each id that applies to the spec to its value, in the units of the JSON report."""
    values = geometry.train(spec)
    if spec["method"] == "agma-shigley":
        for name in spec["stages"]:
            values |= agma.rate(spec, name, values)
    return values
