"""The parts of a structural wall: its curtains of bars, its flanges and its openings."""

from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ValidationInfo, model_validator

from codecheck.units import InputError
from codecheck.units.curtains import curtains_named, split_curtains

from .base import Model
from .context import Context, context_of
from .fields import Count, Distance, Length, Text
from .materials import SteelRef
from .reinforcement import Bars, SharedHoops, _Sized
from .sections import SectionRef
from .written import Written

ZONE_KEYS = {"length": "h", "thickness": "b"}


def _as_a_number(curtains: Any) -> Any:
    return (curtains_named(curtains) if isinstance(curtains, str) else None) or curtains


class Curtains(_Sized):
    """These are the bars that are spread over a wall in one direction. One bar is repeated in each curtain."""

    counted = False
    spacing: Length = Field(
        description="The distance between the bars of one curtain. It is needed unless `size` gives it."
    )
    curtains: Annotated[Count, Field(le=4), BeforeValidator(_as_a_number), Written(Count | Text)] = Field(
        description='The number of curtains through the thickness, or "single" or "double". It is needed unless '
        '`size` gives it, as "D16@200 EF" and "2-D13@200" do.'
    )
    steel: SteelRef = Field(description="The bars' steel.")

    @classmethod
    def _with_spacing(cls, data: dict[str, Any], context: Context) -> dict[str, Any]:
        size, curtains = split_curtains(data["size"])
        if curtains and str(_as_a_number(data.get("curtains", curtains))) != str(curtains):
            raise InputError(f"curtains: size {data['size']!r} gives another number; keep one")
        return super()._with_spacing(data | {"size": size} | ({"curtains": curtains} if curtains else {}), context)

    @model_validator(mode="after")
    def _room_between(self) -> Self:
        if self.spacing <= (self.d_b or 0):
            raise InputError("spacing is no more than the bar's own diameter; check its unit")
        return self

    @property
    def area_per_length(self) -> float:
        """The area of all the curtains' bars in one millimetre of the wall."""
        return self.curtains * self.area / self.spacing


class WallFlange(Model):
    """A flange is a wall that crosses the web at one end. Its outer face is the end of the wall's length."""

    width: Length = Field(description="The effective width, with the web included.")
    thickness: Length = Field(description="The flange's thickness.")
    side: Literal["both", "left", "right"] = Field(
        default="both", description="The side of the web from which it stands out: both for a T, and one for an L."
    )
    vertical: Curtains | None = Field(default=None, description="Its vertical bars. By default they are the web's.")
    horizontal: Curtains | None = Field(default=None, description="Its horizontal bars. By default they are the web's.")
    boundary: SectionRef | None = Field(default=None, description="The boundary zone at each of its free tips.")
    hoops: SharedHoops | None = Field(
        default=None,
        description="The hoops that confine its whole width. Their legs pass through its thickness, and their "
        "cross_legs run along it.",
    )


class Opening(Model):
    """An opening is a door or a window through the web. It is taken to recur in each storey of its table."""

    start: Distance = Field(description="The distance from end 1 of the wall to its nearer edge.")
    length: Length = Field(description="Its size along the wall.")
    height: Length = Field(description="Its height.")
    bars: Text = Field(default="", description='The bars that trim each edge, such as "2-D16". They add no strength.')
    bar_diameter: Length | None = Field(default=None, description="Their diameter, in place of bars.")

    @model_validator(mode="after")
    def _measure_the_bars(self, info: ValidationInfo) -> Self:
        if self.bars:
            self.__dict__["bar_diameter"] = Bars._measured(self.bars, context_of(info))["diameter"]  # it is frozen
        return self


def as_section(zone: Any, of_the_wall: dict[str, Any]) -> Any:
    """Return a boundary zone's table as that of a section, with what it leaves out taken from `of_the_wall`."""
    if not isinstance(zone, dict):
        return zone
    own = {ZONE_KEYS.get(str(key).lower(), key): value for key, value in zone.items()}
    if len(own) < len(zone):
        raise InputError(
            "a boundary zone takes length and thickness, or h and b, which mean the same; keep one of each"
        )
    return {key: value for key, value in of_the_wall.items() if value is not None} | own
