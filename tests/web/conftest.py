"""Ways to reach a worksheet: through its own process, or directly."""

import signal
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest

from codecheck.web.routes import application


class Running:
    """`codecheck serve` in a process of its own."""

    def __init__(self, *arguments):
        command = [sys.executable, "-m", "codecheck", "serve", *map(str, arguments), "--no-browser"]
        self.process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, preexec_fn=self._heeds_ctrl_c
        )
        self.address = self.process.stdout.readline().strip()

    # A job in the background of a shell starts with Ctrl-C ignored.
    _heeds_ctrl_c = (
        None if sys.platform == "win32" else staticmethod(lambda: signal.signal(signal.SIGINT, signal.SIG_DFL))
    )

    def press_ctrl_c(self):
        """Return the exit status, and what else was printed to each stream."""
        if sys.platform == "win32":
            pytest.skip("Ctrl-C cannot be sent to one process")
        self.process.send_signal(signal.SIGINT)
        out, err = self.process.communicate(timeout=60)
        return self.process.returncode, out, err


@pytest.fixture(scope="session")
def serving():
    @contextmanager
    def serve(*arguments):
        running = Running(*arguments)
        with running.process:
            try:
                yield running
            finally:
                running.process.kill()

    return serve


@pytest.fixture(scope="session")
def eventually():
    """Returns the first true answer to a question that is asked again and again."""

    def wait(question):
        deadline = time.monotonic() + 90
        while not (answer := question()):
            assert time.monotonic() < deadline, "it never happened"
            time.sleep(0.02)
        return answer

    return wait


@pytest.fixture(scope="session")
def client():
    return application(None).test_client()
