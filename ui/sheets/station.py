"""The station sheet (Abriss): each station's targets, by direction."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from ... import core
from ...core.angles import wrap180
from ...core.arrays import Values
from ..crs.solver import Solver
from ..results.quantities import Kind
from ..results.units import Units, logarithm, logarithm_change
from ..text import tr
from . import html
from .sketch import Sketch

SYMBOLS = tr(
    "α and s are on the ground, α₀ and s₀ in the plane. Directions are clockwise from "
    "grid north. As in Jordan's Abriss, δα = α₀ − α, and δlog s = log s₀ − log s in "
    "units of the seventh decimal."
)


class Network(NamedTuple):
    points: core.Points
    names: list[str]
    starts: Values  # of the sights, as indices
    ends: Values
    lines: core.Inverse


def sheet(
    solver: Solver,
    units: Units,
    network: Network,
    distance: float | None,
    progress: Callable[[float], None],
) -> str:
    """HTML. ``distance`` is that of the longest sight allowed."""
    notes = [tr("y and x are from the true origin, east and north positive.") + " " + SYMBOLS]
    if distance is not None:
        notes.append(tr("Targets within {s}.").format(s=units.show(Kind.LENGTH, distance)))
    points, names, starts, ends, _ = network
    sketch, once = Sketch(points.y, points.x, units), starts < ends
    sketch.lines(points[starts[once]], points[ends[once]])
    sketch.marks(points.y, points.x)
    sketch.names(points.y, points.x, names)
    tables = _tables(units, network, solver.height, progress)
    parts = [html.preamble(solver, *notes), sketch.svg(), *tables]
    return html.page(tr("Station sheet"), parts)


def _tables(
    units: Units, network: Network, height: float | None, progress: Callable[[float], None]
) -> Iterator[str]:
    points, names, starts, ends, lines = network
    unit = units.length_name
    headings = [tr("Target"), "α", "α₀", "δα", f"s ({unit})", "log s", f"s₀ ({unit})", "δlog s"]
    columns = np.array([lines.alpha, lines.alpha0, lines.s, lines.s0, np.log10(lines.v)]).T
    raised = lines.s if height is None else lines.at_height(height)
    headings += [tr("At height ({unit})").format(unit=unit)] * (height is not None)
    order = np.lexsort((lines.alpha, starts))
    bounds = np.searchsorted(starts[order], np.arange(len(points) + 1))
    for station, name in enumerate(names):
        progress(station / len(names))
        rows = []
        for sight in order[bounds[station] : bounds[station + 1]]:
            alpha, alpha0, s, s0, log_v = columns[sight].tolist()
            rows.append(
                [
                    names[ends[sight]],
                    units.show(Kind.DIRECTION, alpha),
                    units.show(Kind.DIRECTION, alpha0),
                    units.show(Kind.ANGLE_CHANGE, wrap180(alpha0 - alpha)),
                    units.show(Kind.LENGTH, s, unit=False),
                    logarithm(units.convert(Kind.LENGTH, s)),
                    units.show(Kind.LENGTH, s0, unit=False),
                    logarithm_change(log_v),
                    units.show(Kind.LENGTH, raised[sight], unit=False),
                ][: len(headings)]
            )
        y, x = (units.show(Kind.LENGTH_CHANGE, v[station]) for v in (points.y, points.x))
        body = html.table(headings, rows, 37) if rows else html.paragraph(tr("No targets."))
        yield html.section(f"{name}: y = {y}, x = {x}", body)
