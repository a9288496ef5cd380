"""The type of a value that may be a scalar or an array, and two helpers that keep it so."""

from __future__ import annotations

from typing import Any

import numpy as np

# A float or an array of floats. numpy's own annotations cannot say "the shape that came in".
Values = Any


def floats(*values: Values) -> list[Values]:
    """The values as floats of one common shape; scalars stay scalars."""
    arrays = [np.asarray(value, dtype=float) for value in values]
    if any(array.shape != arrays[0].shape for array in arrays):
        arrays = list(np.broadcast_arrays(*arrays))
    return [array[()] for array in arrays]


def where(condition: Values, then: Values, otherwise: Values = np.nan) -> Values:
    """``np.where`` that gives a scalar for scalars."""
    return np.where(condition, then, otherwise)[()]
