"""Angle arithmetic, and angles as text. Units are "degrees", "gon" and "dms"."""

from __future__ import annotations

import math
import re

import numpy as np

from .arrays import Values

ANGLE_UNITS = ("degrees", "gon", "dms")
MAX_DECIMALS = 9  # of a second; a double holds no more at 360°

_NUMBER = r"(\d+(?:\.\d*)?|\.\d+)"
_DECIMAL = re.compile(_NUMBER + r"(e[+-]?\d+)?\s*(gon|g|°|º|deg|d)?")
_SEXAGESIMAL = re.compile(
    rf"(\d+)(?:\s*[°ºd:-]\s*|\s+)(?:(\d+)(?:\s*['′’m:-]\s*|\s+){_NUMBER}\s*(?:''|′′|[\"″”s])?"
    rf"|{_NUMBER}\s*['′’m]?)"
)


def wrap360(angle: Values) -> Values:
    """The same direction in [0°, 360°)."""
    wrapped = np.floor(angle / 360.0)
    wrapped *= -360.0
    wrapped += angle
    wrapped *= wrapped != 360.0  # a tiny negative angle rounds up to a full turn
    return wrapped


def wrap180(angle: Values) -> Values:
    """The same direction in [−180°, 180°]; small angles keep all their digits."""
    return angle - 360.0 * np.rint(angle / 360.0) + 0.0


def from_degrees(degrees: Values, unit: str) -> Values:
    """Degrees as a number in the unit. DMS counts in degrees."""
    return degrees / 0.9 if _checked(unit) == "gon" else degrees


def to_degrees(value: Values, unit: str) -> Values:
    """A number in the unit as degrees. DMS counts in degrees."""
    return value * 0.9 if _checked(unit) == "gon" else value


def format_angle(degrees: Values, unit: str = "dms", decimals: int = 3) -> Values:
    """An angle as text: ``23°13′38.919″``, ``25.808 gon`` or ``23.227°``.

    It is rounded before it is split, and a direction that rounds up to the full turn reads 0.
    NaN gives an empty text, and an array an array of texts.
    """
    _checked(unit)
    if not 0 <= decimals <= MAX_DECIMALS:
        raise ValueError(f"decimals must be from 0 to {MAX_DECIMALS}, not {decimals}")
    values = np.asarray(degrees, dtype=float)
    texts = [_format(value, unit, decimals) for value in values.ravel().tolist()]
    return np.array(texts, dtype=object).reshape(values.shape)[()]


def _format(degrees: float, unit: str, decimals: int) -> str:
    per_turn = {"degrees": 360, "gon": 400, "dms": 360 * 3600}[unit] * 10**decimals
    scaled = abs(degrees) * (per_turn / 360)
    if not math.isfinite(scaled):
        return ""
    steps = math.floor(scaled + 0.5)
    if steps == per_turn and 0 < degrees < 360:
        steps = 0
    sign = "-" if degrees < 0 and steps else ""
    whole, fraction = divmod(steps, 10**decimals)
    tail = f".{fraction:0{decimals}d}" if decimals else ""
    if unit == "dms":
        return f"{sign}{whole // 3600}°{whole // 60 % 60:02d}′{whole % 60:02d}{tail}″"
    return f"{sign}{whole}{tail}{' gon' if unit == 'gon' else '°'}"


def parse_angle(text: Values, unit: str = "degrees") -> Values:
    """Degrees from text such as ``23°13′38.919″``, ``23 13 38,919``, ``25.8 gon`` or ``23.2``.

    ``unit`` applies to a bare number; under "dms" that is decimal degrees. A sequence of texts
    gives an array. Raises ValueError for anything else.
    """
    _checked(unit)
    if not isinstance(text, str):
        return np.array([parse_angle(item, unit) for item in text])
    body = text.strip().lower().replace(",", ".")
    sign = -1.0 if body.startswith(tuple("-−–—")) else 1.0
    body = re.sub(r"^[-−–—+]\s*", "", body)

    if match := _DECIMAL.fullmatch(body):
        number, exponent, mark = match.groups()
        value = float(number + (exponent or ""))
        if mark:
            unit = "gon" if mark.startswith("g") else "degrees"
        if math.isfinite(value):
            return sign * to_degrees(value, unit)
    # "25 80 83" may be gon with its centesimal minutes, so under gon only marks make it DMS.
    elif (match := _SEXAGESIMAL.fullmatch(body)) and (unit != "gon" or re.search("[°ºd]", body)):
        minutes, seconds = float(match[2] or match[4]), float(match[3] or 0)
        if minutes < 60 and seconds < 60:
            return sign * (float(match[1]) + minutes / 60 + seconds / 3600)
    raise ValueError(f"{text!r} is not an angle; write it like 23.2275, 25.8 gon or 23°13′38.9″")


def _checked(unit: str) -> str:
    if unit not in ANGLE_UNITS:
        raise ValueError(f"unit must be one of {ANGLE_UNITS}, not {unit!r}")
    return unit
