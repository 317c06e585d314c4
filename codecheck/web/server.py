"""Serves the worksheet on the loopback address."""

import errno
import logging
import os
import secrets
import socket
from pathlib import Path
from threading import Thread

import waitress

from codecheck.checking.codes import all_clauses
from codecheck.units import InputError

from .guard import LOOPBACK, Guard
from .routes import application

_MOST_BYTES = 32_000  # in a request's address and headers, and again in its body, which no page sends
_THREADS = 8


class Server:
    """A worksheet that holds its port, and answers once it is `run`.

    Attributes:
        address: the address to open, with this run's token.
    """

    def __init__(self, project: Path | None, port: int) -> None:
        listener = _listen(port)
        port, token = listener.getsockname()[1], secrets.token_hex(16)
        self.address = f"http://{LOOPBACK}:{port}/{token}/"
        all_clauses()  # import the codes now, and not in several threads at once
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # it warns of every request that has to wait
        self._server = waitress.create_server(
            Guard(application(project), port, token),
            sockets=[listener],
            threads=_THREADS,
            max_request_header_size=_MOST_BYTES,
            max_request_body_size=_MOST_BYTES,
            ident="codecheck",
        )

    def run(self) -> None:
        """Answer requests until Ctrl-C raises KeyboardInterrupt, which waits for no check or report."""
        answering = Thread(target=self._server.run, daemon=True)
        answering.start()
        while answering.is_alive():
            answering.join(0.2)  # on Windows, Ctrl-C cannot end a wait that has no limit


def _listen(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        cause = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be used ({os.strerror(error.errno or 0)})"
        raise InputError(f"port {port} {cause}; give another with --port, or leave that out for any free one") from None
