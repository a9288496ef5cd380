"""Which code page a text is in: the one that spells words, above all in the local language."""

from __future__ import annotations

import re
from typing import NamedTuple

from .headings import is_heading_word


class Language(NamedTuple):
    word: str  # a pattern for its words, in lower case
    code_pages: tuple[str, ...]  # Windows first
    home: tuple[float, float, float, float] | None = None  # west, south, east, north


_WESTERN = ("cp1252", "cp850", "mac_roman")
_CENTRAL = ("cp1250", "cp852", "iso8859_2")
# In a tie, the earlier wins.
_LANGUAGES = (
    Language("[a-zäöü][a-zäöüß]*", _WESTERN),  # German
    Language("[a-zàâçéèêëîïôùûœ]+", _WESTERN),  # French
    Language("[a-z]*[àèéìòù]", _WESTERN),  # Italian
    Language("[a-záéíóúñ]+|[a-záâãçéêíóôõú]+", _WESTERN),  # Spanish, Portuguese
    Language("[a-záčďéěíňóřšťúůýž]+", _CENTRAL, (12, 47.5, 23, 51.2)),  # Czech
    Language("[a-ząćęłńóśźż]+", _CENTRAL, (14.2, 49, 24, 55)),  # Polish
    Language("[a-záéíóöőúüű]+", _CENTRAL, (16, 45.5, 23, 48.6)),  # Hungarian
    Language("[אבגדהוזחטיכלמנסעפצקרשת]*[א-ת]", ("cp1255", "cp862"), (34, 29, 36, 33.5)),
    Language("[ء-بت-وي]*[ء-ي]", ("cp1256",), (-17, 12, 60, 37)),
    Language("[а-щэюяёіїє][а-яёіїє]*", ("cp1251", "cp866"), (22, 41, 180, 78)),
    Language("[α-ρσ-ωά-ίό-ώϊϋ]*[α-ωά-ίό-ώ]", ("cp1253",), (19, 34, 35, 42)),
    Language("[a-zçğıöşü]+", ("cp1254",), (26, 35, 45, 42)),  # Turkish
)
_FOREIGN = re.compile(rb"[A-Za-z\x80-\xff]*[\x80-\xff][A-Za-z\x80-\xff]*")
_SIGNS = "°–—′″’„“”±²\xa0"


def guess(data: bytes, place: tuple[float, float] | None) -> str:
    """``place`` is the latitude and longitude of the list's system."""
    words = list(dict.fromkeys(_FOREIGN.findall(data[:200_000])))[:300]

    def score(language: Language, code_page: str) -> float:
        texts = [word.decode(code_page, "replace") for word in words]
        spelled = sum(_spelled(text, language) for text in texts) / (len(texts) or 1)
        at_home = False
        if place and language.home:
            west, south, east, north = language.home
            at_home = south <= place[0] <= north and west <= place[1] <= east
        prior = 0.1 if at_home else -0.03 if language.home else 0.0
        return spelled + prior + 0.02 * (code_page == language.code_pages[0])

    options = [(language, page) for language in _LANGUAGES for page in language.code_pages]
    return max(options, key=lambda option: score(*option))[1]


def _spelled(text: str, language: Language) -> float:
    """1 for a word of the language, and more for one that headings use."""
    word = re.sub("[°–—’\xa0]", "", text.strip(_SIGNS))
    if word.isascii():
        return 1.0
    if not re.fullmatch(language.word, word.lower()):
        return 0.0
    if "a-z" in language.word and len(word) > 2 and not re.search("[A-Za-z]", word):
        return 0.0  # another script, read as accents
    if word.upper() == word.lower() or word.istitle():
        usual = 1.0
    else:  # names are seldom all in one case, and never in a jumble of both
        usual = 0.9 * (word.islower() or word.replace("ß", "").isupper())
    return usual + is_heading_word(word)
