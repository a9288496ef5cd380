"""Where results go: files and sheets, and layers that are styled when QGIS loads them."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)

from .. import compat
from ..files import Draft, cannot_write
from ..text import tr
from .job import Job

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


class FileOutput:
    """A result that is a file. Write it with ``files.replacing``."""

    def __init__(self, job: Job, reader: str) -> None:
        self.name = "OUTPUT"
        self.path = job.get(reader, self.name)
        job.products.guard.claim([self.path])
        job.products.add(self)

    def complete(self) -> None:
        pass

    def publish(self) -> str:
        return self.path

    def discard(self) -> str:
        return tr("Nothing was written.")


class Report:
    """A result that is an HTML sheet."""

    def __init__(self, job: Job, name: str = "REPORT") -> None:
        self.name = name
        self._path = job.get("FileOutput", name)
        job.products.guard.claim([self._path])
        self._draft = Draft(self._path)
        job.products.add(self)

    @classmethod
    def if_wanted(cls, job: Job) -> Report | None:
        return cls(job) if job.given("REPORT") else None

    def write(self, sheet: str) -> None:
        try:
            self._draft.path.write_text(sheet, encoding="utf-8")
        except OSError as error:
            raise cannot_write(self._path, error) from None

    def complete(self) -> None:
        pass

    def publish(self) -> str:
        self._draft.publish()
        return self._path

    def discard(self) -> str:
        self._draft.discard()
        return tr("Nothing was written.")
