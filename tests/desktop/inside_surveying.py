"""The dock's pages for fitting by hand and for traverses."""

import numpy as np
import pytest
from pytest import approx
from qgis.core import QgsApplication, QgsProject
from qgis.gui import QgsRubberBand
from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtTest import QTest

from support import ROOT
from support.desktop import (
    canvas,
    click,
    find,
    iface,
    messages,
    open_page,
    open_sample,
    pixel,
    press,
    show,
    wait_until,
)
from support.layers import crs, layer, rows_of, transformed
from support.oracle import BADEN, FELDBERG, MM, Oracle

pytestmark = pytest.mark.usefixtures("desktop")
project = QgsProject.instance()
OLD = Oracle(6378137, 1 / 298.257223563, -12.5, 33.25)
PLACES = np.array(
    [(41e3, -88e3), (88e3, -85e3), (85e3, -33e3), (44e3, -36e3), (62e3, -60e3), (70e3, -45e3)]
)
UTM = "EPSG:32736"


def bands():
    return [
        item
        for item in canvas.scene().items()
        if isinstance(item, QgsRubberBand) and item.isVisible()
    ]


def test_fitting_by_hand(tmp_path):
    points = [OLD.point(*place) for place in PLACES]
    modern = transformed([(p.lon, p.lat) for p in points], "EPSG:4326", UTM)
    feet = (PLACES + np.array([(0, 0)] * 5 + [(0, 40)])) / 0.3048
    project.addMapLayer(layer(modern, UTM))
    old = project.addMapLayer(layer(feet.tolist(), "", name=list("ABCDEF")))
    iface.messageBar().clearWidgets()
    open_page("Fit")
    find("soldnerFitLayer").setLayer(old)
    press("Pick control")
    for count, (before, after) in enumerate(zip(feet, modern), 1):
        for place in (before, after):
            show(UTM, place[0] - 500, place[1] - 500, place[0] + 500, place[1] + 500)
            click(pixel(place) + QPoint(3, 3))
        assert ("too few" in find("soldnerFitHeadline").text()) == (count in (2, 3))
    table = find("soldnerFitTable")
    assert "do not fit the others, but are used: F." in find("soldnerFitNote").text()
    (drawn,) = [band.asGeometry() for band in bands() if band.asGeometry().length() > 0]
    tail = max(drawn.constParts(), key=lambda line: line.length()).endPoint()
    assert (tail.x(), tail.y()) == approx(modern[5], abs=MM)
    table.item(5, 0).setCheckState(Qt.CheckState.Unchecked)
    assert "about 0.000 m" in find("soldnerFitHeadline").text()
    assert "Unit: foot" in find("soldnerFitNote").text()

    press("Assign the CRS")
    assert "user CRSs" in messages()
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    assert [known.name for known in registry.userCrsList()] == ["points, fitted"]
    project.write(str(tmp_path / "p.qgz"))
    identifier = old.id()
    project.clear()
    assert bands() == []
    iface.addProject(str(tmp_path / "p.qgz"))
    open_page("Fit")
    assert (table.rowCount(), table.item(5, 0).checkState()) == (6, Qt.CheckState.Unchecked)
    assert "about 0.000 m" in find("soldnerFitHeadline").text()
    landed = transformed(feet[:5].tolist(), project.mapLayer(identifier).crs(), UTM)
    assert np.array(landed) == approx(np.array(modern[:5]), abs=MM)
    open_page("Pairs")
    assert bands() == []


def test_a_traverse_follows_as_one_types_and_becomes_layers(tmp_path):
    open_sample()
    open_page("Traverse")
    press("Pick the start")
    click(pixel(FELDBERG) + QPoint(3, 3))
    corners = [np.add(FELDBERG, step) for step in ((0, 0), (30, 400), (500, 300), (0, 0))]
    legs = find("soldnerTraverseLegs")
    for count, side in enumerate(zip(corners, corners[1:]), 1):
        line = BADEN.line(*side)
        QTest.keyClicks(legs, f"{line['dir']:.7f}d {line['dist']:.5f}")
        QTest.keyClick(legs, Qt.Key.Key_Return)
        assert max(band.size() for band in bands()) == count
    area = BADEN.polygon(corners[:3])[1]
    assert find("soldnerTraverseResult").text().startswith("Misclosure 0.000 m")
    assert f"Ground area: {area:,.1f}".replace(",", " ") in find("soldnerTraverseResult").text()
    project.write(str(tmp_path / "p.qgz"))
    project.clear()
    assert bands() == []
    iface.addProject(str(tmp_path / "p.qgz"))
    open_page("Traverse")
    press("Add as layers")
    wait_until(lambda: len(project.mapLayers()) == 4)
    (lot,) = project.mapLayersByName("Polygon")
    assert rows_of(lot)[0]["area"] == approx(area, abs=0.05)
    QTest.keyClicks(legs, "x")
    assert "Line 1" in find("soldnerTraverseNote").text()


def test_what_was_stored_in_format_1_opens_and_a_later_format_is_left_alone(tmp_path):
    project.setCrs(crs("EPSG:3068"))
    for key in ("fit", "traverse"):
        project.writeEntry("Soldner", key, (ROOT / "tests" / "data" / f"{key}-1.json").read_text())
    project.write(str(tmp_path / "p.qgz"))
    iface.addProject(str(tmp_path / "p.qgz"))
    open_page("Fit")
    assert "its 4 points" in find("soldnerFitHeadline").text()
    open_page("Traverse")
    assert find("soldnerTraverseResult").text().startswith("Misclosure 50.000 m")
    project.writeEntry("Soldner", "traverse", '{"version": 2}')
    project.write()
    iface.addProject(str(tmp_path / "p.qgz"))
    open_page("Traverse")
    assert "newer Soldner" in messages()
    assert project.readEntry("Soldner", "traverse")[0] == '{"version": 2}'
