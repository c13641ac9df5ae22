"""Numbers and quantities as people read them."""

import math

from gearcheck.units.kinds import Kind, UnitSystem

DIGITS = 4
_NOISE = 1e-10  # what cos(90 deg) and the like leave in place of zero


def number_text(number: float, digits: int = DIGITS) -> str:
    """`digits` significant digits, but never fewer than the whole part has."""
    if math.isinf(number):
        return "unlimited"
    if abs(number) < _NOISE:
        return "0"
    if 10 ** (digits - 1) <= abs(number) < 1e6:
        return f"{number:.0f}"
    # A reliability of 0.99999 must not read as 1.
    if 0.9999 < number < 1 and f"{number:.7g}" == f"{number:.12g}":
        digits = max(digits, 7)
    mantissa, _, exponent = f"{number + 0.0:.{digits}g}".partition("e")
    return f"{mantissa}e{int(exponent)}" if exponent else mantissa


def quantity_text(
    value: float | str | bool, kind: Kind | None, system: UnitSystem = "si", digits: int = DIGITS
) -> str:
    """A value in base units, with the unit that `system` shows its kind in."""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str) or kind is None:
        return str(value)
    shown = kind.shown_in(system)
    number = number_text(shown.from_base(value), digits)
    return number if math.isinf(value) else f"{number} {shown.name}".strip()


def rounded_outwards(number: float, digits: int, *, upwards: bool) -> float:
    """A limit rounded to the side on which it still holds."""
    if abs(number) < _NOISE:
        return 0.0
    step = 10.0 ** (math.floor(math.log10(abs(number))) - digits + 1)
    steps = math.ceil(number / step - 1e-5) if upwards else math.floor(number / step + 1e-5)
    return float(f"{steps * step:.12g}")


def limit_text(value: float, kind: Kind, system: UnitSystem, *, upwards: bool) -> str:
    shown = kind.shown_in(system)
    number = rounded_outwards(shown.from_base(value), DIGITS, upwards=upwards)
    return f"{number_text(number)} {shown.name}".strip()


def json_number(value: float, kind: Kind) -> float | None:
    """A value in the JSON unit. The 15 digits drop only the noise of converting there and back."""
    return None if math.isinf(value) else float(f"{kind.unit.from_base(value):.15g}") + 0.0
