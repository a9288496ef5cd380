"""A finished run holds nothing: a script's loop would pile up its layers and open files.

Failed runs are left out, since QGIS keeps the traceback of any Python algorithm that raises.
"""

import gc
import weakref

import pytest
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition

from support import SAMPLE
from support.layers import BADEN_CRS, attempt, baden, layer

AREA = {"SYSTEM": "EPSG:3068", "EXTENT": "0,5e4,0,5e4"}
JOBS = {
    "inverse": lambda: {"INPUT": baden(), "PAIRING": 2},
    "convergence": lambda: {"INPUT": baden()},
    "polar": lambda: {"INPUT": baden(), "STATION": "0,0"},
    "direct": lambda: {"INPUT": baden(), "DIRECTION": "10", "DISTANCE": 100},
    "resection": lambda: {
        "INPUT": layer([(0, 900), (900, 0), (0, -900)], reading=[0.0, 90.0, 180.0]),
        "DIRECTION_FIELD": "reading",
    },
    "measure": lambda: {"INPUT": layer(["LINESTRING(0 0, 9 9)"], kind="LineString")},
    "segments": lambda: {"INPUT": layer(["LINESTRING(0 0, 9 9)"], kind="LineString")},
    "stationsheet": lambda: {"INPUT": baden()},
    "importpoints": lambda: {"INPUT": str(SAMPLE / "baden-stations.csv"), "SYSTEM": BADEN_CRS},
    "distortionraster": lambda: {**AREA, "PIXEL_SIZE": 1000},
    "distortionlines": lambda: {**AREA, "LEVELS": "10"},
    "indicatrix": lambda: {**AREA, "SPACING": 1e4},
}


@pytest.fixture(autouse=True)
def _no_garbage_collection():
    gc.disable()
    yield
    gc.enable()


@pytest.mark.parametrize("loaded", [False, True])
@pytest.mark.parametrize(
    "name",
    [a.name() for a in QgsApplication.processingRegistry().providerById("soldner").algorithms()],
)
def test_the_context_goes_when_its_owner_drops_it(name, loaded, project):
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project if loaded else None)
    done = attempt(name, **JOBS[name](), OUTPUT=output)
    assert done.ok, done.error
    context = weakref.ref(done.context)
    del done
    assert context() is None
