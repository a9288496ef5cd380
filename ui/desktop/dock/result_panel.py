"""The current pair at a glance."""

from __future__ import annotations

import math

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QGridLayout, QLabel, QWidget

from ...crs.solver import series_warning
from ...results.quantities import LINE, QUANTITIES, SERIES_ERRORS, Kind
from ...sheets.html import tooltip
from ...text import tr
from ..chains import summary
from ..state import State
from ..widgets import text_label

# The ground first, then the plane.
_ORDER = ("dist", "dist_h", "dir", "dir_back", "ord_conv", "azimuth", "azi_back")
_NAMES = (*_ORDER, *(name for name in LINE if name not in _ORDER))


class ResultPanel(QWidget):
    def __init__(self, state: State) -> None:
        super().__init__()
        self._state = state
        self._title, self._note = text_label(bold=True), text_label()
        self._title.setWordWrap(False)
        self._note.setObjectName("soldnerNote")
        self._values: dict[str, QLabel] = {}
        layout = QGridLayout(self)
        layout.setContentsMargins(2, 0, 2, 0)
        layout.setVerticalSpacing(1)
        layout.setColumnStretch(0, 1)
        layout.addWidget(self._title, 0, 0, 1, 2)
        for row, name in enumerate(_NAMES, 1):
            quantity = QUANTITIES[name]
            words, value = (
                text_label(quantity.label, wrap=False),
                text_label(bold=name in _ORDER[:3], wrap=False),
            )
            value.setObjectName(f"soldner_{name}")
            value.setAccessibleName(quantity.label)
            value.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            for column, label in enumerate((words, value)):
                label.setToolTip(tooltip(quantity.meaning))
                label.setContentsMargins(0, 5 if name == "dist0" else 0, 0, 0)
                layout.addWidget(label, row, column)
            self._values[name] = value
            if name == "dist_h":
                self._at_height = words, value
        self._chain = text_label(bold=True)
        self._chain.setObjectName("soldnerChain")
        layout.addWidget(self._chain, len(_NAMES) + 1, 0, 1, 2)
        layout.addWidget(self._note, len(_NAMES) + 2, 0, 1, 2)
        self.show_row(-1)

    def show_row(self, row: int) -> None:
        state = self._state
        values, note, about = dict.fromkeys(_NAMES, math.nan), "", ""
        title = tr("Pick two points on the map.")
        if row >= 0:
            title = " → ".join(end.name for end in state.pairs[row])
        if row >= 0 and state.solver and state.lines:
            values = {name: column[row] for name, column in state.values.items()}
            ends = state.lines.start[row], state.lines.end[row]
            note = series_warning(*(values.get(name, 0.0) for name in SERIES_ERRORS))
            if math.isnan(values["dist"]):
                note = tr("This pair is outside the system's domain.")
            elif any(map(state.solver.grid.far_outside, ends)):
                note = tr("This pair is far outside the grid's area of use.") + " " + note
            free = [end.doubt(state.units) for end in state.pairs[row] if end.pixel]
            about = "≈ " * bool(free)
            note = " ".join([note, *free, *state.warnings(row)]).strip()
        self._title.setText(title)
        self._title.setToolTip(tooltip(title))
        self._note.setText(f"⚠ {note}")
        self._note.setVisible(bool(note))
        for name, label in self._values.items():
            kind = QUANTITIES[name].kind
            mark = about if kind in (Kind.LENGTH, Kind.DIRECTION) else ""
            label.setText(mark + state.units.show(kind, values.get(name, math.nan)))
        for label in self._at_height:
            label.setVisible(state.height is not None)
        self._chain.setText(summary(state, row) if row >= 0 else "")
        self._chain.setVisible(bool(self._chain.text()))
