"""soldner:traverse"""

from __future__ import annotations

import functools

import numpy as np
from qgis.core import (
    QgsField,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingParameterPoint,
)

from ... import compat
from ...results import traverses
from ...results.features import joined, line_wkb, pair_fields, point_wkb, ring_wkb
from ...results.quantities import Kind, line_values
from ...results.styles import label_with, style_lot, style_plan
from ...sheets.traverse import sheet
from ...text import tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..destination import Report
from ..job import Job
from ..legs import Legs
from ..output import Output


class TraverseAlgorithm(Algorithm):
    NAME = "traverse"
    TITLE = tr("Compute a traverse")
    TAGS = tr("traverse,bearing,deed,metes and bounds,bowditch,misclosure,cogo")
    GROUP = "networks"
    FIELDS = ("name", "grid_y", "grid_x")
    HELP = (
        tr(
            "Turns the bearings and distances of a deed or a field book into points, legs and a "
            "lot."
        ),
        tr(
            "Each row is a leg, named after its end. The misclosure is balanced, and if it is "
            "worse than the limit, the log names the leg that would best explain it. The legs "
            "have the fields of “Distances and directions”, after balancing."
        ),
    )

    def definitions(self) -> list[p.Definition]:
        return [
            p.table("INPUT", tr("Legs")),
            p.expression("ORDER_BY", tr("Order by"), tr("If empty: the table's own order.")),
            p.field("ID_FIELD", tr("Field with the name of each leg's end")),
            p.explained(
                p.field("DIRECTION_FIELD", tr("Field with the bearings"), optional=False),
                tr("In the angle unit: numbers, or text such as 23°13′38.9″ or N 23°13′ E."),
            ),
            p.field("DISTANCE_FIELD", tr("Field with the distances"), optional=False),
            p.choice("VALUES", tr("These are"), traverses.VALUE_LABELS),
            QgsProcessingParameterPoint("START", tr("Start")),
            p.choice("ENDING", tr("Ending"), traverses.ENDING_LABELS),
            QgsProcessingParameterPoint("END", tr("Known end"), optional=True),
            p.choice("RULE", tr("Balancing"), traverses.RULE_LABELS),
            p.figure("LIMIT", tr("Limit of the misclosure, 1 in"), traverses.DEFAULT_LIMIT),
            *p.survey(),
            p.output(tr("Points")),
            p.further_output("LEGS", tr("Legs"), compat.LINES, by_default=True),
            p.further_output("POLYGON", tr("Polygon"), compat.POLYGONS),
            p.report(),
        ]

    def values(self) -> list[QgsProcessingOutputDefinition]:
        return [
            QgsProcessingOutputNumber("MISCLOSURE", tr("Misclosure, in the length unit")),
            QgsProcessingOutputNumber("RATIO", tr("The n of its ratio 1 : n")),
        ]

    def work(self, job: Job) -> None:
        legs = Legs(job)
        job.choose_system(legs)
        solver, units, grid, report = job.solver, job.units, job.solver.grid, Report.if_wanted(job)
        run = legs.run()
        job.log.say(run.closure(units))
        job.log.warn(run.warning(units))
        misclosure = units.convert(Kind.LENGTH, run.traverse.misclosure)
        job.products.values.update(MISCLOSURE=misclosure, RATIO=run.traverse.ratio)

        points = run.traverse.points
        places = np.array(grid.coordinates(points.y, points.x))
        fields = joined([], map(units.field, self.FIELDS))
        values = dict(zip(self.FIELDS, (run.names[1:], *grid.register(points.y[1:], points.x[1:]))))
        output = Output(
            job, fields, compat.WKB_POINT, grid.crs, style=lambda layer: label_with(layer, '"name"')
        )
        output.add(point_wkb(*places[:, 1:]), units.rows(values))
        if job.given("LEGS"):
            name, style = QgsField("name", compat.TEXT), functools.partial(style_plan, units=units)
            rows = units.rows(
                line_values(solver.inverse(points[:-1], points[1:]), solver),
                run.names[:-1],
                run.names[1:],
            )
            output = Output(
                job,
                pair_fields(name, name, units, solver),
                compat.WKB_LINE,
                grid.crs,
                "LEGS",
                style,
            )
            output.add(line_wkb(places[:, :-1], places[:, 1:]), rows)
        if job.given("POLYGON") or (report and run.closed):
            job.log.warn(run.crossing())
        if job.given("POLYGON"):
            _polygon(job, run)
        if report:
            choices = {
                "VALUES": traverses.VALUE_LABELS,
                "ENDING": traverses.ENDING_LABELS,
                "RULE": traverses.RULE_LABELS,
            }
            labels = [texts[job.choice(name)] for name, texts in choices.items()][
                : 2 + bool(job.choice("ENDING"))
            ]
            report.write(sheet(solver, units, run, ". ".join(labels) + "."))


def _polygon(job: Job, run: traverses.Run) -> None:
    """One that does not end at its start is closed by a straight side."""
    grid, corners, totals = job.solver.grid, run.corners(), run.totals(job.solver.height)
    fields = joined([], map(job.units.field, totals))
    output = Output(job, fields, compat.WKB_POLYGON, grid.crs, "POLYGON", style_lot)
    if len(corners) < 4:
        job.log.warn(tr("There is no polygon: it needs three corners."))
        return
    (wkb,) = ring_wkb(*grid.coordinates(corners.y[None], corners.x[None]))
    output.add([wkb], job.units.rows({name: [value] for name, value in totals.items()}))
