"""A network as an SVG picture, with grid north up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from html import escape

import numpy as np

from ... import core
from ...core.arrays import Values
from ..results.rounding import round_down
from ..results.units import Units
from ..text import number, tr

_WIDTH, _MAX_HEIGHT, _MARGIN_X, _MARGIN_Y = 720, 720, 100, 40
_LETTER_WIDTH, _LINE = 6.8, 12  # of the 11-pixel font, roughly


def sketch(
    points: core.Points, names: Sequence[str], starts: Values, ends: Values, units: Units
) -> str:
    sides = np.ptp(points.y), np.ptp(points.x)
    rooms = _WIDTH - 2 * _MARGIN_X, _MAX_HEIGHT - 2 * _MARGIN_Y
    metres = max(sides[0] / rooms[0], sides[1] / rooms[1]) or 1.0  # per pixel
    height = round(sides[1] / metres) + 2 * _MARGIN_Y + 20
    across = _WIDTH / 2 + (points.y - points.y.min() - sides[0] / 2) / metres
    down = _MARGIN_Y + (points.x.max() - points.x) / metres
    places = [f"{a:.1f} {d:.1f}" for a, d in zip(across, down)]

    sights = "".join(f"M{places[i]}L{places[j]}" for i, j in zip(starts, ends) if i < j)
    marks = "".join(f"M{place}m0-4.5l4 7h-8z" for place in places)
    bar = round_down(150 * metres / units.metres)
    bar_text = f"{number(bar) if bar >= 1 else bar} {units.length_name}"
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}" role="img" '
        f'style="width: 100%; max-width: {_WIDTH}px" font-size="11">'
        f"<title>{escape(tr('Sketch of the network'))}</title>"
        f'<path d="{sights}" stroke="#999" stroke-width="0.5" fill="none"/><path d="{marks}"/>'
        '<g stroke="white" stroke-width="3" paint-order="stroke" stroke-linejoin="round">'
        f"{''.join(_labels(across.tolist(), down.tolist(), names))}</g>"
        f'<path d="M10 {height - 14}v4h{bar * units.metres / metres:.1f}v-4M20 60V20m-4 8l4-8 4 8" '
        'stroke="black" fill="none"/>'
        f'<text x="14" y="{height - 16}">{escape(bar_text)}</text>'
        '<text x="20" y="14" text-anchor="middle">+x</text></svg>'
    )


def _labels(across: list[float], down: list[float], names: Sequence[str]) -> Iterator[str]:
    """Each name on the side of its station where it covers least."""
    taken = np.array([[a - 4, d - 5, a + 4, d + 3] for a, d in zip(across, down)])
    middle = float(np.median(across))
    for a, d, name in zip(across, down, names):
        width = _LETTER_WIDTH * len(name)
        sides = [a + 7, a - 7 - width][:: 1 if a >= middle else -1]
        tops = (d - _LINE / 2, d - _LINE - 4, d + 4)
        boxes = np.array([[left, top, left + width, top + _LINE] for top in tops for left in sides])
        lows = np.maximum(boxes[:, None, :2], taken[:, :2])
        highs = np.minimum(boxes[:, None, 2:], taken[:, 2:])
        box = boxes[np.argmin(np.clip(highs - lows, 0, None).prod(axis=2).sum(axis=1))]
        taken = np.vstack([taken, box])
        anchor, at = ("start", box[0]) if box[0] > a else ("end", box[2])
        place = f'x="{at:.1f}" y="{box[3] - 2:.1f}" text-anchor="{anchor}"'
        yield f"<text {place}>{escape(name)}</text>"
