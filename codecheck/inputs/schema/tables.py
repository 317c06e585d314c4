"""Makes the JSON Schema of each model's table, with the keys that the reader takes before it validates."""

from collections.abc import Sequence
from functools import partial
from inspect import cleandoc

from pydantic import BaseModel

from codecheck.calc import Code
from codecheck.model import Element, Loads, Section
from codecheck.model.actions import LoadCase
from codecheck.model.base import Confirmable
from codecheck.model.buildings import Wall
from codecheck.model.faces import Faces
from codecheck.model.frame_walls import FrameWall
from codecheck.model.project import KINDS
from codecheck.model.reinforcement import _Sized
from codecheck.model.wall_parts import ZONE_KEYS

from ..assembly import TABLES_OF
from ..whole_members import MEMBERS, PLACES, SECTION_KEYS, place_model
from .values import TEXT, Schema, either, explained, is_a_key, key_of, name_of

_KIND_OF: dict[type[BaseModel], str] = {model: kind for kind, model in KINDS.items()}
_BETTER_NAMES: dict[type[BaseModel], str] = {
    Loads: "beam.loads",
    LoadCase: "beam.loads.CASE",
}  # a joint takes them first
_LIKE = (
    "The name of another table of this kind, whose keys this one takes unless it gives its own. Inner tables merge key "
    "by key, and lists are replaced whole."
)
_WALL_STEEL = "The steel of those of its bars, hoops and boundary zones that name none."
_PLACE = "These keys change a beam's section at one place along it, and give the design actions there."
_ZONE = "A boundary zone is a section. It takes the wall's concrete, cover and thickness unless it gives its own."
_ZONE_SIZES = {"length": "Its size along the wall, in place of `h`.", "thickness": "Its size across, in place of `b`."}


class Tables:
    """This collects the schemas of the tables. Each is named after the first key that takes it, as `section.hoops` is.

    Attributes:
        definitions: the schemas, by name.
    """

    def __init__(self, codes: Sequence[Code]) -> None:
        self.definitions: dict[str, Schema] = {}
        self._codes = codes
        self._names = dict(_KIND_OF)

    def keys_of(self, model: type[BaseModel], name: str) -> Schema:
        """Return the schema of each key of a `model`, whose table has this `name`."""
        return {
            key: key_of(field, partial(self._inner, f"{name}.{key}"))
            for key, field in model.model_fields.items()
            if is_a_key(field) and not (model in _KIND_OF and key in ("name", "codes"))  # the headings give those
        }

    def define(self, name: str, description: str) -> Schema:
        """Add a table, and return its keys for the caller to fill. Any table takes `confirm`, and no unknown key."""
        keys = self.keys_of(Confirmable, name)
        self.definitions[name] = {
            "description": cleandoc(description),
            "type": "object",
            "properties": keys,
            "additionalProperties": False,
        }
        return keys

    def define_model(self, name: str, model: type[BaseModel]) -> Schema:
        """Add the table of a `model` under this `name`, and return its keys."""
        keys = self.define(name, model.__doc__ or "")
        keys |= self.keys_of(model, name)
        return keys

    def define_kind(self, kind: str) -> None:
        """Add the table that is headed `[kind.NAME]`. The kinds that it may name must be defined already."""
        model = KINDS[kind]
        keys = self.define_model(kind, model)
        keys["like"] = explained(name_of(kind), _LIKE)
        if model is Section:
            keys |= self.keys_of(Faces, kind)
        if kind in MEMBERS:
            keys |= self._section_keys()
        if kind in MEMBERS and kind != "column":
            keys |= self._places()
        if kind == "wall":
            keys["steel"] = explained(either(name_of("steel"), reference("steel")), _WALL_STEEL)
        if issubclass(model, Element):
            taken_as = TABLES_OF.get(kind, kind)
            keys |= {code.id: code_key(code, taken_as) for code in self._codes if taken_as in code.tables}

    def _inner(self, name: str, model: type[BaseModel]) -> Schema:
        """Return the schema of a key that takes a `model`, with any text that may stand for the whole table."""
        if model is Section and name.rpartition(".")[2].startswith("boundary"):
            return self._zone()
        if model not in self._names:
            name = self._names[model] = _BETTER_NAMES.get(model, name)
            self.define_model(name, model)
            if model is Loads:
                self.definitions[name]["additionalProperties"] = _own_case()
        table = reference(self._names[model])
        if issubclass(model, _Sized) and "depth" not in model.model_fields:
            return either(TEXT | {"title": "size"}, table)
        return either(name_of("wall"), table) if model in (Wall, FrameWall) else table

    def _section_keys(self) -> Schema:
        return {key: form for key, form in self.definitions["section"]["properties"].items() if key in SECTION_KEYS}

    def _places(self) -> Schema:
        name = "beam.end_1"
        if name not in self.definitions:
            beam = self.definitions["beam"]["properties"]
            self.define(name, _PLACE).update({key: beam[key] for key in beam if key in place_model().model_fields})
        return {
            place: explained(reference(name), f"What differs at {place.replace('_', ' ')}, and the actions there.")
            for place in PLACES
        }

    def _zone(self) -> Schema:
        name = "wall.boundary"
        if name not in self.definitions:
            section = self._section_keys()
            sizes = {key: section[same] | {"description": _ZONE_SIZES[key]} for key, same in ZONE_KEYS.items()}
            self.define(name, _ZONE).update(sizes, **section)
        return reference(name)


def reference(name: str) -> Schema:
    """Return the schema that stands for the table of this `name`."""
    return {"$ref": f"#/definitions/{name}"}


def code_key(code: Code, kind: str) -> Schema:
    """Return the schema of the key that holds what only one `code` needs to know of this `kind` of table."""
    return explained(reference(f"{code.id}.{kind}"), f"What only {code.title} needs to know.")


def _own_case() -> Schema:
    """Return the schema of a load case with a name of its own. Without a `type` it may be a misspelt standard case."""
    description = "A load case with a name of your own. It must give its `type`."
    return explained(reference(_BETTER_NAMES[LoadCase]), description) | {"required": ["type"]}
