"""A whole project: the job's details, its materials and sections, and the elements to check."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from pydantic import Field

from codecheck.calc.doubts import Doubt
from codecheck.units import Catalogue, UnitsName

from .base import Confirmable, Element, Model
from .buildings import Building
from .coupling_beams import CouplingBeam
from .fields import Several, Text
from .floors import Floor
from .joints import Joint
from .materials import Concrete, PrestressingSteel, Steel
from .members import Beam, Column
from .precast import Precast
from .sections import Section
from .slabs import Punching, Slab
from .walls import StructuralWall

# In the order in which they are read: each kind may name those before it.
KINDS: dict[str, type[Model]] = {
    "concrete": Concrete,
    "steel": Steel,
    "prestressing_steel": PrestressingSteel,
    "section": Section,
    "joint": Joint,
    "beam": Beam,
    "column": Column,
    "wall": StructuralWall,
    "coupling_beam": CouplingBeam,
    "punching": Punching,
    "slab": Slab,
    "floor": Floor,
    "precast": Precast,
    "building": Building,
}


class Insert(Model):
    """An insert is an office's own text or picture, which is printed at the start of one part of the report."""

    part: Literal["basis", "earthquake", "analysis", "members", "walls", "joints", "slabs", "appendices"] = Field(
        default="basis", description="The part of the report that it opens."
    )
    title: Text = Field(default="", description="Its heading.")
    text: Text = Field(default="", description="Its text. A blank line starts a new paragraph.")
    picture: Text = Field(default="", description="The path of a PNG, JPEG or SVG file, relative to the project file.")
    caption: Text = Field(default="", description="The picture's caption.")


class Job(Confirmable):
    """The `[project]` table holds the job's details, its codes, and the settings for its reports."""

    title: Text = Field(default="Untitled project", description="The project's title.")
    codes: Several[Text] = Field(
        default=(), description="The identifiers of the codes to check against, as `codecheck clauses` lists them."
    )
    basis: Literal["design", "measured"] = Field(
        default="design",
        description="Whether to apply strength factors, overstrength and caps (design), or none of them (measured).",
    )
    factors: bool | None = Field(
        default=None, description="Whether strength factors and overstrength apply. By default `basis` says."
    )
    caps: bool | None = Field(
        default=None, description="Whether the codes' caps on material strengths apply. By default `basis` says."
    )
    units: UnitsName = Field(
        default="si", description="The units in which results and error messages are shown. They change no calculation."
    )
    bar_catalogue: Catalogue | None = Field(
        default=None,
        description="The catalogue that settles the area of a bar such as D16 or No. 10, which differs between "
        "countries.",
    )
    confirmations: Text = Field(
        default="",
        description="The path of the office's filled tick sheet, which says who confirmed which provision, and when.",
    )
    paper: Literal["A4", "Letter"] = Field(default="A4", description="The report's paper size.")
    office: Text = Field(default="", description="The design office, for the report's header.")
    job: Text = Field(default="", description="The job number, for the report's header.")
    client: Text = Field(default="", description="The client, for the report's header.")
    designed: Text = Field(default="", description="Who designed it, for the report's header.")
    checked: Text = Field(default="", description="Who checked it, for the report's header.")
    date: Text = Field(default="", description="The date, for the report's header.")
    revision: Text = Field(default="", description="The revision, for the report's header.")
    notes: Text = Field(default="", description="Free text for the report.")
    logo: Text = Field(
        default="", description="The path of the office's logo, a PNG, JPEG or SVG file, relative to the project file."
    )
    inserts: Several[Insert] = Field(default=(), description="The office's own text and pictures for the report.")


class Confirmation(NamedTuple):
    """A confirmation records who held a provision against the standard, and when."""

    by: str
    date: str


@dataclass(frozen=True)
class Project:
    """A project is everything that `load` read and validated. It can be pickled and copied.

    Attributes:
        job: the `[project]` table.
        defined: the models, by kind and then by name, as in `defined["beam"]["B1"]`.
        file: the project file's path.
        digest: the SHA-256 of the files that were read.
        warnings: messages that say how anything unusual was read.
        confirmed: the office's confirmations that still hold, by the code and name of each provision.
    """

    job: Job
    defined: Mapping[str, Mapping[str, Any]] = field(repr=False)
    file: str = ""
    digest: str = ""
    warnings: tuple[str, ...] = ()
    _draft: Any = field(default=None, repr=False, compare=False)
    _tables: Mapping[str, Any] = field(default_factory=dict, repr=False, compare=False)  # [project]'s, by kind and code
    confirmed: Mapping[str, Confirmation] = field(default_factory=dict, repr=False)

    @property
    def left_out(self) -> list[str]:
        """The members and files of an export that are not checked."""
        return list(self._draft.left_out) if self._draft else []

    def doubts_from_reading(self, kind: str, name: str) -> Sequence[Doubt]:
        """Return the doubts that arose while a schedule or an export was read.

        Args:
            kind: the kind of the table that they are about, such as "beam".
            name: its name.
        """
        return self._draft.doubts.get((kind, name), ()) if self._draft else ()

    @property
    def sections(self) -> Mapping[str, Section]:
        """The sections, by name."""
        return self.defined["section"]

    @property
    def precast(self) -> Mapping[str, Precast]:
        """The precast elements, by name."""
        return self.defined["precast"]

    @property
    def floors(self) -> Mapping[str, Floor]:
        """The floors, by name."""
        return self.defined["floor"]

    def elements(self) -> Iterator[tuple[str, Element]]:
        """Yield every element with its kind, such as "joint". A placed wall's table is one only if it has actions."""
        placed = {name for building in self.defined["building"].values() for name in building.wall_tables}
        for kind, model in KINDS.items():
            if issubclass(model, Element):
                for name, element in self.defined[kind].items():
                    if kind != "wall" or name not in placed or element.has_actions:
                        yield kind, element
