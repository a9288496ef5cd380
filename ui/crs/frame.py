"""Coordinates in any CRS as points of a grid's system, and back."""

from __future__ import annotations

import contextlib
import math

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsRectangle,
)

from ...core import Points
from ...core.arrays import Values
from ..text import UserError, tr
from .grid import Grid, grid_of
from .reproject import Reprojection, to_wgs84

_STEP = 1e-6  # degrees, for the projection's derivatives
_LARGEST_DATUM_SHIFT = 0.05  # degrees


class Frame:
    """How one CRS relates to a grid. Data without a CRS is taken to be in the grid's."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        grid: Grid,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self.grid = grid
        self._crs, self._context = crs, context
        self._cassini = grid_of(crs) if crs.isValid() else grid
        self.in_grid = self._cassini is not None and self._cassini.shares_system(grid)
        if not self.in_grid:
            self._to_geographic = Reprojection(crs, grid.geographic, context)
            self._from_geographic = Reprojection(grid.geographic, crs, context)
            self._to_grid = Reprojection(crs, grid.crs, context)
            self._project = Reprojection(grid.geographic, grid.crs, context)

    def warning(self) -> str:
        """What users should know about data that takes this way; usually nothing."""
        if self.in_grid or self.grid.system.ellipsoid.f or "+R=" in self._crs.toProj():
            return ""
        return tr(
            "The system is on a sphere and the data is not. It keeps its latitudes, so ground "
            "distances change by up to several tenths of a percent. Choose a system on an "
            "ellipsoid to avoid that."
        )

    def points(
        self, first: Values, second: Values, bounded: bool = True, slack: float = 0.0
    ) -> Points:
        """Arrays of the CRS's coordinates as points; NaN where that cannot be done.

        If a ``slack`` in the CRS's units would hide any datum shift, that slow step is left out.
        """
        if self._cassini is not None:
            own = self._cassini.points(first, second, bounded or not self.in_grid)
            if self.in_grid:
                return Points(self.grid.system, own.y, own.x)
            first = np.where(np.isnan(own.y), np.nan, first)
        if slack > (0.04 if self._crs.isGeographic() else 4000):
            with contextlib.suppress(UserError):  # not of this Earth
                lon, lat = to_wgs84(self._crs, self._context)(first, second)
                return self.grid.system.locate(lat, lon, bounded=bounded)
        lon, lat = self._geographic(first, second)
        return self.grid.locate(lon, lat, bounded)

    def point(self, first: float, second: float) -> Points:
        """One of ``points``, without the cost of arrays."""
        if self._cassini is self.grid:
            return self.grid.points(first, second)
        if self.in_grid:
            return self.points(first, second)
        if self._cassini is None:
            place, drawn = self._to_geographic.one(first, second), self._to_grid.one(first, second)
            if math.dist(drawn, self._project.one(*place)) * self.grid.unit <= 1e-6:
                return self.grid.locate(*place)
        return self.points([first], [second])[0]

    def coordinates(self, points: Points) -> Values:
        """The reverse of ``points``: arrays of first and second coordinates."""
        if self._cassini is not None and self.in_grid:
            return np.array(self._cassini.coordinates(points.y, points.x))
        wanted = aim = self.grid.to_geographic(points.lat, points.lon)
        turn = 360 / self.grid.angle_unit
        # Datum shifts do not quite undo each other; aim off until the way back is true.
        for _ in range(2):
            miss = wanted - self._geographic(*self._from_geographic(*aim))
            aim = aim + miss - turn * np.rint(miss / turn)
        return self._from_geographic(*aim)

    def _geographic(self, first: Values, second: Values) -> Values:
        """The grid's latitude and longitude, by the datum shift that QGIS takes to the grid.

        A project may choose a shift for the grid's CRS, and say nothing of its geographic one.
        So the place is moved until PROJ projects it to where QGIS draws it.
        """
        place = self._to_geographic(first, second)
        drawn = self._to_grid(first, second)
        for _ in range(3):
            projected = self._project(*place)
            off = np.flatnonzero(np.hypot(*(drawn - projected)) * self.grid.unit > 1e-6)
            if not off.size:
                break
            (lon, lat), here = place[:, off], projected[:, off]
            a, c = (self._project(lon + _STEP, lat) - here) / _STEP
            b, d = (self._project(lon, lat + _STEP) - here) / _STEP
            u, w = drawn[:, off] - here
            with np.errstate(divide="ignore", invalid="ignore"):
                step = np.array([d * u - b * w, a * w - c * u]) / (a * d - b * c)
            # Far from the meridian PROJ's series is nonsense, and so is the step.
            place[:, off] += np.where(np.hypot(*step) < _LARGEST_DATUM_SHIFT, step, 0.0)
        return place


def spread(extent: QgsRectangle, count: int) -> tuple[Values, Values]:
    """count × count coordinates all over a rectangle, its edges included; NaN for a null one."""
    if extent.isNull() or not 0 <= extent.width() + extent.height() < 1e30:
        return np.full(count**2, np.nan), np.full(count**2, np.nan)
    first, second = np.meshgrid(
        np.linspace(extent.xMinimum(), extent.xMaximum(), count),
        np.linspace(extent.yMinimum(), extent.yMaximum(), count),
    )
    return first.ravel(), second.ravel()
