"""Quantities in the user's units: as fields, as attributes and as text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsEditorWidgetSetup, QgsField

from ...core import format_angle
from ...core.angles import SEXAGESIMAL, from_degrees
from ...core.arrays import Values, where
from .. import compat
from ..crs.grid import Grid
from ..text import local, number, tr
from .quantities import ANGLES, QUANTITIES, Kind

ANGLE_LABELS = (tr("Degrees"), tr("Gon"), tr("Degrees, minutes, seconds"), "DDD.MMSS")
LENGTH_LABELS = (tr("Metres"), tr("The grid's own unit"))

_LENGTHS = (Kind.LENGTH, Kind.LENGTH_CHANGE, Kind.ERROR)


def logarithm(length: float) -> str:
    """As the old tables print it, to the seventh decimal and one more: 5.286 3099·8"""
    if not length > 0:
        return number(math.nan)
    text = f"{math.log10(length):.8f}"
    return local(f"{text[:-5]} {text[-5:-1]}·{text[-1]}")


def logarithm_change(change: float) -> str:
    """In units of the seventh decimal."""
    return number(change * 1e7, 1, signed=True)


def _numbers(values: Values) -> Iterable[float | None]:
    """NaN becomes None. A memoryview makes each float when asked, at half the cost of a list."""
    missing = np.isnan(values)
    return where(missing, None, values).tolist() if missing.any() else values.data


def _sexagesimal(degrees: Values, unit: str) -> Iterator[str | None]:
    """NaN becomes None. A few at a time, since this is slow enough to hold up cancelling."""
    for first in range(0, len(degrees), 1024):
        for text in format_angle(degrees[first : first + 1024], unit):
            yield text or None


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
            return {"degrees": "°", "gon": "gon", "dms": "° ′ ″", "dd.mmss": "DDD.MMSS"}[self.angle]
        others = {Kind.AREA: self.length_name + "²", Kind.PPM: "ppm"}
        return others.get(kind, self.length_name if kind in _LENGTHS else "")

    def heading(self, name: str) -> str:
        """A quantity's full name and unit."""
        quantity = QUANTITIES[name]
        unit = self.name(quantity.kind)
        return f"{quantity.label} ({unit})" if unit else quantity.label

    def field(self, name: str) -> QgsField:
        kind, is_text = QUANTITIES[name].kind, self.is_text(name)
        types = {Kind.COUNT: compat.SMALL_INTEGER, Kind.WORDS: compat.TEXT}
        field = QgsField(name, compat.TEXT if is_text else types.get(kind, compat.DOUBLE))
        field.setLength(32 if is_text else 0)
        field.setAlias(self.heading(name))
        field.setComment(QUANTITIES[name].meaning)
        if not is_text and kind not in types:
            # QGIS would show every digit of the double, and a small value with an exponent.
            shown = {"Precision": self.decimals(kind), "Min": -1e15, "Max": 1e15, "AllowNull": True}
            field.setEditorWidgetSetup(QgsEditorWidgetSetup("Range", shown))
        return field

    def decimals(self, kind: Kind) -> int:
        """Those of a millimetre, or of a thousandth of a second."""
        if kind in ANGLES:
            return 7
        finer = kind is Kind.ERROR or (kind in _LENGTHS and self.metres > 2)  # chains
        return {Kind.RATIO: 9, Kind.FIGURE: 2}.get(kind, 4 if finer else 3)

    def is_text(self, name: str) -> bool:
        """Whether it is an angle that is written as text."""
        return self.angle in SEXAGESIMAL and QUANTITIES[name].kind in ANGLES

    def convert(self, kind: Kind, value: Values) -> Values:
        """From metres or degrees to these units."""
        if kind in ANGLES:
            return from_degrees(value, self.angle)
        return value / self.metres ** (2 if kind is Kind.AREA else kind in _LENGTHS)

    def rows(self, quantities: Mapping[str, Values], *leading: Values) -> Iterator[list[Any]]:
        """Attributes from arrays of quantities, after any leading arrays; NaN becomes NULL."""
        columns = [np.asarray(column).tolist() for column in leading]
        for name, values in quantities.items():
            if QUANTITIES[name].kind in (Kind.COUNT, Kind.WORDS):
                columns.append(np.asarray(values).tolist())
                continue
            converted = self.convert(QUANTITIES[name].kind, np.asarray(values, dtype=float))
            columns.append(
                _sexagesimal(converted, self.angle) if self.is_text(name) else _numbers(converted)
            )
        # One row at a time: thousands at once would keep Python's garbage collector busy.
        return map(list, zip(*columns))

    def roughly(self, metres: float) -> str:
        """A length to two figures."""
        value = float(f"{metres / self.metres:.2g}")
        decimals = max(0, 1 - math.floor(math.log10(value))) if 0 < value < math.inf else 0
        return f"{number(value, min(decimals, 4))} {self.length_name}"

    def show(self, kind: Kind, value: float, unit: bool = True, more: int = 0) -> str:
        """A value for reading: to the millimetre or the thousandth of a second, or ``more``."""
        if np.isnan(value):
            return number(value)
        signed = kind in (Kind.LENGTH_CHANGE, Kind.ANGLE_CHANGE)
        if kind in ANGLES:
            if signed and self.angle in SEXAGESIMAL and abs(value) < 59.9995 / 3600:
                return number(value * 3600, 3 + more, signed) + "″"
            decimals = more + (3 if self.angle in SEXAGESIMAL else 7)
            text = local(format_angle(value, self.angle, decimals))
            return "+" + text if signed and value > 0 else text
        text = number(self.convert(kind, value), self.decimals(kind) + more, signed)
        return f"{text} {self.name(kind)}".rstrip() if unit else text
