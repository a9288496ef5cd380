"""A grid and a method: the one computation behind the algorithms, the dock and the expressions."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ... import core
from ...core.arrays import Values
from ...core.lines import direct_at_height
from ..text import UserError, number, tr
from .catalogue import no_system_advice
from .grid import Grid, grid_of
from .reproject import crs_name

METHOD_LABELS = (tr("Exact (geodesics)"), tr("Series (Jordan 1896)"))


@dataclass(frozen=True)
class Solver:
    grid: Grid
    method: str = "exact"
    radius: float | None = None
    height: float | None = None  # above the ellipsoid, at which users' distances are horizontal

    def __post_init__(self) -> None:
        if self.height is not None and not -1000 <= self.height <= 10_000:
            raise UserError(
                tr(
                    "The height {height} is not on the Earth's surface. Give it in metres above "
                    "the ellipsoid, or leave it empty."
                ).format(height=f"{self.height:.10g}")
            )
        try:
            core.series.check_radius(self.grid.system, self.radius)
        except ValueError:
            raise UserError(
                tr(
                    "The radius {radius} is not the Earth's. Give it in metres, such as "
                    "6380357.30, or leave it empty."
                ).format(radius=f"{self.radius:.10g}")
            ) from None

    @property
    def is_series(self) -> bool:
        return self.method == "series"

    def inverse(self, start: core.Points, end: core.Points) -> core.Inverse:
        return core.inverse(start, end, self.method, self.radius)

    def direct(self, start: core.Points, alpha: Values, distance: Values) -> core.Points:
        """The ends of lines whose distances are horizontal at the height."""
        return direct_at_height(
            start, alpha, distance, self.height or 0.0, self.method, self.radius
        )

    def height_text(self) -> str:
        """What the distances are."""
        if self.height is None:
            return tr("Ground distances are on the ellipsoid.")
        return tr(
            "Ground distances are on the ellipsoid; distances at height are horizontal at {h} m "
            "above it."
        ).format(h=number(self.height))

    def scale(self, points: core.Points, direction: Values = 0.0) -> Values:
        return core.scale(points, direction, self.method, self.radius)

    def scale_warning(self) -> str:
        """What users should know about v at a point; usually nothing."""
        if not self.grid.system.hyperbolic:
            return ""
        return tr(
            "This grid is hyperbolic: it also shortens the map along x by x²/2r². The scale at a "
            "point leaves that out; the scale of a line includes it."
        )

    def method_text(self) -> str:
        if not self.is_series:
            return tr("exact, by geodesics")
        if self.radius is None:
            return tr("Jordan's series, with the Gaussian mean radius")
        return tr("Jordan's series, with r = {radius} m").format(radius=number(self.radius, 2))


def series_warning(metres: float, degrees: float) -> str:
    """What to say about these errors of the series; nothing up to 1 mm and 0.01″."""
    if not (abs(metres) > 0.001 or abs(degrees) * 3600 > 0.01):
        return ""
    return tr(
        "The series is off by up to {mm} mm and {seconds}″ here. The exact method has no such "
        "error."
    ).format(mm=number(abs(metres) * 1000, 1), seconds=number(abs(degrees) * 3600, 3))


def trouble(skipped: int, far_outside: int) -> Iterator[str]:
    """What to say about so many features without a result, and points in a doubtful place."""
    if skipped:
        yield tr(
            "Features that could not be computed: {count}. They lack a geometry or a "
            "value, or lie outside the system's domain (5000 km from its meridian)."
        ).format(count=number(skipped))
    if far_outside:
        yield tr(
            "Points far outside the grid's area of use: {count}. Check for swapped "
            "coordinates or a wrong CRS."
        ).format(count=number(far_outside))


def not_cassini(crs: QgsCoordinateReferenceSystem) -> str:
    return tr("{name} is not a Cassini-Soldner CRS. Name another system.").format(
        name=crs_name(crs)
    )


def choose_grid(
    named: QgsCoordinateReferenceSystem | None,
    data: QgsCoordinateReferenceSystem,
    others: Sequence[QgsCoordinateReferenceSystem],
    extent: Callable[[], QgsRectangle],
) -> Grid:
    """The named system; else the data's CRS if that is Cassini; else the first such other."""
    grid = next(filter(None, map(grid_of, [data, *others] if named is None else [named])), None)
    if grid is not None:
        return grid
    if named is None:
        cause = tr(
            "Neither the data nor the project is in a Cassini-Soldner CRS, so name the "
            "Soldner system (SYSTEM), or choose one in the Soldner panel."
        )
    elif named.isValid():
        cause = not_cassini(named)
    else:
        cause = tr("QGIS cannot read the system that was named. Name a Cassini-Soldner CRS.")
    raise UserError(f"{cause} {no_system_advice(data, extent())}")
