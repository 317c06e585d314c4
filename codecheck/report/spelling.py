"""Spells in ASCII the signs that a console's encoding lacks."""

import re
import unicodedata
from contextvars import ContextVar
from functools import lru_cache

# Tables are aligned for this encoding, since a spelt sign is wider. The command line sets it.
console_encoding = ContextVar("console encoding", default="utf-8")

_SIGNS = {
    "·": "*", "⋅": "*", "×": "x", "÷": "/", "⁄": "/", "−": "-", "±": "+/-", "√": "sqrt", "∞": "infinity",
    "≤": "<=", "≥": ">=", "≦": "<=", "≧": ">=", "≠": "!=", "≈": "~", "→": "->", "°": "deg", "†": "+", "ᵀ": "^T",
    "―": "-", "₀": "0", "▲": "-", "△": "-",
    "′": "'", "″": '"', "‘": "'", "’": "'", "“": '"', "”": '"', "‐": "-", "–": "-", "—": "-", "•": "*", "・": "*",
    "⌀": "dia", "Ø": "O", "ø": "o", "ß": "ss", "Æ": "AE", "æ": "ae", "Ł": "L", "ł": "l", "µ": "u", "λ": "lambda",
    "Λ": "Lambda",
}  # fmt: skip
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789-")
# A power is taken whole, or else 10¹⁴ would come out as 10¹^4.
_NOT_ASCII = re.compile(f"[{_RAISED}]+|[^\x00-\x7f]")
_GREEK = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def legible(text: str, encoding: str) -> str:
    """Return `text` with ASCII in place of each sign that the `encoding` lacks."""
    if text.isascii() or encoding.lower().startswith("utf"):
        return text
    return _NOT_ASCII.sub(lambda found: _spelt(found[0], encoding), text)


@lru_cache(maxsize=4096)
def _spelt(sign: str, encoding: str) -> str:
    if sign.encode(encoding, "ignore").decode(encoding) == sign:
        return sign
    if sign in _SIGNS:
        return _SIGNS[sign]
    if sign[0] in _RAISED:
        return "^" + sign.translate(_LOWERED)
    if greek := _GREEK.fullmatch(unicodedata.name(sign, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    plain = "".join(part for part in unicodedata.normalize("NFKD", sign) if not unicodedata.combining(part))
    if plain != sign and all(
        part.isascii() or part in _SIGNS or "GREEK" in unicodedata.name(part, "") for part in plain
    ):
        spelt = legible(plain, "ascii")
        return f" {spelt}" if "⁄" in plain else spelt  # 1½ must not read as 11/2
    # Its number keeps two Japanese names apart, where question marks would not.
    return sign.encode("ascii", "backslashreplace").decode()
