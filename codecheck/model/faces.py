"""Places bars that are given as drawings give them: counted by face, or in a layer of mixed sizes."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Annotated, Any, NamedTuple

from pydantic import BeforeValidator, Field

from codecheck.units import AREA, LENGTH, InputError, read_bars
from codecheck.units.bars import as_table, mixed_sizes
from codecheck.units.numbers import normalise

from .base import Model, listed
from .context import Context
from .fields import Distance, Length, Several, Text
from .materials import SteelRef
from .reinforcement import Bars, SharedHoops
from .written import Written

FACES = ("top", "bottom", "side")
_NO_BARS = ("none", "-", "—", "0")
_EACH_FACE = re.compile(r" ?\(?(?:e\.? ?f\.?|each (?:face|side))\)?$", re.IGNORECASE)
_COUNTS_BY_LAYER = re.compile(r"(\d+(?: ?/ ?\d+)+) ?- ?([^/+;]+)")  # such as 4/2-D25
USUAL_HOOP = 13.0  # mm, allowed for where the hoops are not given
_LEAST_GAP = 25.4  # mm
_GAP_IN_DIAMETERS = 1.5


def usual_gap(diameter: float) -> float:
    """Return the clear gap between layers of bars of a `diameter`, where none is given."""
    return max(_GAP_IN_DIAMETERS * diameter, _LEAST_GAP)


def _joined(value: Any) -> Any:
    layers = listed(value)
    return " / ".join(layers) if all(isinstance(layer, str) for layer in layers) else value


_Layers = Annotated[Text, BeforeValidator(_joined), Written(Several[Text])]


class Faces(Model):
    """These keys of a section count its bars by face, in place of `bars`."""

    top: _Layers = Field(
        default="",
        description='The top bars with those in the corners, such as "4-D25", or "none". They touch the hoops and are '
        'evenly spaced. A list or "/" parts layers from the outside in, as in "4-D25 / 2-D20" or "4/2-D25". "+" joins '
        "sizes in one layer, with the largest outermost.",
    )
    bottom: _Layers = Field(default="", description="The bottom bars, written as those of `top` are.")
    side: Text = Field(
        default="",
        description="The bars on each side face, evenly spaced between the top and the bottom bars. An even count "
        'gives a warning unless "EF" (each face) follows it, as in "2-D12 EF".',
    )
    steel: SteelRef | None = Field(
        default=None,
        description="The steel of the top, bottom and side bars. It also serves `bars`, a `ring` and `hoops` that "
        "name none, the last with a warning if the project has other steels.",
    )
    layer_gap: Length | None = Field(
        default=None,
        description="The clear gap between layers. By default it is 1.5 diameters, and at least 25.4 mm.",
    )


class _Rectangle(Faces):
    """This holds the faces with those keys of the section that settle where the bars lie."""

    b: Length = Field(description="The width of the web.")
    h: Length = Field(description="The overall depth.")
    cover: Distance = Field(description="The cover to the outside of the hoops.")
    hoops: SharedHoops | None = Field(default=None, description="The transverse steel.")


FACE_KEYS = frozenset(Faces.model_fields)


class _Bar(NamedTuple):
    diameter: float
    area: float
    name: str


def with_bars_placed(data: Any, context: Context) -> Any:
    """Return a section's table with its faces made into `bars`. Any other table is returned as it is."""
    if not isinstance(data, dict) or FACE_KEYS.isdisjoint(map(_spelt, data)):
        return data
    table = {_spelt(key): value for key, value in data.items()}
    if len(table) < len(data):
        raise InputError("two keys differ only in letter case; remove one")
    if "steel" in table:
        table |= _with_steel(table, context)
    rest = {key: value for key, value in table.items() if key not in FACE_KEYS}
    if not any(face in table for face in FACES):
        if "layer_gap" in table:
            raise InputError("layer_gap: it is used only with top and bottom; remove it")
        return rest
    if faults := list(_faults(table)):
        raise InputError(*faults)
    given = {key: table[key] for key in _Rectangle.model_fields if key in table}
    if isinstance(given.get("hoops"), bool | str):
        del given["hoops"]  # it says that there are none, or the section refuses it
    rectangle = _Rectangle.model_validate(given, context=context)
    hoop = rectangle.hoops.d_h if rectangle.hoops else 0.0 if "hoops" in table else USUAL_HOOP
    if "hoops" not in table:
        context.notices.append(f"with no hoops given, the bars are placed inside one of {context.units(LENGTH(hoop))}")
    return rest | {"bars": _placed(rectangle, rectangle.cover + hoop, context)}


