"""The keys that both editions take. Each edition has classes of its own, by which an element finds its table."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache
from typing import Annotated, Any, Literal, TypeVar

from pydantic import Field

from codecheck.calc import Code, Result, decided
from codecheck.members.member import AnyMembers
from codecheck.model import Element, Factor, Model
from codecheck.model.coupling_beams import CouplingBeam
from codecheck.model.fields import NOT_A_KEY, Usual
from codecheck.model.walls import StructuralWall

Frame = Literal["special", "intermediate", "ordinary", "gravity"]
BY_DUCTILITY: tuple[Frame, ...] = ("ordinary", "intermediate", "special")
WallClass = Literal["special", "ordinary"]
_TABLES = {StructuralWall: "wall", CouplingBeam: "beam"}


class CommonOptions(Model):
    metric: bool = Field(
        default=False,
        description="True to use the constants of the code's metric printing, in place of those of the inch-pound one.",
    )


class FrameOptions(CommonOptions):
    frame: Frame = Field(
        default="special",
        description="The kind of moment frame that the element is part of; gravity if another system resists the "
        "earthquake, in a region of high risk.",
    )
    least_frame: Annotated[Frame, NOT_A_KEY] = Field(
        default="ordinary", description="The least ductile frame that the building allows. It is not a key."
    )

    @property
    def is_ductile(self) -> bool:
        """Whether hinges reach their probable strength. A gravity frame's do, as it sways with the rest."""
        return self.frame in ("special", "gravity")


class WallClassKeys(Model):
    wall: WallClass = Field(
        default="special",
        description="The class of a structural wall, or of the walls that a coupling beam joins. A coupling beam "
        'takes it in place of `frame`. In 1989, "special" is a wall under chapter 21.',
    )
    least_wall: Annotated[WallClass, NOT_A_KEY] = Field(
        default="ordinary", description="The least ductile wall that the building allows. It is not a key."
    )


class WallKeys(CommonOptions, WallClassKeys):
    wall_k: Annotated[Factor, Usual("0.8", "2")] = Field(
        default=1.0, description="The effective length factor out of the wall's plane; 0.8 if a floor restrains it."
    )
    roughened: bool = Field(
        default=False,
        description="True if an ordinary wall's construction joints are roughened, as a special wall's must be. "
        "The coefficient of friction is then 1, and otherwise 0.6.",
    )


class ColumnKeys(Model):
    k: Annotated[Factor | None, Usual("0.5", "10")] = Field(
        default=None,
        description="The effective length factor; the greater of the two axes'. By default it is 2, with a warning.",
    )
    second_order: bool = Field(
        default=False,
        description="True if the moments include the effects of sway and of the column's own bowing. In a frame "
        "it counts only with `p_delta`. Without it, a slender column is `not-checked`.",
    )


class JointKeys(Model):
    confined_hooks: bool = Field(
        default=False,
        description="True if the hooks have 2.5 in of side cover inside the core, and the ties that shorten a hook. "
        "It matters only where the hook of a special frame does not apply.",
    )


def most_ductile(frames: Iterable[Frame]) -> Frame:
    return max(frames, key=BY_DUCTILITY.index)


def frame_allowed(rule: Callable[..., Result], frame: Frame, needed: Frame) -> Iterator[Result]:
    """Yield a failure if the element's `frame` is less ductile than the one that its site or its forces need."""
    if frame in BY_DUCTILITY[: BY_DUCTILITY.index(needed)]:
        yield decided(rule, False, f'The site, or the system that set the forces, needs frame = "{needed}".')


def wall_allowed(rule: Callable[..., Result], wall: WallClass, needed: WallClass) -> Iterator[Result]:
    """Yield a failure if the element's `wall` is ordinary, and its site or its forces need a special one."""
    if (wall, needed) == ("ordinary", "special"):
        yield decided(rule, False, 'The site, or the system that set the forces, needs wall = "special".')


def _couples_walls(member: Element) -> bool:
    return isinstance(member, CouplingBeam)


def is_coupling_beam(member: AnyMembers) -> bool:
    return member.read(_couples_walls).same(bool)


class BeamKeys(FrameOptions, WallClassKeys):
    """A beam's table is also that of a coupling beam, which alone reads `wall`."""


Keys = TypeVar("Keys", bound=BeamKeys)


def beam_options(beam: AnyMembers, table: type[Keys]) -> Keys:
    """Return the beams' table. A coupling beam follows its walls, whatever kind of frame the project has."""
    options = beam.options(table)
    return options.changed(frame=options.wall) if is_coupling_beam(beam) else options


def with_options(code: Code, element: Element, **supplied: Any) -> Element:
    """Return an element whose table for `code` has those of the `supplied` values that it takes and does not give."""
    table = code.tables.get(_TABLES.get(type(element)) or type(element).__name__.lower())
    if table is None or not issubclass(table, CommonOptions):
        return element
    return element.changed(codes={**element.codes, code.id: _filled(element.table(table), *supplied.items())})


@cache  # elements with one table keep sharing one, and so stay in one group
def _filled(options: CommonOptions, *supplied: tuple[str, Any]) -> CommonOptions:
    unset = {key for key, field in type(options).model_fields.items() if getattr(options, key) == field.default}
    return options.changed(**{key: value for key, value in supplied if key in unset})
