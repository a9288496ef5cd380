"""How the results of fits and adjustments look: residuals, and error ellipses."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSimpleMarkerSymbolLayer,
    QgsSymbol,
    QgsVectorLayer,
)

from .. import compat
from ..crs.fitted import Fitted
from ..text import number, tr
from .rounding import round_down
from .styles import BLUE, ORANGE, label_with

RED, GREY = "#c8102e", "#808080"
_METRES = "RenderMetersInMapUnits"


def exaggeration(room: float, error: float) -> float:
    """A round factor that makes the error about fill the room, if that is no shrinking."""
    return max(round_down(room / max(error, 1e-4)), 1.0) if room > 0 else 1.0


def residual_exaggeration(fitted: Fitted, with_outliers: bool = False) -> float:
    good = fitted.fit.used & (with_outliers | ~fitted.fit.outliers)
    side = np.ptp(fitted.places[:, good], axis=1).max()
    return exaggeration(side / 6, max(np.hypot(*fitted.fit.residuals)[good].max(), 0.001))


def _marker(shape: str, colour: str, size: float = 2.6) -> QgsMarkerSymbol:
    outline = (
        {"outline_color": colour, "outline_width": "0.6"}
        if shape == "cross2"
        else {"outline_color": "white"}
    )
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), **outline}
    )


def _by_rules(layer: QgsVectorLayer, rules: Iterable[tuple[str, str, QgsSymbol]]) -> None:
    """Each rule is a label, a filter and a symbol."""
    root = QgsRuleBasedRenderer.Rule(None)
    for title, condition, symbol in rules:
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def style_residuals(layer: QgsVectorLayer, times: float) -> None:
    # Markers whose size and offset are metres look alike in any CRS, and leave the legend small.
    length, way = f'"res" * {times!r}', 'degrees(atan2("res_e", "res_n"))'
    look = {"color": ORANGE, "outline_color": ORANGE}
    shaft = QgsSimpleMarkerSymbolLayer.create(
        {
            **look,
            "name": "line",
            "size": "0",
            "size_unit": _METRES,
            "outline_width": "0.45",
            "vertical_anchor_point": "2",
        }
    )
    head = QgsSimpleMarkerSymbolLayer.create(
        {**look, "name": "filled_arrowhead", "size": "3", "offset_unit": _METRES}
    )
    used = _marker("circle", BLUE)
    for part, properties in (
        (shaft, {compat.SYMBOL_SIZE: length, compat.SYMBOL_ANGLE: way}),
        (head, {compat.SYMBOL_OFFSET: f"array({length}, 0)", compat.SYMBOL_ANGLE: f"{way} - 90"}),
    ):
        for key, expression in properties.items():
            part.setDataDefinedProperty(key, QgsProperty.fromExpression(expression))
        used.insertSymbolLayer(0, part)
    _by_rules(
        layer,
        [
            (
                tr("Residual × {times}").format(times=number(times)),
                '"used" AND NOT "outlier"',
                used,
            ),
            (tr("Does not fit"), '"outlier"', _marker("cross2", RED, 3)),
            (tr("Not used"), 'NOT "used" AND NOT "outlier"', _marker("circle", GREY)),
        ],
    )
    label_with(layer, '"name"')


def style_network_points(layer: QgsVectorLayer) -> None:
    fixed, free = _marker("triangle", "black", 3.8), _marker("circle", BLUE)
    _by_rules(layer, [(tr("Fixed"), '"fixed"', fixed), (tr("Adjusted"), 'NOT "fixed"', free)])
    label_with(layer, '"name"')


def style_sights(layer: QgsVectorLayer) -> None:
    """By the normalised residual; the worse lie on top."""
    classes = (
        ("|w| ≤ 2", 'coalesce(abs("w"), 0) <= 2 AND NOT "blunder"', "#9db7cc", 0.25),
        ("|w| > 2", 'abs("w") > 2 AND NOT "blunder"', ORANGE, 0.5),
        (tr("Likely blunder"), '"blunder"', RED, 1.0),
    )
    rules = []
    for level, (title, condition, colour, width) in enumerate(classes):
        line = QgsLineSymbol.createSimple({"color": colour, "width": str(width)})
        line.symbolLayer(0).setRenderingPass(level)
        rules.append((title, condition, line))
    _by_rules(layer, rules)


def style_ellipses(layer: QgsVectorLayer, times: float) -> None:
    fill = QgsFillSymbol.createSimple({"color": "232,118,28,60", "outline_color": ORANGE})
    _by_rules(layer, [(tr("Standard ellipse × {times}").format(times=number(times)), "", fill)])
