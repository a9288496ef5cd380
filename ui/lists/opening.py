"""A file, be it text or a workbook, as rows of cells."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from ..text import UserError, tr
from . import splitting, workbook
from .decoding import decode
from .place import Place
from .splitting import Row

MAX_MEGABYTES = 100
PATTERNS = "*.txt *.csv *.tsv *.dat *.asc *.xyz *.xlsx *.ods"


class Document(NamedTuple):
    rows: Callable[[], Iterator[Row]]
    lines: int  # roughly
    separator: str  # empty in a workbook
    doubts: list[str]
    sheets: list[str]  # those that hold points; the first is the one read


def bytes_of(path: str) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_MEGABYTES * 10**6 + 1)
    except OSError as error:
        raise UserError(
            tr("Cannot read {path}: {cause}. Check the path.").format(
                path=path, cause=error.strerror
            )
        ) from None
    if len(data) > MAX_MEGABYTES * 10**6:
        raise UserError(
            tr("The file is larger than {limit} MB. Split it.").format(limit=MAX_MEGABYTES)
        )
    return data


def open_list(path: str, place: Place, encoding: str = "", sheet: str = "") -> Document:
    data = bytes_of(path)
    if data.startswith(workbook.SIGNATURES):
        rows, sheets = workbook.read(Path(path), sheet)
        doubts = []
        if len(sheets) > 1 and not sheet:
            doubts.append(
                tr(
                    "The sheet “{name}” was read. Others hold numbers too: {others}. Name one "
                    "(SHEET) to read it."
                ).format(name=sheets[0], others=", ".join(sheets[1:]))
            )
        return Document(lambda: iter(rows), rows[-1].line if rows else 1, "", doubts, sheets)
    text, code_page = decode(data, encoding, (place.lat, place.lon))
    doubts = [tr("The sheet is not used: this is a text file.")] if sheet else []
    if code_page:
        doubts.append(
            tr(
                "The file is not UTF-8, and was read as {name}. If “{word}” looks wrong, "
                "name the encoding (ENCODING)."
            ).format(name=code_page, word=_first_foreign_word(text))
        )
    separator = splitting.separator_of(text)
    lines = max(text.count("\n"), text.count("\r")) + 1
    return Document(lambda: splitting.rows(text, separator), lines, separator, doubts, [])


def _first_foreign_word(text: str) -> str:
    letter = re.search(r"[^\x00-\x7f]", text)
    at = letter.start() if letter else 0
    return (
        re.split(r"[\s;,]", text[max(at - 20, 0) : at])[-1]
        + re.split(r"[\s;,]", text[at : at + 20])[0]
    )
