"""The form of a clause, made from its signature, and the same inputs as other codes take them."""

import re
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from codecheck.calc import Result
from codecheck.calc.arguments import Parameter
from codecheck.calc.basis import Rules
from codecheck.calc.clause import Clause
from codecheck.checking.codes import all_clauses
from codecheck.report.equations import in_short
from codecheck.units import CodecheckError, InputError
from codecheck.units.spelling import nearest

BASIS = ("basis", "factors", "caps")
_A_CODES_OWN = re.compile("factor|coefficient")


def as_typed(value: Any) -> str:
    """Return a default or a choice as a user would type it."""
    return str(value).lower() if isinstance(value, bool) else str(value)


@dataclass
class Field:
    """One input: its `key` in the address, the `text` typed, any `fault` in that, and the `codes` that take it."""

    key: str
    parameter: Parameter
    text: str
    fault: str = ""
    codes: list[str] = field(default_factory=list)

    @property
    def choices(self) -> list[str]:
        return list(map(as_typed, self.parameter.choices))

    @property
    def default(self) -> str:
        return "" if self.parameter.required or self.parameter.default is None else as_typed(self.parameter.default)


class Call(NamedTuple):
    """A clause, with the field that gives each of its arguments."""

    clause: Clause
    fields: dict[str, Field]

    @property
    def texts(self) -> dict[str, str]:
        return {name: one.text for name, one in self.fields.items() if one.text}

    @property
    def lacking(self) -> list[str]:
        return [name for name, one in self.fields.items() if self.clause.parameters[name].required and not one.text]

    def work(self, rules: Rules, **changes: Any) -> Result:
        """Return the clause's result for what was typed, but for some `changes`."""
        arguments = {name: self.clause.argument_from(name, text) for name, text in self.texts.items()}
        try:
            return self.clause.function(**arguments | changes, basis=rules)
        except (OverflowError, ZeroDivisionError):
            raise InputError("These numbers are too large or too small to work with; check their units.") from None


class Form:
    """What was `asked` of a clause.

    Attributes:
        own: the clause itself.
        others: its counterpart under each other code.
        extra: the fields that only those need.
        basis: what was chosen of the basis, factors and caps.
        rules: the basis that follows from that.
        faults: what is wrong, other than in a field.
    """

    def __init__(self, clause: Clause, asked: Mapping[str, str], other_keys: Iterable[str]) -> None:
        self._asked = asked
        self._fields: dict[Hashable, Field] = {}
        self.own = self._call(clause)
        self.others = [self._call(other) for other in _counterparts(clause)]
        self.extra = list(self._fields.values())[len(self.own.fields) :]
        known = [*(one.key for one in self._fields.values()), *BASIS, *other_keys]
        self.faults = [
            f"{key!r} in the link is not an input; {nearest(key, known)}" for key in asked if key not in known
        ]
        self.basis = {key: asked[key] for key in BASIS if asked.get(key)}
        self.rules = Rules()
        try:
            self.rules = self.rules.under(**{key: clause.argument_from(key, text) for key, text in self.basis.items()})
        except InputError as error:
            self.faults += error.faults

    def not_carried(self, call: Call) -> list[str]:
        """Return the names that were given for the clause itself, but that mean something else to `call` and are empty.

        Its default must not stand in for one of these, since the user may think that their value was used.
        """
        return [name for name, one in call.fields.items() if name in self.own.texts and not one.text]

    def _call(self, clause: Clause) -> Call:
        fields = {}
        for name, parameter in clause.parameters.items():
            identity = _identity(parameter, clause)
            if identity not in self._fields:
                is_taken = any(one.key == name for one in self._fields.values())
                self._fields[identity] = self._field(f"{clause.code.id}.{name}" if is_taken else name, clause, name)
            fields[name] = self._fields[identity]
            fields[name].codes.append(clause.code.title)
        return Call(clause, fields)

    def _field(self, key: str, clause: Clause, name: str) -> Field:
        made = Field(key, clause.parameters[name], self._asked.get(key, "").strip())
        try:
            if made.text:
                made.parameter.bind(clause.argument_from(name, made.text))
        except CodecheckError as error:
            made.fault = str(error)
        return made


def _identity(parameter: Parameter, clause: Clause) -> Hashable:
    """Return what two codes' arguments must share to be one input. A letter alone, such as R, can mean anything."""
    meaning = in_short(parameter.meaning)
    if parameter.kind is None:
        return parameter.name, meaning, parameter.choices, parameter.default
    owner = clause.code.id if not parameter.kind.dim and _A_CODES_OWN.search(meaning) else ""
    return parameter.name, meaning, parameter.kind.dim, parameter.is_list, owner


def on_the_topic(clause: Clause) -> list[Clause]:
    """Return every other clause that has the topic of `clause`."""
    return [other for other in all_clauses() if other.topic == clause.topic and other is not clause]


def _counterparts(clause: Clause) -> list[Clause]:
    """Return each other code's clause on the topic: that of the same name, or else that with the likest inputs."""

    def likeness(other: Clause) -> tuple[bool, float]:
        ours, theirs = clause.parameters.keys(), other.parameters.keys()
        return other.name == clause.name, len(ours & theirs) / (len(ours | theirs) or 1)

    by_code: dict[str, list[Clause]] = {}
    for other in on_the_topic(clause):
        if other.code is not clause.code:
            by_code.setdefault(other.code.id, []).append(other)
    return [max(own, key=likeness) for own in by_code.values()]
