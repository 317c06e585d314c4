"""The worksheet's addresses. None of them takes the name of a user's file."""

from pathlib import Path

from flask import Flask, Response, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from codecheck.calc.presentation import EQUATION_CSS
from codecheck.report.fonts import font_faces, font_files

from . import clause_pages
from .pages import page, templates
from .project_pages import ProjectPages
from .watch import Watch

# Windows takes these from its registry, where other programs leave wrong ones that a browser would refuse.
_STATIC = {"worksheet.js": "text/javascript", "worksheet.css": "text/css", "icon.svg": "image/svg+xml"}
_DAY = 86_400


def application(project: Path | None) -> Flask:
    """Return the worksheet, with the pages of a `project` if there is one."""
    app = Flask(__name__, static_folder=None)
    app.config["PROJECT_NAME"] = project.name if project else ""
    app.add_url_rule("/", "home", lambda: redirect(url_for("results" if project else "search")))
    app.add_url_rule("/clauses", view_func=clause_pages.search)
    app.add_url_rule("/clause/<code>/<name>", view_func=clause_pages.clause)
    app.add_url_rule("/alive", "alive", lambda: "")
    app.add_url_rule("/static/<name>", view_func=static)
    app.add_url_rule("/fonts/<name>", view_func=font)
    app.add_url_rule("/report.css", view_func=report_style)
    if project:
        pages = ProjectPages(Watch(project))
        app.add_url_rule("/project", view_func=pages.results)
        app.add_url_rule("/project/result", view_func=pages.derivation)
        app.add_url_rule("/project/report.pdf", view_func=pages.report)
        app.add_url_rule("/project/state", view_func=pages.state)
    app.register_error_handler(HTTPException, _refusal)
    app.before_request(_refuse_repeats)
    app.after_request(_never_stored)
    return app


def static(name: str) -> Response:
    if name not in _STATIC:
        abort(404)
    return send_file(Path(__file__).with_name("static") / name, _STATIC[name])


def font(name: str) -> Response:
    file = next((file for file in font_files() if file.name == name), None) or abort(404)
    return send_file(file, "font/ttf", max_age=_DAY)


def report_style() -> Response:
    sheets = (templates().get_template(name).render() for name in ("report.css", "working.css"))
    faces = font_faces(lambda file: url_for("font", name=file.name))
    return Response("\n".join((faces, *sheets, EQUATION_CSS)), mimetype="text/css")


def _refuse_repeats() -> None:
    for key, texts in request.args.lists():
        if len(texts) > 1:
            abort(400, f"The link gives {key!r} more than once. Keep only the one that you mean.")


def _refusal(error: HTTPException) -> ResponseReturnValue:
    texts = {
        404: "There is no such page." if error.description == type(error).description else error.description,
        500: "This could not be worked out, through a fault in codecheck. The terminal has the details.",
    }
    return page("refusal.html", text=texts.get(error.code or 0, error.description)), error.code or 500


def _never_stored(response: Response) -> Response:
    """A result that came back from the browser's cache might no longer hold."""
    if request.endpoint != "font":
        response.headers["Cache-Control"] = "no-store"
    return response
