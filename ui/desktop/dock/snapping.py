"""The station that a position of the cursor stands for."""

from __future__ import annotations

from qgis.core import (
    QgsPointLocator,
    QgsPointXY,
    QgsProject,
    QgsSnappingConfig,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapCanvasSnappingUtils
from qgis.PyQt import sip

from ... import compat
from ..pairs import Station

REACH = 12  # pixels

# While the cursor only moves, a larger layer is indexed in the background.
_INDEX_AT_ONCE = 20_000


class Snapper:
    """Snaps to visible point layers, and to whatever the project snaps to."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self._utils = QgsMapCanvasSnappingUtils(canvas)
        self._configured: list[str] | None = None

    def close(self) -> None:
        sip.delete(self._utils)

    def snap(self, point: QgsPointXY, wait: bool) -> tuple[Station, QgsPointLocator.Match]:
        """The station, nameless unless it is a feature, and what it was snapped to."""
        layers = self._point_layers()
        small = all(0 <= layer.featureCount() <= _INDEX_AT_ONCE for layer in layers)
        ours = self._utils.snapToMap(point, None, not (wait or small))
        theirs = self._canvas.snappingUtils().snapToMap(point, None, not wait)
        # A point lying on a line is meant rather than the line, however near that is.
        nearer = theirs.hasVertex() and theirs.distance() < ours.distance() * (1 - 1e-6)
        match = ours if ours.isValid() and not nearer else theirs
        return self._station(match, point), match

    def _point_layers(self) -> list[QgsVectorLayer]:
        layers = [
            layer
            for layer in self._canvas.layers()
            if isinstance(layer, QgsVectorLayer)
            and layer.geometryType() == compat.POINT_GEOMETRY
            and layer.isInScaleRange(self._canvas.scale())
        ]
        if self._configured != [layer.id() for layer in layers]:
            self._configured = [layer.id() for layer in layers]
            config = QgsSnappingConfig(QgsProject.instance())
            config.setEnabled(True)
            config.setMode(compat.SNAP_PER_LAYER)
            config.clearIndividualLayerSettings()
            for layer in layers:
                config.setIndividualLayerSettings(layer, compat.snap_to_vertices(REACH))
            self._utils.setConfig(config)
        return layers

    def _station(self, match: QgsPointLocator.Match, point: QgsPointXY) -> Station:
        layer = match.layer()
        if match.hasVertex() and layer is not None:
            # The match's own point has been through the canvas CRS.
            feature = layer.getFeature(match.featureId())
            vertex = feature.geometry().vertexAt(match.vertexIndex())
            if not vertex.isEmpty():
                station = Station.of(layer, feature, vertex.x(), vertex.y())
                is_point = layer.geometryType() == compat.POINT_GEOMETRY
                return station if is_point else station._replace(name="")
        point = match.point() if match.isValid() else point
        return Station("", self._canvas.mapSettings().destinationCrs(), point.x(), point.y())
