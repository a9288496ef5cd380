"""A raster data provider that computes whatever QGIS asks of it: any extent, at any size."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsDataProvider,
    QgsPointXY,
    QgsProviderMetadata,
    QgsProviderRegistry,
    QgsRasterBlock,
    QgsRasterBlockFeedback,
    QgsRasterDataProvider,
    QgsRasterIdentifyResult,
    QgsRectangle,
)
from qgis.PyQt.QtCore import QByteArray

from ... import compat
from ...crs.frame import Frame
from ...raster.field import NO_DATA, Field

KEY = "soldner"


class Content(NamedTuple):
    """What a provider shows. It never changes, so rendering threads may share it."""

    field: Field
    crs: QgsCoordinateReferenceSystem
    frame: Frame

    def value(self, point: QgsPointXY) -> float:
        return float(self.field.at(self.frame.points([point.x()], [point.y()]))[0])


class OverlayProvider(QgsRasterDataProvider):
    def __init__(self, uri: str, content: Content | None = None) -> None:
        super().__init__(uri, QgsDataProvider.ProviderOptions())
        self.content = content

    def clone(self) -> OverlayProvider:
        return compat.owned_by_qgis(OverlayProvider(self.dataSourceUri(), self.content))

    def block(
        self,
        band: int,
        extent: QgsRectangle,
        width: int,
        height: int,
        feedback: QgsRasterBlockFeedback | None = None,
    ) -> QgsRasterBlock:
        block = QgsRasterBlock(Qgis.DataType.Float64, width, height)
        block.setNoDataValue(NO_DATA)
        if self.content is None or width * height <= 0 or not extent.isFinite():
            block.setIsNoData()
            return block
        field, _, frame = self.content
        cancelled = feedback.isCanceled if feedback else lambda: False
        values = field.raster(frame, extent, (width, height), draft=True, cancelled=cancelled)
        np.copyto(values, NO_DATA, where=np.isnan(values))
        block.setData(QByteArray(values.tobytes()))
        return block

    def identify(
        self, point: QgsPointXY, form: Any, *view: Any, **more: Any
    ) -> QgsRasterIdentifyResult:
        value = self.content.value(point) if self.content else math.nan
        return QgsRasterIdentifyResult(
            compat.IDENTIFY_VALUE, {1: None if math.isnan(value) else value}
        )

    def crs(self) -> QgsCoordinateReferenceSystem:
        return self.content.crs if self.content else QgsCoordinateReferenceSystem()

    def extent(self) -> QgsRectangle:
        """All that QGIS may reproject from. The layer claims less: see ``Overlay``."""
        geographic = self.crs().isGeographic()
        return (
            QgsRectangle(-400, -100, 400, 100) if geographic else QgsRectangle(-3e8, -3e8, 3e8, 3e8)
        )

    def ignoreExtents(self) -> bool:
        return True

    def capabilities(self) -> Any:
        return compat.CAN_IDENTIFY

    def bandCount(self) -> int:
        return 1

    def generateBandName(self, band: int) -> str:
        return self.content.field.title() if self.content else ""

    def dataType(self, band: int) -> Any:
        return Qgis.DataType.Float64

    def sourceDataType(self, band: int) -> Any:
        return Qgis.DataType.Float64

    def sourceHasNoDataValue(self, band: int) -> bool:
        return True

    def useSourceNoDataValue(self, band: int) -> bool:
        return True

    def sourceNoDataValue(self, band: int) -> float:
        return NO_DATA

    def isValid(self) -> bool:
        return True

    def name(self) -> str:
        return KEY

    def description(self) -> str:
        return "Soldner"

    def htmlMetadata(self) -> str:
        return ""

    def lastError(self) -> str:
        return ""

    def lastErrorTitle(self) -> str:
        return ""


class _Metadata(QgsProviderMetadata):
    provider_class = OverlayProvider

    def createProvider(self, uri: str, options: Any, flags: Any = None) -> OverlayProvider:
        return self.provider_class(uri)


def register() -> None:
    """QGIS cannot unregister a provider, so a reloaded plugin takes over the old entry."""
    registry = QgsProviderRegistry.instance()
    if registry.providerMetadata(KEY) is None:
        metadata = _Metadata(KEY, "Soldner")
        registry.registerProvider(metadata)
        compat.owned_by_qgis(metadata)
    registered: Any = registry.providerMetadata(KEY)
    registered.provider_class = OverlayProvider
