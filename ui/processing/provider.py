"""The provider "soldner"."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import RESOURCES
from .convergence import ConvergenceAlgorithm
from .direct import DirectAlgorithm
from .distortion_lines import DistortionLinesAlgorithm
from .distortion_raster import DistortionRasterAlgorithm
from .import_points import ImportPointsAlgorithm
from .indicatrix import IndicatrixAlgorithm
from .inverse import InverseAlgorithm
from .measure import MeasureAlgorithm
from .polar import PolarAlgorithm
from .resection import ResectionAlgorithm
from .station_sheet import StationSheetAlgorithm

ALGORITHMS = (
    InverseAlgorithm,
    ConvergenceAlgorithm,
    PolarAlgorithm,
    DirectAlgorithm,
    ResectionAlgorithm,
    MeasureAlgorithm,
    StationSheetAlgorithm,
    ImportPointsAlgorithm,
    DistortionRasterAlgorithm,
    DistortionLinesAlgorithm,
    IndicatrixAlgorithm,
)


class SoldnerProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "soldner"

    def name(self) -> str:
        return "Soldner"

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icons" / "soldner.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """What QGIS 4 asks instead."""
        return [("GTiff", suffix) for suffix in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
