"""Reads text files as people really save them. Every reader of projects, schedules and records gets its text here."""

import codecs
import re
from pathlib import Path

from codecheck.files_read import Contents, keep_contents, remember
from codecheck.units import InputError

MEGABYTE = 2**20
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Western text read as Shift-JIS gives half-width kana, or a lone kanji in the middle of a word.
_MISREAD_AS_JAPANESE = r"[\uff61-\uff9f\ue000-\uf8ff\x80]|[a-z][\u4e00-\u9fff]|[\u4e00-\u9fff][a-z]{2}"


def read_bytes(path: Path, megabytes: int) -> bytes:
    """Return the contents of a file that is neither empty nor larger than `megabytes`. No output will replace it."""
    limit = megabytes * MEGABYTE + 1
    try:
        with path.open("rb") as file:
            data = file.read(limit)
    except (OSError, ValueError) as error:
        keep_contents(path, Contents(limit, None))
        raise InputError(f"{path}: cannot be read ({getattr(error, 'strerror', error)}); check the path") from None
    remember(path)
    keep_contents(path, Contents(limit, data))
    if len(data) > megabytes * MEGABYTE:
        raise InputError(f"{path}: is larger than the limit of {megabytes} MB; split it")
    if not data.strip():
        raise InputError(f"{path}: is empty")
    return data


def decode(data: bytes, name: str) -> tuple[str, str]:
    """Return the text with plain line ends, and a notice if its encoding had to be inferred."""
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    if not marked and data[:400].count(0) > len(data[:400]) / 4:
        marked = "utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"
    text, notice = _attempt(data, marked or "utf-8"), ""
    if text is None and not marked:
        mixed = data.decode(errors="replace")
        strays = mixed.count("\ufffd")
        if len(mixed) - len(mixed.encode("ascii", "ignore")) - strays > 3 * strays:
            line = mixed.count("\n", 0, mixed.index("\ufffd")) + 1
            raise InputError(f"{name}, line {line}: mixes UTF-8 with another encoding; retype it and save as UTF-8")
        japanese, western = _attempt(data, "cp932"), _attempt(data, "cp1252")
        is_japanese = japanese is not None and (western is None or not re.search(_MISREAD_AS_JAPANESE, japanese))
        text = japanese if is_japanese else western
        notice = f"{name} is not UTF-8, and was read as {'Shift-JIS' if is_japanese else 'Windows-1252'}"
        notice += "; if its text looks wrong, save it as UTF-8"
    if text is None or "\x00" in text.rstrip("\x00"):
        raise InputError(f"{name}: is not text in a known encoding; save it as UTF-8")
    return text.lstrip("\ufeff").rstrip("\x00\x1a").replace("\r\n", "\n").replace("\r", "\n"), notice


def _attempt(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError:
        return None
