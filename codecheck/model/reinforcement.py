"""Bars, tendons and hoops."""

import math
from typing import Annotated, Any, ClassVar, Self

from pydantic import Field, ValidationInfo, model_validator

from codecheck.units import AREA, LENGTH, STRESS, Catalogue, InputError, read_bars
from codecheck.units.bars import mixed_sizes
from codecheck.units.examples import with_example_in
from codecheck.units.spacings import has_spacing, read_spaced

from .base import Model
from .context import Context, context_of
from .fields import Area, Coordinate, Count, Length, Load, Several, Share, Text, read_once
from .materials import PrestressingSteelRef, SteelRef

# The reader moves an inherited size such as "R10@125" to this key, where it fills only what the heir leaves out.
INHERITED_SIZE = "inherited size"


class _Sized(Model):
    """This is the base of all steel that is given by `size`, or by `area` with an optional `count` and `diameter`."""

    counted: ClassVar[bool] = True
    may_be_mixed: ClassVar[bool] = False
    size: Text = Field(
        default="",
        description='The bars by name, such as "3-D19" or "4-#8". Hoops and slab bars name one bar, and may add the '
        'spacing, as in "D13@100".',
    )
    area: Area = Field(
        description="The total area, which is needed if there is no `size`. For hoops and slab bars it is that of one "
        "leg or bar."
    )
    count: Count | None = Field(default=None, description="The number of bars, if `area` is given.")
    diameter: Length | None = Field(default=None, description="The diameter of one bar, if `area` is given.")

    @model_validator(mode="before")
    @classmethod
    def _from_size(cls, data: Any, info: ValidationInfo) -> Any:
        data = {"size": data} if isinstance(data, str) else data
        if not isinstance(data, dict):
            return data
        context = context_of(info)
        inherited = data.get(INHERITED_SIZE)
        if inherited:
            data = {key: value for key, value in data.items() if key != INHERITED_SIZE}
        data = cls._any_letter_case(data, info)  # type: ignore[operator]
        if inherited:
            parts = cls._with_spacing({"size": str(inherited)}, context)
            if "area" in data:
                del parts["size"]
            data = parts | data
        if ("size" in data) == ("area" in data):
            size = ("3-" if cls.counted else "") + ("#6" if context.units.name == "us" else "D19")
            area = with_example_in(context.units.name, AREA).example
            raise InputError(f'give either size, such as "{size}", or area, such as "{area}"')
        if "area" in data:
            if "count" in data and not cls.counted:
                context.notices.append("count is not used here: area is that of one bar")
            return data
        if "diameter" in data or "count" in data:
            raise InputError("size already gives the count and the diameter; remove them, or use area instead of size")
        if has_spacing(data["size"]) and not cls.counted:
            data = cls._with_spacing(data, context)
        return data | cls._measured(str(data["size"]), context)

    @classmethod
    def _with_spacing(cls, data: dict[str, Any], context: Context) -> dict[str, Any]:
        """Return `data` with a size such as "D13@100" parted into its keys."""
        bar = read_spaced(data["size"], context.catalogue, context.units.name, context.decimal)
        parts: dict[str, Any] = dict(zip(("spacing", "spacing_elsewhere"), map(LENGTH, bar.spacings), strict=False))
        if bar.legs and bar.legs != data.get("legs"):
            parts["legs"] = bar.legs
        for key in parts:
            if key not in cls.model_fields:
                raise InputError(f"size: {data['size']!r} must give one bar and one spacing here")
            if key in data:
                raise InputError(f"{key}: size {data['size']!r} gives it too; keep one")
        context.notices += filter(None, [bar.notice])
        return data | parts | {"size": bar.name}

    @classmethod
    def _measured(cls, size: str, context: Context) -> dict[str, Any]:
        """Return the total area, the count and the largest diameter of the bars that `size` names."""
        names = mixed_sizes(size)
        if len(names) > 1 and not cls.may_be_mixed:
            raise InputError(f"size {size!r} must name one size here; only a layer of bars may mix them")
        parts = [(count or 1, read_bars(name, cls._catalogue(context))) for count, name in names]
        total = sum(count for count, _ in parts)
        if total > 1 and not cls.counted:
            raise InputError(f"size {size!r} must name one bar here; the legs or the spacing give the number")
        context.sizes.update(name for _, name in names)
        area, diameter = sum(count * bar.area for count, bar in parts), max(bar.diameter for _, bar in parts)
        return {"area": AREA(area), "count": total, "diameter": LENGTH(diameter)}

    @classmethod
    def _catalogue(cls, context: Context) -> Catalogue | None:
        return context.catalogue

    @property
    def d_b(self) -> float | None:
        """The diameter of one bar, if it can be known."""
        count = self.count if self.counted else 1
        return self.diameter or (LENGTH(math.sqrt(4 * self.area / count / math.pi)) if count else None)


