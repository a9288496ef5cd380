"""`make bench`: each job beside its peer and its floor, in one run. Prints Markdown tables."""

import os
import platform
import sys

import numpy as np
import pyproj
from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureSink,
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QSize

import support
from racing import HEAD, ROUNDS, algorithm, race, report
from support import application, grids
from support.layers import cloud, crs, run, transformed
from support.workloads import CONVERGENCE

application.start()

from soldner import core  # noqa: E402
from soldner.ui.crs.frame import Frame  # noqa: E402
from soldner.ui.crs.grid import grid_of  # noqa: E402
from soldner.ui.crs.solver import Solver  # noqa: E402
from soldner.ui.desktop.overlay import provider  # noqa: E402
from soldner.ui.raster import legend  # noqa: E402
from soldner.ui.raster.field import Field  # noqa: E402

BERLIN = "EPSG:3068"


def floor(sources, like, output, append):
    """Reading the inputs and writing these very features, from values that are ready."""
    fields, fast = like.layer.fields(), QgsFeatureSink.Flag.FastInsert
    rows = [feature.attributes()[-6 if append else 0 :] for feature in like.layer.getFeatures()]
    shapes = [bytes(row["geometry"].asWkb()) for row in like.rows]

    def job():
        context = QgsProcessingContext()
        sink, _ = QgsProcessingUtils.createFeatureSink(
            output, context, fields, like.layer.wkbType(), like.layer.crs()
        )
        ready, wkb = iter(rows), iter(shapes)
        for feature in (feature for source in sources for feature in source.getFeatures()):
            feature.geometry().asPoint()
            if append:
                feature.setAttributes(feature.attributes() + next(ready))
                sink.addFeature(feature, fast)
        batch, geometry = [QgsFeature() for _ in range(128)], QgsGeometry()
        for _ in range(0 if append else len(rows) // len(batch)):
            for feature, row, shape in zip(batch, ready, wkb):
                geometry.fromWkb(shape)
                feature.setGeometry(geometry)
                feature.setAttributes(row)
            sink.addFeatures(batch, fast)
        del sink
        return context

    return job


def inverse():
    a, b = cloud(400, 1), cloud(400, 2)
    pairs = {"INPUT": a, "ID_FIELD": "id", "TARGET": b, "TARGET_ID_FIELD": "id"}
    matrix = {"INPUT": a, "INPUT_FIELD": "id", "TARGET": b, "TARGET_FIELD": "id", "MATRIX_TYPE": 0}
    like = run("inverse", **pairs)
    for name, output, ellipsoid in (
        ("memory", "memory:", "EPSG:7004"),
        ("memory, peer in the plane", "memory:", "NONE"),
        ("GeoPackage", str(support.SCRATCH / "lines.gpkg"), "EPSG:7004"),
    ):
        QgsProject.instance().setEllipsoid(ellipsoid)
        theirs, ours, lowest = race(
            algorithm("qgis:distancematrix", **matrix, OUTPUT=output),
            algorithm("inverse", **pairs, OUTPUT=output),
            floor([a, b], like, output, append=False),
            rounds=ROUNDS if output == "memory:" else ROUNDS // 3,
        )
        report(f"inverse, 400 × 400, to {name}", ours, theirs, lowest)


def convergence():
    points = cloud(100_000)
    theirs, ours, lowest = race(
        algorithm("native:fieldcalculator", INPUT=points, FIELD_NAME="c", FORMULA=CONVERGENCE),
        algorithm("convergence", INPUT=points),
        floor([points], run("convergence", INPUT=points), "memory:", append=True),
    )
    report("convergence, 100 000 points", ours, theirs, lowest)


def series():
    y, x, y2, x2 = np.random.default_rng(1).uniform(-5e4, 5e4, (4, 10**6))
    system = core.System(core.BESSEL, 49, 8)
    projection = pyproj.Proj(proj="cass", lat_0=49, lon_0=8, ellps="bessel")  # noqa: TID251
    geod = pyproj.Geod(ellps="bessel")

    def ours():
        lines = core.inverse(system.points(y, x), system.points(y2, x2), "series")
        return lines.s, lines.alpha, lines.beta

    def theirs():
        return geod.inv(*projection(y, x, inverse=True), *projection(y2, x2, inverse=True))

    report("core series, a million pairs", *race(ours, theirs))


def raster():
    berlin, sample = crs(BERLIN), 10_000
    places = np.random.default_rng(1).uniform(1, 5e4, (sample, 2)).tolist()
    points = [QgsPoint(*p) for p in transformed(places, BERLIN, grids.geographic_of(BERLIN))]
    for target in (BERLIN, "EPSG:3857"):
        extent = "0,5e4,0,5e4" if target == BERLIN else "1.45e6,1.53e6,6.86e6,6.94e6"
        ours, theirs = race(
            algorithm("distortionraster", SYSTEM=BERLIN, TARGET_CRS=target, EXTENT=extent),
            lambda: [berlin.factors(point).meridionalScale() for point in points],
        )
        report(f"raster, 4 million pixels, in {target}", ours, theirs * 4e6 / sample)


def overlay():
    print("\n| overlay, 1920 × 1080 | computed (ms) | drawn by QGIS (ms) |\n|---|--:|--:|")
    provider.register()
    grid = grid_of(crs(BERLIN))
    for name, definition, x, y, width in (
        ("Berlin, in its grid", BERLIN, 0, 5e3, 6e4),
        ("Berlin, in Web Mercator", "EPSG:3857", 1.45e6, 6.86e6, 9e4),
        ("the world, in Web Mercator", "EPSG:3857", -2e7, -1.1e7, 4e7),
        ("the world with its rim, in Mollweide", "ESRI:54009", -2e7, -1.1e7, 4e7),
    ):
        view, field = QgsRectangle(x, y, x + width, y + width * 1080 / 1920), Field(Solver(grid))
        frame = Frame(crs(definition), grid, QgsProject.instance().transformContext())
        layer = QgsRasterLayer("overlay", name, provider.KEY)
        layer.dataProvider().content = provider.Content(field, crs(definition), frame)
        layer.setCrs(crs(definition))
        legend.paint(layer, legend.stops_for(field, 0, 20 if width < 1e6 else 4e5))
        settings = QgsMapSettings()
        settings.setLayers([layer])
        settings.setDestinationCrs(crs(definition))
        settings.setOutputSize(QSize(1920, 1080))
        settings.setExtent(view)

        def render(settings=settings):
            job = QgsMapRendererSequentialJob(settings)
            job.start()
            job.waitForFinished()

        computed, both = race(
            lambda p=layer, v=view: p.dataProvider().block(1, v, 1920, 1080), render
        )
        computed, drawn = np.median([computed, both - computed], axis=1) * 1e3
        print(f"| {name} | {computed:.0f} | {drawn:.0f} |", flush=True)


if __name__ == "__main__":
    QgsProject.instance().setCrs(crs(BERLIN))
    print(
        f"QGIS {Qgis.QGIS_VERSION}, numpy {np.__version__}, {os.cpu_count()} × {platform.machine()}"
    )
    print(HEAD)
    for benchmark in (inverse, convergence, series, raster, overlay):
        if benchmark.__name__ in sys.argv[1:] or not sys.argv[1:]:
            benchmark()
