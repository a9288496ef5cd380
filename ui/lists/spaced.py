"""Lines whose cells are separated by spaces, which names and numbers may contain too."""

from __future__ import annotations

import itertools
import re
from collections.abc import Iterator, Sequence

from .numbers import is_number, tidy

_WORD = re.compile(r'"([^"]*)"(?!\S)|((?:[-+−–—]\s+(?=\d))?\S+)')
_MEASUREMENT = re.compile(r"[-+]\s*\d.*|\d*[.,]\d[\d.,]*")
_GROUPED = re.compile(r"(?<!\S)(\W?\s?[1-9]\d{0,2})((?: \d{3})+[.,]\d+)(?!\S)")
_LONGEST_CELL = 8  # words


def words(line: str) -> list[str]:
    """The line's words. A sign stays with its number, and quotes hold words together."""
    return [quoted or bare for quoted, bare in _WORD.findall(line)]


def aligned(line: str) -> list[str]:
    """The cells, if they are at least two spaces apart."""
    line = re.sub(r"(?<!\S)([-+−–—])\s+(?=\d)", r"\1", line.strip())
    return [cell.strip('"') for cell in re.split(r"\s{2,}|\t", line)]


def likely_width(line: str) -> int:
    """How many cells a line of a name and numbers has, by its looks."""
    rest = " ".join(itertools.dropwhile(lambda word: not is_number(word), words(line)[1:]))
    return 1 + len(_ungrouped(rest))


def likely_cells(line: str, width: int) -> list[str]:
    """The cells by their looks, as nearly ``width`` as may be; for 0, as many as may be."""
    if len(cells := aligned(line)) == width or (not width and len(cells) >= 3):
        return cells
    if len(cells := words(line)) == width:
        return cells
    cells = _ungrouped(line)
    while width and len(cells) > width and not is_number(cells[1]):
        cells[:2] = [" ".join(cells[:2])]
    return cells


def _ungrouped(line: str) -> list[str]:
    return words(_GROUPED.sub(lambda m: m[1] + m[2].replace(" ", ""), line))


def readings(line: str, numeric: Sequence[bool]) -> list[list[str]]:
    """Up to two ways to cut the line into cells, of which the marked ones are numbers.

    Two ways mean that it is ambiguous. Cells after the last number may be missing.
    """
    for cells in (aligned(line), words(line)):
        if len(cells) == len(numeric) and all(map(is_number, itertools.compress(cells, numeric))):
            return [cells]
    needed = max(index for index, wanted in enumerate(numeric) if wanted) + 1
    for width in range(len(numeric), needed - 1, -1):
        if found := list(itertools.islice(_cuts(words(line), numeric[:width], True), 2)):
            return found
    return []


def _cuts(rest: list[str], numeric: Sequence[bool], first: bool) -> Iterator[list[str]]:
    if not numeric:
        if not rest:
            yield []
        return
    # Of the texts only the first, the name, and the last, a remark, may have several words.
    longest = _LONGEST_CELL if first or numeric[0] else len(rest) if len(numeric) == 1 else 1
    for size in range(1, min(longest, len(rest)) + 1):
        cell = " ".join(rest[:size])
        if numeric[0]:
            fits = is_number(cell)
        elif first:
            fits = not any(_MEASUREMENT.fullmatch(tidy(word)) for word in rest[1:size])
        else:
            fits = size == 1 or not is_number(rest[0])
        if fits:
            for others in _cuts(rest[size:], numeric[1:], False):
                yield [cell, *others]
