"""A station's position from the directions read there to known points."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .angles import wrap180, wrap360
from .arrays import Values
from .lines import inverse
from .system import Points

# At this dilution an error of 1″ moves the station by a hundredth of the mean sight's length.
MAX_DILUTION = 2000.0

# A reading this far out is a blunder, and the fit around it means nothing.
MAX_RESIDUAL = 5.0


class ResectionError(ValueError):
    """The readings determine no station."""


class DangerCircleError(ResectionError):
    """The station lies on or near the circle through the known points."""


@dataclass(frozen=True)
class Resection:
    """A station found by ``resection``. Metres and degrees."""

    station: Points
    orientation: float
    """α minus the reading."""
    residuals: Values
    """What must be added to each reading to make it fit."""
    sigma_y: float
    """The standard error of y, from the residuals; NaN with three readings."""
    sigma_x: float
    dilution: float
    """The station's shift per radian of error in the readings, in mean sight lengths."""


def resection(
    known: Points, readings: Values, method: str = "exact", radius: float | None = None
) -> Resection:
    """The station at which the clockwise circle ``readings`` to ``known`` were taken.

    Three points fix it; more are adjusted by least squares with equal weights.
    """
    readings = np.asarray(readings, dtype=float)
    if readings.shape != np.shape(known.y) or not np.all(np.isfinite(readings + known.y)):
        raise ResectionError("every known point needs a position and one reading")
    if len(np.unique(known.y + 1j * known.x)) < 3:
        raise ResectionError("three different known points are needed")

    y, x, clearance = _plane_solution(known.y, known.x, np.radians(readings))
    on_the_circle = DangerCircleError("the station is on or near the danger circle")
    if clearance < 1e-9:
        raise on_the_circle
    for _ in range(100):
        station = known.system.points(y, x)
        sights = inverse(station, known, method, radius)
        if not np.all(sights.s > 0):
            break
        offsets = sights.alpha - readings
        orientation = offsets[0] + np.mean(wrap180(offsets - offsets[0]))
        residuals = wrap180(offsets - orientation)
        # ∂α/∂y and ∂α/∂x; taking out their means eliminates the orientation.
        alpha = np.radians(sights.alpha)
        design = np.column_stack([-np.cos(alpha), np.sin(alpha)]) / sights.s[:, None]
        solver = np.linalg.pinv(design - design.mean(axis=0), rcond=1e-14)
        spread = np.sqrt(np.sum(solver**2, axis=1))  # of y and x, per radian
        dilution = math.hypot(*spread) / float(np.mean(sights.s))
        if dilution > MAX_DILUTION:
            raise on_the_circle
        step = -solver @ np.radians(residuals)
        if math.hypot(*step) < 1e-7 * max(dilution, 1):
            if np.max(np.abs(residuals)) > MAX_RESIDUAL:
                break
            spare = len(readings) - 3
            sigma = math.radians(math.sqrt(np.sum(residuals**2) / spare)) if spare else math.nan
            sigma_y, sigma_x = (sigma * spread).tolist()
            return Resection(
                station, float(wrap360(orientation)), residuals, sigma_y, sigma_x, dilution
            )
        y, x = y + step[0], x + step[1]
    if clearance < 1 / MAX_DILUTION:
        raise on_the_circle
    raise ResectionError("the readings fit no station")


def _plane_solution(y: Values, x: Values, readings: Values) -> tuple[float, float, float]:
    """The station in the plane, and a measure that is zero on the danger circle.

    With z = x + iy, each (zᵢ − z) e^(−i readingᵢ) has the same argument. So with w = e^(−i o) for
    the orientation o, Im((zᵢ w − z w) e^(−i readingᵢ)) = 0: linear in w and in z w.
    """
    z = x + 1j * y
    centre = z.mean()
    size = np.abs(z - centre).mean()
    turn = np.exp(-1j * readings)
    turned = (z - centre) / size * turn
    rows = np.column_stack([turned.imag, turned.real, -turn.imag, -turn.real])
    # The row of zeros gives three readings their fourth singular vector.
    _, singular, vectors = np.linalg.svd(np.vstack([rows, np.zeros(4)]), full_matrices=False)
    w, zw = complex(*vectors[3, :2]), complex(*vectors[3, 2:])
    station = centre + size * zw / w if w else complex(math.nan, math.nan)
    return station.imag, station.real, singular[2] / singular[0]
