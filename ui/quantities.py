"""The table of quantities, and their units: as fields, as values and as text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField

from ..core import Inverse, format_angle
from ..core.angles import from_degrees, wrap180
from ..core.arrays import Values, where
from . import compat
from .grid import Grid
from .text import number, tr

ANGLE_LABELS = (tr("Degrees"), tr("Gon"), tr("Degrees, minutes, seconds"))
LENGTH_LABELS = (tr("Metres"), tr("The grid's own unit"))


class Kind(Enum):
    LENGTH = auto()
    LENGTH_CHANGE = auto()
    AREA = auto()
    DIRECTION = auto()
    ANGLE_CHANGE = auto()
    RATIO = auto()
    PPM = auto()


ANGLES = (Kind.DIRECTION, Kind.ANGLE_CHANGE)


class Quantity(NamedTuple):
    kind: Kind
    label: str
    meaning: str
    attribute: str = ""  # of core.Inverse, for the quantities of a line


# The keys are field names, which models depend on: at most 8 characters, and never renamed.
QUANTITIES = {
    "dist": Quantity(
        Kind.LENGTH,
        tr("Ground distance s"),
        tr("The length of the shortest line on the ellipsoid."),
        "s",
    ),
    "dir": Quantity(
        Kind.DIRECTION,
        tr("Grid direction α"),
        tr("On the ground at the start, clockwise from grid north (+x)."),
        "alpha",
    ),
    "dir_back": Quantity(
        Kind.DIRECTION,
        tr("Grid direction back β"),
        tr("On the ground at the end, back to the start, clockwise from grid north (+x)."),
        "beta",
    ),
    "ord_conv": Quantity(
        Kind.ANGLE_CHANGE,
        tr("Ordinate convergence α′−α"),
        tr("How much the grid direction grows from the line's start to its end."),
        "ordinate_convergence",
    ),
    "dist0": Quantity(
        Kind.LENGTH,
        tr("Plane distance s₀"),
        tr("By Pythagoras from the coordinates, as measured on the map."),
        "s0",
    ),
    "dir0": Quantity(
        Kind.DIRECTION,
        tr("Plane direction α₀"),
        tr("From the coordinates, as measured on the map, clockwise from grid north (+x)."),
        "alpha0",
    ),
    "d_dist": Quantity(
        Kind.LENGTH_CHANGE,
        tr("Distance reduction s−s₀"),
        tr("Add it to the plane distance to get the ground distance."),
        "distance_reduction",
    ),
    "d_dir": Quantity(
        Kind.ANGLE_CHANGE,
        tr("Direction reduction α−α₀"),
        tr("Add it to the plane direction to get the direction on the ground."),
        "direction_reduction",
    ),
    "azimuth": Quantity(
        Kind.DIRECTION,
        tr("True azimuth"),
        tr("At the start, clockwise from true north."),
        "azimuth",
    ),
    "azi_back": Quantity(
        Kind.DIRECTION,
        tr("True azimuth back"),
        tr("At the end, back to the start, clockwise from true north."),
        "back_azimuth",
    ),
    "v": Quantity(
        Kind.RATIO,
        tr("Scale v"),
        tr("Plane length over ground length. Above 1, the map is too long."),
        "v",
    ),
    "err_dist": Quantity(
        Kind.LENGTH_CHANGE,
        tr("Series error in s"),
        tr("The series' distance minus the exact one."),
    ),
    "err_dir": Quantity(
        Kind.ANGLE_CHANGE,
        tr("Series error in α"),
        tr("The series' direction minus the exact one."),
    ),
    "sold_y": Quantity(
        Kind.LENGTH,
        tr("Ordinate y"),
        tr("East of the central meridian, without any false easting."),
    ),
    "sold_x": Quantity(
        Kind.LENGTH,
        tr("Abscissa x"),
        tr("North of the origin, without any false northing."),
    ),
    "mer_conv": Quantity(
        Kind.ANGLE_CHANGE,
        tr("Meridian convergence γ"),
        tr("Clockwise from true north to grid north: true azimuth = grid direction + γ."),
    ),
    "v_max": Quantity(
        Kind.RATIO,
        tr("Greatest scale v"),
        tr("Map length over ground length of a short line along x. Along y it is 1."),
    ),
    "v_ppm": Quantity(
        Kind.PPM,
        tr("Greatest stretch"),
        tr("(v_max − 1) · 1 000 000, which is millimetres per kilometre."),
    ),
    "orient": Quantity(
        Kind.DIRECTION,
        tr("Orientation"),
        tr("Add it to a circle reading to get the grid direction."),
    ),
    "sigma_y": Quantity(
        Kind.LENGTH,
        tr("Standard error of y"),
        tr("Estimated from the residuals; empty with only three readings."),
    ),
    "sigma_x": Quantity(
        Kind.LENGTH,
        tr("Standard error of x"),
        tr("Estimated from the residuals; empty with only three readings."),
    ),
    "reading": Quantity(
        Kind.DIRECTION,
        tr("Circle reading"),
        tr("As observed, clockwise from the circle's zero."),
    ),
    "residual": Quantity(
        Kind.ANGLE_CHANGE,
        tr("Residual"),
        tr("Add it to the reading to get the adjusted one."),
    ),
    "length": Quantity(
        Kind.LENGTH,
        tr("Ground length"),
        tr("On the ellipsoid; for a polygon the perimeter, holes included."),
    ),
    "length0": Quantity(
        Kind.LENGTH,
        tr("Plane length"),
        tr("From the grid's coordinates, as measured on the map."),
    ),
    "area": Quantity(Kind.AREA, tr("Ground area"), tr("On the ellipsoid, less any holes.")),
    "area0": Quantity(
        Kind.AREA,
        tr("Plane area"),
        tr("From the grid's coordinates, as measured on the map."),
    ),
}

LINE = tuple(name for name, quantity in QUANTITIES.items() if quantity.attribute)
SERIES_ERRORS = ("err_dist", "err_dir")


def line_names(series: bool) -> tuple[str, ...]:
    """The quantities of a solved pair."""
    return LINE + SERIES_ERRORS if series else LINE


def line_values(lines: Inverse, names: Iterable[str]) -> dict[str, Values]:
    """The named quantities of solved lines, in metres and degrees."""

    def value(name: str) -> Values:
        if name == "err_dist":
            return lines.s - lines.exact.s
        if name == "err_dir":
            return wrap180(lines.alpha - lines.exact.alpha)
        return getattr(lines, QUANTITIES[name].attribute)

    return {name: value(name) for name in names}


def logarithm(length: float) -> str:
    """As the old tables print it, to the seventh decimal and one more: 5.286 3099·8"""
    if not length > 0:
        return number(math.nan)
    text = f"{math.log10(length):.8f}"
    return f"{text[:-5]} {text[-5:-1]}·{text[-1]}"


def logarithm_change(change: float) -> str:
    """In units of the seventh decimal."""
    return number(change * 1e7, 1, signed=True)


@dataclass(frozen=True)
class Units:
    """The units that a user works in."""

    angle: str = "degrees"
    metres: float = 1.0
    length_name: str = "m"

    @classmethod
    def of(cls, angle: str, grid: Grid, own_unit: bool) -> Units:
        return cls(angle, grid.unit, grid.unit_name) if own_unit else cls(angle)

    def name(self, kind: Kind) -> str:
        if kind in ANGLES:
            return {"degrees": "°", "gon": "gon", "dms": "° ′ ″"}[self.angle]
        others = {Kind.AREA: self.length_name + "²", Kind.RATIO: "", Kind.PPM: "ppm"}
        return others.get(kind, self.length_name)

    def heading(self, name: str) -> str:
        """A quantity's full name and unit."""
        quantity = QUANTITIES[name]
        unit = self.name(quantity.kind)
        return f"{quantity.label} ({unit})" if unit else quantity.label

    def field(self, name: str) -> QgsField:
        field = QgsField(name, compat.TEXT if self.is_text(name) else compat.DOUBLE)
        field.setLength(32 if self.is_text(name) else 0)
        field.setAlias(self.heading(name))
        field.setComment(QUANTITIES[name].meaning)
        return field

    def is_text(self, name: str) -> bool:
        return self.angle == "dms" and QUANTITIES[name].kind in ANGLES

    def convert(self, kind: Kind, value: Values) -> Values:
        """From metres or degrees to these units."""
        if kind in ANGLES:
            return from_degrees(value, self.angle)
        return value / self.metres ** {Kind.AREA: 2, Kind.RATIO: 0, Kind.PPM: 0}.get(kind, 1)

    def rows(self, quantities: Mapping[str, Values], *leading: Values) -> Iterator[list[Any]]:
        """Attributes from arrays of quantities, after any leading arrays; NaN becomes NULL."""
        columns = list(leading)
        for name, values in quantities.items():
            kind, missing = QUANTITIES[name].kind, np.isnan(values)
            column = format_angle(values) if self.is_text(name) else self.convert(kind, values)
            columns.append(where(missing, None, column) if missing.any() else column)
        # One row at a time: thousands at once would keep Python's garbage collector busy.
        return map(list, zip(*(np.asarray(column).tolist() for column in columns)))

    def show(self, kind: Kind, value: float, unit: bool = True, more: int = 0) -> str:
        """A value for reading: to the millimetre or the thousandth of a second, or ``more``."""
        if np.isnan(value):
            return number(value)
        signed = kind in (Kind.LENGTH_CHANGE, Kind.ANGLE_CHANGE)
        if kind in ANGLES:
            if signed and self.angle == "dms" and abs(value) < 59.9995 / 3600:
                return number(value * 3600, 3 + more, signed) + "″"
            text = format_angle(value, self.angle, more + (3 if self.angle == "dms" else 7))
            return "+" + text if signed and value > 0 else text
        decimals = {Kind.RATIO: 9, Kind.PPM: 3}.get(kind, 4 if self.metres > 2 else 3)  # chains
        text = number(self.convert(kind, value), decimals + more, signed)
        return f"{text} {self.name(kind)}".rstrip() if unit else text
