"""Round numbers, for legends and defaults."""

from __future__ import annotations

import math

_MANTISSAS = (1, 2, 5, 10)


def round_up(value: float) -> float:
    """The least of 1, 2, 5, 10, 20 and so on that is not below a positive value."""
    exponent = math.floor(math.log10(value))
    return next(n for m in _MANTISSAS if (n := float(f"{m}e{exponent}")) >= value * (1 - 1e-12))


def round_down(value: float) -> float:
    return float(f"{1 / round_up(1 / value):.1g}")


def steps(low: float, high: float, finest: float) -> tuple[list[float], int]:
    """Two to eight evenly spaced round numbers that span a range, and the decimals they need."""
    step = round_up(max((high - low) / 6, finest))
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    first = math.floor(low / step + 1e-6)
    last = max(math.ceil(high / step - 1e-6), first + 1)
    return [round(n * step, decimals) for n in range(first, last + 1)], decimals
