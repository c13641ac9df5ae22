"""Random designs agree with a second calculation that shares no code with the rules."""

import random

import pytest
from independent import design, expected, random_spec

import gearcheck


@pytest.mark.parametrize("system", ["si", "us"])
def test_random_designs_agree_within_half_a_percent(system):
    misses = {}
    for seed in range(150):
        spec = random_spec(random.Random(seed))
        report = gearcheck.check(design(spec, system))
        for id_, figure in expected(spec).items():
            found = report.values[id_].value if id_ in report.values else "absent"
            if found != (figure if figure is None else pytest.approx(figure, rel=0.005, abs=1e-9)):
                misses.setdefault(id_.rpartition(".")[2], (seed, id_, found, figure))
    assert misses == {}
