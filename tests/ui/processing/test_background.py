"""Worker threads, where pyproj.CRS would kill QGIS."""

import time

import pytest
from pytest import approx
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingUtils,
)

from support import ROOT, SAMPLE, grids
from support.layers import BADEN_CRS, Log, layer, rows_of, transformed


def in_background(algorithm, project, **parameters):
    context, log, outcome = QgsProcessingContext(), Log(), []
    context.setProject(project)
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda ok, results: outcome.extend([ok, results]))
    QgsApplication.taskManager().addTask(task)
    deadline = time.monotonic() + 120
    while not outcome and time.monotonic() < deadline:
        QgsApplication.processEvents()
        time.sleep(0.002)
    assert outcome[0], log.errors
    return outcome[1], context


def test_twelve_runs_in_a_row_each_on_a_new_grid(project):
    algorithm = QgsApplication.processingRegistry().algorithmById("soldner:inverse")
    for number in range(12):
        system = f"PROJ:+proj=cass +lat_0={number} +lon_0=3 +ellps=GRS80"
        places = transformed([(0, 0), (0, 1000 + number)], system, grids.geographic_of(system))
        points = layer(places, grids.geographic_of(system))
        results, context = in_background(
            algorithm, project, INPUT=points, SYSTEM=system, OUTPUT="memory:"
        )
        (row,) = rows_of(QgsProcessingUtils.mapLayerFromString(results["OUTPUT"], context))
        assert row["dist"] == approx(1000 + number, abs=1e-4)


@pytest.mark.parametrize("run", range(2))
def test_a_model(run, project, tmp_path):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "resources" / "models" / "list-to-station-sheet.model3"))
    output = tmp_path / "sheet.html"
    given = {"INPUT": str(SAMPLE / "baden-as-printed.txt"), "SYSTEM": BADEN_CRS}
    in_background(model, project, **given, **{"sheet:OUTPUT": str(output)})
    assert "193 334.778" in output.read_text("utf-8")
