"""A coordinate list, read whole or refused. What is ambiguous is asked about, never guessed."""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from ..text import UserError, number, tr
from . import spaced
from .header import AmbiguousHeaderError, Columns, read_header
from .numbers import MARKS, is_number, read_number
from .splitting import SPACES, Row, rows, separator_of

_LONGEST_TITLE = 100  # rows
_NAMED_LINES = 5
_CODE = re.compile(r"\W*0\d.*|\d{16,}|.*[eE].*")  # which a number would not keep as typed
_DIGIT = re.compile(r"\d")
_TOTAL = re.compile(r"(total|sum|summe|gesamt|mean|mittel)\W*", re.IGNORECASE)
_TWO_NUMBERS = re.compile(r"\d\D*[\s;,|]\D*\d")


@dataclass
class CoordinateList:
    separator: str
    columns: Columns
    headings: list[str]  # empty if there is no header
    mark: str = "."
    lines: list[int] = field(default_factory=list)
    cells: list[list[str]] = field(default_factory=list)
    y: list[float] = field(default_factory=list)
    x: list[float] = field(default_factory=list)
    passed_over: list[int] = field(default_factory=list)  # lines without coordinates
    contradicted: bool = False  # whether the header has y and x the other way round

    def column(self, index: int) -> list[str]:
        return [cells[index] if index < len(cells) else "" for cells in self.cells]

    def values(self, index: int, check: Callable[[], None]) -> list[Any]:
        """A further column: numbers if all are plainly so, else the text as typed."""
        texts, found = self.column(index), []
        for count, text in enumerate(texts):
            if count % 4096 == 0:
                check()
            found.append(read_number(text, self.mark) if text else None)
            if text and (found[-1] is None or _CODE.fullmatch(text)):
                return [text or None for text in texts]
        if all(re.fullmatch(r"-?\d*", text) for text in texts):
            return [None if value is None else int(value) for value in found]
        return found


def read_list(
    text: str,
    columns: Columns | None = None,
    mark: str = "",
    progress: Callable[[float], None] = lambda fraction: None,
) -> CoordinateList:
    """``columns`` and ``mark`` are the user's answers; without them the file must tell."""
    separator = separator_of(text)
    stream = rows(text, separator)
    head = list(itertools.islice(stream, _LONGEST_TITLE))
    table, start = _layout(head, separator, columns)
    width = len(table.headings) or _usual_width(head[start:], separator)

    def reporting(items: Iterable[Row]) -> Iterator[Row]:
        total = text.count("\n") + 1
        for count, row in enumerate(items):
            if count % 2048 == 0:
                progress(row.line / total / 2)
            yield row

    bad = _collect(table, reporting(itertools.chain(head[start:], stream)), width)
    if len(table.cells) > 1 and _TOTAL.fullmatch(table.cells[-1][0]):  # a spreadsheet's last row
        table.cells.pop()
        table.passed_over.append(table.lines.pop())
    _read_numbers(table, mark, bad, progress)
    if bad:
        named = [
            tr("Line {line}: {problem}").format(line=line, problem=problem)
            for line, problem in sorted(bad)[:_NAMED_LINES]
        ]
        summary = tr("Rows that cannot be read: {count}. Correct or remove them.")
        raise UserError("\n".join([summary.format(count=number(len(bad))), *named]))
    if not table.cells:
        raise _no_points()
    return table


def _no_points() -> UserError:
    return UserError(tr("The file holds no points. Each row needs a name, y and x."))


def _layout(head: list[Row], separator: str, told: Columns | None) -> tuple[CoordinateList, int]:
    """The empty table, and where in the head its rows start."""
    first = next((i for i, row in enumerate(head) if _is_data(row)), None)
    if first is None:
        raise _no_points()
    # The header is the last row before the data that looks like one; a title may name y and x too.
    for index in reversed(range(first)):
        cells = _headings(head[index], head[first])
        try:
            found = read_header(cells)
        except AmbiguousHeaderError:
            if told is None:
                raise UserError(
                    tr(
                        "Line {line} has several columns for one axis. Rename the others, or "
                        "choose the order of the columns (COLUMNS)."
                    ).format(line=head[index].line)
                ) from None
            found = told
        if found:
            table = CoordinateList(separator, found, cells)
            # The header still tells where the coordinates are; the user, which comes first.
            if told and (told.y < told.x) != (found.y < found.x):
                table.columns, table.contradicted = found._replace(y=found.x, x=found.y), True
            return table, index + 1
    if told is None:
        raise UserError(
            tr(
                "No header says which column is y (east) and which is x (north). Choose the "
                "order of the columns (COLUMNS): 1 for name, y, x, or 2 for name, x, y."
            )
        )
    return CoordinateList(separator, told, []), _after_title(head, first)


def _is_data(row: Row) -> bool:
    """Two numbers side by side; in a line of words, at its end or with decimals."""
    if not row.text:
        return sum(map(is_number, row.cells)) >= 2 and not row.cells[0].startswith("#")
    found = [word for word in spaced.words(row.text) if is_number(word)]
    decimals = sum(bool(re.search(r"[.,]\d", word)) for word in found)
    ends_so = all(map(is_number, spaced.words(row.text)[-2:]))
    return len(found) >= 2 and (ends_so or decimals >= 2) and not row.text.startswith("#")