class Bars(_Sized):
    """These are the bars of one layer."""

    may_be_mixed = True
    depth: Length = Field(description="The depth of the bars' centres below the top face.")
    steel: SteelRef = Field(description="The bars' steel.")
    x: Several[Coordinate] | None = Field(
        default=None,
        description="The position of each bar from the centre line. By default they are spread evenly across the "
        "width.",
    )
    held: Several[Count] | None = Field(
        default=None,
        description="The bars that the legs of the hoops hold, numbered from 1 at the left, as in [1, 3, 5]; [] says "
        "none. Corner bars are always held, and no more bars are held than there are legs. By default the legs take "
        "the best places.",
    )

    @model_validator(mode="after")
    def _one_place_each(self) -> Self:
        if self.x is not None and (not self.x or len(self.x) != (self.count or len(self.x))):
            raise InputError(f"x lists {len(self.x)} positions for {self.count or 'the'} bars; give one for each")
        if max(self.held or (), default=0) > (self.count or len(self.x or ())):
            raise InputError("held: number the layer's bars from 1 at the left; a layer given by area needs its count")
        return self

    @property
    def is_mixed(self) -> bool:
        """True for a size such as "2Ø16+2Ø12", which a section parts into one layer for each size."""
        return "+" in self.size or "＋" in self.size


class Ring(_Sized):
    """A ring's bars are evenly spaced on a circle just inside the hoops, with one at the top."""

    steel: SteelRef = Field(description="The bars' steel.")


class SlabBars(_Sized):
    """These are the bars of one layer in the slab. One bar is repeated across the flange's overhangs."""

    counted = False
    spacing: Length = Field(description="The distance between the bars' centres. It is needed unless `size` gives it.")
    depth: Length = Field(description="The depth of the bars' centres below the top face.")
    steel: SteelRef = Field(description="The bars' steel.")


class Tendon(_Sized):
    """A tendon is the prestressing steel at one place in a section."""

    depth: Length = Field(description="The depth of its centre below the top face.")
    steel: PrestressingSteelRef = Field(description="Its prestressing steel.")
    force: Load = Field(description="Its effective force, after losses.")
    bonded: bool = Field(default=True, description="False if the tendon is unbonded.")
    F: Share | None = Field(
        default=None,
        description="The strain compatibility factor of a tendon that slips: the share of the concrete's change in "
        "strain that it takes.",
    )
    x: Coordinate = Field(default=LENGTH(0), description="Its position from the centre line.")

    @classmethod
    def _catalogue(cls, context: Context) -> Catalogue | None:
        # The two differ only in No. 10, and no prestressing bar is as thin as the metric one.
        return "nz" if context.catalogue == "metric" else context.catalogue

    @model_validator(mode="after")
    def _below_yield(self, info: ValidationInfo) -> Self:
        if self.stress >= self.steel.fpy:
            shown = context_of(info).units
            raise InputError(
                f"force stresses the tendon to {shown(STRESS(self.stress))}, at or past its yield strength of "
                f"{shown(STRESS(self.steel.fpy))}; lower the force or add area"
            )
        return self

    @property
    def stress(self) -> float:
        """The effective stress, after losses."""
        return STRESS(self.force / self.area)


class Hoops(_Sized):
    """Hoops are the transverse steel of a section or a joint."""

    counted = False
    spacing: Length = Field(
        description="The distance between sets, in the end regions if spacing_elsewhere is given. It is needed unless "
        "`size` gives it."
    )
    steel: SteelRef = Field(description="The hoops' steel. It is needed unless their section or wall gives `steel`.")
    legs: Annotated[Count, Field(ge=2)] = Field(
        default=2, description="The number of legs in a set that run along the section's depth."
    )
    cross_legs: Annotated[Count, Field(ge=2)] | None = Field(
        default=None, description="The number of legs that run across the depth. By default it equals `legs`."
    )
    diamonds: Annotated[int, Field(ge=0, le=10)] = Field(
        default=0, description="The number of diamond-shaped hoops in a set."
    )
    spiral: bool = Field(default=False, description="True for a spiral in a circular section.")
    sets: Count | None = Field(
        default=None, description="The number of sets in a joint, between the beam's top and bottom bars."
    )
    length: Length | None = Field(
        default=None,
        description="The length of each end region, where `spacing` applies. Give it with `spacing_elsewhere`, or "
        "give neither if the hoops are uniform.",
    )
    spacing_elsewhere: Length | None = Field(
        default=None, description="The distance between sets outside the end regions."
    )

    @model_validator(mode="after")
    def _room_between(self) -> Self:
        if self.spacing <= self.d_h:
            raise InputError("spacing is no more than the hoop's own diameter; check its unit")
        return self

    @property
    def d_h(self) -> float:
        """The diameter of the hoop's bar."""
        return self.d_b or 0.0

    @property
    def legs_across(self) -> int:
        """The number of legs that run across the section's depth."""
        return self.cross_legs or self.legs

    @property
    def supported_bars(self) -> int:
        """The number of bars that the legs and diamonds of one set can hold."""
        return 2 * (self.legs + self.legs_across) - 4 + 4 * self.diamonds

    def turned(self) -> Self:
        """Return the same hoops seen from the column's other direction."""
        return self.changed(legs=self.legs_across, cross_legs=self.legs)


SharedHoops = Annotated[Hoops, read_once(Hoops)]
