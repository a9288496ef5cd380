"""Lengths and areas of figures whose edges are geodesics, beside the plane ones."""

from __future__ import annotations

import math

import numpy as np

from .ellipsoid import geod
from .lines import inverse
from .system import Points


def path_length(vertices: Points) -> tuple[float, float]:
    """The ground length and the plane length of the path through the vertices."""
    edges = inverse(vertices[:-1], vertices[1:])
    return float(np.sum(edges.s)), float(np.sum(edges.s0))


def ring_area(vertices: Points) -> tuple[float, float]:
    """The ground area and the plane area within a ring, closed or not, in either sense."""
    if len(vertices) < 3:
        return 0.0, 0.0
    # From the first vertex, so that large coordinates cost no digits.
    y, x = vertices.y - vertices.y[0], vertices.x - vertices.x[0]
    plane = abs(float(np.sum(y[:-1] * x[1:] - y[1:] * x[:-1]))) / 2
    if math.isnan(plane):
        return math.nan, math.nan
    area, _ = geod(vertices.system.ellipsoid).polygon_area_perimeter(vertices.lon, vertices.lat)
    return abs(area), plane
