"""Pairs and stations drawn over the map."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Sequence

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ..results.styles import ORANGE
from .pairs import Pair, Station, coordinates_in


def on_canvas(canvas: QgsMapCanvas, pairs: Iterable[Pair]) -> QgsGeometry:
    """The pairs' lines in the canvas CRS, without those that have no place in it."""
    ends = places(canvas, [station for pair in pairs for station in pair])
    drawable = [
        list(line) for line in zip(ends[::2], ends[1::2]) if all(math.isfinite(e.x()) for e in line)
    ]
    return QgsGeometry.fromMultiPolylineXY(drawable) if drawable else QgsGeometry()


def places(canvas: QgsMapCanvas, stations: Sequence[Station]) -> list[QgsPointXY]:
    """In the canvas CRS; NaN for those that have no place in it."""
    coordinates = coordinates_in(stations, canvas.mapSettings().destinationCrs())
    return list(itertools.starmap(QgsPointXY, coordinates.T.tolist()))


class Band:
    """A rubber band that is on the canvas only while it has something to show."""

    def __init__(
        self, canvas: QgsMapCanvas, style: Qt.PenStyle, colour: str = ORANGE, width: int = 2
    ) -> None:
        self._canvas, self._style, self._colour, self._width = canvas, style, colour, width
        self._band: QgsRubberBand | None = None

    def show(self, pairs: Iterable[Pair]) -> None:
        self._draw(on_canvas(self._canvas, pairs))

    def _draw(self, lines: QgsGeometry) -> None:
        if lines.isEmpty():
            self.clear()
            return
        if self._band is None:
            self._band = QgsRubberBand(self._canvas, lines.type())
            self._band.setColor(QColor(self._colour))
            self._band.setSecondaryStrokeColor(QColor(255, 255, 255, 170))
            self._band.setWidth(self._width)
            self._band.setIconSize(9)
            self._band.setLineStyle(self._style)
        self._band.setToGeometry(lines, None)

    def clear(self) -> None:
        if self._band is not None and not sip.isdeleted(self._band):
            self._canvas.scene().removeItem(self._band)
        self._band = None


class Marks(Band):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas, Qt.PenStyle.SolidLine)

    def mark(self, stations: Sequence[Station]) -> None:
        points = [point for point in places(self._canvas, stations) if math.isfinite(point.x())]
        self._draw(QgsGeometry.fromMultiPointXY(points) if points else QgsGeometry())
