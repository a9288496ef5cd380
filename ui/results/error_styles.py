"""How the results of fits and adjustments look: residuals, and error ellipses."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from qgis.core import (
    QgsArrowSymbolLayer,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsVectorFieldSymbolLayer,
    QgsVectorLayer,
)

from .. import compat
from ..crs.fitted import Fitted
from ..text import number, tr
from .rounding import round_down
from .styles import BLUE, ORANGE, label_with

RED, GREY = "#c8102e", "#808080"


def exaggeration(room: float, error: float) -> float:
    """A round factor that makes the error about fill the room, if that is no shrinking."""
    return max(round_down(room / max(error, 1e-4)), 1.0) if room > 0 else 1.0


def residual_exaggeration(fitted: Fitted) -> float:
    good = fitted.fit.used & ~fitted.fit.outliers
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
    arrow = QgsArrowSymbolLayer.create(
        {
            "arrow_width": "0.45",
            "arrow_start_width": "0.45",
            "head_length": "2",
            "head_thickness": "0.9",
            "is_curved": "0",
        }
    )
    arrow.setSubSymbol(QgsFillSymbol.createSimple({"color": ORANGE, "outline_style": "no"}))
    vector = QgsVectorFieldSymbolLayer()
    vector.setXAttribute("res_e")
    vector.setYAttribute("res_n")
    vector.setScale(times)
    vector.setDistanceUnit(compat.METRES_ON_THE_MAP)
    line = QgsLineSymbol()
    line.changeSymbolLayer(0, arrow)
    vector.setSubSymbol(compat.owned_by_qgis(line))
    used = _marker("circle", BLUE)
    used.insertSymbolLayer(0, vector)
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
