"""Results agree with worked examples, within the rounding of their printed figures."""

import pytest
from worked_examples import EXAMPLES, deviation, having

import gearcheck


@pytest.mark.parametrize("name", having("values"))
def test_values(name):
    values = gearcheck.check(EXAMPLES[name]["design"]).values
    misses = {
        id_: (values[id_].value, figure)
        for id_, (figure, tolerance) in EXAMPLES[name]["values"].items()
        if abs(deviation(values[id_].value, figure)) > tolerance
    }
    assert misses == {}


@pytest.mark.parametrize("name", having("verdicts"))
def test_verdicts(name):
    checks = gearcheck.check(EXAMPLES[name]["design"]).checks
    expected = EXAMPLES[name]["verdicts"]
    assert {id_: checks[id_].verdict for id_ in expected} == expected


@pytest.mark.parametrize("name", having("claims"))
def test_claims(name):
    claims = gearcheck.audit(EXAMPLES[name]["design"]).claims
    expected = EXAMPLES[name]["claims"]
    assert {id_: claims[id_].status for id_ in expected} == expected


@pytest.mark.parametrize("name", having("limits"))
def test_limits(name):
    for limit in EXAMPLES[name]["limits"]:
        found = gearcheck.solve(EXAMPLES[name]["design"], limit["key"], select=limit["select"])
        figure, tolerance = limit["figure"]
        assert abs(deviation(found.value, figure)) <= tolerance
        assert found.standard == limit.get("standard")
