"""soldner:direct"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingParameterNumber,
    QgsProperty,
    QgsPropertyDefinition,
)

from .... import core
from ....core.angles import wrap360
from ....core.arrays import Values, where
from ... import compat
from ...lists.numbers import user_number
from ...results.features import each, point_wkb
from ...text import UserError, tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..job import Job
from ..output import Output
from ..source import Source

_Template = QgsPropertyDefinition.StandardPropertyTemplate


class DirectAlgorithm(Algorithm):
    NAME = "direct"
    TITLE = tr("New points by direction and distance (direct problem)")
    FIELDS = ("sold_y", "sold_x", "dir_back", "ord_conv")
    HELP = (
        tr("Gives the point that lies in a grid direction and at a ground distance from each."),
        tr(
            "The direction and the distance may come from fields or expressions: use the buttons "
            "beside them, or write field:NAME or expression:TEXT under qgis_process."
        ),
        tr("Features that cannot be computed keep their row, with empty values."),
    )

    def definitions(self) -> list[p.Definition]:
        distance = QgsProcessingParameterNumber(
            "DISTANCE", tr("Ground distance s"), compat.DOUBLE_PARAMETER, minValue=0
        )
        return [
            p.points(),
            _data_definable(p.direction(), _Template.String),
            _data_definable(p.explained(distance, tr("In the length unit.")), _Template.Double),
            *p.computation(),
            p.output(tr("New points")),
        ]

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        # qgis_process before 3.24 hands over "field:NAME" as text.
        properties = {name: _property(parameters.get(name)) for name in ("DIRECTION", "DISTANCE")}
        defined = {name: value for name, value in properties.items() if value is not None}
        return super().checkParameterValues({**parameters, **defined}, context)

    def work(self, job: Job) -> None:
        source = Source(job)
        job.choose_system(source)
        solver, ellipsoid = job.solver, job.solver.grid.system.ellipsoid
        directions = _reader(job, source, "DIRECTION", job.angle)
        distances = _reader(job, source, "DISTANCE", _distance)
        output = Output.extending(job, source, self.FIELDS, compat.WKB_POINT)
        for (features, _, starts), lost in source.point_chunks(lambda points: np.isnan(points.y)):
            alpha, s = directions(features), distances(features) * job.units.metres
            # A line that goes half round the world has left the domain on its way.
            s = where(s < math.pi * ellipsoid.a * (1 - ellipsoid.f), s)
            ends = core.direct(starts, alpha, s, solver.method, solver.radius)
            convergence = job.inverse(starts, ends).ordinate_convergence
            job.watch.skipped += int(np.sum(np.isnan(ends.y) & ~lost))
            values = (ends.y, ends.x, wrap360(alpha + convergence + 180), convergence)
            rows = job.units.rows(dict(zip(self.FIELDS, values)))
            output.add(
                point_wkb(*source.frame.coordinates(ends)),
                (feature.attributes() + row for feature, row in zip(features, rows)),
            )


def _data_definable(definition: p.Definition, template: Any) -> p.Definition:
    definition.setIsDynamic(True)
    definition.setDynamicLayerParameterName("INPUT")
    definition.setDynamicPropertyDefinition(
        QgsPropertyDefinition(definition.name(), definition.description(), template)
    )
    return definition


def _property(value: Any) -> QgsProperty | None:
    if isinstance(value, str):
        kind, _, rest = value.partition(":")
        makers = {"field": QgsProperty.fromField, "expression": QgsProperty.fromExpression}
        return makers[kind](rest) if kind in makers else None
    return (
        value
        if isinstance(value, QgsProperty) and (value.field() or value.expressionString())
        else None
    )


def _reader(
    job: Job, source: Source, name: str, convert: Callable[[Any], float]
) -> Callable[[Sequence[QgsFeature]], Values]:
    """A parameter's values for a chunk of features."""
    defined = _property(job.parameters.get(name))
    if defined is None:
        value = job.raw(name)
        constant = convert(0 if value is None else value)
        return lambda features: np.full(len(features), constant)
    read = source.expression(defined.asExpression())
    return lambda features: np.array(each(features, lambda feature: convert(read(feature))))


def _distance(value: Any) -> float:
    distance = user_number(value)
    if distance < 0:
        raise UserError(
            tr("“{text}” is not a distance. Give a number that is not negative.").format(text=value)
        )
    return distance
