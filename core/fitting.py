"""Fitting one plane to another at control points, and telling how good that is.

Inside, a place is the complex number y + ix.
"""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .arrays import Values, floats
from .spline import Spline

#: With the least number of points that each needs.
MODELS = {"shift": 1, "rigid": 2, "similarity": 2, "affine": 3}

_SUBSETS = 400  # with half of the points wrong, one in 10²³ runs draws no clean triple
_FALSE_ALARM = 1e-4  # for a point, if errors are normal
_LEAST_RATIO = 5.5  # to the standard error; real control has longer tails than that
_LEAST_SIGMA = 0.002  # metres: coordinates are rounded
_FLAT = 1e-3  # width over length, below which points are on a line


class FitError(ValueError):
    """The points do not determine the model."""


@dataclass(frozen=True, eq=False)
class Fit:
    """A transformation found by ``fit``: new = ``matrix`` · old + ``offset``, in the order y, x."""

    model: str
    matrix: Values
    offset: Values
    old: Values
    """The control's y and x, as two rows."""
    residuals: Values
    """The given new y and x minus the transformed ones, as two rows."""
    loo: Values
    """How far each point is missed when it is left out; NaN if the others are too few."""
    used: Values
    outliers: Values

    @property
    def rms(self) -> float:
        return _rms(np.hypot(*self.residuals)[self.used])

    @property
    def loo_rms(self) -> float:
        """The error to expect at a new point."""
        return _rms(self.loo[self.used])

    @cached_property
    def spline(self) -> Spline:
        """Of the residuals, over the transformed places. Raises FitError if they are on a line."""
        places = np.array(self.forward(*self.old[:, self.used]))
        if is_on_a_line(*places):
            raise FitError("a spline needs three points that are not on a line")
        return Spline(places, self.residuals[:, self.used])

    @cached_property
    def spread_loo_rms(self) -> float:
        """``loo_rms`` with the residuals spread; NaN if the points are too few."""
        if self.used.sum() < 4 or is_on_a_line(*self.old[:, self.used]):
            return math.nan
        old = _complex(*self.old[:, self.used])
        new = _complex(*self.forward(*self.old[:, self.used])) + _complex(
            *self.residuals[:, self.used]
        )
        misses, weights = self.spline.left_out()
        return _rms(
            np.abs(weights * _complex(*misses) + (1 - weights) * _left_out(old, new, self.model))
        )

    def forward(self, y: Values, x: Values, spread: bool = False) -> tuple[Values, Values]:
        """From old to new. With ``spread``, the used points land exactly."""
        y, x = floats(y, x)
        (a, b), (c, d) = self.matrix
        y, x = a * y + b * x + self.offset[0], c * y + d * x + self.offset[1]
        return self.spline.move(y, x) if spread else (y, x)

    def backward(self, y: Values, x: Values, spread: bool = False) -> tuple[Values, Values]:
        y, x = floats(y, x)
        y, x = self.spline.move_back(y, x) if spread else (y, x)
        (a, b), (c, d) = np.linalg.inv(self.matrix)
        y, x = y - self.offset[0], x - self.offset[1]
        return a * y + b * x, c * y + d * x


def fit(old: Values, new: Values, model: str = "best", outliers: str = "drop") -> Fit:
    """Fit ``old`` to ``new`` by least squares. Each is a pair of arrays y and x, in metres.

    ``model`` is "shift", "rigid", "similarity", "affine", or the "best" by leave-one-out.
    ``outliers`` are found from four points on: "drop" them, "mark" them, or "ignore" the matter.
    Of points that repeat a place, one is used.
    """
    if model not in (*MODELS, "best") or outliers not in ("drop", "mark", "ignore"):
        raise ValueError(f"there is no model {model!r}, or no way {outliers!r} with outliers")
    old, new = np.array(old, dtype=float), np.array(new, dtype=float)
    if not (
        old.shape == new.shape and old.ndim == 2 and len(old) == 2 and np.isfinite(old + new).all()
    ):
        raise FitError("every point needs a finite old and new y and x")
    z, w = _complex(*old), _complex(*new)
    wrong = np.zeros(len(z), bool) if outliers == "ignore" else _outliers(z, w)
    used = ~wrong if outliers == "drop" else np.ones(len(z), bool)
    used &= ~_repeats(z, w, used, wrong)

    possible = [name for name in MODELS if _is_possible(z[used], name)]
    if model == "best" and possible:
        errors = np.nan_to_num(
            [_rms(np.abs(_left_out(z[used], w[used], name))) for name in possible], nan=np.inf
        )
        model = possible[int(np.argmax(errors <= errors.min() + 1e-6))]  # in a tie, the simpler
    if model not in possible:
        raise FitError(f"too few different points for the model {model}, or all on a line")
    p, q, t = _solve(z[used], w[used], model)
    residuals = w - (p * z + q * z.conj() + t)
    loo = np.abs(residuals)
    loo[used] = np.abs(_left_out(z[used], w[used], model))
    matrix = np.array([[(p + q).real, (q - p).imag], [(p + q).imag, (p - q).real]])
    pairs = [np.array([value.real, value.imag]) for value in (t, residuals)]
    return Fit(model, matrix, pairs[0], old, pairs[1], loo, used, wrong)


