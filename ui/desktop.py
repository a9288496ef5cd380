"""Soldner's place in the desktop: the dock, the toolbar and the menu."""

from __future__ import annotations

from typing import Any

from qgis.gui import QgisInterface
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt

from . import compat
from .dock.dock import SoldnerDock
from .dock.state import State
from .sample import open_sample
from .text import tr
from .widgets import icon

_MENU = "&Soldner"


class Desktop:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._state = State(iface)
        self._dock = SoldnerDock(self._state)
        iface.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self._dock)
        self._dock.hide()

        show = self._action("soldnerShowDock", tr("Soldner panel"), "soldner")
        self._dock.setToggleVisibilityAction(show)
        sample = self._action("soldnerOpenSample", tr("Open sample project"), "mActionFileOpen")
        sample.triggered.connect(self._open_sample)
        self._toolbar, self._menu = [show], [show, sample]
        for action in self._toolbar:
            iface.addToolBarIcon(action)
        for action in self._menu:
            iface.addPluginToMenu(_MENU, action)

    def _action(self, name: str, text: str, picture: str) -> Any:
        action = compat.QAction(icon(picture), text, self._iface.mainWindow())
        action.setObjectName(name)
        return action

    def _open_sample(self) -> None:
        self._dock.setUserVisible(True)
        open_sample(self._iface)

    def close(self) -> None:
        self._dock.release()
        self._state.close()
        self._iface.removeDockWidget(self._dock)
        sip.delete(self._dock)
        for action in self._toolbar:
            self._iface.removeToolBarIcon(action)
        for action in self._menu:
            self._iface.removePluginMenu(_MENU, action)
            sip.delete(action)
