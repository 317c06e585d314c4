"""Remembers the files that this process has read as input, so that no output replaces one of them."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

_paths: set[str] = set()
# A file's device and number reveal a hard link, or a name in other capitals, which its path does not.
_by_identity: dict[tuple[int, int], str] = {}
_listed: ContextVar[list[str] | None] = ContextVar("files read", default=None)


class Contents(NamedTuple):
    """What was found on reading at most `limit` bytes of a file. `data` is None if it could not be read."""

    limit: int
    data: bytes | None


_kept: ContextVar[dict[Path, Contents] | None] = ContextVar("contents read", default=None)


def remember(path: str | os.PathLike[str]) -> None:
    """Note that the file at `path` is an input."""
    real = _real(path)
    _paths.add(real)
    if identity := _identity(real):
        _by_identity[identity] = real
    if (listed := _listed.get()) is not None:
        listed.append(real)


def was_read(path: Path) -> bool:
    """Return whether `path` leads to an input that still exists, by whatever spelling or link."""
    real = _real(path)
    identity = _identity(real)
    if real in _paths:
        return os.path.exists(real)
    # The number of a deleted file is given out again, so the input must still have it.
    return identity in _by_identity and _identity(_by_identity[identity]) == identity


@contextmanager
def listing() -> Iterator[list[str]]:
    """Yield a list, which gains the full path of each file that is read meanwhile."""
    listed: list[str] = []
    token = _listed.set(listed)
    try:
        yield listed
    finally:
        _listed.reset(token)


@contextmanager
def keeping_contents() -> Iterator[dict[Path, Contents]]:
    """Yield a dict, which gains what is first found in each input file that is opened, or tried, meanwhile."""
    kept: dict[Path, Contents] = {}
    token = _kept.set(kept)
    try:
        yield kept
    finally:
        _kept.reset(token)


def keep_contents(path: Path, contents: Contents) -> None:
    if (kept := _kept.get()) is not None:
        kept.setdefault(path.absolute(), contents)


def _real(path: str | os.PathLike[str]) -> str:
    return os.path.normcase(os.path.realpath(path))


def _identity(path: str) -> tuple[int, int] | None:
    with suppress(OSError):
        status = os.stat(path)
        if status.st_ino:  # some network drives give every file the number 0
            return status.st_dev, status.st_ino
    return None
