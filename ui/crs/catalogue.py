"""Systems to choose from: those that QGIS knows, historic ones that it lacks, and local ones."""

from __future__ import annotations

import csv
import re
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from osgeo import osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsRectangle,
)

from ...core import BESSEL
from .. import RESOURCES, compat
from ..text import UserError, tr
from .frame import spread
from .reproject import parse_crs, to_wgs84, wkt_of

Box = tuple[float, float, float, float]  # west, south, east, north

# QGIS garbles all else in WKT.
_ASCII = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ß": "ss", "°": ""})


class Entry(NamedTuple):
    """A system on offer."""

    name: str
    definition: str  # an authority's code, or WKT
    area: Box

    def crs(self) -> QgsCoordinateReferenceSystem:
        return parse_crs(self.definition)


@lru_cache(maxsize=1)
def registered() -> tuple[Entry, ...]:
    """The Cassini CRSs in PROJ's database."""
    return tuple(
        Entry(
            f"{info.name} ({info.auth_name}:{info.code})",
            f"{info.auth_name}:{info.code}",
            (
                info.west_lon_degree,
                info.south_lat_degree,
                info.east_lon_degree,
                info.north_lat_degree,
            ),
        )
        for authority in ("EPSG", "ESRI")
        for info in osr.GetCRSInfoListFromDatabase(authority)
        if "Cassini" in (info.projection_method or "") and not info.deprecated
    )


def baden() -> Entry:
    """Jordan's Baden system. Its origin is from a plaque, and has no modern datum."""
    base = _figure("Baden", "Bessel 1841", BESSEL.a, 1 / BESSEL.f)
    name = "Soldner Baden (Mannheim)"
    wkt = cassini_wkt(name, base, 49 + 29 / 60 + 15 / 3600, 8 + 27 / 60 + 38 / 3600)
    return Entry(name, wkt, (7.4, 47.5, 9.9, 49.8))


@lru_cache(maxsize=1)
def prussian() -> tuple[Entry, ...]:
    """The cadastral systems. Their areas are rough, for offering only."""
    entries, dhdn = [], _geographic(4314)
    for row in _rows("prussian-systems.csv"):
        name = f"Soldner Preußen {row['number']} ({row['origin']})"
        lat, lon = float(row["latitude"]), float(row["longitude"])
        area = (lon - 0.9, lat - 0.7, lon + 0.9, lat + 0.7)
        entries.append(Entry(name, cassini_wkt(name, dhdn, lat, lon), area))
    return tuple(entries)


@lru_cache(maxsize=1)
def historic() -> tuple[Entry, ...]:
    """All the systems that QGIS lacks."""
    return (baden(), *prussian(), *map(_entry, _rows("other-systems.csv")))


def _rows(name: str) -> list[dict[str, str]]:
    with open(RESOURCES / name, encoding="utf-8") as file:
        return list(csv.DictReader(line for line in file if not line.startswith("#")))


def _entry(row: dict[str, str]) -> Entry:
    def numbers(*names: str) -> list[float]:
        return [float(row[name]) for name in names]

    if row["datum"]:
        base = _geographic(int(row["datum"]))
    else:
        base = _figure(
            f"Unknown datum on {row['figure']}", row["figure"], *numbers("a", "inverse_f")
        )
    origin = numbers("latitude", "longitude", "false_y", "false_x")
    wkt = cassini_wkt(row["name"], base, *origin, unit=row["unit"], y_axis=row["y_axis"])
    west, south, east, north = numbers("west", "south", "east", "north")
    return Entry(row["name"], wkt, (west, south, east, north))


def parse_system(text: str) -> QgsCoordinateReferenceSystem:
    """Any CRS; or a historic system by its name, or by words that only its name has."""
    crs = parse_crs(text)
    if crs.isValid() or not (wanted := _words(text)):
        return crs
    found = [entry for entry in historic() if wanted <= _words(entry.name)]
    found = [entry for entry in found if wanted == _words(entry.name)] or found
    if len(found) > 1:
        raise UserError(
            tr("Several systems are called “{name}”. Name one of: {names}.").format(
                name=text, names="; ".join(entry.name for entry in found[:8])
            )
        )
    return found[0].crs() if found else crs


def _words(name: str) -> set[str]:
    return set(re.findall(r"\w+", name.lower().translate(_ASCII)))


