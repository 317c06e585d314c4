"""Fills a template, the user's own or ours, to make a document's HTML."""

import os
from collections.abc import Callable
from importlib import resources
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup

from codecheck._version import __version__
from codecheck.calc.presentation import EQUATION_CSS
from codecheck.files_read import remember
from codecheck.units import InputError
from codecheck.units.text import printable


class _Loader(jinja2.FileSystemLoader):
    """Notes each template as an input, since a report may well be given the name of one."""

    def get_source(self, environment: jinja2.Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        source, file, is_current = super().get_source(environment, template)
        remember(file)
        return source, file, is_current


def template_environment(folder: str | os.PathLike[str] | None, engine: str = "") -> jinja2.Environment:
    """Return the built-in templates, behind any in `folder`, as they are for an `engine` or else for the screen."""
    if folder is not None and not Path(folder).is_dir():
        raise InputError(f"{folder}: is not a folder of templates")
    folders = [*([folder] if folder else []), str(resources.files("report_templates"))]
    environment = jinja2.Environment(
        loader=_Loader(folders),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals.update(
        version=__version__, equation_css=Markup(EQUATION_CSS), for_print=bool(engine), engine=engine
    )
    return environment


def filled(template: str, folder: str | os.PathLike[str] | None, context: dict[str, Any], engine: str) -> str:
    """Return the HTML for an `engine` to print: "weasyprint" or "browser". With "", it is for the screen."""
    environment = template_environment(folder, engine)
    environment.globals.update(context)
    try:
        return printable(environment.get_template(template).render())
    except jinja2.TemplateError as error:
        raise InputError(f"template {getattr(error, 'filename', None) or template}: {error}") from error
