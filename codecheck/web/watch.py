"""Keeps a project's results in step with its files."""

import gc
import logging
import time
from dataclasses import dataclass, field
from pathlib import Path
from threading import Lock, Thread

from codecheck.checking.checks import check
from codecheck.checking.loading import load
from codecheck.files_read import Contents, keeping_contents
from codecheck.units import CodecheckError

from .listing import Listing

_COARSEST_CLOCK = 2.5  # some drives give two saves the same time unless they are 2 s apart


class _File:
    """One input, and whether it still holds what was read from it."""

    def __init__(self, path: Path, contents: Contents) -> None:
        self.path = path
        self.contents = contents
        self._stamp: tuple[int, ...] = ()
        self._stamped_at = 0.0
        self._stamp_is_enough = False

    def has_changed(self) -> bool:
        try:
            status = self.path.stat()
            stamp = (status.st_mtime_ns, status.st_ctime_ns, status.st_size, status.st_ino)
            if stamp != self._stamp:
                self._stamp, self._stamped_at, self._stamp_is_enough = stamp, time.monotonic(), False
            if self._stamp_is_enough:
                return False
            is_settled = time.monotonic() - self._stamped_at > _COARSEST_CLOCK
            with self.path.open("rb") as file:
                is_same = file.read(self.contents.limit) == self.contents.data
        except (OSError, ValueError):
            return self.contents.data is not None
        self._stamp_is_enough = is_same and is_settled
        return not is_same


@dataclass
class Edition:
    """One reading of the project. It has a `listing` of results, or `faults`, or neither while it is being checked.

    `name` differs from that of every other edition of this run, and `source` is the project file as it was read.
    """

    name: str
    listing: Listing | None = None
    faults: list[str] = field(default_factory=list)
    source: bytes = b""
    time: str = field(default_factory=lambda: time.strftime("%H:%M:%S"))


class Watch:
    """Checks the project at `path`, and checks it again whenever it is asked for and a file has changed."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = Lock()
        self._count = 0
        self._begin()

    def current(self) -> Edition:
        """Return the edition that stands for the files as they are at this moment."""
        with self._lock:
            if any(file.has_changed() for file in self._files):
                self._begin()
            return self._edition

    def _begin(self) -> None:
        # No file is watched during a check. One that changes meanwhile is noticed before its results are given out.
        self._count += 1
        self._files: list[_File] = []
        self._edition = Edition(f"checking {self._count}")
        Thread(target=self._check, args=[f"checked {self._count}"], daemon=True).start()

    def _check(self, name: str) -> None:
        listing, faults = None, []
        with keeping_contents() as read:
            try:
                listing = Listing(check(load(self.path)))
            except CodecheckError as error:
                faults = str(error).splitlines()
            except Exception:  # the page must not wait for ever
                logging.getLogger(__name__).exception("The project could not be checked")
                faults = ["The project could not be checked, through a fault in codecheck. The terminal has details."]
        source = read[self.path.absolute()].data or b""
        with self._lock:
            self._files = [_File(path, contents) for path, contents in read.items()]
            self._edition = Edition(name, listing, faults, source)
        gc.collect()  # the command collects rarely, and the last edition's results would pile up
