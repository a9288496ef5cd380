"""Keeps the overlay's layer in step with the dock, the canvas and the project."""

from __future__ import annotations

import contextlib
import math
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsMapSettings, QgsProject, QgsRasterLayer, QgsRectangle
from qgis.gui import QgsMapToolIdentify
from qgis.PyQt.QtCore import QEvent, QObject, QTimer, pyqtSignal

from ...crs.frame import Frame, spread
from ...raster import legend
from ...raster.field import Field
from ...text import UserError
from ..connections import Connections
from ..widgets import complaints
from . import provider
from .layer import Options, is_overlay, live_provider, new_layer, store_as_blank
from .provider import Content

if TYPE_CHECKING:
    from ..state import State


class Overlay(QObject):
    """The overlay is on while the project has its layer.

    The layer is drawn everywhere, but claims only the other layers' extent, so that "Zoom full"
    stays as it was. Identify insists on the extent, and gets the view for the time of a click.
    """

    #: It was switched, or shows something else.
    changed = pyqtSignal()

    def __init__(self, state: State) -> None:
        super().__init__()
        provider.register()
        self.options = Options()
        self.content: Content | None = None  # None while it is off
        self._state, self._canvas = state, state.iface.mapCanvas()
        self._project = project = QgsProject.instance()
        self._pair_direction = math.nan
        self._stops: list[legend.Stop] = []
        self._after_click = QTimer(self)
        self._after_click.setSingleShot(True)

        self._connections = connections = Connections()
        connections.add(project.writeMapLayer, lambda layer, xml, _: store_as_blank(layer, xml))
        connections.add(project.layersAdded, self._adopt)
        connections.on(self._update, project.layersRemoved, project.readProject)
        connections.on(self._update, state.solverChanged, self._canvas.destinationCrsChanged)
        connections.on(self._stretch, self._canvas.extentsChanged)
        connections.on(self._claim_little, self._canvas.layersChanged, self._after_click.timeout)
        self._canvas.viewport().installEventFilter(self)
        self._adopt(self.layers())

    def close(self) -> None:
        self._connections.close()
        self._canvas.viewport().removeEventFilter(self)
        self.switch(False)

    def layers(self) -> list[QgsRasterLayer]:
        """One or none, unless the user has duplicated it."""
        return list(filter(is_overlay, self._project.mapLayers().values()))

    def switch(self, on: bool) -> None:
        if not on and self.layers():
            self._project.removeMapLayers([layer.id() for layer in self.layers()])
            self._canvas.refresh()
        elif on and not self.layers():
            self._state.required_solver()
            self._state.remember()
            layer = new_layer(replace(self.options, locked=False))
            legend.paint(layer, [legend.Stop(0, "")])
            self._project.addMapLayer(layer, False)
            node = self._project.layerTreeRoot().insertLayer(0, layer)
            for expanded in (False, True):  # the layer list heeds only a change
                node.setExpanded(expanded)

    def set_options(self, **changes: Any) -> None:
        if changes.get("quantity", self.options.quantity) != self.options.quantity:
            changes["locked"] = False  # the old range is in another unit
        self.options = replace(self.options, **changes)
        for layer in self.layers():
            self.options.write(layer)
            self._project.setDirty(True)
        self._update()

    def follow_pair(self, direction: float) -> None:
        """Note α of the dock's current pair; NaN if there is none."""
        self._pair_direction = direction % 180
        if self.options.along_pair:
            self._update()

    def direction(self) -> float:
        along = self.options.along_pair and not math.isnan(self._pair_direction)
        return self._pair_direction if along else self.options.direction

    def _adopt(self, added: list[Any]) -> None:
        for layer in filter(is_overlay, added):
            self._stops = []
            with complaints(self._state.iface.messageBar()):
                self.options = Options.read(layer)
            self._update()

    def _update(self) -> None:
        solver, layers, self.content = self._state.solver, self.layers(), None
        if solver and layers:
            crs = self._canvas.mapSettings().destinationCrs()
            crs = crs if crs.isValid() else solver.grid.crs
            field = Field(solver, self.options.quantity, self.direction())
            with contextlib.suppress(UserError):  # a canvas that is not of this Earth stays empty
                frame = Frame(crs, solver.grid, self._project.transformContext())
                self.content = Content(field, crs, frame)
        for layer in layers:
            live_provider(layer).content = self.content
            if self.content:
                layer.setCrs(self.content.crs)
                layer.setName(self.content.field.title())
            layer.triggerRepaint()
        self._claim_little()
        self._stretch()
        self.changed.emit()

    def _stretch(self) -> None:
        if self.content is None or self.options.locked:
            return
        field, _, frame = self.content
        points = frame.points(*spread(self._canvas.mapSettings().visibleExtent(), 33))
        # The top of the range is the greatest of all directions, so that colours fade as α turns.
        values = np.append(field.at(points), replace(field, direction=0.0).at(points))
        values = values[np.isfinite(values)]
        if values.size:
            stops = legend.stops_for(field, values.min(), values.max())
            if stops != self._stops:
                self._stops = stops
                for layer in self.layers():
                    legend.paint(layer, stops, layer.opacity())
                self.changed.emit()

    def _claim_little(self) -> None:
        if self.content is None:
            return
        settings = QgsMapSettings(self._canvas.mapSettings())
        extent = self._canvas.extent()
        for layers in (self._project.mapLayers().values(), self._canvas.layers()):
            settings.setLayers([o for o in layers if o.isSpatial() and not is_overlay(o)])
            full = settings.fullExtent()
            if not full.isEmpty() and any(not o.extent().isNull() for o in settings.layers()):
                extent = full
        self._claim(extent)

    def _claim(self, extent: QgsRectangle) -> None:
        for layer in self.layers():
            layer.setExtent(extent)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        released = event.type() == QEvent.Type.MouseButtonRelease
        if released and self.content and isinstance(self._canvas.mapTool(), QgsMapToolIdentify):
            self._claim(self._canvas.mapSettings().visibleExtent())
            self._after_click.start(0)
        return False
