"""The provider "soldner"."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import RESOURCES
from .algorithms.adjust import AdjustAlgorithm
from .algorithms.convergence import ConvergenceAlgorithm
from .algorithms.direct import DirectAlgorithm
from .algorithms.distortion_lines import DistortionLinesAlgorithm
from .algorithms.distortion_raster import DistortionRasterAlgorithm
from .algorithms.fit import FitAlgorithm
from .algorithms.identify import IdentifyAlgorithm
from .algorithms.import_network import ImportNetworkAlgorithm
from .algorithms.import_points import ImportPointsAlgorithm
from .algorithms.indicatrix import IndicatrixAlgorithm
from .algorithms.inverse import InverseAlgorithm
from .algorithms.measure import MeasureAlgorithm
from .algorithms.polar import PolarAlgorithm
from .algorithms.resection import ResectionAlgorithm
from .algorithms.segments import SegmentsAlgorithm
from .algorithms.station_sheet import StationSheetAlgorithm
from .algorithms.transform import TransformAlgorithm
from .algorithms.traverse import TraverseAlgorithm

ALGORITHMS = (
    InverseAlgorithm,
    ConvergenceAlgorithm,
    PolarAlgorithm,
    DirectAlgorithm,
    ResectionAlgorithm,
    MeasureAlgorithm,
    SegmentsAlgorithm,
    StationSheetAlgorithm,
    ImportPointsAlgorithm,
    FitAlgorithm,
    TransformAlgorithm,
    IdentifyAlgorithm,
    TraverseAlgorithm,
    AdjustAlgorithm,
    ImportNetworkAlgorithm,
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
