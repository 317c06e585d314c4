"""The base classes: `Model` for every table of a project, and `Element` for the things that are checked."""

from collections.abc import Mapping
from datetime import date
from functools import cache, cached_property
from typing import Annotated, Any, Self, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationInfo, model_validator

from .context import context_of


def as_text(value: Any) -> Any:
    """Return a number or a date as text, because a name such as 101 is often typed without quotes."""
    if isinstance(value, str):
        return value
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return str(value) if isinstance(value, (int, float, date)) and not isinstance(value, bool) else value


def listed(value: Any) -> Any:
    """Return a list as it is, and any other value as a list of one."""
    return value if isinstance(value, (list, tuple)) else (value,)


Text = Annotated[str, BeforeValidator(as_text)]


class Model(BaseModel):
    """A model is one validated table of a project, and cannot be altered.

    A model may cache what it works out from its fields. A copy or a pickle takes only the fields, so that a changed
    copy never answers for the original.
    """

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, arbitrary_types_allowed=True)

    @model_validator(mode="before")
    @classmethod
    def _any_letter_case(cls, data: Any, info: ValidationInfo) -> Any:
        """Accept a key that differs only in letter case, which spreadsheets and people often change."""
        known = cls.__pydantic_fields__
        if not isinstance(data, dict) or data.keys() <= known.keys():
            return data
        by_lower = {name.lower(): name for name in known}
        spelt = {}
        for key, value in data.items():
            name = key if key in known else by_lower.get(str(key).strip().lower().replace(" ", "_"), key)
            spelt[key if name in spelt or name in data else name] = value
            if key not in known:
                context_of(info).keys_beside[str(key)] = known.keys()
        return spelt

    @cached_property
    def memo(self) -> dict[Any, Any]:
        """A dictionary in which an outside code may keep what it works out. The toolkit keeps nothing here."""
        return {}

    def changed(self, **changes: Any) -> Self:
        """Return a copy with some fields replaced.

        Args:
            **changes: the new values, by field. They are not validated, so give quantities in N, mm and s.
        """
        return constructed(type(self), {name: getattr(self, name) for name in self.__pydantic_fields__} | changes)

    # pydantic's `model_copy` goes through `__copy__` and `__deepcopy__`. Its older `copy` does not.
    def __copy__(self) -> Self:
        return super().__copy__()._drop_cached()

    def __deepcopy__(self, memo: dict[int, Any] | None = None) -> Self:
        return BaseModel.__deepcopy__(self.__copy__(), memo)

    def copy(self, **options: Any) -> Self:
        """Return a copy. pydantic deprecates this method in favour of `model_copy`, and explains its `options`."""
        return super().copy(**options)._drop_cached()

    def __getstate__(self) -> dict[Any, Any]:
        return BaseModel.__getstate__(self.__copy__())

    def _drop_cached(self) -> Self:
        # A cached property keeps its value in `__dict__`, beside the fields.
        for name in self.__dict__.keys() - self.__pydantic_fields__.keys():
            if isinstance(getattr(type(self), name, None), cached_property):
                del self.__dict__[name]
        return self


Table = TypeVar("Table", bound=Model)


def constructed(kind: type[Table], fields: dict[str, Any], given: set[str] | None = None) -> Table:
    """Return what `model_construct` does, several times as quickly, for the many models that an analysis makes.

    Args:
        kind: the class of the model.
        fields: the values by name, with all that are required. They are not validated.
        given: the keys that count as given, if they are not those of `fields`.
    """
    if kind.__pydantic_post_init__:  # an outside code's table may have private attributes to set up
        return kind.model_construct(given, **fields)
    model, defaults = object.__new__(kind), _defaults(kind)
    values = defaults | fields
    extra = {key: values.pop(key) for key in list(values)[len(defaults) :]} if len(values) > len(defaults) else {}
    object.__setattr__(model, "__dict__", values)
    object.__setattr__(model, "__pydantic_fields_set__", fields.keys() - extra if given is None else given)
    object.__setattr__(model, "__pydantic_extra__", extra if kind.model_config["extra"] == "allow" else None)
    object.__setattr__(model, "__pydantic_private__", None)
    return model


@cache
def _defaults(kind: type[Model]) -> dict[str, Any]:
    return dict.fromkeys(kind.__pydantic_fields__) | vars(kind.model_construct())


class Confirmable(Model):
    """This is the base of the tables in which a user can confirm a value that looks wrong."""

    confirm: Annotated[tuple[Text, ...], BeforeValidator(listed)] = Field(
        default=(),
        description="The keys whose values are right although they look wrong. Naming one clears the `input` result "
        "that doubts it.",
    )


class Element(Confirmable):
    """An element is something that the codes check, such as a beam, a joint or a building."""

    name: Text = Field(default="", description="The element's name, which the heading of its table gives.")
    notes: Text = Field(default="", description="Free text for the report.")
    codes: Mapping[str, Any] = Field(
        default={}, description="What only one code needs to know, by the code's identifier."
    )

    @property
    def requests(self) -> tuple[str, ...]:
        """The keys of this element that ask for a check of their own."""
        return ()

    @property
    def unused(self) -> tuple[str, ...]:
        """A warning for each key that is given, and that no check of this element can use."""
        return ()

    def table(self, kind: type[Table]) -> Table:
        """Return the element's options for one code, or that code's defaults if the element gives none.

        Args:
            kind: the class of the table that the code declares.
        """
        for table in self.codes.values():
            if type(table) is kind:
                return table
        default: Table = _default_table(kind)
        return default


@cache
def _default_table(kind: type) -> Any:
    return kind()
