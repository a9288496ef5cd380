"""soldner:segments"""

from __future__ import annotations

import functools

import numpy as np

from .... import core
from ....core.arrays import Values
from ... import compat
from ...results.features import id_field, joined, line_wkb, pair_fields
from ...results.quantities import for_height, line_names, line_values
from ...results.styles import style_plan
from ...sheets import lots
from ...text import number, tr
from .. import parameters as p
from ..ahead import ahead
from ..algorithm import Algorithm
from ..boundaries import Boundaries
from ..destination import Report
from ..job import Job
from ..output import Output
from ..source import Source, objects

MAX_LOTS = 2000  # in a report
_CHUNK = 16_384
_PLACE = ("part", "ring", "seq")


class SegmentsAlgorithm(Algorithm):
    NAME = "segments"
    TITLE = tr("Bearings and distances of boundaries")
    TAGS = tr("bearing,azimuth,distance,boundary,side,segment,lot,parcel,plan")
    FIELDS = (*_PLACE, *line_names(series=True, height=True), "length", "length_h")
    HELP = (
        tr(
            "Draws each side of the lines or polygons, with its bearing and distance on the "
            "ground, labelled like a survey plan."
        ),
        tr(
            "src_id is the side's feature, and other_id the neighbour that has the same side, to "
            "the millimetre. An arc is one side: its values are those of its chord, and its "
            "length that of the arc."
        ),
        tr(
            "The report gives each feature a sketch, its sides and its area. It holds up to 2000 "
            "features."
        ),
    )

    def definitions(self) -> list[p.Definition]:
        return [
            p.shapes(),
            p.id_field(),
            p.choice(
                "SHARED", tr("A side of two features"), (tr("Once for each"), tr("Only once"))
            ),
            p.explained(
                p.points("CORNERS", tr("Corner points"), optional=True),
                tr("They name the ends within 5 cm of them. If empty, the corners are numbered."),
            ),
            p.field("CORNER_ID_FIELD", tr("Corners' name or ID field"), "CORNERS"),
            *p.computation(),
            p.height(),
            p.output(tr("Sides"), compat.LINES),
            p.report(by_default=False),
        ]

    def work(self, job: Job) -> None:
        source = Source(job)
        job.choose_system(source)
        solver, units, report = job.solver, job.units, Report.if_wanted(job)
        job.log.stage(0.0, 0.25)
        sides = Boundaries(job, source, MAX_LOTS if report else None)
        corner, start_names, end_names = sides.corner_names()
        edges, twins = sides.edges, sides.twins
        neighbours = objects([*sides.ids, None])[np.where(twins < 0, -1, edges.owner[twins])]
        kept = np.arange(len(twins))
        if job.choice("SHARED"):
            kept = kept[(twins < 0) | (twins > kept)]

        def values(part: Values, lines: core.Inverse) -> dict[str, Values]:
            found = line_values(lines, solver)
            found["length"] = np.where(np.isnan(edges.arc[part]), lines.s, edges.arc[part])
            if solver.height is not None:
                found["length_h"] = found["length"] * lines.height_factor(solver.height)
            return found

        def solve(part: Values) -> dict[str, Values]:
            lines = job.inverse(*sides.ends(part))
            job.watch.far_outside += int(solver.grid.far_outside(lines.start).sum())
            return values(part, lines)

        ids = [
            id_field(sides.id_field, *names)
            for names in (("src_id", tr("Feature")), ("other_id", tr("Neighbour")))
        ]
        lengths = for_height(("length", "length_h"), solver.height)
        fields = [*map(units.field, _PLACE), *pair_fields(corner, corner, units, solver)]
        fields = joined(ids, [*fields, *map(units.field, lengths)])
        style = functools.partial(style_plan, units=units, doubled=not job.choice("SHARED"))
        output = Output(job, fields, compat.WKB_LINE, source.crs, style=style)
        job.log.stage(0.25, 0.9 if report else 1.0)
        parts = (kept[first : first + _CHUNK] for first in range(0, len(kept), _CHUNK))
        for part, found in ahead(solve, parts):
            job.log.progress(output.count / len(kept))
            side = edges.taken(part)
            leading = (sides.ids[side.owner], neighbours[part], side.part, side.ring, side.seq)
            rows = units.rows(found, *leading, start_names[part], end_names[part])
            output.add(line_wkb(side.start, side.end), rows)
        job.log.say(tr("Sides: {count}").format(count=number(output.count)))

        if report:
            job.log.stage(0.9, 1.0)
            found = values(np.arange(len(twins)), job.inverse(sides.start, sides.end))
            table = lots.Sides(
                edges, sides.start, sides.end, start_names, end_names, neighbours, found
            )
            shapes = lots.Shapes(sides.ids, sides.outlines, sides.totals, source.frame)
            report.write(lots.sheet(solver, units, shapes, table, job.log.progress))
