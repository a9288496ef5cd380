"""`make bench`: lots, expressions, fits and networks beside their peers. Prints Markdown tables."""

import sys

import numpy as np
from qgis.core import QgsApplication, QgsProject

from racing import HEAD, algorithm, race, report
from support import application, workloads
from support.layers import attempt, cloud, crs

application.start()

ROUNDS = 9
BERLIN = "EPSG:3068"


def calculator(source, formula):
    return algorithm("native:fieldcalculator", INPUT=source, FIELD_NAME="c", FORMULA=formula)


def expressions():
    points, other = cloud(20_000), "make_point(20000, 20000)"
    gps = workloads.kept("native:reprojectlayer", INPUT=points, TARGET_CRS="EPSG:4326")
    jobs = {
        "meridian_convergence": (points, "$geometry"),
        "scale": (points, "$geometry"),
        "distance": (points, f"$geometry, {other}"),
        "azimuth": (points, "$geometry, translate($geometry, 500, 500)"),
    }
    ours = {name: calculator(on, f"soldner_{name}({given})") for name, (on, given) in jobs.items()}
    ours["meridian_convergence, layer in WGS 84"] = calculator(
        gps, "soldner_meridian_convergence($geometry)"
    )
    theirs, *times = race(calculator(points, workloads.CONVERGENCE), *ours.values(), rounds=ROUNDS)
    print("\n| soldner_… | µs a feature | the recipe's | × as long |\n|---|--:|--:|--:|")
    for name, own in zip(ours, times):
        each = [f"{np.median(seconds) / 20_000 * 1e6:.0f}" for seconds in (own, theirs)]
        print(f"| {name} | {' | '.join(each)} | {np.median(own / theirs):.1f} |", flush=True)


def lots():
    source = workloads.lots(20_000)
    peer = "native:exportaddgeometrycolumns"
    peer = (
        peer
        if QgsApplication.processingRegistry().algorithmById(peer)
        else "qgis:exportaddgeometrycolumns"
    )
    jobs = algorithm("measure", INPUT=source), algorithm(peer, INPUT=source, CALC_METHOD=2)
    report("measure, 20 000 lots", *race(*jobs, rounds=ROUNDS))

    # native:explodelines takes only lines, so both get the lots' outlines.
    lines = workloads.kept("native:polygonstolines", INPUT=source)

    def recipe():
        exploded = attempt("native:explodelines", INPUT=lines)
        return calculator(exploded.context.getMapLayer(exploded.results["OUTPUT"]), "$length")()

    report(
        "segments, 120 000 sides", *race(algorithm("segments", INPUT=lines), recipe, rounds=ROUNDS)
    )


def transform():
    control = workloads.control(30)
    for title, source in (
        ("100 000 points", cloud(100_000)),
        ("20 000 lots", workloads.lots(20_000)),
    ):
        ours = algorithm("transform", INPUT=source, **control, SPREAD=1)
        theirs = algorithm("native:reprojectlayer", INPUT=source, TARGET_CRS="EPSG:25833")
        report(f"transform, {title}", *race(ours, theirs, rounds=ROUNDS))


def fit():
    print("\n| job | seconds |\n|---|--:|")
    for count in (1000, 2000):
        control = workloads.control(count) | {"SYSTEM": None}
        for title, more in (("", {}), (", with the report", {"REPORT": "TEMPORARY_OUTPUT"})):
            (times,) = race(algorithm("fit", **control, **more), rounds=3)
            print(
                f"| fit, {count} points, no system named{title} | {np.median(times):.2f} |",
                flush=True,
            )


if __name__ == "__main__":
    QgsProject.instance().setCrs(crs(BERLIN))
    QgsProject.instance().setEllipsoid("EPSG:7004")
    print(HEAD)
    for benchmark in (lots, transform, expressions, fit):
        if benchmark.__name__ in sys.argv[1:] or not sys.argv[1:]:
            benchmark()
