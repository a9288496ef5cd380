"""From text to rows of cells."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..text import UserError, tr
from .numbers import is_number
from .spaced import aligned, words

SPACES = " "
_SEPARATORS = ("\t", ";", "|", SPACES, ",")  # the earlier wins a tie
_SAMPLE = 200  # rows


class Row(NamedTuple):
    line: int
    cells: list[str]
    text: str  # the whole line, where spaces separate


def separator_of(text: str) -> str:
    """The separator that gives most rows two numbers."""
    if declared := re.match(r'"?sep=(.)"?\s', text, re.IGNORECASE):
        return declared[1]

    sample = [line for line in text[:100_000].splitlines() if line.strip()][:_SAMPLE]

    def cells(line: str, separator: str) -> list[str]:
        if separator != SPACES:
            return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        # A word that ends in a comma or holds a semicolon shows what really separates.
        return [] if re.search(r",\s|[;|]", line) else words(line)

    def score(separator: str) -> int:
        return sum(sum(map(is_number, cells(line, separator))) >= 2 for line in sample)

    scores = {separator: score(separator) for separator in _SEPARATORS}
    # Spaces also find the numbers between tabs, even in the bad rows that tabs would expose.
    if scores["\t"] > scores[SPACES] / 2:
        scores[SPACES] = 0
    return max(scores, key=scores.__getitem__)


def rows(text: str, separator: str) -> Iterator[Row]:
    """The rows that are not empty, with cells trimmed."""
    stream = io.StringIO(text, newline=None)
    if separator == SPACES:
        for line, content in enumerate(stream, 1):
            if content.strip():
                yield Row(line, aligned(content), content.strip())
        return
    reader, line = csv.reader(stream, delimiter=separator, skipinitialspace=separator != "\t"), 1
    try:
        for cells in reader:
            cells = [cell.strip() for cell in cells]
            # A quote that is never closed swallows the rows after it.
            if reader.line_num > line and any(_holds_rows(cell, separator) for cell in cells):
                raise csv.Error
            if any(cells):
                yield Row(line, cells, "")
            line = reader.line_num + 1
    except csv.Error:
        raise UserError(
            tr("Line {line} opens a quote that is not closed. Correct it.").format(line=line)
        ) from None


def _holds_rows(cell: str, separator: str) -> bool:
    lines = cell.splitlines()
    return len(lines) > 1 and any(sum(map(is_number, line.split(separator))) >= 2 for line in lines)
