"""The colours and the legend of a distortion raster."""

from __future__ import annotations

import math
from collections.abc import Sequence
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
from ..text import local, number, tr
from .field import Field, Shown

OPACITY = 0.7

# From no distortion, which is clear, to the most. Each grows darker and denser all the way, so
# that its order shows without its hue. The second is for negative values.
_WARM = ((255, 170, 70, 0), (245, 130, 45, 95), (215, 65, 55, 160), (110, 20, 100, 215))
_COOL = ((120, 200, 235, 0), (80, 165, 220, 95), (45, 110, 190, 160), (20, 45, 120, 215))
# The least range that gets the whole ramp: 10 mm in a kilometre, and its like in the angles.
_NEGLIGIBLE = {Shown.SCALE: 1e-5, Shown.STRETCH: 10.0, Shown.ANGULAR: 2.0, Shown.CONVERGENCE: 0.01}


class Stop(NamedTuple):
    value: float
    label: str
    strength: float  # the place on the ramp, from −1 to 1


def stops_for(field: Field, low: float, high: float, clipped: bool = False) -> list[Stop]:
    """Round values from no distortion to the range's far end. ``clipped`` if there is more."""
    band, none = field.band, float(field.shown is Shown.SCALE)
    if field.is_uniform:
        return [Stop(none, tr("{value} everywhere").format(value=number(none) + band.unit), 0)]
    top = max(high - none, none - low, _NEGLIGIBLE[field.shown])
    signed = field.shown is Shown.CONVERGENCE
    values, decimals = steps(-top * signed, top, band.accuracy)
    signs = {0: "≤ " * signed, len(values) - 1: "≥ "} if clipped else {}
    return [
        Stop(
            none + value,
            signs.get(n, "") + number(none + value, decimals) + band.unit,
            value / values[-1],
        )
        for n, value in enumerate(values)
    ]


def tolerance_stops(field: Field, ppm: float) -> list[Stop]:
    """Clear up to the limit, and one tint beyond."""
    limit, text = 1 + ppm * 1e-6 if field.shown is Shown.SCALE else ppm, local(f"{ppm:g} ppm")
    return [Stop(limit, f"≤ {text}", 0), Stop(math.inf, f"> {text}", 0.6)]


def _ramp(colours: Sequence[tuple[int, int, int, int]]) -> QgsGradientColorRamp:
    first, *inner, last = (QColor(*colour) for colour in colours)
    stops = [QgsGradientStop(n / (len(inner) + 1), colour) for n, colour in enumerate(inner, 1)]
    return QgsGradientColorRamp(first, last, False, stops)


def paint(layer: QgsRasterLayer, stops: list[Stop], opacity: float = OPACITY) -> None:
    warm, cool, in_steps = _ramp(_WARM), _ramp(_COOL), math.isinf(stops[-1].value)
    low, high = stops[0].value, stops[-1 - in_steps].value
    kind = compat.DISCRETE_RAMP if in_steps else compat.LINEAR_RAMP
    function = QgsColorRampShader(low, high, warm.clone(), kind)
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(
                value, (cool if strength < 0 else warm).color(abs(strength)), label
            )
            for value, label, strength in stops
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
