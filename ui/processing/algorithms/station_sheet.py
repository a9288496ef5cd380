"""soldner:stationsheet"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from qgis.core import QgsProcessingParameterFileDestination

from .... import core
from ....core.angles import wrap180
from ....core.arrays import Values
from ...files import replacing
from ...results.quantities import Kind
from ...results.units import logarithm, logarithm_change
from ...sheets import html
from ...sheets.sketch import sketch
from ...text import UserError, label, tr
from .. import pairing
from .. import parameters as p
from ..algorithm import Algorithm
from ..destination import FileOutput
from ..job import Job
from ..source import Source

MAX_STATIONS = 2000
MAX_SIGHTS = 20_000  # some 400 pages


class StationSheetAlgorithm(Algorithm):
    NAME = "stationsheet"
    TITLE = tr("Station sheet (Abriss)")
    GROUP = "lists"
    HELP = (
        tr("Lists for each station its targets by direction, with a sketch, ready to print."),
        tr(
            "α and s are on the ground, α₀ and s₀ in the plane. Directions are clockwise from "
            "grid north. As in Jordan's Abriss, δα = α₀ − α, and δlog s = log s₀ − log s in "
            "units of the seventh decimal."
        ),
        tr("A sheet holds up to 2000 stations and 20 000 sights."),
    )

    def definitions(self) -> list[p.Definition]:
        return [
            p.points(title=tr("Stations")),
            p.id_field(),
            p.max_distance(),
            *p.computation(),
            QgsProcessingParameterFileDestination("OUTPUT", tr("Station sheet"), "HTML (*.html)"),
        ]

    def work(self, job: Job) -> None:
        source = Source(job)
        job.stage(0.0, 0.1)
        stations = source.stations([source.field("ID_FIELD")[1]], lambda n: _check(n, MAX_STATIONS))
        points, names = stations.points, [label(name) or "–" for name in stations.columns[0]]
        distance = job.length("MAX_DISTANCE")
        starts, ends = _sights(job, points, distance)
        lines = job.inverse(points[starts], points[ends])

        grid, units = job.solver.grid, job.units
        notes = [
            f"{grid.description()}.",
            tr("Method: {name}").format(name=job.solver.method_text()) + ".",
            tr("y and x are from the true origin, east and north positive.") + " " + self.HELP[1],
        ]
        if distance is not None:
            notes.append(tr("Targets within {s}.").format(s=units.show(Kind.LENGTH, distance)))
        job.stage(0.1, 1.0)
        parts = [
            html.paragraph(*notes),
            sketch(points, names, starts, ends, units),
            *_tables(job, points, names, (starts, ends), lines),
        ]
        with replacing(FileOutput(job, "FileOutput").path) as draft:
            draft.write_text(html.page(tr("Station sheet"), parts), encoding="utf-8")
            job.stop_if_cancelled()


def _check(count: int, limit: int) -> None:
    if count > limit:
        raise UserError(
            tr("A sheet holds up to 2000 stations and 20 000 sights.")
            + " "
            + tr("Select fewer stations, or set a smaller greatest distance (MAX_DISTANCE).")
        )


def _sights(job: Job, points: core.Points, distance: float | None) -> tuple[Values, Values]:
    """Each pair of stations, there and back."""
    chunks = pairing.every(len(points), None)
    if distance is not None:
        near = pairing.Neighbours(points, points, job.stop_if_cancelled).around(distance, True)
        chunks = pairing.no_further_than(near, points, points, distance)
    starts, ends = np.empty((2, 0), dtype=np.int64)
    for i, j, _ in chunks:
        starts, ends = np.concatenate([starts, i, j]), np.concatenate([ends, j, i])
        _check(len(starts), MAX_SIGHTS)
    if not len(starts):
        raise UserError(tr("No two stations are in sight. Check the selection and the distance."))
    return starts, ends


def _tables(
    job: Job,
    points: core.Points,
    names: list[str],
    sights: tuple[Values, Values],
    lines: core.Inverse,
) -> Iterator[str]:
    units, (starts, ends) = job.units, sights
    unit = units.length_name
    headings = [tr("Target"), "α", "α₀", "δα", f"s ({unit})", "log s", f"s₀ ({unit})", "δlog s"]
    columns = np.array([lines.alpha, lines.alpha0, lines.s, lines.s0, np.log10(lines.v)]).T
    order = np.lexsort((lines.alpha, starts))
    bounds = np.searchsorted(starts[order], np.arange(len(points) + 1))
    for station, name in enumerate(names):
        job.progress(station / len(names))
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
                ]
            )
        y, x = (units.show(Kind.LENGTH_CHANGE, v[station]) for v in (points.y, points.x))
        body = html.table(headings, rows, 37) if rows else html.paragraph(tr("No targets."))
        yield html.section(f"{name}: y = {y}, x = {x}", body)
