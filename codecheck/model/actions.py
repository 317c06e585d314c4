"""Unfactored load cases, and actions that are already combined. Sagging and compression are positive."""

from functools import cached_property
from itertools import chain
from operator import attrgetter
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator
from pydantic_core import PydanticCustomError

from codecheck.units import InputError

from .base import Model, constructed
from .fields import Direction, End, Force, Moment, Several, Share, Text

_Forces = Annotated[Several[Force], Field(max_length=3)]
_Moments = Annotated[Several[Moment], Field(max_length=3)]
STATIONS = {1: ("",), 2: ("end 1", "end 2"), 3: ("end 1", "midspan", "end 2")}
ACTIONS = ("axial_load", "moment", "moment_y", "shear", "shear_y", "torsion")
actions_of = attrgetter(*ACTIONS)  # gives all six of a load case or a combination

LoadType = Literal["dead", "live", "earthquake", "wind", "snow", "prestress"]
# The name of the standard case of each type, which is also how a code's combinations refer to the type.
LETTERS: dict[LoadType, str] = {
    "dead": "D",
    "live": "L",
    "earthquake": "E",
    "wind": "W",
    "snow": "S",
    "prestress": "prestress",
}
_STANDARD = tuple(LETTERS.values())
OWN_CASE_ADVICE = '(a load case with a name of its own needs a type, such as "live")'
_OTHER_AXIS = "The moment about the section's other axis. A positive one compresses the side of positive x."
_NOT_LATERAL = "only earthquake and wind take direction and concurrent"
_MOST_LIVE_CASES = 4  # every arrangement of them is checked


class LoadCase(Model):
    """A load case holds the unfactored actions that one load causes.

    Each action is one value, or a list for [end 1, end 2] or for [end 1, midspan, end 2]. An element cannot mix lists
    of two and three.
    """

    axial_load: _Forces = Field(default=(), description="The axial load. Compression is positive.")
    moment: _Moments = Field(default=(), description="The moment in the plane of the frame. Sagging is positive.")
    moment_y: _Moments = Field(default=(), description=_OTHER_AXIS)
    shear: _Forces = Field(default=(), description="The shear along the section's depth.")
    shear_y: _Forces = Field(default=(), description="The shear at right angles to `shear`, along the section's width.")
    torsion: _Moments = Field(default=(), description="The moment about the member's axis.")
    type: LoadType | None = Field(
        default=None,
        description="The type of load, which a case with a name of its own must give.",
    )
    direction: Direction | None = Field(
        default=None,
        description="The direction in which an earthquake or wind case acts. It only pairs the cases for "
        "`concurrent`, and does not turn their actions.",
    )
    concurrent: Share | None = Field(
        default=None,
        description="The share of this case that accompanies each case of the other direction. Without it, the case "
        "never accompanies another.",
    )
    live_share: Share | None = Field(
        default=None,
        description="The least share of a live case that goes with earthquake, wind or snow, as for storage.",
    )
    pattern: bool = Field(
        default=False,
        description="True for a live case that is one arrangement of the live load. It acts in place of the other "
        "live cases, and without earthquake or wind.",
    )

    @model_validator(mode="after")
    def _direction_fits(self) -> Self:
        if self.type and self.type not in ("earthquake", "wind") and self._is_directed:
            raise InputError(_NOT_LATERAL)
        if self.concurrent is not None and not self.direction:
            raise InputError('concurrent: give the case a direction too, "X" or "Y"')
        return self

    @property
    def _is_directed(self) -> bool:
        return self.direction is not None or self.concurrent is not None


# A large frame has 400,000 load cases. Each would keep its own set of the keys given, which is half of its size.
EVERY_KEY = set(LoadCase.model_fields)


def _letter(name: str, case: LoadCase) -> str:
    return LETTERS[case.type] if case.type else name


def _has_a_type(case: Any) -> Any:
    """Refuse a case with a name of its own and no type, as it may be a misspelt standard case."""
    keys = dict(case) if isinstance(case, dict | LoadCase) else {}
    if not any(str(key).strip().lower() == "type" and value is not None for key, value in keys.items()):
        # This is pydantic's own error for an unknown key, so it gets the same suggestion as any other.
        raise PydanticCustomError("extra_forbidden", "unknown key {advice}", {"advice": OWN_CASE_ADVICE})
    return case


