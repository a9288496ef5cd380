"""Keep the view as a GeoTIFF: soldner:distortionraster, in the background."""

from __future__ import annotations

from html import escape

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsReferencedRectangle,
)
from qgis.gui import QgisInterface
from qgis.PyQt import sip

from ....core.distortion import METHODS
from ...text import tr
from ..widgets import complain
from .provider import Content


class _Errors(QgsProcessingFeedback):
    text = ""

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.text = error


class Keeper:
    """One run. The task needs its context and feedback alive until it has ended."""

    def __init__(self, iface: QgisInterface, content: Content, path: str) -> None:
        self._iface, self._path = iface, path
        view, (field, crs, _) = iface.mapCanvas().mapSettings(), content
        parameters = {
            "SYSTEM": field.solver.grid.crs,
            "EXTENT": QgsReferencedRectangle(view.visibleExtent(), crs),
            "TARGET_CRS": crs,
            "PIXEL_SIZE": view.mapUnitsPerPixel(),
            "DIRECTION": repr(field.direction),
            "QUANTITY": int(field.shown),
            "METHOD": METHODS.index(field.solver.method),
            "RADIUS": field.solver.radius,
            "OUTPUT": QgsProcessingOutputLayerDefinition(path, QgsProject.instance()),
        }
        self._name = field.title()
        self._context, self._errors = QgsProcessingContext(), _Errors()
        self._context.setProject(QgsProject.instance())
        algorithm = QgsApplication.processingRegistry().algorithmById("soldner:distortionraster")
        self._task = QgsProcessingAlgRunnerTask(algorithm, parameters, self._context, self._errors)
        self._task.executed.connect(self._ended)
        QgsApplication.taskManager().addTask(self._task)

    def is_running(self) -> bool:
        return not sip.isdeleted(self._task)

    def abandon(self) -> None:
        if self.is_running():
            self._task.executed.disconnect(self._ended)
            self._task.cancel()
            self._task.waitForFinished()

    def _ended(self, succeeded: bool, results: object) -> None:
        bar = self._iface.messageBar()
        if not succeeded:
            complain(bar, self._errors.text or tr("Cancelled."))
            return
        layer = QgsRasterLayer(self._path)
        for details in self._context.layersToLoadOnCompletion().values():
            details.postProcessor().postProcessLayer(layer, self._context, self._errors)
        layer.setName(self._name)
        QgsProject.instance().addMapLayer(layer)
        bar.pushSuccess("Soldner", escape(tr("Saved as {path}").format(path=self._path), False))
