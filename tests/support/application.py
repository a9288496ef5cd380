"""A real QGIS in this process, with Processing and the plugin's provider."""

import functools
import sys
from pathlib import Path

from qgis.core import QgsApplication


@functools.cache
def start():
    application = QgsApplication([], True)
    application.initQgis()
    sys.path.append(str(Path(application.pkgDataPath()) / "python" / "plugins"))
    from processing.core.Processing import Processing

    import soldner

    Processing.initialize()
    plugin = soldner.classFactory(None)
    plugin.initProcessing()
    return application, plugin
