"""Fill a raster with a smooth, costly function from few evaluations of it.

The raster is cut into square cells. In each the function is evaluated at Chebyshev nodes
and replaced by the polynomial through them. The polynomial's last coefficients bound its error;
where they exceed the tolerance the cell is cut up, in the end to single pixels.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.polynomial.chebyshev import chebvander

from .arrays import Values

# (columns, rows) of pixel centres → the values, then any number of "rooms". A room is a smooth
# measure, about 1 across the Earth, that is negative outside the domain. Values carry on smoothly
# past the domain's edge, so that the edge needs no small cells.
Evaluate = Callable[[Values, Values], Values]

_CLEAR = 0.05  # a room this far from zero at every node does not change its sign between them


class Quality(NamedTuple):
    degrees: tuple[int, int, int]  # of the polynomials, for each size of cell
    relative: float  # error allowed on top of the tolerance, of the largest value in the cell
    room: float  # error allowed in a room
    stride: int  # pixels that share an evaluation, where no polynomial will do


CELLS = (256, 64, 16)
FULL = Quality((8, 8, 8), 0.0, 1e-6, 1)
# For the screen. It differs from FULL only in views of a continent or more.
DRAFT = Quality((8, 6, 4), 4e-3, 2e-3, 2)


def fill(
    evaluate: Evaluate,
    width: int,
    height: int,
    tolerance: float,
    quality: Quality = FULL,
    cancelled: Callable[[], bool] = lambda: False,
) -> Values:
    """The height × width values, NaN outside the domain."""
    if width * height <= CELLS[-1] ** 2:
        rows, columns = np.indices((height, width), dtype=float)
        return _masked(evaluate(columns.ravel(), rows.ravel())).reshape(height, width)

    down, across = -(-height // CELLS[0]), -(-width // CELLS[0])
    raster = np.full((down * CELLS[0], across * CELLS[0]), np.nan)
    top, left = np.indices((down, across)).reshape(2, -1) * CELLS[0]
    for size, degree, smaller in zip(CELLS, quality.degrees, (*CELLS[1:], None)):
        if cancelled() or not len(top):
            break
        nodes = -np.cos(np.pi * np.arange(degree + 1) / degree)
        samples = _sample(evaluate, top, left, (nodes + 1) * (size - 1) / 2)
        outside = np.any(samples[1:] < -_CLEAR, axis=0)
        # The largest cells may hide a whole globe between nodes that are all off it.
        if size != CELLS[0]:
            outside |= np.isnan(samples[0])
        wanted = ~np.all(outside, axis=(1, 2))
        top, left, samples = top[wanted], left[wanted], samples[:, wanted]

        fit = np.linalg.inv(chebvander(nodes, degree))
        coefficients = fit @ samples @ fit.T
        tail = np.abs(coefficients)
        tail[..., :-2, :-2] = 0
        error = tail.sum(axis=(2, 3))
        clear = np.all(samples[1:] > _CLEAR, axis=(2, 3))
        smooth = error[0] <= tolerance + quality.relative * np.abs(samples[0]).max(axis=(1, 2))
        smooth &= np.all(clear | (error[1:] <= quality.room), axis=0)

        basis = chebvander(np.linspace(-1, 1, size), degree)
        needed = np.vstack([np.ones_like(smooth), ~clear])
        for cell in np.flatnonzero(smooth):
            window = np.s_[top[cell] : top[cell] + size, left[cell] : left[cell] + size]
            raster[window] = _masked(basis @ coefficients[needed[:, cell], cell] @ basis.T)

        top, left = top[~smooth], left[~smooth]
        if smaller:
            dtop, dleft = np.indices((size // smaller,) * 2).reshape(2, -1) * smaller
            top, left = (top[:, None] + dtop).ravel(), (left[:, None] + dleft).ravel()
            within = (top < height) & (left < width)
            top, left = top[within], left[within]
        else:
            _fill_pixels(raster, evaluate, top, left, quality.stride, cancelled)
    return raster[:height, :width]


def _fill_pixels(
    raster: Values,
    evaluate: Evaluate,
    top: Values,
    left: Values,
    stride: int,
    cancelled: Callable[[], bool],
) -> None:
    size, batch = CELLS[-1], 64
    offsets = np.arange(0, size, stride) + (stride - 1) / 2
    for first in range(0, len(top), batch):
        if cancelled():
            return
        rows, columns = top[first : first + batch], left[first : first + batch]
        cells = _masked(_sample(evaluate, rows, columns, offsets))
        for row, column, cell in zip(rows, columns, cells.repeat(stride, 1).repeat(stride, 2)):
            raster[row : row + size, column : column + size] = cell


def _sample(evaluate: Evaluate, top: Values, left: Values, offsets: Values) -> Values:
    """The function at the offsets within each cell: [channel, cell, row, column]."""
    rows, columns = np.broadcast_arrays(
        top[:, None, None] + offsets[:, None], left[:, None, None] + offsets
    )
    return np.asarray(evaluate(columns.ravel(), rows.ravel())).reshape(-1, *rows.shape)


def _masked(channels: Values) -> Values:
    values = channels[0]
    for room in channels[1:]:
        values[~(room >= 0)] = np.nan
    return values
