"""The report of an adjustment, and what its log says too."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ... import core
from ...core.arrays import Values
from ..crs.solver import Solver
from ..results.error_styles import RED, exaggeration
from ..results.quantities import QUANTITIES, Kind
from ..results.styles import ORANGE
from ..results.units import Units
from ..text import listing, number, tr
from . import html
from .sketch import Sketch

_MOST_NAMED = 300  # points in the sketch


class Result(NamedTuple):
    names: list[str]
    fixed: Values
    observations: core.Observations
    adjustment: core.Adjustment

    def fine(self, values: Values) -> Values:
        """The observations' values in millimetres and seconds."""
        return values * np.where(self.observations.kind == "dist", 1000, 3600)

    def line(self, index: int) -> str:
        o = self.observations
        back = f" ({self.names[o.back[index]]})" if o.back[index] >= 0 else ""
        return f"{self.names[o.station[index]]} → {self.names[o.target[index]]}{back}"

    def described(self, index: int) -> str:
        return f"{_KINDS[self.observations.kind[index]]} {self.line(index)}"

    def times(self) -> float:
        """The ellipses' exaggeration: most of them stay within a quarter of a usual sight."""
        points, (starts, ends) = self.adjustment.points, self.observations.sights()
        sight = np.median(
            np.hypot(points.y[starts] - points.y[ends], points.x[starts] - points.x[ends])
        )
        axes = self.adjustment.ellipse_a[self.adjustment.ellipse_a > 0]
        return exaggeration(sight / 4, np.percentile(axes, 90)) if len(axes) else 1.0

    def ellipses(self) -> tuple[Values, Values, Values]:
        """The indices of the points that have one, and a row of y and of x for each."""
        a, which = self.adjustment, np.flatnonzero(self.adjustment.ellipse_a > 0)
        turn = np.append(np.arange(48), 0) * math.tau / 48
        own = a.ellipse_a[which, None] * np.cos(turn) + 1j * a.ellipse_b[which, None] * np.sin(turn)
        z = own * self.times() * np.exp(1j * np.radians(a.ellipse_direction[which, None]))
        return which, a.points.y[which, None] + z.imag, a.points.x[which, None] + z.real


_KINDS = {
    "reading": tr("reading"),
    "angle": tr("angle"),
    "dir": tr("direction"),
    "azimuth": tr("azimuth"),
    "dist": tr("distance"),
}


def summary(result: Result) -> Iterator[str]:
    a, fixed = result.adjustment, int(result.fixed.sum())
    yield tr(
        "Points: {points}, of which fixed: {fixed}. Observations: {count}. Degrees of freedom: "
        "{dof}."
    ).format(
        points=number(len(result.names)),
        fixed=number(fixed),
        count=number(len(result.observations)),
        dof=number(a.dof),
    )
    if not fixed:
        yield tr("The network is free: its given points are shifted as little as may be.")
    if not a.dof:
        yield tr("No observation is checked by another, so there are no standard errors.")
    elif a.sigma0 <= a.sigma0_limit:
        yield tr("σ₀ = {sigma}. The global test passes: its limit at 99% is {limit}.").format(
            sigma=number(a.sigma0, 3), limit=number(a.sigma0_limit, 3)
        )


def warnings(result: Result) -> Iterator[str]:
    a, blunder = result.adjustment, result.adjustment.blunder
    size = max(np.nanmax(axis) - np.nanmin(axis) for axis in (a.points.y, a.points.x))
    if (weak := a.expected > max(size / 1000, 0.1)).any():
        yield tr(
            "The figure is weak: by the given errors, these points are uncertain by up to {size}: "
            "{names}. Add observations from other directions."
        ).format(
            size=Units().roughly(float(a.expected.max())),
            names=listing(np.array(result.names)[weak]),
        )
    if a.sigma0 > a.sigma0_limit:
        yield tr(
            "σ₀ = {sigma}. The global test fails: its limit at 99% is {limit}. There is a blunder, "
            "a fixed point is wrong, or the given standard errors are too small."
        ).format(sigma=number(a.sigma0, 3), limit=number(a.sigma0_limit, 3))
    if blunder is not None:
        size = -a.residuals[blunder] / a.redundancy[blunder]
        is_length = result.observations.kind[blunder] == "dist"
        text = tr(
            "The likeliest blunder is the {observation}, with w = {w}. It seems to be off by "
            "{size}. Nothing was dropped: correct or remove it, and run again."
        ).format(
            observation=result.described(blunder),
            w=number(a.w[blunder], 1),
            size=Units("dms").show(Kind.LENGTH_CHANGE if is_length else Kind.ANGLE_CHANGE, size),
        )
        rivals = [n for n in np.flatnonzero(np.abs(a.w) > 0.99 * abs(a.w[blunder])) if n != blunder]
        if rivals:
            text += " " + tr("These are as likely: {others}.").format(
                others=listing(map(result.described, rivals), 6)
            )
        yield text


