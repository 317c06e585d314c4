"""A building in three dimensions: its nodes, members, walls, floors and loads, whichever source it came from.

Everything is in N and mm. X and Y are in plan, and Z is up. Parts refer to nodes by their place in `Structure.nodes`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from .actions import LoadType

# Along X, Y and Z and then about them; or, at a member's end, along and about its own axes 1, 2 and 3.
Six: TypeAlias = tuple[bool, bool, bool, bool, bool, bool]
NONE_OF_SIX: Six = (False,) * 6
ALL_SIX: Six = (True,) * 6
Vector: TypeAlias = tuple[float, float, float]
DOWN: Vector = (0.0, 0.0, -1.0)


class Level(NamedTuple):
    """A level is the base, or the floor at the top of a storey."""

    name: str
    z: float


class Node(NamedTuple):
    """A node is a point where parts meet. All the nodes that name one `diaphragm` move as one in plan."""

    name: str
    x: float
    y: float
    z: float
    held: Six = NONE_OF_SIX
    diaphragm: str = ""


class Material(NamedTuple):
    """A material, as the analysis needs it. `concrete` names its table in the project.

    Its `unit_weight` is `swell` times the concrete's, to carry plain concrete that is cast on a part's faces.
    """

    concrete: str
    E: float
    poisson: float
    unit_weight: float
    swell: float = 1.0


class Factors(NamedTuple):
    """The shares of its gross properties that a model gives to a member or a wall.

    For a wall, `major` and `shear` are in its own plane.
    """

    axial: float = 1.0
    major: float = 1.0
    minor: float = 1.0
    torsion: float = 1.0
    shear: float = 1.0
    shear_y: float = 1.0
    weight: float = 1.0
    mass: float = 1.0


class Profile(NamedTuple):
    """A profile is a member's gross section, for its stiffness and its weight. `major` bends it in its `depth`."""

    material: Material
    width: float
    depth: float
    area: float
    major: float
    minor: float
    torsion: float
    shear_area: float
    shear_area_y: float


@dataclass(frozen=True, slots=True)
class Line:
    """A line is a beam or a column. Its axis 1 runs from its first node, which is a column's bottom, to its second.

    Axis 2 points from the bottom face of its section to the top, and axis 3 is 1 × 2, the section's positive x. With
    no `angle`, axis 2 is up in a beam and along X in a column.

    Attributes:
        name: its name, which is its own in the building.
        kind: "beam" or "column".
        storey: the number, from 1, of the storey that it is in or is at the top of. It is 0 at the base.
        nodes: its two ends.
        profile: its gross section.
        sections: the names, in the project, of its section at end 1, at midspan and at end 2.
        angle: the turn of axis 2 about axis 1, in radians.
        factors: the model's own shares of its stiffness, or None to take each code's.
        to_faces: the distance from each node to the face of its support, or None to find it from the members there.
        rigid_share: the share of those distances that is rigid.
        released: the actions that each end does not carry.
        shift: how far its axis lies from its nodes, in X, Y and Z. It sets a joint's eccentricity and a column's faces.
        label: the name that an export of forces gives it, beside its storey's.
        end_offsets: a model's own distances, of which that share is rigid in place of those to the real faces.
    """

    name: str
    kind: Literal["beam", "column"]
    storey: int
    nodes: tuple[int, int]
    profile: Profile
    sections: tuple[str, str, str]
    angle: float = 0.0
    factors: Factors | None = None
    to_faces: tuple[float, float] | None = None
    rigid_share: float = 1.0
    released: tuple[Six, Six] = (NONE_OF_SIX, NONE_OF_SIX)
    shift: Vector = (0.0, 0.0, 0.0)
    label: str = ""
    end_offsets: tuple[float, float] | None = None


@dataclass(frozen=True, slots=True)
class Panel:
    """A panel is one upright rectangle of wall, in one storey.

    Attributes:
        name: its name, which is its own in the building.
        storey: the number of its storey, from 1.
        nodes: its corners: the bottom of end 1, the bottom of end 2, the top of end 2 and the top of end 1.
        thickness: its thickness.
        material: its concrete.
        wall: the name, in the project, of the wall table that gives its bars.
        factors: the model's own shares of its stiffness, or None to take each code's.
        openings: for each, its distance from end 1, the height of its sill, its length and its height.
        pier: the label that joins it with others, in plan and up the height, as one wall.
        is_spandrel: true if it spans between piers, as a coupling beam does.
        is_structural: false if slits part it from the frame, so that it is only a load.
    """

    name: str
    storey: int
    nodes: tuple[int, int, int, int]
    thickness: float
    material: Material
    wall: str
    factors: Factors | None = None
    openings: tuple[tuple[float, float, float, float], ...] = ()
    pier: str = ""
    is_spandrel: bool = False
    is_structural: bool = True


