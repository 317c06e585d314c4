"""Turns the type of one field into the JSON Schema of the values that the project file may give it.

Each schema has a `title`, which names the value in words, unless it is a list, a choice or a table.
"""

from collections.abc import Callable, Mapping
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, TypeAlias, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, PlainValidator, WrapValidator
from pydantic.fields import FieldInfo

from codecheck.model.base import listed
from codecheck.model.fields import NOT_A_KEY, Directed
from codecheck.model.written import NameReader, QuantityReader, Written
from codecheck.units import SI

Schema: TypeAlias = dict[str, Any]
TableMaker: TypeAlias = Callable[[type[BaseModel]], Schema]

TEXT: Schema = {"title": "text", "type": ["string", "number"]}  # a name such as 101 needs no quotes
SWITCH: Schema = {"title": "true or false", "type": "boolean"}
NEEDED = "It is needed."
_OTHER_SPELLING: Schema = {"type": ["string", "number", "boolean"]}
_PLAIN: dict[Any, Schema] = {
    str: TEXT,
    bool: SWITCH,
    int: {"title": "whole number", "type": ["integer", "string"]},
    float: {"title": "number", "type": ["number", "string"]},
}


def either(*forms: Schema) -> Schema:
    """Return the schema that accepts any of the `forms`."""
    flat = [one for form in forms for one in form.get("anyOf", [form])]
    return flat[0] if len(flat) == 1 else {"anyOf": flat}


def one_or_list(item: Schema) -> Schema:
    """Return the schema of a list for which one `item` may stand."""
    return either(item, {"type": "array", "items": item})


def by_name(value: Schema) -> Schema:
    """Return the schema of a table whose keys the user chooses."""
    return {"type": "object", "additionalProperties": value}


def name_of(kind: str) -> Schema:
    """Return the schema of the name of a table of this `kind`."""
    return TEXT | {"title": f"name of a {kind.replace('_', ' ')}"}


def explained(form: Schema, description: str) -> Schema:
    """Return the schema of a key that takes this `form`, with the `description` that an editor shows."""
    if "$ref" in form or "anyOf" in form:
        # A description beside a $ref is ignored. Taplo completes with that of an anyOf only if it has properties.
        form = {"anyOf": form.get("anyOf", [form]), "properties": {}}
    return {"description": description} | form


def is_a_key(field: FieldInfo) -> bool:
    """Say whether a user may give a field, which otherwise only the program sets."""
    return not any(note is NOT_A_KEY for note in field.metadata)


def key_of(field: FieldInfo, table: TableMaker) -> Schema:
    """Return the schema of one field. `table` makes the schema of any model that it holds."""
    annotation = Annotated[field.annotation, *field.metadata] if field.metadata else field.annotation
    return explained(form_of(annotation, table), " ".join(filter(None, [field.description, _if_left_out(field)])))


def form_of(annotation: Any, table: TableMaker, number: Schema = _PLAIN[float]) -> Schema:
    """Return the schema of the values of a type. `number` is that of each float in it."""
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _validated(arguments[0], arguments[1:], table)
    if origin is Literal:
        return {"enum": list(arguments)}
    if origin in (Union, UnionType):
        return either(*(form_of(one, table, number) for one in arguments if one is not NoneType))
    if origin in (tuple, list):
        items = form_of(arguments[0], table, number)
        if origin is list or arguments[-1] is ...:
            return {"type": "array", "items": items}
        each = [form_of(one, table, number) for one in arguments]
        return {"type": "array", "items": each, "minItems": len(each), "maxItems": len(each)}
    if origin in (dict, Mapping):
        return by_name(form_of(arguments[1], table, number))
    if isinstance(annotation, type) and issubclass(annotation, Directed):
        return _directed(annotation, table)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return table(annotation)
    return number if annotation is float else _PLAIN.get(annotation, {"title": "any value"})


def _validated(bare: Any, notes: tuple[Any, ...], table: TableMaker) -> Schema:
    """Return the schema of a type that has validators. Each wraps those before it, so the last says what is read."""
    for note in reversed(notes):
        if isinstance(note, Written):
            return form_of(note.annotation, table)
        if isinstance(note, QuantityReader):
            return form_of(bare, table, _quantity(note))
        if isinstance(note, NameReader):
            return either(name_of(note.kind), table(bare))
        if isinstance(note, BeforeValidator) and note.func is listed:
            return one_or_list(form_of(get_args(bare)[0], table))
    form = form_of(bare, table)
    # A code's own validator may read other spellings of a choice, such as "FA" for the rank "A".
    is_respelt = any(isinstance(note, BeforeValidator | PlainValidator | WrapValidator) for note in notes)
    return either(form, _OTHER_SPELLING) if is_respelt and ("enum" in form or bare is bool) else form


def _quantity(reader: QuantityReader) -> Schema:
    kind = reader.kind
    # The bounds of an ordinary length catch only a slip in its unit, so they would tell a reader nothing.
    bounds = f", {reader.least} to {reader.most}" if reader.least and kind.name != "a length" else ""
    if not kind.dim:
        return _PLAIN[float] | {"title": f"number{bounds}"}
    return {"title": kind.name.partition(" ")[2] + bounds, "type": "string", "examples": [kind.example]}


def _directed(model: type[Directed[Any]], table: TableMaker) -> Schema:
    keys = {key: key_of(model.model_fields[key], table) for key in ("X", "Y")}
    each_way = {"title": "by direction", "type": "object", "properties": keys, "additionalProperties": False}
    return either(form_of(model.model_fields["X"].annotation, table), each_way)


def _if_left_out(field: FieldInfo) -> str:
    """Return a sentence on what happens without the key, unless its description says so or it is plain."""
    default, said = field.default, (field.description or "").lower()
    if any(words in said for words in ("by default", "the default", "is needed", "are needed")):
        return ""
    if field.is_required():
        return NEEDED
    if isinstance(default, bool):
        return "" if said.startswith("false if" if default else "true") else f"By default it is {str(default).lower()}."
    if isinstance(default, str):
        return f'By default it is "{default}".' if default else ""
    if isinstance(default, int | float):
        kind = next((note.kind for note in field.metadata if isinstance(note, QuantityReader)), None)
        return f"By default it is {SI(kind(default)) if kind and kind.dim and default else f'{default:g}'}."
    return ""
