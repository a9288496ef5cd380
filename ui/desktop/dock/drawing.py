"""Pairs drawn over the map."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Iterable

from qgis.core import QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ... import compat
from ...crs.reproject import Reprojection
from ...results.styles import ORANGE
from ...text import UserError
from ..pairs import Pair, Station


def on_canvas(canvas: QgsMapCanvas, pairs: Iterable[Pair]) -> QgsGeometry:
    """The pairs' lines in the canvas CRS, without those that have no place in it."""
    lines = ([_place(canvas, station) for station in pair] for pair in pairs)
    drawable = [line for line in lines if all(math.isfinite(end.x()) for end in line)]
    return QgsGeometry.fromMultiPolylineXY(drawable) if drawable else QgsGeometry()


def _place(canvas: QgsMapCanvas, station: Station) -> QgsPointXY:
    crs = canvas.mapSettings().destinationCrs()
    if crs == station.crs or not (crs.isValid() and station.crs.isValid()):
        return QgsPointXY(station.first, station.second)
    with contextlib.suppress(UserError):
        transform = Reprojection(station.crs, crs, QgsProject.instance().transformContext())
        return QgsPointXY(*transform([station.first], [station.second])[:, 0].tolist())
    return QgsPointXY(math.nan, math.nan)


class Band:
    """A rubber band that is on the canvas only while it has something to show."""

    def __init__(self, canvas: QgsMapCanvas, style: Qt.PenStyle) -> None:
        self._canvas, self._style = canvas, style
        self._band: QgsRubberBand | None = None

    def show(self, pairs: Iterable[Pair]) -> None:
        lines = on_canvas(self._canvas, pairs)
        if lines.isEmpty():
            self.clear()
            return
        if self._band is None:
            self._band = QgsRubberBand(self._canvas, compat.LINE_GEOMETRY)
            self._band.setColor(QColor(ORANGE))
            self._band.setSecondaryStrokeColor(QColor(255, 255, 255, 170))
            self._band.setWidth(2)
            self._band.setLineStyle(self._style)
        self._band.setToGeometry(lines, None)

    def clear(self) -> None:
        if self._band is not None and not sip.isdeleted(self._band):
            self._canvas.scene().removeItem(self._band)
        self._band = None
