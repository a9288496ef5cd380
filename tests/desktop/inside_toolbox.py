"""The algorithms' dialogs, batch mode, and the example models in the model designer."""

import processing
import pytest
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerDialog import ModelerDialog
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProject

from support import ROOT
from support.desktop import open_sample, settle, wait_until, window
from support.layers import crs, rows_of

pytestmark = pytest.mark.usefixtures("desktop")
project, registry = QgsProject.instance(), QgsApplication.processingRegistry()


@pytest.mark.parametrize(("name", "count"), [("inverse", 66), ("convergence", 12)])
def test_the_dialogs_defaults_run_whatever_the_projects_crs(name, count):
    stations = open_sample()
    project.setCrs(crs("EPSG:3857"))
    dialog = processing.createAlgorithmDialog(f"soldner:{name}")
    dialog.show()
    dialog.runButton().click()
    wait_until(lambda: len(project.mapLayers()) == 2)
    (result,) = set(project.mapLayers().values()) - {stations}
    assert result.featureCount() == count
    assert result.attributeAlias(result.fields().indexOf("ord_conv")).startswith("Ordinate conv")
    settle()
    dialog.close()


def test_batch_mode(tmp_path):
    open_sample()
    dialog = BatchAlgorithmDialog(registry.createAlgorithmById("soldner:inverse"), window)
    dialog.show()
    panel = dialog.mainWidget()
    panel.addRow()
    for row in (1, 2):
        output = panel.tblParameters.cellWidget(row, panel.parameter_to_column["OUTPUT"])
        output.setValue(str(tmp_path / f"{row}.gpkg"))
    dialog.runAlgorithm()
    wait_until(lambda: dialog.runButton().isEnabled() and not dialog.cancelButton().isEnabled())
    assert [len(rows_of(str(tmp_path / f"{row}.gpkg"))) for row in (1, 2)] == [66, 66]
    dialog.close()


@pytest.mark.parametrize("path", sorted((ROOT / "resources" / "models").iterdir()), ids=str)
def test_the_example_models_open_and_are_valid(path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    dialog = ModelerDialog.create(model)
    dialog.show()
    settle()
    assert dialog.model().childAlgorithms().keys() == model.childAlgorithms().keys()
    dialog.close()
