"""Fills the worksheet's templates, which use the reports' own macros."""

from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from flask import current_app, request, url_for

from codecheck.report.templating import template_environment
from codecheck.units.text import printable


@cache
def templates() -> jinja2.Environment:
    environment = template_environment(Path(__file__).with_name("templates"))
    environment.globals["url_for"] = url_for
    return environment


def page(name: str, **context: Any) -> str:
    """Return a whole page or, when its script asks, only its block `answer`."""
    template = templates().get_template(name)
    context |= {"project_name": current_app.config["PROJECT_NAME"], "asked": request.args}
    only_answer = request.headers.get("X-Worksheet") == "answer"
    return printable(template.render(context, layout="answer_only.html" if only_answer else "layout.html"))
