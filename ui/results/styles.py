"""How the vector layers that Soldner makes look."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsFillSymbol,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from .. import compat
from ..text import tr

BLUE, ORANGE = "#2f7fc1", "#e8761c"


def label_with(layer: QgsVectorLayer, expression: str) -> None:
    """Label the layer, with a halo that keeps the text readable on any map."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = QgsTextFormat()
    text.setSize(9)
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    if layer.geometryType() == compat.LINE_GEOMETRY:
        settings.placement = compat.LABEL_ON_LINE
    else:
        settings.dist = 1.8
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def style_tolerance_lines(layer: QgsVectorLayer) -> None:
    line = QgsLineSymbol.createSimple({"color": ORANGE, "width": "0.5"})
    layer.setRenderer(QgsSingleSymbolRenderer(line))
    label_with(layer, f'"v_ppm" || {QgsExpression.quotedString(" " + tr("mm per km"))}')


def style_indicatrices(layer: QgsVectorLayer) -> None:
    """Each ellipse with the circle that it would be without distortion."""
    symbol = QgsFillSymbol.createSimple({"color": "47,127,193,70", "outline_color": BLUE})
    radius = "min(bounds_width($geometry), bounds_height($geometry)) / 2"
    circle = QgsGeometryGeneratorSymbolLayer.create(
        {"geometryModifier": f"make_circle(centroid($geometry), {radius})", "SymbolType": "Fill"}
    )
    circle.setSubSymbol(QgsFillSymbol.createSimple({"style": "no", "outline_color": ORANGE}))
    symbol.appendSymbolLayer(circle)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