def _spelt(key: Any) -> str:
    return str(key).strip().lower().replace(" ", "_")


def _faults(table: dict[str, Any]) -> Iterator[str]:
    if "diameter" in table or "outline" in table:
        yield "top, bottom and side need b and h; give a circle a ring, and an outline its bars"
    elif "bars" in table:
        yield "bars: give either bars, or top and bottom, not both"
    else:
        yield from (f'{face}: is missing; give its bars, or "none"' for face in FACES[:2] if not table.get(face))
        if "steel" not in table:
            yield "steel: is missing; name the steel of the top and bottom bars"


def _with_steel(table: dict[str, Any], context: Context) -> dict[str, Any]:
    """Return the section's bars, ring and hoops, with its `steel` in those that name none."""

    def filled(part: Any) -> Any:
        part = as_table(part)
        lacks_steel = isinstance(part, dict) and "steel" not in map(_spelt, part)
        return part | {"steel": table["steel"]} if lacks_steel else part

    parts = {key: filled(table[key]) for key in ("ring", "hoops") if key in table}
    if parts.get("hoops") is not table.get("hoops") and len(context.defined.get("steel", ())) > 1:
        context.notices.append("hoops that name no steel take that of the bars; give hoops.steel if it differs")
    return parts | ({"bars": [filled(bars) for bars in listed(table["bars"])]} if "bars" in table else {})


def _placed(section: _Rectangle, inset: float, context: Context) -> list[Bars]:
    """Return the layers of a rectangle whose hoops leave the bars `inset` from each face."""
    placed: list[Bars] = []
    reach = {}  # from each face to the centres of its innermost layer
    taken = 0.0  # of the depth, by both faces
    for face in FACES[:2]:
        edge, reach[face], largest = inset, inset, 0.0
        for row in _rows(face, getattr(section, face), context):
            if largest:
                edge += section.layer_gap or usual_gap(max(largest, max(row).diameter))
            largest = max(row).diameter
            half = section.b / 2 - inset - largest / 2
            if half < 0 or (len(row) - 1) * largest > 2 * half:
                raise InputError(
                    f"{face}: {len(row)} bars do not fit in the {context.units(LENGTH(section.b - 2 * inset))} inside "
                    'the hoops; check b and cover, or give two layers, as in "4-D25 / 2-D25"'
                )
            for bar, xs in _by_size(row, _evenly(-half, half, len(row))).items():
                depth = edge + bar.diameter / 2
                placed.append(_layer(bar, xs, depth if face == "top" else section.h - depth, steel=section.steel))
            reach[face], edge = edge + largest / 2, edge + largest
        taken += edge
    if taken > section.h:
        raise InputError(f"h: {context.units(LENGTH(section.h))} leaves no room between the top and bottom bars")
    return placed + _side_layers(section, inset, reach["top"], section.h - reach["bottom"], context)


def _side_layers(section: _Rectangle, inset: float, first: float, last: float, context: Context) -> list[Bars]:
    text = normalise(section.side)
    rows = _rows("side", _EACH_FACE.sub("", text), context)
    if not rows:
        return []
    bars = rows[0]
    if len(rows) > 1:
        raise InputError("side: give one layer, which each side face has")
    if (len(bars) + 1) * max(bars).diameter > last - first:
        raise InputError(f"side: {len(bars)} bars do not fit between the top and bottom bars; count one side only")
    if len(bars) % 2 == 0 and not _EACH_FACE.search(text):
        context.notices.append('side counts the bars of each face, not of both; write "EF" after them to say so')
    layers = []
    for bar, depth in zip(bars, _evenly(first, last, len(bars) + 2)[1:-1], strict=True):
        half = section.b / 2 - inset - bar.diameter / 2
        layers.append(_layer(bar, [-half, half], depth, steel=section.steel))
    return layers