def is_on_a_line(y: Values, x: Values) -> bool:
    z = _complex(y, x)
    if len(z) < 3:
        return True
    z = z - z.mean()
    total, lean = np.sum(np.abs(z) ** 2), abs(np.sum(z * z))  # the moments' sum and difference
    return bool(total - lean <= _FLAT**2 * (total + lean))


def consensus(old: Values, new: Values) -> tuple[complex, float]:
    """The factor of the similarity that most points agree on, and how closely they do."""
    z, w = _complex(*old), _complex(*new)
    members, miss = _consensus(z, w, 2)
    return _solve(z[members], w[members], "similarity")[0], miss


def _complex(y: Values, x: Values) -> Values:
    return np.asarray(y) + 1j * np.asarray(x)


def _rms(distances: Values) -> float:
    return math.sqrt(np.mean(distances**2)) if len(distances) else math.nan


def _is_possible(z: Values, model: str) -> bool:
    return len(np.unique(z)) >= MODELS[model] and not (
        model == "affine" and is_on_a_line(z.real, z.imag)
    )


def _solve(z: Values, w: Values, model: str) -> tuple[complex, complex, complex]:
    """p, q and t of w = p z + q z̄ + t."""
    u, v, p, q = z - z.mean(), w - w.mean(), 1 + 0j, 0j
    if model == "affine":
        p, q = np.linalg.lstsq(np.column_stack([u, u.conj()]), v, rcond=None)[0]
    elif model != "shift" and (product := np.vdot(u, v)):
        p = product / (abs(product) if model == "rigid" else np.vdot(u, u))
    return p, q, w.mean() - p * z.mean() - q * z.mean().conj()


def _leverage(z: Values, used: Values, model: str) -> Values:
    """The variance of the fit at each of z, in that of a point."""
    u, own = z - used.mean(), used - used.mean()
    if model == "affine":
        total, lean = np.sum(np.abs(own) ** 2), np.sum(own * own)
        spread = (
            2 * (total * np.abs(u) ** 2 - (lean.conj() * u * u).real) / (total**2 - abs(lean) ** 2)
        )
    else:
        spread = 0.0 if model == "shift" else np.abs(u) ** 2 / np.sum(np.abs(own) ** 2)
    return 1 / len(used) + spread + np.zeros(len(z))


def _left_out(z: Values, w: Values, model: str) -> Values:
    """Each point's residual in the fit of the others."""
    n = len(z)
    if n <= MODELS[model]:
        return np.full(n, complex(math.nan, math.nan))
    if model == "rigid":
        u, v = z - z.mean(), w - w.mean()
        product = np.vdot(u, v) - n / (n - 1) * u.conj() * v
        return n / (n - 1) * (v - np.exp(1j * np.angle(product)) * u)
    p, q, t = _solve(z, w, model)
    room = 1 - _leverage(z, z, model)
    return (w - (p * z + q * z.conj() + t)) * (1 / np.where(room > 1e-9, room, np.nan))


