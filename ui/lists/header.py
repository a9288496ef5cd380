"""Which column is which, from headings in English or German."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from .numbers import is_number, tidy

# For each axis: words that name it, its letter in surveying, and initials that need their partner.
_EAST = ("rechtswert rechts rw east easting eastings ost ostwert ordinate", "y")
_NORTH = ("hochwert hoch hw north northing northings nord nordwert abszisse abscisse abscissa", "x")
_INITIALS = (("r", "h"), ("e", "n"), ("o", "n"))
_NAMES = (
    "name punktname bezeichnung punkt point station punktnummer punktnr pnr pkt nummer number "
    "nr no id"
)
_UNIT = re.compile(r"[(\[].*?[)\]]|(?<=[ _/])(in )?(m|ft|metres?|meters?)$")


class Columns(NamedTuple):
    name: int | None
    y: int
    x: int


class AmbiguousHeaderError(ValueError):
    """Several columns claim one axis."""


def _words(heading: str) -> list[str]:
    return re.findall(r"[^\W_]+", tidy(heading).casefold())


def _bare(heading: str) -> str:
    return "".join(_words(_UNIT.sub("", heading.strip().casefold())))


def _rank(heading: str, axis: tuple[str, str], other: tuple[str, str]) -> int:
    """How surely a heading names the axis; 0 for not at all. In "X (East)" the word decides."""
    words = set(_words(heading))
    if words & set(other[0].split()):
        return 0
    if words & set(axis[0].split()):
        return 4 if _bare(heading) in axis[0].split() else 2
    if re.fullmatch(f"{axis[1]}(wert|coord|koord|coordinate|koordinate)?", _bare(heading)):
        return 3
    return int(axis[1] in words and other[1] not in words)


def read_header(cells: Sequence[str]) -> Columns | None:
    """The columns, if these cells are a header."""
    ranks = [[_rank(cell, *axes) for cell in cells] for axes in ((_EAST, _NORTH), (_NORTH, _EAST))]
    bare = [_bare(cell) for cell in cells]
    if cells and all(map(max, ranks)):
        y, x = (found.index(max(found)) for found in ranks)
        # "X, Y, East, North" may hold two different pairs.
        rivals = [sum(rank >= min(max(found), 3) for rank in found) for found in ranks]
        if max(rivals) > 1:
            raise AmbiguousHeaderError
    else:
        pair = next((pair for pair in _INITIALS if set(pair) <= set(bare)), None)
        if pair is None:
            return None
        y, x = map(bare.index, pair)
    if sum(map(is_number, cells)) >= 2:
        return None
    others = [index for index in range(len(cells)) if index not in (y, x)]
    named = [i for word in _NAMES.split() for i in others if word in (bare[i], *_words(cells[i]))]
    return Columns(next(iter(named + [i for i in others if i < min(y, x)]), None), y, x)
