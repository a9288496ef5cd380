"""A list's first rows: where its title ends, what its headings are, and how many cells it has."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..text import UserError, tr
from . import spaced
from .columns import claims
from .evidence import Pair, Sample
from .headings import heading, is_addition
from .numbers import is_number, mark_votes
from .splitting import Row

_MOST_WORDS = 24  # of a header whose words may be joined


class Layout(NamedTuple):
    headings: list[str]  # empty if there is no header
    start: int  # the first row after the title and the header
    width: int
    sample: Sample
    mark: str  # the likelier decimal mark
    doubt: str = ""  # about which heading belongs to which cell
    conflict: bool = False  # whether that doubt is too great to go on


def no_points() -> UserError:
    return UserError(tr("The file holds no points. Each row needs a name, y and x."))


def is_data(row: Row) -> bool:
    """Two numbers side by side; in a line of words, at its end or with decimals."""
    if not row.text:
        return sum(map(is_number, row.cells)) >= 2 and not row.cells[0].startswith("#")
    found = [word for word in spaced.words(row.text) if is_number(word)]
    decimals = sum(bool(re.search(r"[.,]\d", word)) for word in found)
    ends_so = all(map(is_number, spaced.words(row.text)[-2:]))
    return len(found) >= 2 and (ends_so or decimals >= 2) and not row.text.startswith("#")


def layout_of(head: list[Row], mark: str) -> Layout:
    first = next((index for index, row in enumerate(head) if is_data(row)), None)
    if first is None:
        raise no_points()
    data = [row for row in head[first:] if is_data(row)]
    votes = mark_votes(cell for row in data for cell in _cut(row, 0))
    commas = any("," in cell for row in data for cell in _cut(row, 0) if is_number(cell))
    mark = mark or (votes.most_common(1)[0][0] if votes else "," if commas else ".")

    # The header is the last row before the data that looks like one; a title may name y and x too.
    for index in reversed(range(first)):
        cells = _heading_cells(head[index], data[0])
        if sum(map(is_number, cells)) < 2 and claims([heading(cell) for cell in cells]):
            if head[index].text:
                return _spaced(cells, index + 1, data, mark)
            return _separated(cells, index + 1, data, mark)

    start, width = _after_title(head, first), _usual_width(data)
    headings = _heading_cells(head[start - 1], data[0]) if start else []
    # Headings that we do not know still name their columns.
    fits = len(headings) == width and (
        not head[0].text or any(heading(text).is_known for text in headings)
    )
    return Layout(headings if fits else [], start, width, _sample(data, width, mark), mark)


def _cut(row: Row, width: int) -> list[str]:
    return spaced.likely_cells(row.text, width) if row.text else row.cells


def _sample(data: list[Row], width: int, mark: str) -> Sample:
    return Sample([_cut(row, width) for row in data], mark)


def _after_title(head: list[Row], first: int) -> int:
    """Rows just above the data that have a number in a column are bad data, and no title."""
    while first and any(map(is_number, head[first - 1].cells[1:])):
        first -= 1
    return first


def _heading_cells(row: Row, data: Row) -> list[str]:
    if not row.text:
        cells = [row.cells[0].lstrip("# "), *row.cells[1:]]
        while not cells[-1] and len(cells) > 1:
            cells.pop()
        return cells
    text = row.text.lstrip("# ")
    aligned = spaced.aligned(text)
    if len(aligned) >= max(3, len(data.cells)):
        return aligned
    return [word.replace("\0", " ") for word in spaced.words(re.sub(r" +(?=[(\[])", "\0", text))]


def _usual_width(data: list[Row]) -> int:
    if not data[0].text:
        return max(index + 1 for row in data for index, cell in enumerate(row.cells) if cell)
    widths = (len(r.cells) if len(r.cells) >= 3 else spaced.likely_width(r.text) for r in data)
    return max(2, Counter(widths).most_common(1)[0][0])


def _mismatch(headings: int, cells: int) -> str:
    return tr("The header has {headings} cells, and the rows have {cells}.").format(
        headings=headings, cells=cells
    )


def _pair(headings: Sequence[str]) -> Pair | None:
    found = claims([heading(text) for text in headings])
    return found[0].pair if found else None


def _shifted(sample: Sample, pair: Pair | None, steps: Sequence[int]) -> bool:
    """Whether the coordinates seem to stand some columns away from their headings."""
    return pair is not None and any(
        sample.outweighs((pair[0] + step, pair[1] + step), pair)
        for step in steps
        if min(pair) + step >= 0
    )


def _separated(headings: list[str], start: int, data: list[Row], mark: str) -> Layout:
    count, sample = len(headings), _sample(data, 0, mark)
    layout, pair = Layout(headings, start, count, sample, mark), _pair(headings)
    filled = min(max(i + 1 for i, cell in enumerate(row.cells) if cell) for row in data)
    cells = filled if filled > count else sample.width
    # Decimal commas between commas make cells too; the reader names those rows.
    whole = not any(sample[index].decimals for index in range(sample.width))
    if (cells > count and filled > count and not whole) or (
        cells < count and _shifted(sample, pair, range(cells - count, 0))
    ):
        return Layout([], start, cells, sample, mark, _mismatch(count, cells), conflict=True)
    return layout


def _spaced(words: list[str], start: int, data: list[Row], mark: str) -> Layout:
    """Where spaces separate, a heading may have several words, and a row's end may be missing."""
    counts = Counter(len(spaced.likely_cells(row.text, 0)) for row in data)
    cells = counts.most_common(1)[0][0]
    options: list[tuple[int, Layout, Pair]] = []
    for cost, headings in _joinings(words, {cells, max(counts), _usual_width(data)}):
        pair, sample = _pair(headings), _sample(data, len(headings), mark)
        if pair is not None and sample.is_numeric(pair):
            options.append((cost, Layout(headings, start, len(headings), sample, mark), pair))
    if not options:
        sample = _sample(data, len(words), mark)
        if len(words) == cells:
            return Layout(words, start, cells, sample, mark)
        doubt = _mismatch(len(words), cells)
        return Layout([], start, cells, _sample(data, cells, mark), mark, doubt, conflict=True)

    def beaten(layout: Layout, pair: Pair) -> bool:
        return any(layout.sample.outweighs(other, pair) for _, _, other in options)

    options = sorted(options, key=lambda option: (beaten(*option[1:]), option[0]))
    cost, layout, pair = options[0]
    rivals = [c for c, rival, other in options if other != pair and not beaten(rival, other)]
    doubt = _mismatch(len(words), cells)
    if rivals and rivals[0] == cost:
        return Layout([], start, cells, _sample(data, cells, mark), mark, doubt, conflict=True)
    joined = len(words) > layout.width
    outweighed = any(layout.sample.outweighs(other, pair) for other in layout.sample.neighbours())
    # In "North RMS", the second word may have gone to the next heading.
    parted = any(
        heading(b).is_error and a in map(layout.headings.__getitem__, pair)
        for a, b in zip(words, words[1:])
    )
    # Words that outnumber the cells may be joined in more ways than were tried.
    loose = not joined and any(_joint(*words[i : i + 2]) is not None for i in range(max(pair)))
    if (cost and (loose or any(other != pair for _, _, other in options))) or (
        joined and (outweighed or parted)
    ):
        return layout._replace(doubt=doubt)
    # A name with a number in it, or a cell left empty, moves the others without changing the count.
    uncut = all(len(row.cells) == layout.width for row in data)
    if (
        not uncut
        and _shifted(layout.sample, pair, (-1, 1))
        and not layout.sample[min(pair)].decimals
    ):
        return layout._replace(doubt=tr("The values do not look like their headings."))
    return layout


