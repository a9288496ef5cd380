"""The dock's page for the method, the radius and the units."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.PyQt.QtWidgets import QComboBox, QFormLayout, QWidget

from ....core.angles import ANGLE_UNITS
from ....core.distortion import METHODS
from ...crs.solver import METHOD_LABELS
from ...lists.numbers import typed_number
from ...results.units import ANGLE_LABELS, LENGTH_LABELS
from ...text import UserError, number, tr
from ..preferences import LENGTH_UNITS
from ..state import State
from ..widgets import combo, complaints, text_label

BOOK_RADIUS = 6_380_357.30


class SettingsPanel(QWidget):
    def __init__(self, state: State) -> None:
        super().__init__()
        self._state = state
        self._mean = tr("Gaussian mean radius")
        self._radius = combo((self._mean, number(BOOK_RADIUS, 2)), tr("The series' r, in metres"))
        self._radius.setObjectName("soldnerRadius")
        self._radius.setEditable(True)
        self._radius.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._radius.currentIndexChanged.connect(self._take_radius)
        self._radius.lineEdit().editingFinished.connect(self._take_radius)
        self._show_radius()

        layout = QFormLayout(self)
        layout.addRow(tr("Angles"), self._choice("angle_unit", ANGLE_UNITS, ANGLE_LABELS))
        layout.addRow(tr("Lengths"), self._choice("length_unit", LENGTH_UNITS, LENGTH_LABELS))
        layout.addRow(tr("Method"), self._choice("method", METHODS, METHOD_LABELS))
        layout.addRow(tr("Radius (m)"), self._radius)
        advice = tr(
            "The exact method is good to 0.1 mm and 0.001″. The radius is for the series and the "
            "computation sheet; Jordan's example takes 6 380 357.30 m."
        )
        layout.addRow(text_label(advice))

    def _choice(self, name: str, values: Sequence[str], labels: Sequence[str]) -> QComboBox:
        box = combo(labels, "")
        box.setObjectName(f"soldner_{name}")
        box.setCurrentIndex(values.index(getattr(self._state.preferences, name)))
        box.currentIndexChanged.connect(lambda index: self._state.prefer(**{name: values[index]}))
        return box

    def _show_radius(self) -> None:
        radius = self._state.preferences.radius
        self._radius.setEditText(self._mean if radius is None else number(radius, 2))

    def _take_radius(self) -> None:
        text = self._radius.currentText().strip()
        with complaints(self._state.iface.messageBar()):
            radius = typed_number(text)
            if radius is None and text not in ("", self._mean):
                raise UserError(
                    tr("“{text}” is no radius. Type metres, or choose from the list.").format(
                        text=text
                    )
                )
            self._state.prefer(radius=radius)
        self._show_radius()