def _repeats(z: Values, w: Values, used: Values, wrong: Values) -> Values:
    """The used points whose old or new place is also that of one that fits better."""
    found = np.zeros(len(z), bool)
    if min(len(np.unique(places[used])) for places in (z, w)) < used.sum():
        p, _, t = _solve(z[~wrong], w[~wrong], "similarity")
        seen: set[tuple[int, complex]] = set()
        for index in np.argsort(np.abs(w - p * z - t), kind="stable"):
            if used[index]:
                found[index] = not seen.isdisjoint(places := {(0, z[index]), (1, w[index])})
                seen |= places
    return found


def _subsets(count: int, size: int) -> Values:
    if math.comb(count, size) <= _SUBSETS:
        return np.array(list(itertools.combinations(range(count), size))).reshape(-1, size)
    return np.random.RandomState(1896).randint(0, count, (_SUBSETS, size))  # the same in any numpy


def _consensus(z: Values, w: Values, size: int) -> tuple[Values, float]:
    """The better half of the points by the best exact fit to two or three, and their worst miss."""
    half = min(len(z), max(len(z) // 2 + 1, size + 1))
    subsets = _subsets(len(z), size)
    u, v = z - z[subsets[:, :1]], w - w[subsets[:, :1]]
    a, b = (np.take_along_axis(places, subsets[:, 1:], axis=1) for places in (u, v))
    with np.errstate(divide="ignore", invalid="ignore"):
        if size == 2:
            misses = np.abs(v - b / a * u)
        else:
            (a1, a2), (b1, b2) = a.T[:, :, None], b.T[:, :, None]
            area = a1 * a2.conj() - a2 * a1.conj()
            misses = np.abs(
                v - ((b1 * a2.conj() - b2 * a1.conj()) * u + (a1 * b2 - a2 * b1) * u.conj()) / area
            )
    misses = np.nan_to_num(misses, nan=np.inf, posinf=np.inf)
    if not len(misses):
        return np.ones(len(z), bool), math.inf
    worst = np.partition(misses, half - 1, axis=1)[:, half - 1]
    members = np.zeros(len(z), bool)
    members[np.argsort(misses[np.argmin(worst)], kind="stable")[:half]] = True
    return members, float(worst.min())


def _outliers(z: Values, w: Values) -> Values:
    """Start from a consensus, and admit whatever the points so far do not rule out.

    Dropping the worst residual one at a time finds nothing when a whole group is wrong.
    """
    if len(np.unique(z)) < 4:
        return np.zeros(len(z), bool)
    good, miss = _consensus(z, w, 2)
    if len(z) >= 8:
        sheared, sheared_miss = _consensus(z, w, 3)
        good = sheared if sheared_miss < miss / 10 else good
    while (admitted := ~good & ~_ruled_out(z, w, good)).any():
        good |= admitted
    # One that was admitted while few could judge it may be ruled out by all.
    while good.sum() > len(z) // 2 + 1:
        index = np.flatnonzero(good)
        model = _judge(z[good], w[good])
        scaled = np.abs(_left_out(z[good], w[good], model)) ** 2 * (
            1 - _leverage(z[good], z[good], model)
        )
        worst, others = index[np.argmax(np.nan_to_num(scaled))], good.copy()
        others[worst] = False
        if not _ruled_out(z, w, others)[worst]:
            break
        good = others
    return ~good


def _judge(z: Values, w: Values) -> str:
    """The model by which to judge others."""
    if len(z) < 5 or not _is_possible(z, "affine"):
        return "similarity"
    errors = [_rms(np.abs(_left_out(z, w, name))) for name in ("similarity", "affine")]
    return "affine" if errors[1] < errors[0] else "similarity"


def _ruled_out(z: Values, w: Values, good: Values) -> Values:
    """Which points lie too far from where the good ones put them."""
    if len(np.unique(z[good])) < 3:
        return np.zeros(len(z), bool)
    model = _judge(z[good], w[good])
    p, q, t = _solve(z[good], w[good], model)
    squares = np.abs(w - (p * z + q * z.conj() + t)) ** 2
    spare = 2 * (good.sum() - MODELS[model])
    variance = max(squares[good].sum() / spare, _LEAST_SIGMA**2)
    # Half this ratio has the distribution F(2, spare), whose tail is (1 + 2F/spare)^(−spare/2).
    limit = max(spare * (_FALSE_ALARM ** (-2 / spare) - 1), _LEAST_RATIO**2)
    return squares > limit * variance * (1 + _leverage(z, z[good], model))
