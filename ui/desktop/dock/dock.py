"""The dock itself, which puts the panels together."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsScrollArea
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QObject, QSize, Qt
from qgis.PyQt.QtWidgets import QFrame, QTabWidget, QVBoxLayout, QWidget

from ...text import tr
from ..connections import Connections
from ..overlay.overlay import Overlay
from ..state import State
from ..widgets import button, complaints, icon, row
from .fit_panel import FitPanel
from .overlay_panel import OverlayPanel
from .pairs_panel import PairsPanel
from .pick_tool import PickTool
from .settings_panel import SettingsPanel
from .system_panel import SystemPanel
from .traverse_panel import TraversePanel


class _Scroll(QgsScrollArea):
    def sizeHint(self) -> QSize:
        return QSize(max(350, self.minimumSizeHint().width()), 560)

    def minimumSizeHint(self) -> QSize:
        """It scrolls down, and never sideways."""
        width = (
            self.widget().minimumSizeHint().width() + self.verticalScrollBar().sizeHint().width()
        )
        return QSize(width, super().minimumSizeHint().height())

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.LayoutRequest:
            self.updateGeometry()
        return super().eventFilter(watched, event)


class SoldnerDock(QgsDockWidget):
    def __init__(self, state: State, overlay: Overlay, switch: Any, fields: Any) -> None:
        """The actions ``switch`` and ``fields`` turn the overlay on and off, and add fields."""
        super().__init__("Soldner", state.iface.mainWindow())
        self.setObjectName("SoldnerDock")
        self._state = state
        self._connections = Connections()
        self._is_open = self._fitting = self._was_ready = False
        self._tool = PickTool(state)

        self._pick = button(
            tr("Pick points"),
            tr("Click a start and an end on the map. Esc or a right-click cancels."),
            picture="inverse",
        )
        self._pick.setObjectName("soldnerPick")
        self._pick.setCheckable(True)
        self._pick.toggled.connect(self._set_picking)
        self._connections.on(lambda: self._pick.setChecked(False), self._tool.deactivated)

        distortion = button(tr("Distortion"), switch.text(), picture="distortionraster")
        distortion.setObjectName("soldnerOverlay")
        distortion.setCheckable(True)
        distortion.setChecked(switch.isChecked())
        distortion.toggled.connect(self._show_overlay_page)
        distortion.toggled.connect(switch.setChecked)
        self._connections.on(lambda: distortion.setChecked(switch.isChecked()), switch.toggled)

        self._pairs = PairsPanel(state, self._connections)
        self._overlay = OverlayPanel(state, overlay, self._connections)
        self._connections.add(self._pairs.directionChanged, overlay.follow_pair)
        self._tabs = QTabWidget()
        self._tabs.setUsesScrollButtons(False)
        self._tabs.setElideMode(Qt.TextElideMode.ElideRight)
        self._tabs.addTab(self._pairs, tr("Pairs"))
        self._tabs.addTab(self._overlay, tr("Distortion"))
        self._traverse, self._fit = (
            page(state, self._connections) for page in (TraversePanel, FitPanel)
        )
        self._tabs.addTab(self._traverse, tr("Traverse"))
        self._tabs.addTab(self._fit, tr("Fit"))
        self._tabs.addTab(SettingsPanel(state, self._connections), icon("mActionOptions"), "")
        self._tabs.setTabToolTip(self._tabs.count() - 1, tr("Settings"))
        self._tabs.currentChanged.connect(self._show_pairs)

        content = QWidget()
        layout = QVBoxLayout(content)
        layout.setContentsMargins(4, 2, 4, 2)
        layout.setSpacing(4)
        self._system = SystemPanel(state, self._connections, self.show_fit)
        layout.addWidget(self._system)
        enrich = button(
            fields.text(), fields.text(), fields.trigger, "mActionNewAttribute", bare=True
        )
        layout.addLayout(row(self._pick, distortion, enrich))
        layout.addWidget(self._overlay.readout)
        layout.addWidget(self._tabs, 1)
        layout.addStretch()
        scroll = _Scroll()
        scroll.setWidgetResizable(True)
        scroll.setFrameShape(QFrame.Shape.NoFrame)
        scroll.setWidget(content)
        self.setWidget(scroll)
        self._connections.add(self.toggleViewAction().toggled, self._set_open)
        self._connections.on(self._show_tabs, state.solverChanged)
        self._connections.on(self._end_fitting, QgsProject.instance().cleared)
        self._show_tabs()

    def release(self) -> None:
        """Let go of QGIS, before the dock is deleted."""
        self._set_open(False)
        self._connections.close()
        for page in (self._traverse, self._fit):
            page.leave()
        sip.delete(self._tabs)
        for tool in (self._tool, self._traverse.tool, self._fit.tool):
            sip.delete(tool)

    def _show_tabs(self) -> None:
        """Without a system the ways to one get the room, but a fit needs none."""
        ready = self._state.solver is not None
        self._tabs.setVisible(ready or self._fitting)
        for index in range(self._tabs.count()):
            self._tabs.setTabEnabled(index, ready or self._tabs.widget(index) is self._fit)
        self._system.set_offering(not self._fitting)
        if not ready:
            self._pick.setChecked(False)
        if not self._fitting and self._tabs.currentWidget() is self._fit and not self._was_ready:
            self._tabs.setCurrentWidget(self._pairs)
        self._was_ready = ready

    def show_fit(self) -> None:
        self._fitting = True
        self._show_tabs()
        self._tabs.setCurrentWidget(self._fit)
        self.setUserVisible(True)

    def _end_fitting(self) -> None:
        self._fitting = False
        self._show_tabs()

    def _show_overlay_page(self, on: bool) -> None:
        self._tabs.setCurrentWidget(self._overlay if on else self._pairs)

    def _show_pairs(self) -> None:
        """The other pages draw their own."""
        elsewhere = self._tabs.currentWidget() in (self._traverse, self._fit)
        self._pairs.set_highlighting(self._is_open and not elsewhere)

    def _set_open(self, is_open: bool) -> None:
        self._is_open = is_open
        self._show_pairs()
        if not is_open:
            self._pick.setChecked(False)

    def _set_picking(self, picking: bool) -> None:
        if not picking:
            self._tool.switch(False)
            return
        with complaints(self._state.iface.messageBar()):
            self._state.required_solver()
            self._tool.switch(True)
            self._tabs.setCurrentWidget(self._pairs)
        self._pick.setChecked(self._tool.isActive())
