"""The table of the pairs so far."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.PyQt.QtCore import QAbstractTableModel, QEvent, QModelIndex, Qt
from qgis.PyQt.QtGui import QKeyEvent, QKeySequence, QResizeEvent
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableView

from ...results.quantities import QUANTITIES
from ...sheets.html import tooltip
from ...text import tr
from ..state import State

_SYMBOLS = {"dist": "s", "dir": "α", "dir_back": "β", "ord_conv": "α′−α"}
_Role = Qt.ItemDataRole


class _Model(QAbstractTableModel):
    def __init__(self, state: State, parent: QTableView) -> None:
        super().__init__(parent)
        self._state = state
        self._rows: list[list[str]] = []

    def refresh(self) -> None:
        state = self._state
        self.beginResetModel()
        self._rows = [[end.name for end in pair] + ["–"] * len(_SYMBOLS) for pair in state.pairs]
        if state.lines:
            for column, name in enumerate(_SYMBOLS, 2):
                for cells, value in zip(self._rows, state.values[name].tolist()):
                    cells[column] = state.units.show(QUANTITIES[name].kind, value)
            for cells, pair in zip(self._rows, state.pairs):
                if any(end.pixel for end in pair):
                    cells[2:4] = [f"≈{text}" for text in cells[2:4]]
        self.endResetModel()

    def texts(self, column: int) -> list[str]:
        return [
            self.headerData(column, Qt.Orientation.Horizontal),
            *(r[column] for r in self._rows),
        ]

    def rowCount(self, parent: QModelIndex | None = None) -> int:
        return 0 if parent and parent.isValid() else len(self._rows)

    def columnCount(self, parent: QModelIndex | None = None) -> int:
        return 2 + len(_SYMBOLS)

    def data(self, index: QModelIndex, role: int = _Role.DisplayRole) -> Any:
        text = self._rows[index.row()][index.column()]
        if role == _Role.TextAlignmentRole and index.column() >= 2:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        return {_Role.DisplayRole: text, _Role.ToolTipRole: tooltip(text)}.get(role)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == _Role.ToolTipRole and section >= 2:
            return tooltip(QUANTITIES[list(_SYMBOLS)[section - 2]].label)
        headings = (tr("From"), tr("To"), *_SYMBOLS.values())
        return headings[section] if role == _Role.DisplayRole else None


class PairTable(QTableView):
    def __init__(self, state: State) -> None:
        super().__init__()
        self.keys: list[tuple[QKeySequence.StandardKey, Callable[[], None]]] = []
        self.setObjectName("soldnerPairs")
        self.setAccessibleName(tr("Pairs"))
        self._model = _Model(state, self)
        self.setModel(self._model)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        line = self.fontMetrics().height()
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(line)
        self.verticalHeader().setDefaultSectionSize(line + 4)
        self.horizontalHeader().setHighlightSections(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def _fit(self) -> None:
        """Show the figures that fit whole: half of one reads as another. Names share the rest."""
        line, room = self.fontMetrics().height(), self.viewport().width()
        for column in range(2, self._model.columnCount()):
            texts = self._model.texts(column)
            width = max(3 * line, *map(self.fontMetrics().horizontalAdvance, texts)) + line * 2 // 3
            fits = column <= 3 or (
                room - width >= 10 * line and not self.isColumnHidden(column - 1)
            )
            self.setColumnHidden(column, not fits)
            if fits:
                self.setColumnWidth(column, width)
                room -= width
        self.setColumnWidth(0, room // 2)
        self.setColumnWidth(1, room - room // 2)

    def event(self, event: QEvent) -> bool:
        # QGIS's own Copy and Delete would act on the active layer's features.
        if isinstance(event, QKeyEvent) and event.type() != QEvent.Type.KeyRelease:
            for key, slot in self.keys:
                if event.matches(key):
                    if event.type() == QEvent.Type.KeyPress:
                        slot()
                    event.accept()
                    return True
        return super().event(event)

    def rows(self) -> list[int]:
        """The selected rows."""
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def current_row(self) -> int:
        """The row that the results show, or −1."""
        rows, current = self.rows(), self.currentIndex().row()
        return current if current in rows or not rows else rows[-1]

    def refresh(self, row: int) -> None:
        """Show the pairs anew, with this row chosen; with −1 the same one as before."""
        row = row if row >= 0 else self.current_row()
        self._model.refresh()
        self._fit()
        count = self._model.rowCount()
        self.selectRow(row if 0 <= row < count else count - 1)
