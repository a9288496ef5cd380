"""Wires Soldner into QGIS, and out again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .ui import expressions
from .ui.crs.grid import forget_grids
from .ui.processing.provider import SoldnerProvider


class SoldnerPlugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: SoldnerProvider | None = None
        self._desktop: Any = None

    def initProcessing(self) -> None:
        """All that qgis_process calls."""
        if self._provider is None:
            self._provider = SoldnerProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            expressions.register()

    def initGui(self) -> None:
        from .ui.desktop.menu import Desktop

        self.initProcessing()
        self._desktop = Desktop(self._iface)

    def unload(self) -> None:
        if self._desktop is not None:
            self._desktop.close()
            self._desktop = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            expressions.unregister()
            self._provider = None
        forget_grids()
