"""Ways to reach a worksheet: through its own process, or directly."""

import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from subprocess import PIPE

import pytest

from codecheck.web.routes import application


def heed_ctrl_c():
    """A job in the background of a shell starts with Ctrl-C ignored, and so would its server."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


class Running:
    """`codecheck serve` in a process of its own."""

    def __init__(self, *arguments):
        command = [sys.executable, "-m", "codecheck", "serve", *map(str, arguments), "--no-browser"]
        first = None if sys.platform == "win32" else heed_ctrl_c
        self.process = subprocess.Popen(command, stdout=PIPE, stderr=PIPE, text=True, preexec_fn=first)
        self.address = self.process.stdout.readline().strip()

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
