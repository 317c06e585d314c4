"""The form of a clause, made from its signature, and the same inputs as other codes take them."""

from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from codecheck.calc import Result
from codecheck.calc.arguments import Parameter
from codecheck.calc.basis import Rules
from codecheck.calc.clause import Clause
from codecheck.calc.usual_ranges import usual_range
from codecheck.units import CodecheckError, InputError, convert
from codecheck.units.spelling import nearest

from .sharing import counterparts, identity, is_a_codes_own, is_an_action, keys_of, path_of

BASIS = ("basis", "factors", "caps")
BESIDE = "other-clauses"  # the key under which a link names other codes' clauses, where they are not the usual ones
_PRINTING = "metric"  # chooses between a code's printings, and says nothing about the structure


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

    @property
    def hint(self) -> str:
        """What an empty box shows: its default, or an example that suits it, or else only the kind of value."""
        parameter = self.parameter
        if self.default or parameter.kind is None:
            return f"{self.default} (default)"
        if usual := usual_range(parameter.name, parameter.meaning):
            return f"such as {usual.example}"
        return parameter.kind.name + (" + another" if parameter.is_list else "")

    @property
    def is_zero(self) -> bool:
        kind = self.parameter.kind
        return kind is not None and not self.parameter.is_list and not convert(self.text, kind)[0]

    @property
    def is_changed(self) -> bool:
        """Whether a choice has been made, or an optional quantity given, that is not the default."""
        kind = self.parameter.kind
        if not self.text or self.fault:
            return bool(self.text)
        if kind is None:
            return self.text.lower() != self.default.lower()
        if self.default and not self.parameter.is_list:
            return bool(convert(self.text, kind)[0] != convert(self.parameter.default, kind)[0])
        return not self.parameter.required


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

    @property
    def assumed(self) -> list[str]:
        """The defaults that stand in for its empty fields."""
        empty = (one for name, one in self.clause.parameters.items() if not self.fields[name].text)
        return [
            f"{one.name} = {as_typed(one.default)}" for one in empty if not one.required and one.default is not None
        ]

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
        chosen = asked.get(BESIDE, "").split()
        self._clauses = [clause, *counterparts(clause, chosen)]
        self._keys = keys_of(self._clauses)
        self.own, *self.others = map(self._call, self._clauses)
        self.extra = list(self._fields.values())[len(self.own.fields) :]
        known = [*(one.key for one in self._fields.values()), *BASIS, BESIDE, *other_keys]
        self.faults = [
            f"{key!r} in the link is not an input; {nearest(key, known)}" for key in asked if key not in known
        ]
        shown = list(map(path_of, self._clauses))
        self.faults += [f"{path!r} in the link is not a clause on this topic." for path in chosen if path not in shown]
        self.basis = {key: asked[key] for key in BASIS if asked.get(key)}
        self.rules = Rules()
        try:
            self.rules = self.rules.under(**{key: clause.argument_from(key, text) for key, text in self.basis.items()})
        except InputError as error:
            self.faults += error.faults

    def not_carried(self, call: Call) -> list[str]:
        """Return the names that were given for another code, but that mean something else to `call` and are empty.

        Its default must not stand in for one of these, since the user may think that their value was used.
        """
        given = {one.parameter.name for one in self._fields.values() if one.text}
        return [one.parameter.name for one in call.fields.values() if not one.text and one.parameter.name in given]

    def actions_dropped(self, call: Call) -> list[str]:
        """Return the actions that were given and that `call` cannot take, unless it was given something in their place.

        That is an action or a strength of its own, such as the V_c that an axial load would change.
        """
        given = [one for one in self._fields.values() if one.text and not one.fault]
        taken = [one for one in given if one.parameter.name in call.texts]
        dropped = [one for one in given if one not in taken and is_an_action(one.parameter) and not one.is_zero]
        instead = [one for one in taken if is_an_action(one.parameter) or is_a_codes_own(one.parameter)]
        return [
            action.parameter.name
            for action in dropped
            if not any(set(one.codes).isdisjoint(action.codes) for one in instead)
        ]

    def unsettled(self, call: Call) -> tuple[list[str], list[str]]:
        """Return the changed inputs that `call` cannot take, and its own empty choices, which may say the same thing.

        One code's `roof` is another's `shape`, so a pass on the default shape may be that of a different joint.
        """
        inputs, choices = dict[str, None](), dict[str, None]()
        empty = {name: one for name, one in call.fields.items() if one.choices and not one.text and name != _PRINTING}
        for changed in self._fields.values():
            name = changed.parameter.name
            if name not in call.texts and name != _PRINTING and changed.is_changed:
                for choice in (choice for choice, one in empty.items() if set(one.codes).isdisjoint(changed.codes)):
                    inputs[name] = choices[choice] = None
        return list(inputs), list(choices)

    def asked_of(self, clause: Clause) -> dict[str, str]:
        """Return all that was given, under the keys with which the page of `clause` shows these same clauses."""
        usual = [clause, *counterparts(clause)]
        unusual = [path_of(one) for one in self._clauses if one not in usual]
        keys = keys_of([clause, *counterparts(clause, unusual)])
        given = {keys[same]: one.text for same, one in self._fields.items() if one.text}
        return given | self.basis | ({BESIDE: " ".join(unusual)} if unusual else {})

    def _call(self, clause: Clause) -> Call:
        fields = {}
        for name, parameter in clause.parameters.items():
            same = identity(parameter, clause)
            if same not in self._fields:
                self._fields[same] = self._field(self._keys[same], clause, name)
            fields[name] = self._fields[same]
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
