"""Every Cassini CRS that PROJ knows, each with an oracle made from GDAL's reading of it."""

from osgeo import osr

from .oracle import Oracle

CODES = [
    f"{info.auth_name}:{info.code}"
    for authority in ("EPSG", "ESRI")
    for info in osr.GetCRSInfoListFromDatabase(authority)
    if "Cassini" in (info.projection_method or "")
]


def reference_of(definition):
    reference = osr.SpatialReference()
    assert reference.SetFromUserInput(definition.removeprefix("PROJ:")) == 0
    return reference


def oracle_of(definition):
    """Its longitudes count from the CRS's own prime meridian."""
    reference = reference_of(definition)
    inverse_flattening = reference.GetInvFlattening()
    return Oracle(
        reference.GetSemiMajor(),
        1 / inverse_flattening if inverse_flattening else 0,
        reference.GetNormProjParm("latitude_of_origin"),
        reference.GetNormProjParm("central_meridian"),
    )


def geographic_of(definition):
    return reference_of(definition).CloneGeogCS().ExportToWkt(["FORMAT=WKT2_2018"])
