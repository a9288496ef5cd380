"""From a file's bytes to text."""

from __future__ import annotations

import codecs
import re
import unicodedata

from ..text import UserError, tr
from .code_pages import guess

# UTF-32 first, since its little-endian mark begins like UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)


def decode(
    data: bytes, encoding: str = "", place: tuple[float, float] | None = None
) -> tuple[str, str]:
    """The text, and the name of the code page if that had to be guessed, with the help of a
    latitude and longitude.
    """
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"SQLite format")):
        raise NotTextError()
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), encoding)
    if not encoding and data[:2000].count(0) > len(data[:2000]) / 4:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    guessed = ""
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise UserError(
            tr("There is no encoding “{name}”. Name one such as utf-8 or cp1250.").format(
                name=encoding
            )
        ) from None
    except UnicodeError:
        if encoding:
            raise UserError(
                tr(
                    "The file is not in {name}. Name its encoding (ENCODING), or save it as UTF-8."
                ).format(name=encoding)
            ) from None
        _refuse_damaged_utf8(data)
        guessed = guess(data, place)
        text = data.decode(guessed, "replace")
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")  # DOS ends a file with Ctrl-Z
    if "\x00" in text:
        raise NotTextError()
    return unicodedata.normalize("NFC", text), guessed


def _refuse_damaged_utf8(data: bytes) -> None:
    """Text in a code page is hardly ever valid UTF-8 in places."""
    text = data.decode("utf-8", "replace")
    if len(re.findall("[^\x00-\x7f\ufffd]", text)) >= text.count("\ufffd"):
        line = text.count("\n", 0, text.index("\ufffd")) + 1
        raise UserError(
            tr("The file is UTF-8, but line {line} is not. Correct it.").format(line=line)
        )


class NotTextError(UserError):
    def __init__(self) -> None:
        super().__init__(tr("This is not a text file or a workbook. Save the list as CSV."))
