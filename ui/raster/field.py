"""The distortion as a quantity that has a value at every place."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from qgis.core import QgsRectangle

from ... import core
from ...core import lattice
from ...core.arrays import Values
from ...core.system import rooms
from ..crs.frame import Frame
from ..crs.solver import Solver
from ..text import local, tr

NO_DATA = -9999.0


class Shown(IntEnum):
    """The values of the parameter QUANTITY."""

    SCALE = 0
    STRETCH = 1
    ANGULAR = 2
    CONVERGENCE = 3

    @property
    def has_direction(self) -> bool:
        return self in (Shown.SCALE, Shown.STRETCH)


class Band(NamedTuple):
    label: str
    unit: str
    accuracy: float  # in the unit: 1e-9 in v, or what corresponds to that

    @property
    def heading(self) -> str:
        return f"{self.label} ({self.unit.strip()})" if self.unit else self.label


BANDS = {
    Shown.SCALE: Band(tr("Scale v"), "", 1e-9),
    Shown.STRETCH: Band(tr("Stretch v−1"), " ppm", 1e-3),
    Shown.ANGULAR: Band(tr("Greatest angular distortion"), "″", 2e-4),
    Shown.CONVERGENCE: Band(tr("Meridian convergence γ"), "°", 1e-7),
}


@dataclass(frozen=True)
class Field:
    solver: Solver
    shown: Shown = Shown.STRETCH
    direction: float = 0.0

    @property
    def band(self) -> Band:
        return BANDS[self.shown]

    @property
    def is_uniform(self) -> bool:
        """Along y, v is 1 everywhere."""
        return self.shown.has_direction and self.direction % 180 == 90

    def title(self) -> str:
        if not self.shown.has_direction:
            return self.band.heading
        return f"{self.band.heading}, α = " + local(f"{round(self.direction, 1):g}°")

    def at(self, points: core.Points) -> Values:
        return self._finished(self._smooth(points))

    def raster(
        self,
        frame: Frame,
        extent: QgsRectangle,
        size: tuple[int, int],
        draft: bool = False,
        cancelled: Callable[[], bool] = lambda: False,
    ) -> Values:
        """The values at the pixel centres of a raster in the frame's CRS; NaN outside the domain.

        They are within the band's accuracy; a ``draft`` of a continent is good for the eye only.
        """
        left, top = extent.xMinimum(), extent.yMaximum()
        across, down = extent.width() / size[0], extent.height() / size[1]
        quality = lattice.DRAFT if draft else lattice.FULL

        def evaluate(columns: Values, rows: Values) -> Values:
            first, second = left + (columns + 0.5) * across, top - (rows + 0.5) * down
            points = frame.points(first, second, bounded=False, slack=across if draft else 0)
            return [self._smooth(points), *rooms(points)]

        accuracy = BANDS[Shown.STRETCH if self.shown.has_direction else self.shown].accuracy
        # Past the domain lie poles and infinities, which the lattice drops.
        with np.errstate(all="ignore"):
            # A fifth of the accuracy, since the lattice only estimates its error.
            return self._finished(lattice.fill(evaluate, *size, accuracy / 5, quality, cancelled))

    def _smooth(self, points: core.Points) -> Values:
        """What is interpolated: for v its excess over 1, so that 1 stays exactly 1."""
        solver = self.solver
        if self.shown.has_direction:
            return (solver.scale(points, self.direction) - 1) * 1e6
        if self.shown is Shown.ANGULAR:
            return core.angular_distortion(points, solver.method, solver.radius) * 3600
        return core.meridian_convergence(points, solver.method)

    def _finished(self, values: Values) -> Values:
        if self.shown is not Shown.CONVERGENCE:
            values = np.maximum(values, 0.0)
        return 1 + values * 1e-6 if self.shown is Shown.SCALE else values
