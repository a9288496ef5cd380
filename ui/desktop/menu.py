"""Soldner's place in the desktop: the dock, the toolbar and the menu."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from .. import compat
from ..text import tr
from .dock.dock import SoldnerDock
from .overlay.overlay import Overlay
from .sample import open_sample
from .state import State
from .widgets import complaints, icon

_MENU = "&Soldner"


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._state = State(iface)
        self._overlay = Overlay(self._state)
        self._switch = switch = self._action(
            "soldnerShowOverlay", tr("Show the distortion over the map"), "distortionraster"
        )
        switch.setCheckable(True)
        self._show_switch()
        switch.toggled.connect(self._switch_overlay)
        self._overlay.changed.connect(self._show_switch)
        self._dock = SoldnerDock(self._state, self._overlay, switch)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock)
        self._dock.hide()

        show = self._action("soldnerShowDock", tr("Soldner panel"), "soldner")
        self._dock.setToggleVisibilityAction(show)
        self._dock.opened.connect(self._widen)
        sample = self._action("soldnerOpenSample", tr("Open sample project"), "mActionFileOpen")
        sample.triggered.connect(self._open_sample)
        self._toolbar, self._menu = [show, switch], [show, switch, sample]
        for action in self._toolbar:
            iface.addToolBarIcon(action)
        for action in self._menu:
            iface.addPluginToMenu(_MENU, action)

    def _action(self, name: str, text: str, picture: str) -> Any:
        action = compat.QAction(icon(picture), text, self._iface.mainWindow())
        action.setObjectName(name)
        return action

    def _widen(self) -> None:
        """Qt gives a dock the width of those already there, which wraps the labels."""
        wanted = self._dock.sizeHint().width()
        if self._dock.width() < wanted:
            self._iface.mainWindow().resizeDocks([self._dock], [wanted], Qt.Orientation.Horizontal)

    def _switch_overlay(self, on: bool) -> None:
        with complaints(self._iface.messageBar()):
            self._overlay.switch(on)
        if on and not self._overlay.layers():
            self._dock.setUserVisible(True)  # where the ways to a system are
            self._show_switch()

    def _show_switch(self) -> None:
        self._switch.setChecked(bool(self._overlay.layers()))

    def _open_sample(self) -> None:
        self._dock.setUserVisible(True)
        open_sample(self._iface)

    def close(self) -> None:
        self._dock.release()
        self._state.close()
        self._overlay.close()
        self._iface.removeDockWidget(self._dock)
        sip.delete(self._dock)
        for action in self._toolbar:
            self._iface.removeToolBarIcon(action)
        for action in self._menu:
            self._iface.removePluginMenu(_MENU, action)
            sip.delete(action)
