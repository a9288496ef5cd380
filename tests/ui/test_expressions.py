import html
import re

import pytest
from pytest import approx
from qgis.core import (
    NULL,
    QgsExpression,
    QgsField,
    QgsMapRendererParallelJob,
    QgsMapSettings,
    QgsProperty,
    QgsSymbolLayer,
)
from qgis.PyQt.QtCore import QSize

from soldner.ui import compat
from soldner.ui.results.styles import label_with
from support.layers import BADEN_CRS, STATIONS, baden, crs, layer, rows_of, run, transformed
from support.oracle import BADEN, FELDBERG, KATZENBUCKEL

NAMES = [f.name() for f in QgsExpression.Functions() if f.group() == "Soldner"]
TO_KATZENBUCKEL = "($geometry, make_point({}, {}))".format(*KATZENBUCKEL)


def evaluate(text, on=None):
    """The value for the layer's first feature, or the error."""
    on = on or layer([FELDBERG], BADEN_CRS)
    context = on.createExpressionContext()
    context.setFeature(next(on.getFeatures()))
    expression = QgsExpression(text)
    value = expression.evaluate(context)
    return (
        expression.parserErrorString()
        or expression.evalErrorString()
        or (None if value == NULL else value)
    )


def test_the_functions_agree_with_the_oracle():
    line = BADEN.line(FELDBERG, KATZENBUCKEL)
    for text, expected in (
        ("distance" + TO_KATZENBUCKEL, line["dist"]),
        ("direction" + TO_KATZENBUCKEL, line["dir"]),
        ("ordinate_convergence" + TO_KATZENBUCKEL, line["ord_conv"]),
        ("meridian_convergence($geometry)", BADEN.point(*FELDBERG).gamma),
        ("scale($geometry)", BADEN.point(*FELDBERG).v),
        ("scale($geometry, direction:=60)", BADEN.scale(*FELDBERG, 60)),
    ):
        assert evaluate("soldner_" + text) == approx(expected, rel=1e-12, abs=1e-10)
    assert evaluate(f"soldner_dms(soldner_direction{TO_KATZENBUCKEL})") == "23°13′38.918″"
    assert evaluate("soldner_dms(359.99999, decimals:=1)") == "0°00′00.0″"


@pytest.mark.parametrize("name", NAMES)
def test_the_example_in_the_help_is_true(name):
    text = QgsExpression.Functions()[QgsExpression.functionIndex(name)].helpText()
    example, shown = re.search(r"<li><code>(.*)</code> → <code>(.*)</code>", text).groups()
    value = evaluate(html.unescape(example), layer([(0, 0)]))
    assert shown == (value if isinstance(value, str) else f"{value:.{len(shown.split('.')[1])}f}")


def test_the_system_is_named_or_the_projects(project):
    points = layer(transformed([FELDBERG], BADEN_CRS, "EPSG:4326"), "EPSG:4326")
    expected = approx(BADEN.point(*FELDBERG).v, abs=1e-9)
    assert "name the Soldner system" in evaluate("soldner_scale($geometry)", points)
    assert evaluate(f"soldner_scale($geometry, system:='{BADEN_CRS[5:]}')", points) == expected
    project.setCrs(crs(BADEN_CRS))
    assert evaluate("soldner_scale($geometry)", points) == expected


def test_a_southing_grid():
    point = layer([(-51665.286, -63712.144)], "EPSG:8044")
    assert evaluate("soldner_meridian_convergence($geometry)", point) == approx(0.646, abs=5e-4)


@pytest.mark.parametrize(
    "text",
    [
        "soldner_distance(NULL, make_point(0, 0))",
        "soldner_distance($geometry, make_point(0, 0))",
        "soldner_direction(make_point(1, 1), make_point(1, 1))",
        "soldner_scale(make_point(0, 0), NULL)",
        "soldner_scale(make_point(9e6, 0))",
        "soldner_scale(geom_from_wkt('POINT EMPTY'))",
        "soldner_dms(NULL)",
    ],
)
def test_null_in_or_no_value_gives_null(text):
    assert evaluate(text, layer([None])) is None


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("soldner_scale(5)", "point geometry"),
        ("soldner_scale(buffer($geometry, 1))", "not a point"),
        ("soldner_scale(geom_from_wkt('MULTIPOINT(0 0, 1 1)'))", "singleparts"),
        ("soldner_scale($geometry, 'north')", "not a number"),
        ("soldner_scale($geometry, 0, 'EPSG:4326')", "not a Cassini"),
        ("soldner_dms(1, 12)", "from 0 to 9"),
    ],
)
def test_bad_arguments_give_an_expression_error(text, words):
    assert words in evaluate(text)


def test_in_the_field_calculator_and_in_virtual_fields():
    formula = "soldner_meridian_convergence($geometry)"
    expected = approx([BADEN.point(*yx).gamma for yx in STATIONS.values()], abs=1e-10)
    stations = baden()
    calculated = run("native:fieldcalculator", INPUT=stations, FIELD_NAME="g", FORMULA=formula)
    assert [row["g"] for row in calculated.rows] == expected
    stations.addExpressionField(formula, QgsField("g", compat.DOUBLE))
    assert [row["g"] for row in rows_of(stations)] == expected


def test_in_labels_and_symbols_while_layers_render_in_parallel():
    layers = [baden() for _ in range(4)]
    colour = "if(soldner_scale($geometry) > 1.00002, 'red', 'blue')"
    for stations in layers:
        label_with(stations, f"format_number(soldner_distance{TO_KATZENBUCKEL}, 3, 'en')")
        stations.renderer().symbol().symbolLayer(0).setDataDefinedProperty(
            QgsSymbolLayer.Property.PropertyFillColor, QgsProperty.fromExpression(colour)
        )
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(crs("EPSG:3857"))
    settings.setOutputSize(QSize(900, 900))
    settings.setExtent(settings.fullExtent().buffered(5e4))
    for _ in range(12):
        job = QgsMapRendererParallelJob(settings)
        job.start()
        job.waitForFinished()
        results = job.takeLabelingResults()
        assert "193,334.778" in [label.labelText for label in results.allLabels()]
    for place, name in ((KATZENBUCKEL, "#ff0000"), (FELDBERG, "#0000ff")):
        at = settings.mapToPixel().transform(*transformed([place], BADEN_CRS, "EPSG:3857")[0])
        assert job.renderedImage().pixelColor(int(at.x()), int(at.y())).name() == name
