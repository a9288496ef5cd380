"""Every way in from QGIS. Private: scripts use soldner.core, the algorithms and the expressions."""

from pathlib import Path

RESOURCES = Path(__file__).resolve().parent.parent / "resources"
