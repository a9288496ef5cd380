"""QGIS's coordinate transform, for arrays."""

from __future__ import annotations

import contextlib
import math
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QPolygonF

from ...core.arrays import Values
from .. import compat
from ..text import UserError, tr


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS in a few words."""
    name = crs.description() if crs.description() not in ("", "unknown") else ""
    if name and crs.authid() and not crs.authid().startswith("USER"):
        return f"{name} ({crs.authid()})"
    return name or crs.authid() or tr("Custom CRS")


def parse_crs(text: str) -> QgsCoordinateReferenceSystem:
    """A code, WKT or a PROJ string; QGIS alone wants "PROJ:" before the last."""
    text = text.strip()
    text = "PROJ:" + text if text.startswith("+") else text
    crs = QgsCoordinateReferenceSystem(text)
    if is_hollow(crs):
        QgsCoordinateReferenceSystem.invalidateCache()
        crs = QgsCoordinateReferenceSystem(text)
    # A change parts it from the copy in QGIS's cache, so that it is never hollowed itself.
    epoch = crs.coordinateEpoch()
    if crs.isValid():
        crs.setCoordinateEpoch(-1.0)
        crs.setCoordinateEpoch(epoch)
    return crs


def is_hollow(crs: QgsCoordinateReferenceSystem) -> bool:
    """When a thread ends, QGIS empties the cached CRSs that it made, yet leaves them valid."""
    return crs.isValid() and not crs.toWkt(compat.WKT2, True)


def restored(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS; if it was hollowed, a new one from what it still knows of itself."""
    if not is_hollow(crs):
        return crs
    return parse_crs(crs.toWkt(compat.WKT2) or crs.authid() or crs.toProj())


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(compat.WKT2) or restored(crs).toWkt(compat.WKT2)


class Reprojection:
    """Takes arrays of first and second coordinates, in QGIS's order. What fails is NaN."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        source, target = restored(source), restored(target)
        self._transform = QgsCoordinateTransform(source, target, context)
        # An invalid transform would hand the coordinates back unchanged.
        if not self._transform.isValid():
            raise UserError(
                tr(
                    "QGIS cannot transform from {source} to {target}. "
                    "Assign the data the CRS that it is really in."
                ).format(source=crs_name(source), target=crs_name(target))
            )

    def __call__(self, first: Values, second: Values) -> Values:
        given = np.column_stack([first, second]).astype(float)
        found = self._attempt(given)
        failed = np.isnan(found[:, 0])
        # PROJ 9.1 cannot invert Cassini exactly on the false northing.
        if failed.any() and self._transform.sourceCrs().projectionAcronym() == "cass":
            found[failed] = self._attempt(given[failed] + 1e-8)
        return found.T

    def one(self, first: float, second: float) -> tuple[float, float]:
        """One point, and quickly; NaN also where only a second attempt would succeed."""
        transform = QgsCoordinateTransform(self._transform)
        transform.disableFallbackOperationHandler(True)
        try:
            found = transform.transform(first, second) if math.isfinite(first + second) else None
        except QgsCsException:
            found = None
        return (math.nan, math.nan) if found is None else (found.x(), found.y())

    def _attempt(self, given: Values) -> Values:
        found, real = (
            np.full_like(given, np.nan),
            np.isfinite(given[:, 0]) & np.isfinite(given[:, 1]),
        )
        if real.any():
            transform = QgsCoordinateTransform(self._transform)  # one for each thread
            # Sampling a view often leaves a datum shift's area, which is no cause for a warning.
            transform.disableFallbackOperationHandler(True)
            if real.all():  # picking rows takes as long as transforming them
                found = _transformed(transform, given)
            else:
                found[real] = _transformed(transform, given[real])
            # If the shift fails for one point, QGIS falls back on another for all of them.
            if transform.fallbackOperationOccurred() and real.sum() > 1:
                strict = _transformed(QgsCoordinateTransform(self._strict), given[real])
                found[real] = np.where(np.isnan(strict), found[real], strict)
        return found

    @cached_property
    def _strict(self) -> QgsCoordinateTransform:
        strict = QgsCoordinateTransform(self._transform)
        strict.setAllowFallbackTransforms(False)  # which takes milliseconds
        return strict


def to_wgs84(
    crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> Reprojection:
    return Reprojection(crs, parse_crs("EPSG:4326"), context)


def array_of(polygon: QPolygonF) -> Values:
    """The polygon's own memory, as rows of two. Valid for as long as the polygon is."""
    memory = polygon.data()
    memory.setsize(16 * len(polygon))
    return np.frombuffer(memory, dtype=float).reshape(-1, 2)


def _transformed(transform: QgsCoordinateTransform, coordinates: Values) -> Values:
    # A QPolygonF is the one container that QGIS transforms in place and keeps on a failure.
    polygon = QPolygonF()
    polygon.fill(QPointF(), len(coordinates))
    view = array_of(polygon)
    view[:] = coordinates
    with contextlib.suppress(QgsCsException):
        transform.transformPolygon(polygon)
    found = view.copy()
    found[~(np.isfinite(view[:, 0]) & np.isfinite(view[:, 1]))] = np.nan
    return found
