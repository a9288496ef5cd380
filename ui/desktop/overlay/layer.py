"""The overlay's layer, and how it is stored. docs/stored.md has the format."""

from __future__ import annotations

import json
from dataclasses import asdict, dataclass

from qgis.core import QgsDataProvider, QgsLayerTree, QgsMapLayer, QgsRasterLayer, QgsVectorLayer
from qgis.PyQt.QtXml import QDomElement

from ...raster.field import BANDS, NO_DATA, Shown
from ...text import UserError, tr
from .provider import KEY, OverlayProvider

_PROPERTY = "soldner/overlay"
_VERSION = 1
_URI = "overlay"


@dataclass(frozen=True)
class Options:
    """The overlay's own choices. The system and the method are the dock's."""

    quantity: Shown = Shown.STRETCH
    direction: float = 0.0
    along_pair: bool = False
    locked: bool = False
    tolerance: float | None = None  # ppm

    def write(self, layer: QgsMapLayer) -> None:
        layer.setCustomProperty(_PROPERTY, json.dumps({"version": _VERSION, **asdict(self)}))

    @classmethod
    def read(cls, layer: QgsMapLayer) -> Options:
        try:
            stored = json.loads(layer.customProperty(_PROPERTY))
            if stored["version"] != _VERSION or not 0 <= stored["direction"] <= 180:
                raise ValueError(stored)
            switches = bool(stored["along_pair"]), bool(stored["locked"])
            tolerance = stored.get("tolerance")
            limit = None if tolerance is None else abs(float(tolerance))
            return cls(Shown(stored["quantity"]), float(stored["direction"]), *switches, limit)
        except (ValueError, LookupError, TypeError):
            raise UserError(
                tr(
                    "The overlay in this project is damaged, or from a newer Soldner. Update the "
                    "plugin, or switch the overlay off and on."
                )
            ) from None


def is_overlay(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsRasterLayer) and bool(layer.customProperty(_PROPERTY))


def new_layer(options: Options) -> QgsRasterLayer:
    settings = QgsRasterLayer.LayerOptions(loadDefaultStyle=False)
    settings.skipCrsValidation = True
    layer = QgsRasterLayer(_URI, tr("Soldner distortion"), KEY, settings)
    options.write(layer)
    return layer


def name(layer: QgsRasterLayer) -> None:
    """A layer that was stored under its legend's title would show that twice."""
    if layer.name().startswith(tuple(band.heading for band in BANDS.values())):
        layer.setName(tr("Soldner distortion"))


def insert(layer: QgsRasterLayer, root: QgsLayerTree) -> None:
    """Put it beneath the vector layers, and so above any basemap below them."""
    nodes = root.findLayers()
    shapes = [n for n in nodes if isinstance(n.layer(), QgsVectorLayer) and n.layer().isSpatial()]
    group, place = root, 0
    if shapes:
        above = shapes[-1]
        # Out of a group, if nothing more is in that.
        while above.parent() is not root and above.parent().children()[-1] is above:
            above = above.parent()
        group = above.parent()
        place = group.children().index(above) + 1
    node = group.insertLayer(place, layer)
    for expanded in (False, True):  # the layer list heeds only a change
        node.setExpanded(expanded)


def live_provider(layer: QgsRasterLayer) -> OverlayProvider:
    """The layer's provider, which takes the place of the stored blank if need be."""
    if not isinstance(layer.dataProvider(), OverlayProvider):
        layer.setDataSource(_URI, layer.name(), KEY, QgsDataProvider.ProviderOptions())
    return layer.dataProvider()


def store_as_blank(layer: QgsMapLayer, element: QDomElement) -> None:
    """Save the overlay as one empty pixel that GDAL reads, so QGIS alone opens it quietly."""
    if not is_overlay(layer):
        return
    box = layer.extent()
    corner = f"{box.xMinimum()}, {box.width() or 1}, 0, {box.yMaximum()}, 0, {-box.height() or -1}"
    blank = (
        f'<VRTDataset rasterXSize="1" rasterYSize="1"><GeoTransform>{corner}</GeoTransform>'
        f'<VRTRasterBand dataType="Float64" band="1"><NoDataValue>{NO_DATA}</NoDataValue>'
        "</VRTRasterBand></VRTDataset>"
    )
    for tag, text in (("provider", "gdal"), ("datasource", blank)):
        element.firstChildElement(tag).firstChild().setNodeValue(text)
