"""A field as a GeoTIFF, written in tiles."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from .. import compat
from ..crs.frame import Frame
from ..files import cannot_write, check_room, gdal_failures, replacing
from ..text import UserError, tr
from .field import NO_DATA, Field

_TILE = 1024  # pixels; a multiple of the file's own 256
_OPTIONS = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]


class Layout(NamedTuple):
    crs: QgsCoordinateReferenceSystem
    left: float
    top: float
    pixel: float
    width: int
    height: int


def write(
    path: str,
    field: Field,
    frame: Frame,
    layout: Layout,
    progress: Callable[[float], None],
    cancelled: Callable[[], bool],
) -> tuple[float, float]:
    """Returns the least and the greatest value. ``progress`` raises to stop the work."""
    with replacing(path) as draft:
        with gdal_failures() as failures:
            try:
                span = _write(draft, field, frame, layout, progress, cancelled, failures)
            except RuntimeError as error:  # some other plugin has turned on GDAL's exceptions
                failures.append(str(error))
        if failures:
            raise cannot_write(path, failures[0])
        check_room(draft)
    return span


def _write(
    path: Path,
    field: Field,
    frame: Frame,
    layout: Layout,
    progress: Callable[[float], None],
    cancelled: Callable[[], bool],
    failures: list[str],
) -> tuple[float, float]:
    crs, left, top, pixel, width, height = layout
    low = high = np.nan
    # Sparse, so that closing a cancelled file does not first fill in all its other tiles.
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), width, height, 1, gdal.GDT_Float64, [*_OPTIONS, "SPARSE_OK=YES"]
    )
    if dataset is None:
        return low, high
    try:
        dataset.SetGeoTransform((left, pixel, 0, top, 0, -pixel))
        dataset.SetProjection(crs.toWkt(compat.WKT2))
        _describe(dataset, field)
        corners = [(c, r) for r in range(0, height, _TILE) for c in range(0, width, _TILE)]
        for done, (column, row) in enumerate(corners, 1):
            size = min(_TILE, width - column), min(_TILE, height - row)
            x, y = left + column * pixel, top - row * pixel
            extent = QgsRectangle(x, y - size[1] * pixel, x + size[0] * pixel, y)
            values = field.raster(frame, extent, size, cancelled=cancelled)
            progress(done / len(corners))
            low = np.fmin.reduce(values, axis=None, initial=low)
            high = np.fmax.reduce(values, axis=None, initial=high)
            np.copyto(values, NO_DATA, where=np.isnan(values))
            dataset.WriteRaster(column, row, *size, values.tobytes())
            dataset.FlushCache()
            if failures:
                return low, high
    finally:
        del dataset  # closes the file, even while an exception holds this frame
    if np.isnan(low):
        raise outside_the_domain()
    return float(low), float(high)


def outside_the_domain() -> UserError:
    return UserError(
        tr(
            "The extent is outside the system's domain (5000 km from its meridian). Check the "
            "extent's CRS, and the system."
        )
    )


def _describe(dataset: gdal.Dataset, field: Field) -> None:
    metadata = {
        "SOLDNER_FORMAT": "1",
        "SOLDNER_SYSTEM": field.solver.grid.description(),
        "SOLDNER_METHOD": field.solver.method,
        "SOLDNER_QUANTITY": str(int(field.shown)),
        "SOLDNER_DIRECTION": repr(field.direction) if field.shown.has_direction else "",
        "SOLDNER_RADIUS": repr(field.solver.radius) if field.solver.radius else "",
    }
    for key, value in metadata.items():
        if value:
            dataset.SetMetadataItem(key, value)
    band = dataset.GetRasterBand(1)
    band.SetDescription(field.title())
    band.SetNoDataValue(NO_DATA)
    band.SetUnitType(field.band.unit.strip())