def sheet(solver: Solver, units: Units, result: Result) -> str:
    errors = tr("Standard errors and ellipses are scaled by σ₀; w is by the given errors.")
    return html.page(
        tr("Network adjustment"),
        [
            html.preamble(solver, *summary(result), *map(html.Strong, warnings(result)), errors),
            html.section(
                tr("Standard ellipse × {times}").format(times=number(result.times())),
                _sketch(result, units),
            ),
            html.section(tr("Coordinates"), _coordinates(solver, units, result)),
            html.section(tr("Observations"), _observations(units, result)),
        ],
    )


def _sketch(result: Result, units: Units) -> str:
    points, sights, (_, y, x) = (
        result.adjustment.points,
        result.observations.sights(),
        result.ellipses(),
    )
    shown = np.unique(sights)
    sketch = Sketch(np.append(points.y[shown], y), np.append(points.x[shown], x), units, height=600)
    starts, ends = np.unique(np.sort(sights, axis=0), axis=1)
    sketch.lines(points[starts], points[ends])
    if (blunder := result.adjustment.blunder) is not None:
        sketch.lines(points[sights[0][[blunder]]], points[sights[1][[blunder]]], RED, 2)
    sketch.outline(y.ravel(), x.ravel(), range(0, y.size, y.shape[1]), colour=ORANGE)
    for fixed in (True, False):
        some = points[shown[result.fixed[shown] == fixed]]
        sketch.marks(some.y, some.x, fixed)
    if len(shown) <= _MOST_NAMED:
        sketch.names(points.y[shown], points.x[shown], [result.names[n] for n in shown])
    return sketch.svg()


def _coordinates(solver: Solver, units: Units, result: Result) -> str:
    a, rows = result.adjustment, []
    places = np.transpose(solver.grid.register(a.points.y, a.points.x)).tolist()
    errors = (1000 * np.array([a.sigma_y, a.sigma_x, a.ellipse_a, a.ellipse_b]).T).tolist()
    for name, fixed, place, sizes, way in zip(
        result.names, result.fixed, places, errors, a.ellipse_direction
    ):
        rest = [tr("fixed"), "", "", "", ""]
        if not fixed:
            rest = [
                *(number(size, 1) for size in sizes),
                number(units.convert(Kind.DIRECTION, way)),
            ]
        rows.append([name, *(number(value, 4) for value in place), *rest])
    headings = [tr("Name"), *(QUANTITIES[name].label for name in ("grid_y", "grid_x"))]
    headings += [f"{symbol} (mm)" for symbol in ("σy", "σx", "a", "b")]
    return html.table(
        [*headings, tr("Axis ({unit})").format(unit="gon" if units.angle == "gon" else "°")],
        rows,
        16,
    )


def _observations(units: Units, result: Result) -> str:
    o, a, rows, blunder = result.observations, result.adjustment, [], result.adjustment.blunder
    columns = (o.kind, o.value, result.fine(o.sigma), result.fine(a.residuals), a.redundancy, a.w)
    for n, (kind, value, sigma, residual, redundancy, w) in enumerate(
        zip(*(c.tolist() for c in columns))
    ):
        unit = " mm" if kind == "dist" else "″"
        shown = units.show(Kind.LENGTH if kind == "dist" else Kind.DIRECTION, value)
        figures = [
            number(sigma, 2) + unit,
            number(residual, 2, True) + unit,
            number(redundancy, 2),
            number(w, 1, True),
        ]
        row = [result.line(n), _KINDS[kind], shown, *figures]
        rows.append(list(map(html.Strong, row)) if n == blunder else row)
    headings = [tr("Sight"), tr("Kind"), tr("Observed"), "σ", tr("Residual"), tr("Redundancy"), "w"]
    return html.table(headings, rows, 22)