def _rows(face: str, typed: str, context: Context) -> list[list[_Bar]]:
    """Return the layers of one face from the outside in, each with its bars in order."""
    text = normalise(typed).removeprefix("[").removesuffix("]")
    if not text or text.lower() in _NO_BARS:
        return []
    if found := _COUNTS_BY_LAYER.fullmatch(text):
        text = "/".join(f"{count.strip()}-{found[2]}" for count in found[1].split("/"))
    rows = []
    for layer in re.split("[/;]", text):
        try:
            rows.append(_row(layer.strip(), context))
        except InputError as error:
            raise InputError(f"{face}: {error}") from None
    return rows


def _row(size: str, context: Context) -> list[_Bar]:
    """Return the bars of one layer from left to right: in pairs with the largest outermost, and odd ones between."""
    pairs: list[_Bar] = []
    odd: list[_Bar] = []
    parts = mixed_sizes(size)
    for count, name in parts:
        _, diameter, area = read_bars(name, context.catalogue)
        context.sizes.add(name)
        if count is None:
            raise InputError(f'{name!r} has no count; write one, as in "3-{name}"')
        pairs += [_Bar(diameter, area, name)] * (count // 2)
        odd += [_Bar(diameter, area, name)] * (count % 2)
    if len({*pairs, *odd}) < len(parts):
        context.notices.append('bars joined by + lie in one layer; part two layers with /, as in "4-D25 / 2-D25"')
    for bar in dict.fromkeys(odd):
        pairs += [bar] * (odd.count(bar) // 2)
    pairs.sort(reverse=True)
    return [*pairs, *(bar for bar in dict.fromkeys(odd) if odd.count(bar) % 2), *reversed(pairs)]


def _evenly(first: float, last: float, count: int) -> list[float]:
    if count == 1:
        return [(first + last) / 2]
    return [(first * (count - 1 - n) + last * n) / (count - 1) for n in range(count)]


def _by_size(row: Sequence[_Bar], xs: Sequence[float]) -> dict[_Bar, list[float]]:
    places: dict[_Bar, list[float]] = {}
    for bar, x in zip(row, xs, strict=True):
        places.setdefault(bar, []).append(x)
    return places


def _layer(bar: _Bar, xs: Sequence[float], depth: float, **more: Any) -> Bars:
    return Bars.model_construct(
        size=f"{len(xs)}-{bar.name}",
        area=AREA(len(xs) * bar.area),
        count=len(xs),
        diameter=LENGTH(bar.diameter),
        depth=LENGTH(depth),
        x=tuple(map(LENGTH, xs)),
        **more,
    )


def with_sizes_apart(
    layers: Sequence[Bars], spread: Callable[[Bars], Sequence[float]], context: Context
) -> tuple[Bars, ...]:
    """Return `layers` with each one of mixed sizes made into one for each size. `spread` gives the default x."""
    own, added = [], []
    for bars in layers:
        if not bars.is_mixed:
            own.append(bars)
            continue
        xs = sorted(bars.x or spread(bars))
        held = [xs[number - 1] for number in bars.held or ()]
        parts = []
        for bar, places in _by_size(_row(bars.size, context), xs).items():
            numbers = None if bars.held is None else tuple(n for n, x in enumerate(places, 1) if x in held)
            parts.append(_layer(bar, places, bars.depth, steel=bars.steel, held=numbers))
        own.append(parts[0])
        added += parts[1:]  # these go last, so that each layer keeps the number that the user knows it by
    return (*own, *added)
