"""The provider "soldner"."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import RESOURCES
from .convergence import ConvergenceAlgorithm
from .inverse import InverseAlgorithm

ALGORITHMS = (
    InverseAlgorithm,
    ConvergenceAlgorithm,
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

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
