"""The records of an ETABS model, and the list of what they hold that is not modelled."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from codecheck.inputs.models.imported import MOST_PARTS
from codecheck.model.structures import Unmodelled
from codecheck.units import InputError

Affects: TypeAlias = Literal["stiffness", "load", "nothing"]
_LARGEST = 1e30  # so that no product of a few numbers overflows
# Each key of these objects has one value, except for those that list points.
_ONE_VALUE_EACH = (
    "MATERIAL",
    "FRAMESECTION",
    "CONCRETESECTION",
    "SHELLPROP",
    "POINTASSIGN",
    "LINEASSIGN",
    "AREAASSIGN",
)
_LISTED = ("MESHAT", "STRAIN", "STRESS")


@dataclass(slots=True)
class Record:
    """A record is all that the file says about one object, which may be spread over several lines.

    Attributes:
        keyword: its kind, such as "LINEASSIGN".
        names: the names that follow the keyword, such as a label and a storey.
        place: where it starts, for a message.
        values: the text of each of its keys.
        words: what follows the names in a record that has no keys, such as a point's coordinates.
        places: where each key is that a later line gives.
        asked: the keys that the reader has looked at.
        advice: the end of the message about a key that it lacks.
    """

    keyword: str
    names: tuple[str, ...]
    place: str
    values: dict[str, str] = field(default_factory=dict)
    words: tuple[str, ...] = ()
    places: dict[str, str] = field(default_factory=dict)
    asked: set[str] = field(default_factory=set)
    advice: str = ""

    @property
    def title(self) -> str:
        """Its name, with its storey's if it has one."""
        return " at ".join(self.names)

    def fault(self, what: str, key: str = "") -> InputError:
        """Return an error that says where the record is."""
        return InputError(f"{self.places.get(key, self.place)}: {self.keyword} {self.title:.80}".strip() + f": {what}")

    def text(self, *keys: str) -> str:
        """Return the value of the first of `keys` that it has, or no text."""
        self.asked.update(keys)
        return next((self.values[key] for key in keys if key in self.values), "")

    def word(self, *keys: str) -> str:
        """Return a value that is one of the program's own words, in capitals and without spaces."""
        return self.text(*keys).upper().replace(" ", "")

    def says_yes(self, key: str) -> bool:
        return self.word(key) == "YES"

    def number(self, *keys: str, default: float | None = None) -> float:
        """Return the number under the first of `keys` that it has. With no `default`, it must have one."""
        self.asked.update(keys)
        for key in keys:
            if key in self.values:
                return self.as_number(self.values[key], key)
        if default is None:
            raise self.fault(f"{keys[0]} is missing{self.advice}")
        return default

    def positive(self, *keys: str) -> float:
        if (number := self.number(*keys)) <= 0:
            raise self.fault(f"{keys[0]} must be more than zero", keys[0])
        return number

    def size(self, key: str, default: float = 0.0, most: float = math.inf) -> float:
        """Return a number that may be left out, and cannot be negative."""
        number = self.number(key, default=default)
        if not 0 <= number <= most:
            raise self.fault(f"{key} must be " + (f"from 0 to {most:g}" if most < math.inf else "zero or more"), key)
        return number

    def as_number(self, text: str, key: str) -> float:
        try:
            number = float(text)
        except ValueError:
            number = math.nan
        if not abs(number) < _LARGEST:
            raise self.fault(f"{key} must be a number, with a point for its decimals", key)
        return number


class Records:
    """These are the records of one model, with what has been left out or assumed in reading them.

    Attributes:
        source: the file's name.
        force, length: the file's units, in N and in mm.
        units: the name of the display units that suit them.
        remarks: what has been assumed.
        homes: for an export of tables, the titles of those that it lacks, by the keyword that they would define.
    """

    def __init__(self, source: str) -> None:
        self.source = source
        self.force = self.length = 1.0
        self.units = "si"
        self.remarks: list[str] = []
        self.homes: dict[str, str] = {}
        self.by_keyword: dict[str, list[Record]] = defaultdict(list)
        self._by_name: dict[tuple[str, ...], Record] = {}
        self._left_out: dict[tuple[str, Affects], list[str]] = defaultdict(list)

    @property
    def stress(self) -> float:
        """The file's unit of stress, in MPa."""
        return self.force / self.length**2

    def add(self, record: Record, merge: bool = True) -> None:
        """Keep a record. With `merge`, its keys join those of an earlier record of the same object."""
        first = self._by_name.setdefault((record.keyword, *record.names), record) if merge else record
        if first is record:
            record.advice = self._advice(record.keyword)
            self.by_keyword[record.keyword].append(record)
            if record.keyword in ("LINEASSIGN", "AREAASSIGN"):
                self.check_size(len(self.by_keyword["LINEASSIGN"]) + len(self.by_keyword["AREAASSIGN"]))
        elif record.words != first.words:
            raise record.fault("it is defined twice, differently; keep one")
        else:
            changed = (key for key, value in record.values.items() if first.values.get(key, value) != value)
            if record.keyword in _ONE_VALUE_EACH and (key := next((key for key in changed if key not in _LISTED), "")):
                self.leave_out("earlier values of a key that is given twice", "stiffness", f"{key} of {record.title}")
            first.values |= record.values
            first.places |= dict.fromkeys(record.values, record.place)

    def check_size(self, parts: int) -> None:
        if parts > MOST_PARTS:
            raise InputError(f"{self.source}: has more than the limit of {MOST_PARTS:,} members, walls and floors")

    def all(self, *keywords: str) -> Iterator[Record]:
        for keyword in keywords:
            yield from self.by_keyword.get(keyword, ())

    def find(self, keyword: str, *names: str) -> Record | None:
        return self._by_name.get((keyword, *names))

    def named(self, keyword: str, name: str, user: Record) -> Record:
        """Return the definition that the record `user` refers to."""
        if found := self.find(keyword, name):
            return found
        raise user.fault(f"{keyword} {name!r:.60} is not defined{self._advice(keyword)}")

    def _advice(self, keyword: str) -> str:
        return f"; export the table {self.homes[keyword]}" if keyword in self.homes else ""

    def drawn(self, keyword: str, user: Record) -> Record:
        """Return the POINT, LINE or AREA of an assignment. A table has one for each storey, and a text one for all."""
        return self.find(keyword, *user.names) or self.named(keyword, user.names[0], user)

    def leave_out(self, what: str, affects: Affects, example: str = "") -> None:
        """Note one thing that the analysis will not have."""
        self._left_out[what, affects].append(example)

    def remark(self, sentences: str) -> None:
        if sentences not in self.remarks:
            self.remarks.append(sentences)

    def unmodelled(self) -> tuple[Unmodelled, ...]:
        """Return all that has been left out, counted by kind."""
        return tuple(Unmodelled(what, len(each), affects, each[0]) for (what, affects), each in self._left_out.items())
