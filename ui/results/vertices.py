"""The vertices of geometries of any type as arrays, to be moved with all else left as it is."""

from __future__ import annotations

import itertools
import struct
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsGeometry

from ...core.arrays import Values

_NUMBER = struct.Struct("=I").unpack_from
# WKB's types, by what follows their header.
_POINT, _VERTICES, _RINGS = (1,), (2, 8), (3, 17)


class Vertices:
    """It works on the geometries' WKB, laid end to end."""

    def __init__(self, geometries: Iterable[QgsGeometry]) -> None:
        shapes = [geometry.asWkb().data() for geometry in geometries]
        self._bounds = [0, *itertools.accumulate(map(len, shapes))]
        self._data = b"".join(shapes)
        runs = _runs(self._data)
        first, count, stride = np.array(runs, dtype=np.int64).reshape(-1, 3).T
        within = np.arange(count.sum()) - np.repeat(np.cumsum(count) - count, count)
        self._at = np.repeat(first, count) + within * np.repeat(stride, count)
        #: For each vertex, its geometry's place among those given.
        self.owners = np.repeat(np.searchsorted(self._bounds, first, side="left") - 1, count)

    def coordinates(self) -> Values:
        doubles = _doubles(self._data)
        return np.array([doubles[self._at], doubles[self._at + 8]])

    def moved(self, first: Values, second: Values) -> list[bytes]:
        """Each geometry's WKB with these coordinates; empty where there was none."""
        data = bytearray(self._data)
        doubles = _doubles(data)
        doubles[self._at], doubles[self._at + 8] = first, second
        whole = bytes(data)
        return [whole[start:end] for start, end in zip(self._bounds, self._bounds[1:])]


def _doubles(data: bytes | bytearray) -> Values:
    """The double that starts at each byte."""
    return np.ndarray((max(len(data) - 7, 0),), float, data or bytes(8), strides=(1,))


def _runs(data: bytes) -> list[int]:
    """For each run of vertices: where it starts, their number, and the bytes of one."""
    runs: list[int] = []
    at, end = 0, len(data)
    while at < end:
        (code,) = _NUMBER(data, at + 1)
        at += 5
        # Thousands mark Z, M and both; an older way to mark Z is the highest bit.
        more, kind = divmod(code & 0xFFFFFF, 1000)
        stride = 8 * (2 + (more + 1) // 2 + (code >> 31))
        if kind in _POINT:
            runs += at, 1, stride
            at += stride
        elif kind in _VERTICES or kind in _RINGS:
            rings, at = (_NUMBER(data, at)[0], at + 4) if kind in _RINGS else (1, at)
            for _ in range(rings):
                (count,) = _NUMBER(data, at)
                runs += at + 4, count, stride
                at += 4 + count * stride
        else:  # its members follow their number, each with a header of its own
            at += 4
    return runs