def _after_title(head: list[Row], first: int) -> int:
    """Rows just above the data that have a number in a column are bad data, and no title."""
    while first and any(map(is_number, head[first - 1].cells[1:])):
        first -= 1
    return first


def _headings(row: Row, data: Row) -> list[str]:
    if not row.text:
        cells = [row.cells[0].lstrip("# "), *row.cells[1:]]
        while not cells[-1] and len(cells) > 1:
            cells.pop()
        return cells
    text = row.text.lstrip("# ")
    if len(spaced.aligned(text)) >= max(3, len(data.cells)):
        return spaced.aligned(text)
    return [word.replace("\0", " ") for word in spaced.words(re.sub(r" +(?=[(\[])", "\0", text))]


def _usual_width(head: list[Row], separator: str) -> int:
    def width(row: Row) -> int:
        if separator == SPACES:
            return len(row.cells) if len(row.cells) >= 3 else spaced.likely_width(row.text)
        return max(index for index, cell in enumerate(row.cells) if cell) + 1

    widths = Counter(width(row) for row in head if _is_data(row))
    return max(3, widths.most_common(1)[0][0] if separator == SPACES else max(widths))


def _collect(table: CoordinateList, body: Iterable[Row], width: int) -> list[tuple[int, str]]:
    """Fill in the table's cells, and return the bad lines with their problems."""
    bad, (_, y, x) = [], table.columns
    numeric = [index in (y, x) for index in range(width)]
    for row in body:
        found = spaced.readings(row.text, numeric) if row.text else [row.cells]
        cells = found[0] if found else []
        pair = [cells[index] if index < len(cells) else "" for index in (y, x)]
        whole = row.text or " ".join(row.cells).strip()
        if len(found) > 1:
            problem = tr("“{text}” can be split in several ways. Separate its cells with tabs.")
        elif _split_at_decimal_commas(table, cells, width):
            problem = tr("“{text}” has too many cells. Is the decimal mark also the separator?")
        elif all(map(_DIGIT.search, pair)) and not whole.startswith(("# ", "//")):
            table.lines.append(row.line)
            table.cells.append(cells)
            continue
        elif whole.startswith(("#", "//")) or not _has_coordinates(table, row, pair):
            table.passed_over.append(row.line)
            continue
        else:
            problem = tr("“{text}” does not have a number for both y and x.")
        bad.append((row.line, problem.format(text=whole[:80])))
    return bad


def _split_at_decimal_commas(table: CoordinateList, cells: list[str], width: int) -> bool:
    if table.headings:
        return any(cells[width:])
    integers = len(cells) >= 5 and all(re.fullmatch(r"\W*[\d .]+", c) for c in cells[1:5])
    return table.separator == "," and integers and cells[2].isdigit() and cells[4].isdigit()


def _has_coordinates(table: CoordinateList, row: Row, pair: list[str]) -> bool:
    """Whether a row that is no point was meant as one, unlike a subtitle or a second header."""
    if row.text:
        return bool(re.search(r"\d[.,]\d|\d\s+\W?\s*\d", row.text))
    if any(pair):
        units = not table.cells and not any(map(str.isdigit, "".join(pair)))
        repeated = row.cells[: len(table.headings) or None] == table.headings
        return not (units or repeated or re.fullmatch(r"[-=_:]+", pair[0]))
    return bool(_TWO_NUMBERS.search(" ".join(row.cells)))


def _read_numbers(
    table: CoordinateList, mark: str, bad: list[tuple[int, str]], progress: Callable[[float], None]
) -> None:
    texts = [cells[index] for cells in table.cells for index in table.columns[1:]]
    table.mark = mark or _decimal_mark(texts, table)
    values: list[Any] = []
    for first in range(0, len(texts), 4096):
        progress(0.5 + first / len(texts) / 2)
        values += (read_number(text, table.mark) for text in texts[first : first + 4096])
    problem = tr("“{text}” is not a number with the decimal mark “{mark}”.")
    wrong = {table.lines[i // 2]: texts[i] for i, value in enumerate(values) if value is None}
    bad += [(line, problem.format(text=text[:80], mark=table.mark)) for line, text in wrong.items()]
    table.y, table.x = values[::2], values[1::2]


def _decimal_mark(texts: list[str], table: CoordinateList) -> str:
    """The mark that more of the numbers need."""
    votes, doubtful = Counter[str](), None
    for index, text in enumerate(texts):
        if "." in text or "," in text:
            read = {mark: value for mark in MARKS if (value := read_number(text, mark)) is not None}
            if len(read) == 1:
                votes.update(read.keys())
                if sum(votes.values()) > 200:
                    break
            elif read and doubtful is None:
                doubtful = index
    if votes:
        return votes.most_common(1)[0][0]
    # Where commas separate, they are not the decimal mark unless the numbers hold some.
    if doubtful is None or (table.separator == "," and "," not in texts[doubtful]):
        return "."
    raise UserError(
        tr(
            "Line {line}: “{text}” may have decimals or thousands, and no number in the file "
            "tells which. Choose the decimal mark (DECIMAL_MARK)."
        ).format(line=table.lines[doubtful // 2], text=texts[doubtful])
    )
