from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QLabel, QScrollArea

from support.desktop import find, open_sample, press, settle


def test_the_dock_and_the_toolbox_speak_german_and_still_fit(desktop):
    open_sample().selectByExpression("name in ('Feldberg', 'Katzenbuckel')")
    press("Auswahl")
    settle()
    dock = find("SoldnerDock")
    labels = [label.text() for label in dock.findChildren(QLabel)]
    assert {"Richtungswinkel α", "Ordinatenkonvergenz α′−α", "193 334.778 m"} <= set(labels)
    scroll = dock.findChild(QScrollArea)
    assert dock.width() == 350
    assert scroll.horizontalScrollBar().maximum() == scroll.verticalScrollBar().maximum() == 0
    sheet = QgsApplication.processingRegistry().algorithmById("soldner:stationsheet")
    assert sheet.displayName() == "Abriss"
