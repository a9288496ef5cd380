"""QGIS's coordinate transform, for arrays."""

from __future__ import annotations

import contextlib

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
)
from qgis.PyQt.QtCore import QPointF
from qgis.PyQt.QtGui import QPolygonF

from ..core.arrays import Values
from .text import UserError, tr


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """The CRS in a few words."""
    name = crs.description() if crs.description() not in ("", "unknown") else ""
    if name and crs.authid() and not crs.authid().startswith("USER"):
        return f"{name} ({crs.authid()})"
    return name or crs.authid() or tr("Custom CRS")


class Reprojection:
    """Takes arrays of first and second coordinates, in QGIS's order. What fails is NaN."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        lenient = QgsCoordinateTransform(source, target, context)
        # An invalid transform would hand the coordinates back unchanged.
        if not lenient.isValid():
            raise UserError(
                tr(
                    "QGIS cannot transform from {source} to {target}. "
                    "Assign the data the CRS that it is really in."
                ).format(source=crs_name(source), target=crs_name(target))
            )
        # QGIS would answer one failed point by giving all the others another datum shift.
        strict = QgsCoordinateTransform(lenient)
        strict.setAllowFallbackTransforms(False)
        self._attempts = [(strict, 0.0)]
        if source.projectionAcronym() == "cass":
            # PROJ 9.1 cannot invert Cassini exactly on the false northing.
            self._attempts.append((strict, 1e-8))
        # Off the edge of a shift's grid, QGIS falls back on another. Sampling a view goes there
        # all the time, which is no cause for its warning.
        lenient.disableFallbackOperationHandler(True)
        self._attempts.append((lenient, 0.0))

    def __call__(self, first: Values, second: Values) -> Values:
        given = np.column_stack([first, second]).astype(float)
        found = np.full_like(given, np.nan)
        todo = np.isfinite(given).all(axis=1)
        for transform, nudge in self._attempts:
            if todo.any():
                found[todo] = _transformed(transform, given[todo] + nudge)
                todo &= ~np.isfinite(found).all(axis=1)
        found[todo] = np.nan
        return found.T


def _transformed(transform: QgsCoordinateTransform, coordinates: Values) -> Values:
    # A QPolygonF is the one container that QGIS transforms in place and keeps on a failure.
    polygon = QPolygonF()
    polygon.fill(QPointF(), len(coordinates))
    memory = polygon.data()
    memory.setsize(coordinates.nbytes)
    view = np.frombuffer(memory, dtype=float).reshape(-1, 2)
    view[:] = coordinates
    with contextlib.suppress(QgsCsException):
        transform.transformPolygon(polygon)
    return view.copy()
