"""With QT_SCALE_FACTOR=2, where the screen is 683 × 384 to the widgets."""

from qgis.PyQt.QtWidgets import QLabel, QScrollArea

from support.desktop import find, open_sample, press, show_dock


def test_no_label_is_cut_and_the_dock_is_never_narrower_than_its_contents(desktop):
    open_sample().selectByExpression("name in ('Feldberg', 'Katzenbuckel')")
    press("Selection")
    show_dock(100)
    dock = find("SoldnerDock")
    assert dock.findChild(QScrollArea).horizontalScrollBar().maximum() == 0
    for label in filter(QLabel.isVisible, find("soldner_dist").parent().findChildren(QLabel)):
        assert label.height() >= label.heightForWidth(label.width()), label.text()
        assert label.width() >= label.sizeHint().width() or label.wordWrap(), label.text()