def _joinings(words: list[str], widths: set[int]) -> Iterator[tuple[int, list[str]]]:
    """The ways to make headings of these words, each with the number of its guesses."""
    yield max(len(words) - max(widths), 0), words
    if len(words) > _MOST_WORDS:
        return
    costs = {i: c for i in range(1, len(words)) if (c := _joint(*words[i - 1 : i + 1])) is not None}
    for width in sorted(widths, reverse=True):
        if width < len(words):
            choices = itertools.combinations(
                sorted(costs, key=costs.__getitem__), len(words) - width
            )
            for joints in itertools.islice(choices, 64):
                headings: list[str] = []
                for index, word in enumerate(words):
                    headings.append(f"{headings.pop()} {word}" if index in joints else word)
                yield sum(costs[index] for index in joints), headings


def _joint(left: str, right: str) -> int | None:
    """0 if two words surely make one heading, 1 if they may, None if they cannot."""
    a, b = heading(left), heading(right)
    if all(word.name_rank is not None and not word.claims for word in (a, b)) or is_addition(right):
        return 0
    if a.is_known and b.is_known:
        return 1 if left.casefold() == "point" or right.casefold() == "n" else None
    if a.is_gis_axis or b.is_gis_axis:
        return None
    return 0 if is_addition(left) and b.claims else 1
