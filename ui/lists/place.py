"""What the reader of a list may know about the system that the list is in."""

from __future__ import annotations

from collections.abc import Callable
from enum import IntEnum
from typing import NamedTuple

from ...core.arrays import Values


class Fit(IntEnum):
    """Where most of a list's points land, by one reading of it."""

    FAR = 0
    NEAR = 1
    INSIDE = 2  # the area of use


class Place(NamedTuple):
    lat: float
    lon: float
    unit: float  # in metres
    x_first: bool  # whether what a GIS calls X runs north-south
    fit: Callable[[Values, Values], Fit]  # of y and x as a register has them
    from_true_origin: Callable[[Values, Values], tuple[Values, Values]]  # metres to those
