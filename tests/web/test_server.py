import http.client
import socket
import webbrowser
from contextlib import closing
from urllib.parse import urlsplit

import pytest

from codecheck.web.server import Server


@pytest.fixture(scope="module")
def running(serving, tmp_path_factory):
    folder = tmp_path_factory.mktemp("served")
    (folder / "private.txt").write_text("not for the page")
    (folder / "job").mkdir()
    (folder / "job/frame.toml").write_text("format = 1")
    with serving(folder / "job/frame.toml") as running:
        running.private = folder / "private.txt"
        yield running


@pytest.fixture
def request_to(running):
    """Sends a request to the test's own server, with `{token}` in the path filled in."""
    address = urlsplit(running.address)

    def send(path, method="GET", **headers):
        with closing(http.client.HTTPConnection(address.hostname, address.port, timeout=60)) as connection:
            connection.request(method, path.format(token=address.path.strip("/")), headers=headers)
            reply = connection.getresponse()
            reply.text = reply.read().decode()
            return reply

    return send


def test_the_first_line_is_a_loopback_address_that_opens(running, request_to):
    assert running.address.startswith("http://127.0.0.1:") and len(urlsplit(running.address).path) == 34
    assert request_to(request_to("/{token}/").headers["Location"]).status == 200


@pytest.mark.parametrize(
    "path", ["/", "/project", "/static/worksheet.js", "/{token}0/project", "/%C3%A9/", "/x/{token}/"]
)
def test_a_request_without_the_token_is_refused(request_to, running, path):
    reply = request_to(path)
    assert reply.status == 403 and urlsplit(running.address).path.strip("/") not in reply.text


def test_a_foreign_host_is_refused(request_to, running):
    port = urlsplit(running.address).port
    for host in ("other.invalid", f"other.invalid:{port}", f"localhost.invalid:{port}", "127.0.0.1", ""):
        assert request_to("/{token}/project", Host=host).status == 403
    assert request_to("/{token}/project", Host=f"localhost:{port}").status == 200


def test_no_path_reaches_a_file(request_to, running):
    for start in ("", "static/", "fonts/", "project/"):
        for name in ("../private.txt", "..%2Fprivate.txt", running.private.as_posix(), "frame.toml", "../routes.py"):
            reply = request_to("/{token}/" + start + name)
            assert reply.status in (308, 404) and "not for the page" not in reply.text
            assert reply.status == 404 or request_to(urlsplit(reply.headers["Location"]).path).status == 404


def test_a_large_request_or_a_post_is_refused(request_to):
    assert request_to("/{token}/clauses?words=" + "x" * 32_000).status == 431
    assert request_to("/{token}/clauses", "POST", **{"Content-Length": "1000000"}).status == 413
    assert request_to("/{token}/clauses", "POST").status == 405


@pytest.mark.parametrize("path", ["/", "/{token}/clauses", "/{token}/nowhere"])
def test_every_reply_forbids_outside_content_and_storing(request_to, path):
    headers = request_to(path).headers
    assert {"default-src 'none'", "script-src 'self'"} <= set(headers["Content-Security-Policy"].split("; "))
    assert (headers["Cache-Control"], headers["Referrer-Policy"]) == ("no-store", "no-referrer")


def test_a_port_in_use_or_a_missing_project_is_bad_input(cli, tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, out, err = cli("serve", "--port", port, "--no-browser")
    assert (status, out) == (2, "") and f"port {port} is in use" in err
    status, _, err = cli("serve", tmp_path / "none.toml", "--no-browser")
    assert status == 2 and "none.toml: is not a file" in err
    assert cli("serve", "--port", 70000).status == 2


def test_the_browser_is_opened_unless_that_is_declined_and_each_run_has_its_own_token(cli, monkeypatch, eventually):
    opened = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    monkeypatch.setattr(Server, "run", lambda self: self._server.close())
    quiet, loud = cli("serve", "--no-browser").out.strip(), cli("serve").out.strip()
    assert eventually(lambda: opened) == [loud]
    assert urlsplit(quiet).path != urlsplit(loud).path
