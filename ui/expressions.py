"""The expression functions, group "Soldner". They may run in any thread."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import lru_cache
from html import escape
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsExpression,
    QgsExpressionContext,
    QgsExpressionFunction,
    QgsGeometry,
)

from .. import core
from ..core.angles import MAX_DECIMALS
from . import compat
from .crs.frame import Frame
from .crs.reproject import parse_crs
from .crs.solver import choose_grid
from .lists.numbers import user_number
from .results.features import point_of
from .results.quantities import QUANTITIES
from .text import UserError, tr

_GEOMETRIES = ("a", "b", "p")
_DEFAULTS = {"direction": 0, "decimals": 3, "system": ""}
_ARGUMENTS = {
    "a": tr("The start: a point in the layer's CRS."),
    "b": tr("The end: a point in the layer's CRS."),
    "p": tr("A point in the layer's CRS."),
    "direction": tr("The grid direction α in degrees. By default 0, where v is greatest."),
    "system": tr(
        "The Soldner system, such as 'EPSG:3068'. By default the layer's CRS if that is "
        "Cassini-Soldner, else the project's."
    ),
    "degrees": tr("An angle in degrees."),
    "decimals": tr("Of the seconds, from 0 to 9. By default 3."),
}


def _dms(degrees: float, decimals: float) -> str | None:
    if decimals not in range(MAX_DECIMALS + 1):
        raise UserError(tr("decimals must be a whole number from 0 to 9."))
    return core.format_angle(degrees, "dms", int(decimals)) or None


def _about(name: str, unit: str) -> str:
    return f"{QUANTITIES[name].label} ({unit}). {QUANTITIES[name].meaning}"


class Definition(NamedTuple):
    arguments: tuple[str, ...]
    compute: Callable[..., Any]  # of points and floats
    summary: str
    example: str  # arguments, on a layer in EPSG:3068
    result: str


def _of_line(name: str, unit: str, result: str) -> Definition:
    def compute(a: core.Points, b: core.Points) -> float:
        return getattr(core.inverse(a, b), QUANTITIES[name].attribute)

    example = "make_point(5000, 20000), make_point(5000, 30000)"
    return Definition(("a", "b", "system"), compute, _about(name, unit), example, result)


FUNCTIONS = {
    "soldner_distance": _of_line("dist", "m", "9999.850"),
    "soldner_direction": _of_line("dir", "°", "359.999754"),
    "soldner_ordinate_convergence": _of_line("ord_conv", "°", "0.000492"),
    "soldner_meridian_convergence": Definition(
        ("p", "system"),
        core.meridian_convergence,
        _about("mer_conv", "°"),
        "make_point(5000, 20000)",
        "-0.409050",
    ),
    "soldner_scale": Definition(
        ("p", "direction", "system"),
        core.scale,
        tr("Scale v at a point: map length over ground length of a short line in a direction."),
        "make_point(5000, 20000), direction:=0",
        "1.000015",
    ),
    "soldner_dms": Definition(
        ("degrees", "decimals"),
        _dms,
        tr("An angle as text in degrees, minutes and seconds."),
        "23.227477, 1",
        "23°13′38.9″",
    ),
}


def signature(name: str) -> str:
    arguments = (f"[{a}]" if a in _DEFAULTS else a for a in FUNCTIONS[name].arguments)
    return f"{name}({', '.join(arguments)})"


def _help(name: str, definition: Definition) -> str:
    null = tr("The result is NULL if an argument is, or if the value does not exist.")
    rows = "".join(
        f'<tr><td class="argument">{a}</td><td>{escape(_ARGUMENTS[a])}</td></tr>'
        for a in definition.arguments
    )
    return (
        f'<h3>{name}</h3><div class="description"><p>{escape(definition.summary)}</p>'
        f"<p>{escape(null)}</p></div>"
        f'<h4>{tr("Syntax")}</h4><div class="syntax"><code>{signature(name)}</code></div>'
        f'<h4>{tr("Arguments")}</h4><div class="arguments"><table>{rows}</table></div>'
        f'<h4>{tr("Example, on a layer in EPSG:3068")}</h4><div class="examples"><ul><li>'
        f"<code>{name}({definition.example})</code> → <code>{definition.result}</code>"
        "</li></ul></div>"
    )


class _Function(QgsExpressionFunction):
    def __init__(self, name: str, definition: Definition) -> None:
        parameters = [
            QgsExpressionFunction.Parameter(a, a in _DEFAULTS, _DEFAULTS.get(a))
            for a in definition.arguments
        ]
        super().__init__(name, parameters, "Soldner", _help(name, definition))
        self._definition = definition

    def usesGeometry(self, node: Any) -> bool:
        return False  # beyond what its arguments use

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def func(
        self,
        values: list[Any],
        context: QgsExpressionContext | None,
        parent: QgsExpression,
        node: Any,
    ) -> Any:
        given = dict(zip(self._definition.arguments, map(compat.plain, values)))
        if any(value is None for value in given.values()):
            return None
        try:
            system = given.pop("system", None)
            points = _points([given.pop(a) for a in _GEOMETRIES if a in given], system, context)
            result = self._definition.compute(*points, *map(user_number, given.values()))
        except UserError as error:
            parent.setEvalErrorString(f"{self.name()}: {error}")
            return None
        if isinstance(result, float):
            return float(result) if math.isfinite(result) else None
        return result


def _points(
    geometries: list[Any], system: Any, context: QgsExpressionContext | None
) -> list[core.Points]:
    if not geometries:
        return []
    if not all(isinstance(geometry, QgsGeometry) for geometry in geometries):
        raise UserError(tr("A point geometry is needed, such as $geometry or make_point(…)."))
    context = context or QgsExpressionContext()
    # Without a layer, the geometries are in the system's own coordinates.
    crs = compat.layer_crs(context)
    named = system if isinstance(system, QgsCoordinateReferenceSystem) else None
    if named is None and system != "":
        named = _crs(str(system))
    project = _crs(compat.plain(context.variable("project_crs_wkt")) or "")
    grid = choose_grid(named, crs, project, geometries[0].boundingBox)
    shifts = compat.plain(context.variable("_project_transform_context"))
    frame = Frame(crs, grid, shifts or QgsCoordinateTransformContext())
    first, second = zip(*map(point_of, geometries))
    points = frame.points(first, second)
    return [points[index] for index in range(len(geometries))]


@lru_cache(maxsize=32)
def _crs(text: str) -> QgsCoordinateReferenceSystem:
    return parse_crs(text)


def register() -> None:
    for name, definition in FUNCTIONS.items():
        # Never freed: a rendering thread may still be in one when the plugin is unloaded.
        QgsExpression.registerFunction(compat.owned_by_qgis(_Function(name, definition)))


def unregister() -> None:
    for name in FUNCTIONS:
        QgsExpression.unregisterFunction(name)
    _crs.cache_clear()