@dataclass(frozen=True, slots=True)
class Deck:
    """A deck is a piece of floor, which passes its weight and its loads to the beams and walls under it.

    Attributes:
        name: its name, which is its own in the building.
        storey: the number of the storey that it is at the top of.
        nodes: its corners, in order round it.
        weight: its own weight on a unit of area.
        span: the direction in which it spans, in radians from X, or None if it spans both ways.
        is_opening: true for a hole in the other decks.
        weight_share: the share of its concrete's weight that the model's factors and materials leave it.
    """

    name: str
    storey: int
    nodes: tuple[int, ...]
    weight: float = 0.0
    span: float | None = None
    is_opening: bool = False
    weight_share: float = 1.0


class LineLoad(NamedTuple):
    """A line load varies evenly between two `shares` of a line's length, and acts along the unit vector `towards`."""

    line: int
    sizes: tuple[float, float]
    shares: tuple[float, float] = (0.0, 1.0)
    towards: Vector = DOWN


class PointLoad(NamedTuple):
    """A point load is a force at one `share` of a line's length."""

    line: int
    size: float
    share: float
    towards: Vector = DOWN


class DeckLoad(NamedTuple):
    """A deck load is a downward pressure on the whole of a deck."""

    deck: int
    pressure: float


class NodeLoad(NamedTuple):
    """A node load is a force and a moment, each in X, Y and Z."""

    node: int
    force: Vector
    moment: Vector = (0.0, 0.0, 0.0)


@dataclass(frozen=True)
class Pattern:
    """A pattern is one named load case.

    Attributes:
        type: its type, or None if it is of none that the codes combine.
        self_weight: the multiple of the parts' own weight that it includes.
        loads: its loads.
        coefficient: for the model's own earthquake, the base shear over the weight, if it gives one.
    """

    type: LoadType | None
    self_weight: float = 0.0
    loads: tuple[LineLoad | PointLoad | DeckLoad | NodeLoad, ...] = ()
    coefficient: float | None = None


class MassSource(NamedTuple):
    """A model's own recipe for its mass: a multiple of the parts' weight, and one of each of some patterns."""

    self_weight: float
    patterns: Mapping[str, float]
    at_nodes: tuple[tuple[int, float], ...] = ()  # a node, and a further weight there


class Unmodelled(NamedTuple):
    """Something that the source holds and the analysis leaves out, such as "steel beams", and what that `affects`."""

    what: str
    number: int
    affects: Literal["stiffness", "load", "nothing"]
    example: str = ""  # the name and storey of one of them


@dataclass(frozen=True)
class Structure:
    """A structure is the whole model of one building.

    Attributes:
        source: the file or the table that it came from, in words.
        levels: the base, and then each floor from the bottom up.
        nodes, lines, panels, decks: its parts.
        patterns: its load cases, by name.
        mass: the model's own mass source, or None to take the dead load and each code's share of the live load.
        active: the directions in which it may move. A plane frame has only three.
        p_delta: whether the model asks for gravity to act through the drifts.
        unmodelled: what the source holds beside all this.
        counts: the source's own numbers of "storeys", "columns", "beams" and "walls", modelled or not.
        remarks: what was assumed in reading it, each as whole sentences.
    """

    source: str
    levels: tuple[Level, ...]
    nodes: tuple[Node, ...]
    lines: tuple[Line, ...]
    panels: tuple[Panel, ...] = ()
    decks: tuple[Deck, ...] = ()
    patterns: Mapping[str, Pattern] = field(default_factory=dict)
    mass: MassSource | None = None
    active: Six = ALL_SIX
    p_delta: bool = False
    unmodelled: tuple[Unmodelled, ...] = ()
    counts: Mapping[str, int] = field(default_factory=dict)
    remarks: tuple[str, ...] = ()
