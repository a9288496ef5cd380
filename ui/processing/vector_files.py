"""What only GDAL can tell about a vector file that has been written, or do to it."""

from __future__ import annotations

import contextlib
import os
import struct
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path

from osgeo import gdal, ogr

from ..files import cannot_write, gdal_failures
from ..text import tr

_READABLE = (".gpkg", ".shp", ".csv", ".geojson", ".fgb", ".sqlite", ".xlsx", ".ods")


def check_features(path: str, count: int) -> None:
    """Read a vector file back, to see that it has all its features and that the last is whole."""
    suffix = Path(path).suffix.lower()
    if not count or suffix not in _READABLE or path.startswith("/vsi"):
        return
    with gdal_failures() as failures, contextlib.suppress(RuntimeError, OSError, struct.error):
        dataset = ogr.Open(path)
        whole = bool(dataset) and sum(layer.GetFeatureCount() for layer in dataset) >= count
        if whole and not failures and _ends_properly(Path(path)):
            return
    raise cannot_write(path, tr("it came out incomplete"))


def _ends_properly(path: Path) -> bool:
    """GDAL reads these formats without complaint when their last bytes are missing."""
    if path.suffix.lower() == ".csv":
        with open(path, "rb") as file:
            file.seek(-1, os.SEEK_END)
            return file.read() == b"\n"
    if path.suffix == ".shp":
        with open(path.with_suffix(".dbf"), "rb") as file:
            records, header, record = struct.unpack("<4xIHH", file.read(12))
            if not record or file.seek(0, os.SEEK_END) < header + records * record:
                return False
        for part in filter(Path.exists, (path, path.with_suffix(".shx"))):
            with open(part, "rb") as file:
                (words,) = struct.unpack(">24xI", file.read(28))
                if file.seek(0, os.SEEK_END) < 2 * words:
                    return False
    return True


def has_crs(path: str) -> bool:
    with gdal_failures(), contextlib.suppress(RuntimeError):
        dataset = ogr.Open(path)
        return bool(dataset) and dataset.GetLayer(0).GetSpatialRef() is not None
    return False


def index_geopackage(path: str, cancelled: Callable[[], bool]) -> None:
    """Give a GeoPackage of one layer its spatial index. Cancelling leaves it unusable."""
    dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = dataset.GetLayer(0) if dataset else None
    if layer is None or not layer.GetGeometryColumn():
        return
    names = (name.replace("'", "''") for name in (layer.GetName(), layer.GetGeometryColumn()))
    statement = "SELECT CreateSpatialIndex('{}', '{}')".format(*names)

    def build() -> list[str]:
        with gdal_failures() as failures, contextlib.suppress(RuntimeError):
            dataset.ReleaseResultSet(dataset.ExecuteSQL(statement))
        return failures

    with ThreadPoolExecutor(max_workers=1) as pool:
        building = pool.submit(build)
        while not wait([building], timeout=0.05).done:
            if cancelled():
                dataset.AbortSQL()
    with gdal_failures() as failures, contextlib.suppress(RuntimeError):
        failures += building.result()
        del layer
        dataset = None  # closes it, even while an exception holds this frame
        # An index that did not fit may have been rolled back without a word.
        written = ogr.Open(path)
        if not (written and written.GetLayer(0).TestCapability(ogr.OLCFastSpatialFilter)):
            failures.append(tr("it came out incomplete"))
    if failures and not cancelled():
        raise cannot_write(path, failures[0])


def first_layer(path: str) -> str:
    """The name of the layer that a bare path stands for."""
    dataset = ogr.Open(path)
    return dataset.GetLayer(0).GetName() if dataset and dataset.GetLayerCount() else ""
