"""A vector result: every write is checked, and a failed run leaves none behind."""

from __future__ import annotations

import contextlib
import functools
import operator
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from .. import compat
from ..files import cannot_write, check_room, gdal_failures
from ..results.features import joined, set_aliases
from ..text import UserError, inert, number, tr
from .destination import Styler, refuse_to_overwrite_input, style_when_loaded
from .job import Job
from .source import Source
from .vector_files import check_features, has_crs, index_geopackage

_BATCH = 128  # features; few enough to stay in the processor's cache until they are written
_FAST = QgsFeatureSink.Flags(QgsFeatureSink.Flag.FastInsert)


class Output:
    def __init__(
        self,
        job: Job,
        fields: QgsFields,
        wkb_type: Any,
        crs: QgsCoordinateReferenceSystem,
        name: str = "OUTPUT",
        style: Styler | None = None,
        keep_fid: bool = False,
    ) -> None:
        self.name = name
        self.count = 0
        self._job = job
        self._fields, self._crs = fields, crs
        self._style = style
        self._defused = 0
        # A dialog hands over a definition, and a script mostly just the text within one.
        self._definition = QgsProcessingOutputLayerDefinition(job.raw(name) or "")
        self._appending = self._definition.useRemapping()
        target = self._definition.sink.valueAsString(job.context.expressionContext())[0]
        if ":" not in target[2:] and target != "TEMPORARY_OUTPUT" and not Path(target).suffix:
            target += "." + job.context.preferredVectorFormat()  # as QGIS will
        refuse_to_overwrite_input(job, target)
        self._target = target
        self._is_geopackage = target.lower().endswith(".gpkg")
        self._sink, self._id = self._open(wkb_type, crs, keep_fid)
        job.products.add(self)
        # QGIS names a file by its path, and a memory layer or a table by the layer's id.
        is_file = not self._appending and job.context.getMapLayer(self._id) is None
        self._path = self._id.split("|")[0] if is_file else ""
        self._for_spreadsheet = self._path.lower().endswith((".csv", ".tsv"))

    def _open(
        self, wkb_type: Any, crs: QgsCoordinateReferenceSystem, keep_fid: bool
    ) -> tuple[QgsFeatureSink, str]:
        job, options = self._job, []
        names = [name.lower() for name in self._fields.names()]
        if self._is_geopackage:
            # GDAL would build it on closing, even when cancelled, which can take a minute.
            options.append("SPATIAL_INDEX=NO")
        if "fid" in names and not keep_fid and ".gpkg" in self._target.lower():
            # GeoPackage would make this column its key, and drop the features that repeat it.
            key = joined(self._fields, [QgsField("fid", compat.INTEGER)]).names()[-1]
            options.append(f"FID={key}")
        creation = dict(self._definition.createOptions)
        if str(creation.get("fileEncoding") or job.context.defaultEncoding()).lower() in (
            "",
            "system",
        ):
            creation["fileEncoding"] = "UTF-8"  # few code pages have ′ and ″
        if options:
            creation["layerOptions"] = options  # where a table in an existing file looks
        self._definition.createOptions = creation
        try:
            sink, identifier = job.algorithm.parameterAsSink(
                {self.name: self._definition}, self.name, job.context, self._fields, wkb_type, crs,
                layerOptions=options,
            )  # fmt: skip
        except QgsProcessingException as error:
            raise cannot_write(self._target, error) from None
        if sink is None:
            raise UserError(job.algorithm.invalidSinkError(job.parameters, self.name))
        return sink, identifier

    @classmethod
    def extending(
        cls, job: Job, source: Source, names: Iterable[str], wkb_type: Any = None
    ) -> Output:
        """An output with the source's fields, and then those of the named quantities."""
        fields = joined(source.fields, map(job.units.field, names))
        keys = source.layer.primaryKeyAttributes() if source.layer else []
        keep_fid = [source.fields.at(key).name().lower() for key in keys] == ["fid"]
        return cls(job, fields, wkb_type or source.wkb_type, source.crs, keep_fid=keep_fid)

    def add(self, geometries: Sequence[bytes], rows: Iterable[list[Any]]) -> None:
        """Write new features, from WKB and attributes. This is most of a large run's time."""
        spare, geometry = [QgsFeature() for _ in geometries[:_BATCH]], QgsGeometry()
        read, rows = geometry.fromWkb, iter(self._harmless(rows))
        for first in range(0, len(geometries), _BATCH):
            batch = geometries[first : first + _BATCH]
            for wkb, feature, row in zip(batch, spare, rows):
                if wkb:
                    read(wkb)
                    feature.setGeometry(geometry)
                else:
                    feature.clearGeometry()
                feature.setAttributes(row)
            self._write(spare[: len(batch)])

    def append(self, features: Sequence[QgsFeature], rows: Iterable[list[Any]]) -> None:
        """Write the features as they are, with further attributes."""
        rows = iter(self._harmless(map(operator.add, map(QgsFeature.attributes, features), rows)))
        for first in range(0, len(features), _BATCH):
            batch = features[first : first + _BATCH]
            for feature, row in zip(batch, rows):
                feature.setAttributes(row)
            self._write(batch)

    def _write(self, features: Sequence[QgsFeature]) -> None:
        self._job.log.stop_if_cancelled()
        if not self._sink.addFeatures(features, _FAST):
            raise self._failure()
        self.count += len(features)

    def _harmless(self, rows: Iterable[list[Any]]) -> Iterable[list[Any]]:
        return map(self._defuse, rows) if self._for_spreadsheet else rows

    def _defuse(self, row: list[Any]) -> list[Any]:
        for index, value in enumerate(row):
            if isinstance(value, str):
                row[index] = inert(value)
                self._defused += row[index] != value
        return row

    def _failure(self) -> UserError:
        if self._path:
            check_room(self._path)  # which names the cause better than some drivers do
        return cannot_write(self._target, self._sink.lastError() or tr("a feature was refused"))

    def _close(self) -> list[str]:
        with gdal_failures() as failures:
            if not sip.isdeleted(self._sink):
                sip.delete(self._sink)
        return failures

    def complete(self) -> str:
        if not self._sink.flushBuffer():
            raise self._failure()
        if failures := self._close():
            raise cannot_write(self._target, failures[0])
        if self._path:
            if self._is_geopackage:
                if self.count > 50_000:
                    self._job.log.say(tr("Building the spatial index…"))
                index_geopackage(self._path, self._job.log.is_cancelled)
                self._job.log.stop_if_cancelled()
            check_room(self._path)
            check_features(self._path, self.count)
            if self._path.endswith(".shp") and self._crs.isValid() and not has_crs(self._path):
                self._job.log.warn(tr("A shapefile cannot hold this CRS. A GeoPackage can."))
        elif not self._appending and (layer := self._layer()):
            set_aliases(layer, self._fields)
        # Not a method: the context keeps it, and this object leads back to the context.
        present = functools.partial(_present, self._fields, self._style)
        style_when_loaded(self._job.context, self._id, present)
        if self._defused:
            self._job.log.warn(
                tr(
                    "Texts that a spreadsheet would run as formulas were given a leading "
                    "apostrophe: {count}. Other formats than CSV keep them as they are."
                ).format(count=number(self._defused))
            )
        return self._id

    def _layer(self) -> QgsVectorLayer | None:
        return QgsProcessingUtils.mapLayerFromString(self._id, self._job.context, False)

    def discard(self) -> str:
        self._close()
        if self._appending:
            return tr("Features already appended to the output: {count}.").format(
                count=number(self.count)
            )
        if self._path.lower().endswith(".shp"):
            QgsVectorFileWriter.deleteShapeFile(self._path)
        elif self._path:
            for suffix in ("", "-wal", "-shm", "-journal"):
                with contextlib.suppress(OSError):
                    os.remove(self._path + suffix)
        elif layer := self._layer():
            if layer.providerType() == "memory":
                self._job.context.temporaryLayerStore().removeMapLayer(layer)
            elif not layer.dataProvider().truncate():
                return tr("The output is incomplete; delete it.")
        if os.path.exists(self._path):
            return tr("The output is incomplete; delete it.")
        return tr("The unfinished output was discarded.")


def _present(fields: QgsFields, style: Styler | None, layer: QgsVectorLayer) -> None:
    set_aliases(layer, fields)
    if style:
        style(layer)
