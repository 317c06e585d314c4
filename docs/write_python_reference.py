"""Writes the Python reference in docs from the docstrings of the public names. Run it with `make docs`."""

import inspect
import re
import sys
import textwrap
from functools import cached_property
from pathlib import Path
from typing import get_args

from pydantic import BaseModel

import codecheck
from codecheck import calc, model, units

FOR_USERS = """# Python reference

These are the names of `import codecheck`, and the classes of what they return. `make docs` writes this page from their
docstrings, which `help()` shows too. [Commands and Python](interface.md#python) has examples.

A quantity is given as text, such as `"300 mm"`, or as a pint quantity. Each code's clauses are listed under
[What each code covers](codes/README.md), and `help()` explains their arguments."""
FOR_CODES = """# Python for writing a code

These are the names with which clauses and checkers are written. `make docs` writes this page from their docstrings.
[Adding a code](adding-a-code.md) shows them at work. The fields of a model are the
[keys of the project file](project-keys.md), and the [Python reference](python-reference.md) has the other names."""
SECTION = re.compile(r"^(Args|Attributes|Returns|Yields|Raises):\n((?: +.*\n?)+)", re.MULTILINE)
WIDEST_CALL = 72
SIGNS = {
    "any": "",
    "positive": ", above zero",
    "not negative": ", zero or more",
    "magnitude": ", whose sign is ignored",
}
NEVER_CALLED = {"Checks", "Comparison", "Expr", "Law", "Project", "Record", "Result", "Sweep", "Symbol"}


def is_ours(item):
    return (inspect.isfunction(item) or inspect.isclass(item)) and item.__module__.startswith("codecheck.")


def exported(module):
    return {name: getattr(module, name) for name in sorted(module.__all__, key=str.lower)}


def prose(item):
    """Return a docstring as Markdown, with each of its sections as a list."""

    def as_list(section):
        entries = [" ".join(entry.split()) for entry in re.split(r"\n(?= {4}\S)", section[2])]
        entries = [re.sub(r"^(\**\w+(?:, \w+)*):", r"`\1`:", entry) for entry in entries]
        return f"{section[1].replace('Args', 'Arguments')}:\n\n" + "".join(f"- {entry}\n" for entry in entries)

    return SECTION.sub(as_list, inspect.getdoc(item) or "").strip()


def arguments(item):
    """Return the arguments of a call with their defaults. The docstring says what each takes."""
    plain = [
        parameter.replace(annotation=parameter.empty)
        for parameter in inspect.signature(item).parameters.values()
        if parameter.name not in ("self", "cls") and not parameter.name.startswith("_")
    ]
    return re.sub(r"<[^<>]*>", "...", str(inspect.Signature(plain))[1:-1])  # a default may have no short form


def call_block(name, item):
    lines = textwrap.wrap(arguments(item), WIDEST_CALL, break_on_hyphens=False, break_long_words=False)
    is_short = len(name + arguments(item)) < WIDEST_CALL
    inside = "".join(lines) if is_short else "".join(f"\n    {line}" for line in lines) + "\n"
    return f"```py\n{name}({inside})\n```"


def members(cls):
    """Yield each public property and method as it is written in use, with its function."""
    for name in dir(cls):
        member = inspect.getattr_static(cls, name)
        function = getattr(member, "fget", None) or getattr(member, "func", None) or getattr(member, "__func__", member)
        if (name == "__call__" or not name.startswith("_")) and inspect.isfunction(function) and is_ours(function):
            owner = f"{cls.__name__}." if isinstance(member, classmethod | staticmethod) else ""
            is_called = not isinstance(member, property | cached_property)
            yield owner + name + (f"({arguments(function)})" if is_called else ""), function


def returned(item):
    """Return the toolkit's classes in what a function returns, or in the public attributes of a class."""
    known = exported(codecheck) | vars(sys.modules[item.__module__])  # an annotation may be text
    annotations, classes = inspect.get_annotations(item), []
    hints = [
        hint for name, hint in annotations.items() if name == "return" or (inspect.isclass(item) and name[0] != "_")
    ]
    for hint in hints:  # the list grows as it is read
        hint = getattr(hint, "__forward_arg__", hint)
        named = map(known.get, re.findall(r"\w+", hint)) if isinstance(hint, str) else [hint]
        classes += [cls for cls in named if inspect.isclass(cls) and is_ours(cls)]
        hints += get_args(hint)
    return list(dict.fromkeys(classes))