class Loads(Model):
    """These are the load cases of one element.

    The six standard names imply their type. A case may have any other name if it gives its own `type`.
    """

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Annotated[LoadCase, BeforeValidator(_has_a_type)]]

    D: LoadCase | None = Field(default=None, description="The dead load.")
    L: LoadCase | None = Field(default=None, description="The live load.")
    E: LoadCase | None = Field(default=None, description="The earthquake load, which acts in both senses.")
    W: LoadCase | None = Field(default=None, description="The wind load, which acts in both senses.")
    S: LoadCase | None = Field(default=None, description="The snow load.")
    prestress: LoadCase | None = Field(default=None, description="The secondary actions from prestress.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        faults = []
        for load_type, name in LETTERS.items():
            case = getattr(self, name)
            if case and case.type not in (None, load_type):
                faults.append(f"{name}.type: the name {name} already sets the type; rename the case")
            elif case and name not in ("E", "W") and case._is_directed:
                faults.append(f"{name}: {_NOT_LATERAL}")
        for name, case in self.cases.items():
            if (case.pattern or case.live_share is not None) and _letter(name, case) != "L":
                faults.append(f"{name}: only a live case takes live_share or pattern")
        if self.patterns and not self.of_type("L"):
            faults.append("a pattern needs a live case that gives the whole live load; add one")
        if len(self._lengths - {1}) > 1:
            faults.append("some lists have two values and some three; give the same stations in every load case")
        if not faults and len(self.of_type("L")) > _MOST_LIVE_CASES:
            faults.append(f"there are more than {_MOST_LIVE_CASES} live cases; add together those that act together")
        if faults:
            raise InputError(*faults)
        return self

    def changed(self, **changes: Any) -> Self:
        """Return a copy with some cases replaced or added.

        Args:
            **changes: the new cases, by name. They are not validated.
        """
        return constructed(type(self), self._cases | changes)

    @property
    def cases(self) -> dict[str, LoadCase]:
        """The cases by name: the standard ones first, and then the others in alphabetical order."""
        return dict(self._cases)

    @cached_property
    def _cases(self) -> dict[str, LoadCase]:
        standard = {name: case for name in _STANDARD if (case := self.__dict__[name]) is not None}
        return standard | dict(sorted((self.__pydantic_extra__ or {}).items()))

    def letter_of(self, name: str) -> str:
        """Return the letter, such as "D", for the type of a case.

        Args:
            name: the name of one of `cases`.
        """
        return _letter(name, self._cases[name])

    def of_type(self, letter: str) -> dict[str, LoadCase]:
        """Return the cases of one type, by name, without the patterns.

        Args:
            letter: the name of that type's standard case, such as "D".
        """
        return {name: case for name, case in self._cases.items() if _letter(name, case) == letter and not case.pattern}

    @property
    def patterns(self) -> dict[str, LoadCase]:
        """The arrangements of the live load, by name."""
        return {name: case for name, case in self.cases.items() if case.pattern}

    @property
    def _lengths(self) -> set[int]:
        return set(map(len, chain.from_iterable(map(actions_of, self._cases.values())))) - {0}

    @property
    def stations(self) -> tuple[str, ...]:
        """The names of the places at which the actions are given."""
        return STATIONS[max(self._lengths, default=1)]


class Combination(Model):
    """A combination holds factored actions that act together at one place, as an analysis program reports them."""

    name: Text = Field(default="", description="The name by which results refer to it.")
    axial_load: Force | None = Field(default=None, description="The axial load. Compression is positive.")
    moment: Moment | None = Field(
        default=None, description="The moment in the plane of the frame. Sagging is positive."
    )
    moment_y: Moment | None = Field(default=None, description=_OTHER_AXIS)
    shear: Force | None = Field(default=None, description="The shear along the section's depth.")
    shear_y: Force | None = Field(
        default=None, description="The shear at right angles to `shear`, along the section's width."
    )
    torsion: Moment | None = Field(default=None, description="The moment about the member's axis.")
    midspan: bool = Field(default=False, description="True if it acts in a beam's span, not at an end.")
    end: End | None = Field(
        default=None,
        description="The end at which it acts, 1 or 2. On a beam, a combination that does not say where it acts is "
        "taken at both ends.",
    )
    at: Share | None = Field(
        default=None,
        description="The share of a beam's clear span from end 1 at which it acts. It decides which section is there.",
    )

    @model_validator(mode="after")
    def _one_place(self) -> Self:
        if self.midspan and self.end:
            raise InputError("give either midspan or end, not both")
        return self
