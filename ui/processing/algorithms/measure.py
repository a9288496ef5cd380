"""soldner:measure"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsCurve,
    QgsCurvePolygon,
    QgsFeature,
    QgsGeometry,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)

from .... import core
from ....core.arrays import Values, where
from ... import compat
from ...crs.frame import Frame
from ...text import UserError, number, tr
from .. import parameters as p
from ..algorithm import Algorithm
from ..job import Job
from ..output import Output
from ..source import Source

_ARC_STEP = math.radians(0.25)
_VERTICES = 100_000  # worked at a time


class MeasureAlgorithm(Algorithm):
    NAME = "measure"
    TITLE = tr("Ground lengths and areas")
    FIELDS = ("length", "length0", "v", "area", "area0")
    HELP = (
        tr(
            "Adds to each line or polygon its length and area on the ground, beside the plane ones."
        ),
        tr(
            "Edges are geodesics between the vertices, and arcs are followed. Parts are added up "
            "and holes taken off. Heights are ignored. Always by the exact method."
        ),
        tr("Features that cannot be computed keep their row, with empty values."),
    )

    def definitions(self) -> list[p.Definition]:
        kinds = [compat.LINES, compat.POLYGONS]
        return [
            QgsProcessingParameterFeatureSource("INPUT", tr("Lines or polygons"), kinds),
            p.system(),
            p.length_unit(),
            p.output(tr("Measured"), compat.ANY_SHAPE),
        ]

    def work(self, job: Job) -> None:
        source = Source(job)
        job.choose_system(source)
        kind = QgsWkbTypes.geometryType(source.wkb_type)
        if kind == compat.POINT_GEOMETRY:
            raise UserError(tr("Points have no length or area. Choose lines or polygons."))
        names = self.FIELDS[:3] if kind == compat.LINE_GEOMETRY else self.FIELDS
        output = Output.extending(job, source, names)
        invalid = []
        for features in source.chunks(512):
            totals = np.full((4, len(features)), np.nan)
            for rings in _batches(features, job):
                owners = np.array([ring.owner for ring in rings])
                sums = [np.bincount(owners, part) for part in _measure(rings, source.frame, job)]
                totals[:, owners] = np.array(sums)[:, owners]
            length, length0, area, area0 = totals
            job.watch.skipped += int(np.isnan(length).sum())
            values = (length, length0, length0 / where(length > 0, length), area, area0)
            invalid += [
                feature.id()
                for feature, has_area in zip(features, np.isfinite(area))
                if has_area and not feature.geometry().isGeosValid()
            ]
            output.append(features, job.units.rows(dict(zip(names, values))))
        if invalid:
            job.log.warn(
                tr(
                    "Invalid polygons: {count}, the first being feature {id}. Where a ring "
                    "crosses itself its area is wrong; run “Fix geometries”."
                ).format(count=number(len(invalid)), id=invalid[0])
            )


class _Ring(NamedTuple):
    """A line's part, or a polygon's ring."""

    owner: int  # the feature's place in its chunk
    vertices: Values
    # What the figure through the vertices counts for. Beyond ±1 they make up for cutting arcs
    # into chords. The area's is negative for a hole, and NaN for a line.
    length_weight: float
    area_weight: float


def _curves(geometry: QgsGeometry) -> Iterator[tuple[QgsCurve, float]]:
    for part in geometry.constParts():
        if isinstance(part, QgsCurve):
            yield part, math.nan
        elif isinstance(part, QgsCurvePolygon) and not part.isEmpty():
            yield part.exteriorRing(), 1.0
            yield from ((part.interiorRing(n), -1.0) for n in range(part.numInteriorRings()))


def _area(ring: QgsCurve) -> float:
    """Not by sumUpArea, whose results are wrong on QGIS 3.40."""
    if ring.numPoints() == 3 and ring.isClosed():  # a full circle, which QGIS may give no area
        return ring.length() ** 2 / (4 * math.pi) if ring.hasCurvedSegments() else 0.0
    polygon = QgsCurvePolygon()
    polygon.setExteriorRing(ring.clone())
    return polygon.area()


def _ring(owner: int, curve: QgsCurve, sign: float) -> _Ring:
    line, length_weight, area_weight = curve.curveToLine(_ARC_STEP), 1.0, sign
    if curve.hasCurvedSegments():
        length_weight = curve.length() / (line.length() or 1.0)
        area_weight *= _area(curve) / (_area(line) or 1.0)
    # After WKB's 9 bytes of header come x, y and any z and m of each vertex.
    numbers = np.frombuffer(bytes(line.asWkb()), float, offset=9)
    return _Ring(owner, numbers.reshape(line.numPoints(), -1)[:, :2], length_weight, area_weight)


def _batches(features: Sequence[QgsFeature], job: Job) -> Iterator[list[_Ring]]:
    """The rings of whole features, a bounded number of vertices at a time."""
    rings: list[_Ring] = []
    size = 0
    for owner, feature in enumerate(features):
        geometry = feature.geometry()  # which must outlive its parts
        for curve, sign in _curves(geometry):
            if not curve.isEmpty():
                rings.append(_ring(owner, curve, sign))
                size += len(rings[-1].vertices)
        if size >= _VERTICES:
            job.log.stop_if_cancelled()
            yield rings
            rings, size = [], 0
    if rings:
        yield rings


def _measure(rings: list[_Ring], frame: Frame, job: Job) -> list[Values]:
    """Each ring's share of its feature's length, plane length, area and plane area."""
    _, vertices, length_weights, area_weights = zip(*rings)
    starts = np.cumsum([0, *map(len, vertices[:-1])])
    points = frame.points(*np.concatenate(vertices).T)
    job.watch.far_outside += int(frame.grid.far_outside(points[starts]).sum())
    lengths = np.array(core.path_length(points, starts)) * length_weights
    if np.isnan(area_weights).all():
        return [*lengths, area_weights, area_weights]
    return [*lengths, *(np.array(core.ring_area(points, starts)) * area_weights)]
