"""Where results go: never over an input, and styled when QGIS loads them."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Callable

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)

from .. import compat
from ..text import UserError, tr
from .job import Job
from .vector_files import first_layer

Styler = Callable[[QgsMapLayer], None]


class _WhenLoaded(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Styler) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        self._style(layer)


def style_when_loaded(context: QgsProcessingContext, destination: str, style: Styler) -> None:
    if context.willLoadLayerOnCompletion(destination):
        details = context.layerToLoadOnCompletionDetails(destination)
        processor = _WhenLoaded(style)
        details.setPostProcessor(processor)
        compat.owned_by_qgis(processor)


def refuse_to_overwrite_input(job: Job, destination: str) -> None:
    table = None
    if destination.startswith("ogr:"):
        uri = QgsDataSourceUri(destination[len("ogr:") :])
        destination, table = uri.database(), uri.table()
    for path, layer in job.products.inputs:
        with contextlib.suppress(OSError, ValueError):
            if os.path.samefile(path, destination) and table in (None, layer or first_layer(path)):
                raise UserError(
                    tr("The output would overwrite the input {path}. Choose another.").format(
                        path=path
                    )
                )


class FileOutput:
    """A result that is a file. Write it with ``files.replacing``."""

    def __init__(self, job: Job, reader: str) -> None:
        self.name = "OUTPUT"
        self.path = job.get(reader, self.name)
        refuse_to_overwrite_input(job, self.path)
        job.products.add(self)

    def complete(self) -> str:
        return self.path

    def discard(self) -> str:
        return tr("Nothing was written.")
