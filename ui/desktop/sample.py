"""The sample projects: Jordan's twelve Baden stations, and a block of made-up lots."""

from __future__ import annotations

from qgis.core import (
    QgsFeatureRequest,
    QgsMarkerSymbol,
    QgsProject,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.gui import QgisInterface

from .. import RESOURCES
from ..results.styles import BLUE, label_with, style_lot
from ..text import tr

LOTS = RESOURCES / "sample" / "made-up-lots.vrt"


def open_sample(iface: QgisInterface) -> None:
    """Start an unsaved project, so that saving never writes into the plugin's folder."""
    if not iface.newProject(True):
        return
    layer = QgsVectorLayer(
        str(RESOURCES / "sample" / "baden-stations.vrt"), tr("Baden stations (Jordan 1896)")
    )
    layer.setReadOnly(True)
    layer.setDisplayExpression('"name"')
    marker = {"name": "triangle", "size": "3.6", "color": BLUE, "outline_color": "white"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(marker)))
    label_with(layer, '"name"')

    _show(iface, layer)


def open_lots(iface: QgisInterface) -> None:
    """Made-up lots in Selangor's grid, as a scratch layer that may be edited."""
    if not iface.newProject(True):
        return
    layer = QgsVectorLayer(str(LOTS), "").materialize(QgsFeatureRequest())
    layer.setName(tr("Lots (made up)"))
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setDisplayExpression('"lot"')
    style_lot(layer)
    label_with(layer, '"lot"')
    _show(iface, layer)


def _show(iface: QgisInterface, layer: QgsVectorLayer) -> None:
    project = QgsProject.instance()
    project.setCrs(layer.crs())
    project.setTitle(tr("Soldner sample"))
    project.addMapLayer(layer)
    iface.setActiveLayer(layer)
    iface.layerTreeCanvasBridge().setCanvasLayers()  # now, or it zooms to the layer later
    extent = layer.extent()
    extent.scale(1.15)
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, layer.crs()))
    iface.mapCanvas().setExtent(extent)
    iface.mapCanvas().refresh()
    project.setDirty(False)
