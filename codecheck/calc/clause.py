"""Turns a plain function into a clause that checks its arguments and records its working."""

import functools
import inspect
import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from codecheck.units import InputError
from codecheck.units.spelling import nearest

from .arguments import Parameter
from .basis import Rules
from .evidence import Provision
from .expression import Expr, Input, Symbol
from .glossary import GLOSSARY
from .grouping import Index, Numbers, numbers
from .info import ClauseInfo
from .layout import layout_of
from .remedy import Lever
from .result import Result
from .sheet import Sheet, current
from .topics import Topic

if TYPE_CHECKING:
    from .code import Code

_BASIS = {
    "basis": '"design" (the default) or "measured"',
    "factors": "whether strength factors and overstrength apply; overrides the basis",
    "caps": "whether material strengths are capped; overrides the basis",
}
_SWITCHES = {"true": True, "yes": True, "false": False, "no": False}
_REQUIRED = inspect.Parameter.empty
_MEANING = re.compile(r"^(\w+): (.+)$", re.MULTILINE)


class Clause:
    """The function that works a clause, with its arguments.

    `written_for` is the title of the code for which the body was written, whose clause numbers its steps may cite.
    """

    def __init__(
        self, code: "Code", info: ClauseInfo, body: Callable[..., Result], levers: tuple[str, ...], written_for: str
    ) -> None:
        self.code = code
        self.info = info
        self.body = body
        self.levers = levers
        self.written_for = written_for
        doc = inspect.getdoc(body) or ""
        meanings = GLOSSARY | dict(_MEANING.findall(doc))
        self.about = " ".join(_MEANING.sub("", doc).split())
        own = [p for p in inspect.signature(body, eval_str=True).parameters.values() if p.kind is not p.VAR_KEYWORD]
        if unexplained := [p.name for p in own if p.name not in meanings]:
            raise TypeError(f"{self.name}: say in the docstring what these mean, as 'name: meaning': {unexplained}")
        self.parameters = {p.name: Parameter.of(p, meanings[p.name]) for p in own}
        self.function = self._wrap(own)

    @property
    def name(self) -> str:
        return self.info.name

    @property
    def title(self) -> str:
        return self.info.title

    @property
    def topic(self) -> Topic:
        return self.info.topic

    @property
    def provision(self) -> Provision:
        return self.info.provision

    def _wrap(self, own: list[inspect.Parameter]) -> Callable[..., Result]:
        @functools.wraps(self.body)
        def function(**arguments: Any) -> Result:
            return self._work(arguments, current.get().rules)

        keyword = inspect.Parameter.KEYWORD_ONLY
        shown = [p.replace(annotation=p.empty, kind=keyword) for p in own]
        shown += [inspect.Parameter(name, keyword, default=None) for name in _BASIS]
        function.__dict__.update(__signature__=inspect.Signature(shown, return_annotation=Result), clause=self)
        function.__doc__ = self.help()
        return function

    def help(self) -> str:
        heading = " ".join(filter(None, (self.code.title, self.provision.number)))
        rows = [f"    {p.name}: {p.meaning} ({p.accepts})" for p in self.parameters.values()]
        rows += [f"    {name}: {meaning}" for name, meaning in _BASIS.items()]
        parts = (
            f"{heading}: {self.title}.",
            self.about,
            f"Evidence: {self.provision.evidence}.",
            "\n".join(["Args:", *rows]),
        )
        return "\n\n".join(filter(None, parts))

    def argument_from(self, key: str, text: str) -> Any:
        """Return the argument that a user means by the `text` typed for `key`. A list's items are joined with +."""
        parameter = self.parameters.get(key)
        if key in ("factors", "caps"):
            return _SWITCHES.get(text.lower(), text)
        if parameter is None:
            return text
        if parameter.choices == (False, True):
            return _SWITCHES.get(text.lower(), text)
        if parameter.choices:
            return next((choice for choice in parameter.choices if str(choice).lower() == text.lower()), text)
        return text.split("+") if parameter.is_list else text

    def _work(self, arguments: dict[str, Any], rules: Rules) -> Result:
        if not arguments.keys() <= self.parameters.keys():
            rules = rules.under(*(arguments.pop(name, None) for name in _BASIS))
        bound, shapes = self._bind(arguments)
        levers = (functools.partial(self._levers, bound, rules),) if self.levers else ()
        token = current.set(Sheet(rules, self.info, self.written_for, levers))
        try:
            if not shapes:
                return self.body(**bound)
            try:
                np.broadcast_shapes(*shapes)
            except ValueError:
                raise InputError(f"{self.name}: arrays of shapes {shapes} do not broadcast together") from None
            with np.errstate(all="ignore"):
                return self.body(**bound)
        finally:
            current.reset(token)

    def _levers(self, bound: dict[str, Any], rules: Rules) -> Iterator[Lever]:
        def recheck(name: str, rows: Index, values: Numbers) -> Result:
            arguments = {key: _in_rows(value, rows) for key, value in bound.items()}
            return self._work(arguments | {name: Input(values, bound[name].dim)}, rules)

        for name in self.levers:
            if bound[name].given:
                meaning = self.parameters[name].meaning
                layout = layout_of(name, bound, self.code.clauses.values())
                yield Lever(name, meaning, bound[name].dim, bound[name].value, functools.partial(recheck, name), layout)

    def _bind(self, arguments: dict[str, Any]) -> tuple[dict[str, Any], list[tuple[int, ...]]]:
        """The arguments as the body takes them, and the shapes of those that are arrays."""
        bound, shapes, faults = {}, [], []
        if not arguments.keys() <= self.parameters.keys():
            unknown = arguments.keys() - self.parameters.keys()
            faults = [f"{self.name}: {name!r} is not an argument; {nearest(name, self.parameters)}" for name in unknown]
        for name, parameter in self.parameters.items():
            value = arguments.get(name, parameter.default)
            if value is _REQUIRED:
                faults.append(f"{self.name}: {name} is missing; give the {parameter.meaning} ({parameter.accepts})")
                continue
            try:
                bound[name] = value = parameter.bind(value)
            except InputError as error:
                faults.append(f"{self.name}: {name}: {error}")
            else:
                if type(value) is Symbol and type(value.value) is np.ndarray:
                    shapes.append(value.value.shape)
        if faults:
            raise InputError(*faults)
        return bound, shapes


def _in_rows(argument: Any, rows: Index) -> Any:
    """Return a bound argument for some of its rows only."""
    if isinstance(argument, list):
        return [_in_rows(item, rows) for item in argument]
    if isinstance(argument, Expr) and type(argument.value) is np.ndarray:
        return Input(numbers(argument.value[rows] if len(argument.value) > 1 else argument.value), argument.dim)
    return argument


def clause_of(function: Callable[..., Result]) -> Clause:
    found: Clause = function.__dict__["clause"]
    return found
