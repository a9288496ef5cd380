import re

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QLabel, QScrollArea

from soldner.ui.sheets.html import as_text
from support.desktop import find, open_sample, press, settle


def test_the_dock_and_the_toolbox_speak_german_and_still_fit(desktop):
    open_sample().selectByExpression("name in ('Feldberg', 'Katzenbuckel')")
    press("Auswahl")
    settle()
    dock = find("SoldnerDock")
    labels = [label.text() for label in dock.findChildren(QLabel)]
    assert {"Richtungswinkel α", "Ordinatenkonvergenz α′−α", "193 334,778 m", "-3,645″"} <= set(
        labels
    )
    scroll = dock.findChild(QScrollArea)
    assert dock.width() == 350
    assert scroll.horizontalScrollBar().maximum() == scroll.verticalScrollBar().maximum() == 0
    sheet = QgsApplication.processingRegistry().algorithmById("soldner:stationsheet")
    assert sheet.displayName() == "Abriss"


def test_sheets_and_copied_rows_have_one_decimal_mark(desktop):
    open_sample().selectByExpression("name in ('Feldberg', 'Katzenbuckel')")
    press("Auswahl")
    QTest.keySequence(find("soldnerPairs"), QKeySequence.StandardKey.Copy)
    row = QApplication.clipboard().text().splitlines()[1]
    assert "23°13′38,918″" in row
    assert "." not in row
    press("Rechenblatt…")
    assert "193 334,778" in find("SoldnerSheet").sheet
    assert not re.search(r"\d\.\d", as_text(find("SoldnerSheet").sheet))
    find("SoldnerSheet").close()
