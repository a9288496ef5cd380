"""One run of an algorithm: its system, its units, its progress and its log."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any, Protocol

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsRectangle,
)

from ... import core
from ...core.angles import ANGLE_UNITS, to_degrees, wrap180
from ...core.arrays import Values
from ...core.distortion import METHODS
from ..crs.frame import Frame
from ..crs.reproject import crs_name
from ..crs.solver import Solver, choose_grid, series_warning
from ..results.units import Units
from ..text import UserError, number, tr
from .arguments import Arguments


class Product(Protocol):
    """Something being written, which is either completed or taken back."""

    name: str

    def complete(self) -> str: ...

    def discard(self) -> str: ...


class Job(Arguments):
    solver: Solver  # these two are set by ``choose_system``
    units: Units

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        super().__init__(algorithm, parameters, context)
        self.feedback = feedback
        self.products: list[Product] = []
        self.inputs: list[tuple[str, str | None]] = []  # file and layer name, never to be written
        self.skipped = 0  # features that could not be computed
        self.far_outside = 0
        self._span = (0.0, 1.0)
        self._series_error = [0.0, 0.0]

    def length(self, name: str, positive: bool = False) -> float | None:
        """An optional length, in metres."""
        value = self.amount(name, positive)
        return None if value is None else value * self.units.metres

    def angle(self, value: Any) -> float:
        """A number or a text in the angle unit, as degrees; NaN for NULL."""
        if value is None or value == "":
            return math.nan
        if isinstance(value, (int, float)):
            return to_degrees(value, self.units.angle)
        try:
            return core.parse_angle(str(value), self.units.angle)
        except ValueError:
            raise UserError(
                tr(
                    "“{text}” is not an angle. Write it like 23.2275, 25.8 gon or 23°13′38.9″."
                ).format(text=value)
            ) from None

    def choose_system(
        self, crs: QgsCoordinateReferenceSystem, extent: Callable[[], QgsRectangle]
    ) -> None:
        """Settle the system, the method and the units for data in this CRS, and log them."""
        grid = choose_grid(self.crs("SYSTEM"), crs, self.project_crs(), extent)
        self.solver = Solver(grid, METHODS[self.choice("METHOD")], self.amount("RADIUS"))
        self.units = Units.of(
            ANGLE_UNITS[self.choice("ANGLE_UNIT")], grid, self.choice("LENGTH_UNIT") == 1
        )
        self.say(tr("System: {name}").format(name=f"{grid.name}. {grid.origin_line()}"))
        self.say(grid.ellipsoid_line())
        self.say(tr("Method: {name}").format(name=self.solver.method_text()))
        if self.solver.radius is not None and not self.solver.is_series:
            self.warn(tr("The radius is not used: it belongs to the series method."))

    def frame(self, crs: QgsCoordinateReferenceSystem) -> Frame:
        return Frame(crs, self.solver.grid, self.context.transformContext())

    def point(self, name: str, default_crs: QgsCoordinateReferenceSystem) -> core.Points:
        """A point parameter, in its own CRS or else in the default one."""
        crs, place = self.own_crs(name, "PointCrs"), self.get("Point", name)
        crs = crs if crs.isValid() else default_crs
        point = self.frame(crs).points([place.x()], [place.y()])
        if np.isnan(point.y[0]):
            raise UserError(
                tr(
                    "{name} ({point} in {crs}) is outside the system's domain. Check the order "
                    "of its coordinates, and its CRS."
                ).format(name=name, point=place.toString(6), crs=crs_name(crs))
            )
        if self.solver.grid.far_outside(point)[0]:
            self.warn(tr("{name} lies far outside the grid's area of use.").format(name=name))
        return point[0]

    def inverse(self, start: core.Points, end: core.Points) -> core.Inverse:
        """Solve lines, keeping an eye on the series."""
        lines = self.solver.inverse(start, end)
        if self.solver.is_series:
            exact = lines.exact
            self.watch_series(lines.s - exact.s, lines.alpha - exact.alpha)
            self.watch_series(0.0, lines.beta - exact.beta)
        return lines

    def watch_points(self, points: core.Points, convergence: bool = True) -> None:
        """Note the series' errors at points: in γ, or in the length of a kilometre."""
        if convergence:
            exact = core.meridian_convergence(points)
            self.watch_series(0.0, core.meridian_convergence(points, "series") - exact)
        else:
            self.watch_series(1000 * (self.solver.scale(points) - core.scale(points)), 0.0)

    def watch_series(self, metres: Values, degrees: Values) -> None:
        """Note errors of the series, for the warning at the end."""
        for index, errors in enumerate((metres, wrap180(degrees))):
            worst = np.fmax.reduce(np.abs(errors), axis=None, initial=self._series_error[index])
            self._series_error[index] = float(worst)

    def say(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        """Warn, if there is anything to say."""
        if text:
            self.feedback.pushWarning(text)

    def stage(self, start: float, end: float) -> None:
        """Let ``progress`` run through this part of the bar."""
        self._span = (start, end)

    def progress(self, fraction: float) -> None:
        self.stop_if_cancelled()
        start, end = self._span
        self.feedback.setProgress(100 * (start + (end - start) * min(fraction, 1.0)))

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise UserError(tr("Cancelled."))

    def finish(self) -> dict[str, Any]:
        """Complete what was written, give the collected warnings, and return the results."""
        results = {product.name: product.complete() for product in self.products}
        if self.skipped:
            self.warn(
                tr(
                    "Features that could not be computed: {count}. They lack a geometry or a "
                    "value, or lie outside the system's domain (5000 km from its meridian)."
                ).format(count=number(self.skipped))
            )
        if self.far_outside:
            self.warn(
                tr(
                    "Points far outside the grid's area of use: {count}. Check for swapped "
                    "coordinates or a wrong CRS."
                ).format(count=number(self.far_outside))
            )
        self.warn(series_warning(*self._series_error))
        self.feedback.setProgress(100)
        return results

    def discard(self) -> str:
        """Take back what was written, and say what became of it."""
        self.context.setLayersToLoadOnCompletion(
            {
                key: details
                for key, details in self.context.layersToLoadOnCompletion().items()
                if details.outputName not in {product.name for product in self.products}
            }
        )
        return " ".join(dict.fromkeys(product.discard() for product in self.products))
