"""Lengths and areas of figures whose edges are geodesics, beside the plane ones.

The vertices are those of one figure. With ``starts``, they are those of several in a row, each
beginning at one of these rising indices, and the results are arrays.
"""

from __future__ import annotations

import numpy as np

from .arrays import Values, where
from .ellipsoid import geod
from .lines import inverse
from .system import Points


def path_length(vertices: Points, starts: Values = None) -> tuple[Values, Values]:
    """The ground length and the plane length of the path through the vertices."""
    edges = inverse(vertices[:-1], vertices[1:])
    return edge_sums(edges.s, starts), edge_sums(edges.s0, starts)


def ring_area(vertices: Points, starts: Values = None) -> tuple[Values, Values]:
    """The ground area and the plane area within a ring, closed or not, in either sense."""
    bounds = np.append(0 if starts is None else starts, len(vertices))
    # From each ring's first vertex, so that large coordinates cost no digits.
    first = np.repeat(bounds[:-1], np.diff(bounds))
    y, x = vertices.y - vertices.y[first], vertices.x - vertices.x[first]
    plane = np.abs(edge_sums(y[:-1] * x[1:] - y[1:] * x[:-1], starts)) / 2

    measure = geod(vertices.system.ellipsoid).polygon_area_perimeter
    lat, lon = vertices.lat.tolist(), vertices.lon.tolist()  # short lists are taken quicker
    ground = [
        measure(lon[start:end], lat[start:end])[0] if end - start > 2 else 0.0
        for start, end in zip(bounds.tolist(), bounds[1:].tolist())
    ]
    return where(np.isfinite(plane), np.abs(ground).reshape(np.shape(plane))), plane


def edge_sums(edges: Values, starts: Values) -> Values:
    """Of each figure's edges, without those that lead from one figure to the next."""
    if starts is None:
        return np.sum(edges)
    edges = np.append(edges, 0.0)
    edges[np.asarray(starts)[1:] - 1] = 0.0
    return np.add.reduceat(edges, starts)