def short_definition(crs: QgsCoordinateReferenceSystem) -> str:
    """The shortest text that ``parse_system`` reads as this CRS, on any machine."""
    if crs.authid() and not crs.authid().startswith("USER"):
        return crs.authid()
    return next((entry.name for entry in historic() if entry.crs() == crs), wkt_of(crs))


def spelled_out(name: str) -> str:
    """The name that a historic system has in its WKT, with the umlauts that were lost there."""
    if not re.search("ae|oe|ue|ss|Kenya", name):  # spares QGIS's start the catalogue
        return name
    return next((e.name for e in historic() if e.name.translate(_ASCII) == name), name)


def centred(lat: float, lon: float) -> QgsCoordinateReferenceSystem:
    """A local system on WGS 84."""
    lat, lon = round(lat, 4), round(lon, 4)
    wkt = cassini_wkt(f"Soldner {lat:.4f}°, {lon:.4f}°", _geographic(4326), lat, lon)
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def whereabouts(
    crs: QgsCoordinateReferenceSystem, extent: QgsRectangle
) -> tuple[float, float] | None:
    """The latitude and longitude of an extent's middle, if it has a place on Earth."""
    try:
        lon, lat = to_wgs84(crs, QgsCoordinateTransformContext())(*spread(extent, 3))
    except UserError:
        return None
    return (float(lat[4]), float(lon[4])) if abs(lat[4]) <= 90 else None


def covering(entries: tuple[Entry, ...], lat: float, lon: float, margin: float = 0) -> list[Entry]:
    """The entries whose area holds the place, the most nearly centred first; no world grids."""
    found = []
    for entry in entries:
        west, south, east, north = entry.area
        is_local, width = north - south < 90, (east - west) % 360 + 2 * margin
        west, south, north = west - margin, south - margin, north + margin
        if south <= lat <= north and (lon - west) % 360 <= width and is_local:
            off_centre = np.hypot((lon - west) % 360 - width / 2, lat - (south + north) / 2)
            found.append((off_centre, entry))
    return [entry for _, entry in sorted(found)]


def no_system_advice(crs: QgsCoordinateReferenceSystem, extent: QgsRectangle) -> str:
    """What to name as the system for data in this extent."""
    place = whereabouts(crs, extent)
    known = covering(registered(), *place) if place else []
    lat, lon = place or (49.4875, 8.4606)
    local = tr("For a local system, define a custom CRS such as: {definition}").format(
        definition=f"+proj=cass +lat_0={lat:.4f} +lon_0={lon:.4f} +datum=WGS84"
    )
    if not known:
        return local
    names = "; ".join(entry.name for entry in known)
    return tr("Known grids that cover the data: {names}.").format(names=names) + " " + local


def add_user_crs(crs: QgsCoordinateReferenceSystem, name: str) -> None:
    """Put the CRS among QGIS's user CRSs, unless it is there already."""
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    wkt = crs.toWkt(compat.WKT2)
    for known in registry.userCrsList():
        if wkt_of(known.crs) == wkt:
            if known.name != name == spelled_out(known.name):
                registry.updateUserCrs(known.id, crs, name)
            return
    if registry.addUserCrs(crs, name) < 0:
        raise UserError(tr("QGIS could not save the CRS. Check that its profile is writable."))


def _geographic(code: int) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromEPSG(code)
    return reference


def _figure(datum: str, name: str, a: float, inverse_flattening: float) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.SetGeogCS(datum, datum, name, a, inverse_flattening)
    return reference


def cassini_wkt(
    name: str, base: osr.SpatialReference, *origin: float, unit: str = "metre", y_axis: str = "east"
) -> str:
    """``origin`` is the latitude and the longitude, and may go on with a false y and x."""
    reference = osr.SpatialReference()
    reference.SetProjCS(name.translate(_ASCII))
    reference.CopyGeogCSFrom(base)
    reference.SetCS(*(*origin, 0, 0)[:4])
    if unit == "foot":
        reference.SetLinearUnitsAndUpdateParameters(unit, 0.3048)
    wkt = reference.ExportToWkt(["FORMAT=WKT2_2018"])
    return re.sub(r'AXIS\["[^"]*",east', 'AXIS["westing",west', wkt) if y_axis == "west" else wkt
