"""How the vector layers that Soldner makes look."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)

from . import compat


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