def reached_from(items):
    """Return the classes that `items` give a user, directly or in turn. Those that serve the clauses are left out."""
    found = list(items)
    for item in found:  # the list grows as it is read
        functions = [function for _, function in members(item)] if inspect.isclass(item) else []
        for cls in (cls for giver in (item, *functions) for cls in returned(giver)):
            if cls not in found and not cls.__module__.startswith((calc.__name__, model.__name__, units.__name__)):
                found.append(cls)
    return sorted(found[len(items) :], key=lambda cls: (cls.__name__, cls.__module__))


def entry(item, on_the_page, is_called=True):
    """Yield the paragraphs about one function or class."""
    name = item.__name__
    yield f"### `{name}`"
    if inspect.isfunction(item):
        yield from (call_block(name, item), prose(item))
        if links := [f"[`{cls.__name__}`]({on_the_page[cls]})" for cls in returned(item) if cls in on_the_page]:
            yield f"For what it returns, see {' and '.join(links)}."
        return
    if is_called and name not in NEVER_CALLED and not issubclass(item, BaseModel | BaseException | dict):
        yield call_block(name, item)
    yield prose(item)
    shared = dict(members(model.Element)) if issubclass(item, model.Model) and item is not model.Element else {}
    own = {use: text for use, made in members(item) if shared.get(use) is not made and (text := prose(made))}
    if own:
        yield "Members:"
        yield "\n".join(f"- `{use}`: {textwrap.indent(text, '  ').strip()}" for use, text in own.items())


def anchors(items):
    """Return the link to each item's heading. As on GitHub, a heading that is repeated gains a number."""
    links = {}
    for item in items:
        repeats = sum(other.__name__.lower() == item.__name__.lower() for other in links)
        links[item] = f"#{item.__name__.lower()}" + (f"-{repeats}" if repeats else "")
    return links


def users_page():
    items = list(filter(is_ours, exported(codecheck).values()))
    groups = {
        "Functions": [item for item in items if inspect.isfunction(item)],
        "Classes": [item for item in items if inspect.isclass(item) and not issubclass(item, BaseException)],
        "What the calls return": reached_from(items),
        "Errors and warnings": [item for item in items if inspect.isclass(item) and issubclass(item, BaseException)],
    }
    links = anchors([item for group in groups.values() for item in group])
    yield FOR_USERS
    for heading, group in groups.items():
        yield f"## {heading}"
        for item in group:
            yield from entry(item, links, is_called=item in items)


def kind_in(item):
    """Return the kind of quantity that a constant or an annotation stands for, or None."""
    notes = [getattr(note, "kind", note) for note in getattr(item, "__metadata__", [item])]
    return next((note for note in notes if isinstance(note, units.Kind)), None)


def codes_page():
    yield FOR_CODES
    told = list(exported(codecheck).values())
    for module in (calc, model, units):
        yield from (f"## `{module.__name__}`", prose(module))
        kinds = {name: kind_in(item) for name, item in exported(module).items() if not is_ours(item)}
        rows = [f"| `{name}` | {kind.name}{SIGNS[kind.sign]} |" for name, kind in kinds.items() if kind]
        yield "\n".join(["| Name | Stands for |", "|---|---|", *rows])
        yield f"It also has {', '.join(f'`{name}`' for name, kind in kinds.items() if not kind)}."
        for item in exported(module).values():
            if is_ours(item) and item not in told:
                yield from entry(item, {})


def pages():
    for name, paragraphs in {"python-reference.md": users_page(), "python-for-codes.md": codes_page()}.items():
        yield name, "\n\n".join(filter(None, paragraphs)) + "\n"


if __name__ == "__main__":
    for name, text in pages():
        (Path(__file__).parent / name).write_text(text, encoding="utf-8")
