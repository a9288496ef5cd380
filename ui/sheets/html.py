"""Printable sheets, in the HTML that both browsers and Qt's rich text understand."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from html import escape, unescape

from ..crs.solver import Solver
from ..text import inert, tr

_STYLE = """
body { font-family: sans-serif; font-size: 9pt; }
h4 { margin-top: 12px; margin-bottom: 3px; }
table { border-collapse: collapse; }
th, td { padding: 1px 6px; }
section { break-inside: avoid; }
@supports (display: block) { body { max-width: 60em; margin: 1em auto; } }
"""


class Strong(str):
    """A cell's text that is to stand out."""


class Words(str):
    """A user's text in a column of figures."""


def page(title: str, parts: Iterable[str]) -> str:
    """A whole document. The parts are HTML from the functions below, which escape all text."""
    return (
        f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{escape(title)}</title>'
        f"<style>{_STYLE}</style></head>\n<body>\n<h2>{escape(title)}</h2>\n"
        + "\n".join(parts)
        + "\n</body></html>\n"
    )


def paragraph(*lines: str) -> str:
    return f"<p>{'<br>'.join(_cell(line, words=False) for line in lines)}</p>"


def preamble(solver: Solver, *notes: str) -> str:
    """The system and the method, with which a sheet begins."""
    method = tr("Method: {name}").format(name=solver.method_text())
    return paragraph(f"{solver.grid.description()}.", f"{method}. {solver.height_text()}", *notes)


def code(text: str) -> str:
    return f'<pre style="white-space: pre-wrap; overflow-wrap: anywhere">{escape(text)}</pre>'


def section(title: str, *parts: str) -> str:
    return f"<section><h4>{escape(title)}</h4>\n{''.join(parts)}</section>"


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], first_width: int = 46) -> str:
    """The first column is words, and takes ``first_width`` percent; the others are figures."""

    def row(cells: Sequence[str], tag: str) -> str:
        texts = [_cell(cell, words=tag == "th" or index == 0) for index, cell in enumerate(cells)]
        rule = "; border-bottom: 1px solid gray" if tag == "th" else ""
        width = f' width="{(100 - first_width) // (len(cells) - 1)}%"' if tag == "th" else ""
        first = f'<{tag} align="left" style="white-space: normal{rule}">{texts[0]}</{tag}>'
        figure = f'<{tag} align="right" style="white-space: nowrap{rule}"{width}>'
        return f"<tr>{first}{''.join(f'{figure}{text}</{tag}>' for text in texts[1:])}</tr>\n"

    body = "".join(row(cells, "td") for cells in rows)
    return f'<table width="100%" cellspacing="0"><thead>{row(headings, "th")}</thead>{body}</table>'


def _cell(text: str, words: bool) -> str:
    # Tables get pasted into spreadsheets, and words may be a user's.
    safe = escape(inert(text) if words or isinstance(text, Words) else text)
    return f"<b>{safe}</b>" if isinstance(text, Strong) else safe


def as_text(document: str) -> str:
    """One of these pages as plain text, with tabs between the cells."""
    body = document.split("<body>")[1].replace("<br>", "\n").replace("<section>", "\n")
    body = re.sub(r"(?<=</t[dh]>)(?=<t[dh])", "\t", body)
    return unescape(re.sub(r"<[^>]*>", "", body)).strip() + "\n"


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is HTML, so make it HTML that says just this."""
    return f"<p>{escape(text)}</p>"
