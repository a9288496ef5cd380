"""The colours and the legend of a distortion raster."""

from __future__ import annotations

from typing import NamedTuple

from qgis.core import (
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from .. import compat
from ..results.rounding import steps
from ..text import number, tr
from .field import Field, Shown

OPACITY = 0.55

# Viridis (van der Walt and Smith, CC0) from light to dark: perceptually uniform, and safe for the
# colour-blind. It is spelled out because users can delete ramps from QGIS's library.
_VIRIDIS = (
    "#fde725", "#addc30", "#5ec962", "#28ae80", "#21918c",
    "#2c728e", "#3b528b", "#472d7b", "#440154",
)  # fmt: skip


class Stop(NamedTuple):
    value: float
    label: str


def stops_for(field: Field, low: float, high: float) -> list[Stop]:
    """Round values that span the range, with their labels."""
    band = field.band
    if field.is_uniform:
        value = float(field.shown is Shown.SCALE)
        return [Stop(value, tr("{value} everywhere").format(value=number(value) + band.unit))]
    values, decimals = steps(low, high, band.accuracy)
    return [Stop(value, number(value, decimals) + band.unit) for value in values]


def paint(layer: QgsRasterLayer, stops: list[Stop], opacity: float = OPACITY) -> None:
    colours, last = [QColor(name) for name in _VIRIDIS], len(_VIRIDIS) - 1
    inner = [QgsGradientStop(index / last, colours[index]) for index in range(1, last)]
    ramp = QgsGradientColorRamp(colours[0], colours[-1], False, inner)
    low, high = stops[0].value, stops[-1].value
    function = QgsColorRampShader(low, high, ramp.clone(), compat.LINEAR_RAMP)
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(
                value, ramp.color(index / (len(stops) - 1 or 1)), label
            )
            for index, (value, label) in enumerate(stops)
        ]
    )
    settings = QgsColorRampLegendNodeSettings()
    settings.setUseContinuousLegend(False)  # which would label only its two ends
    function.setLegendSettings(settings)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setShader(shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    renderer.setOpacity(opacity)
    layer.setRenderer(renderer)
