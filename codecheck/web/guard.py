"""Admits only the requests that come by the printed address, and tells the browser to trust nothing else."""

import secrets
from collections.abc import Iterable
from typing import Any
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

LOOPBACK = "127.0.0.1"
_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "style-src-attr 'unsafe-inline'",  # the reports' bars and brackets are sized by attributes, which can load nothing
    "font-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
)
_HEADERS = [
    ("Content-Security-Policy", "; ".join(_POLICY)),
    ("Cross-Origin-Resource-Policy", "same-origin"),
    ("Referrer-Policy", "no-referrer"),
    ("X-Content-Type-Options", "nosniff"),
]
_NO_TOKEN = """\
This address lacks the worksheet's token, which is new each time. Open the address that `codecheck serve` printed.
To restore a clause from an earlier run, paste its link into the search box there.
"""


class Guard:
    """Wraps an application, which then finds itself under /`token`/ at this `port` of this computer."""

    def __init__(self, application: WSGIApplication, port: int, token: str) -> None:
        self._application = application
        self._token = token
        names = (LOOPBACK, "localhost")
        self._hosts = {f"{name}:{port}" for name in names} | set(names if port == 80 else ())

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        def start(status: str, headers: list[tuple[str, str]], *fault: Any) -> Any:
            return start_response(status, [*headers, *_HEADERS], *fault)

        token, slash, path = environ.get("PATH_INFO", "").removeprefix("/").partition("/")
        # Another site can point its own name at this computer, but then the browser sends that name.
        if environ.get("HTTP_HOST", "").lower() not in self._hosts:
            refusal = f"The worksheet answers only at {LOOPBACK}.\n"
        elif not secrets.compare_digest(token.encode(), self._token.encode()):
            refusal = _NO_TOKEN
        else:
            return self._application(environ | {"SCRIPT_NAME": f"/{token}", "PATH_INFO": slash + path}, start)
        start("403 Forbidden", [("Content-Type", "text/plain; charset=utf-8"), ("Cache-Control", "no-store")])
        return [refusal.encode()]
