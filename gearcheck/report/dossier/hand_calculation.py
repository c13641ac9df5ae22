"""An audit's claims, in the order in which to mend them."""

from collections import Counter
from dataclasses import dataclass

from gearcheck.report.terminal import counted
from gearcheck.trail import Claim, Consequence, Result

_ORDER = ("wrong", "carried", "incomplete", "agrees")


@dataclass(frozen=True)
class ClaimLine:
    id: str
    status: str
    typed: str
    shown: str
    remarks: list[str]


@dataclass(frozen=True)
class Audit:
    verdict: str
    tally: str
    false_passes: list[str]
    consequences: list[str]  # the other checks that the hand calculation judges differently
    claims: list[ClaimLine]  # each root error, then what it carries into; then the rest


def audit_of(result: Result) -> Audit | None:
    if not result.claims:
        return None
    claims = sorted(result.claims.values(), key=lambda claim: _ORDER.index(claim.status))
    ordered: dict[str, Claim] = {}
    for claim in claims:
        ordered.setdefault(claim.id, claim)
        ordered |= {other.id: other for other in claims if claim.id in other.roots}
    counts: Counter[str] = Counter(claim.status for claim in claims)
    words = {"wrong": counted(counts["wrong"], "root error"), "agrees": f"{counts['agrees']} agree"}
    tally = ", ".join(words.get(s, f"{counts[s]} {s}") for s in _ORDER if counts[s])
    return Audit(
        verdict="agrees"
        if set(counts) == {"agrees"}
        else "wrong"
        if counts["wrong"]
        else "incomplete",
        tally=f"{counted(len(claims), 'claim')}: {tally}",
        false_passes=[_said(c) for c in result.consequences if c.is_false_pass],
        consequences=[_said(c) for c in result.consequences if not c.is_false_pass],
        claims=[_line(claim) for claim in ordered.values()],
    )


def _said(consequence: Consequence) -> str:
    true, by_hand = consequence.check, consequence.by_hand
    return f"{true.id}: {by_hand.verdict} by hand, but in truth {true.verdict}: {true.message}"


def _line(claim: Claim) -> ClaimLine:
    remarks = [claim.message if claim.status != "agrees" else ""]
    if claim.slip not in claim.message:
        remarks.append(claim.slip)
    if claim.status == "wrong" and claim.formula:
        remarks.append(f"{claim.formula} = {claim.substituted}; {claim.source}")
    remarks.append(claim.reference)
    return ClaimLine(claim.id, claim.status, claim.typed, claim.shown, list(filter(None, remarks)))
