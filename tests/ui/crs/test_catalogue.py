import contextlib
import sqlite3

from osgeo import ogr
from pytest import approx

from soldner.ui.crs import catalogue
from soldner.ui.crs.grid import grid_of
from support import grids
from support.layers import BADEN_FILE, run
from support.oracle import BADEN


def test_the_prussian_origins_are_spatialites(tmp_path):
    path = str(tmp_path / "srs.sqlite")
    options = ["SPATIALITE=YES", "INIT_WITH_EPSG=YES"]
    ogr.GetDriverByName("SQLite").CreateDataSource(path, options).FlushCache()
    query = "SELECT proj4text FROM spatial_ref_sys WHERE srid BETWEEN 187901 AND 187940"
    with contextlib.closing(sqlite3.connect(path)) as database:
        theirs = [grids.oracle_of(text) for (text,) in database.execute(query)]
    ours = [grid_of(entry.crs()).system for entry in (catalogue.baden(), *catalogue.prussian())]
    assert len(ours) == 41
    assert [(s.lat0, s.lon0, s.ellipsoid.a) for s in ours] == [
        approx((o.lat0, o.lon0, o.a), abs=1e-11) for o in (BADEN, *theirs)
    ]


def test_the_sample_is_in_the_catalogues_baden_system():
    (*_, row) = run("convergence", INPUT=BADEN_FILE, SYSTEM=catalogue.baden().crs()).rows
    assert (row["sold_y"], row["sold_x"]) == (row["y"], row["x"])


def test_grids_across_180_degrees_are_offered_on_both_sides():
    for lon in (179.0, -179.9):
        offered = catalogue.covering(catalogue.registered(), -16.5, lon)
        assert [entry.definition for entry in offered] == ["EPSG:3139"]
