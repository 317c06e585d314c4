"""The keys of a building in three dimensions that are the same for a grid and for a model file."""

from collections.abc import Iterator
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field

from codecheck.units import NUMBER

from .actions import LoadType
from .fields import Directed, Length, Model, Pressure, Several, Text, reads
from .frames import DriftLimit
from .materials import ConcreteRef
from .members import AT_THE_QUARTERS, Cutoffs
from .no_hoops import HoopsInAList
from .structures import Factors

_BeamShare = Annotated[float, reads(NUMBER, "0.05", "3")]
_Share = Annotated[float, reads(NUMBER, "0.05", "1.5")]


class WholeBuilding(Model):
    """This is the base of `Grid` and `ModelFile`. A list by storey runs upward, and may be one value for all."""

    key: ClassVar[str]  # under which a building holds it

    dead_load: Several[Pressure] = Field(
        default=(), description="The dead load on the floors, without the structure's own weight, by storey."
    )
    live_load: Several[Pressure] = Field(default=(), description="The whole live load on the floors, by storey.")
    p_delta: bool | None = Field(
        default=None,
        description="Whether gravity acts through the storeys' drifts. By default it does if a model file says so.",
    )
    beam_stiffness: Several[_BeamShare] = Field(
        default=(),
        description="The share of their gross bending stiffness that the beams are given, by storey. By default it is "
        "the model file's own, or else each code's.",
    )
    column_stiffness: Several[_Share] = Field(
        default=(),
        description="The share of their gross bending stiffness that the columns are given, by storey. By default it "
        "is found as for the beams.",
    )
    wall_stiffness: Several[_Share] = Field(
        default=(),
        description="The share of their gross bending stiffness that the walls are given in their own plane, by "
        "storey. By default it is found as for the beams.",
    )
    cutoffs: Cutoffs = Field(
        default=AT_THE_QUARTERS, description="Where the beams' bars change to those of `midspans`."
    )
    loading: Text = Field(
        default="", description="The identifier of the code whose earthquake forces serve the codes that set none."
    )
    method: Literal["static", "spectrum"] = Field(
        default="static",
        description="Whether the members' earthquake actions come from each code's static forces or from its response "
        "spectrum.",
    )
    drift_limit: DriftLimit | None = Field(
        default=None,
        description="The drift ratio of the worst column or wall at which the pushover gives the storeys their "
        "strength. By default it is 1/100 under the Japanese codes, and otherwise 1/50.",
    )
    joint_hoops: Several[HoopsInAList] = Field(
        default=(),
        description="The hoops in the joints, by storey, or false where there are none.",
    )
    joint_concrete: Several[ConcreteRef] = Field(
        default=(), description="What the joints are cast in, by storey, if the beams' and columns' concretes differ."
    )
    roof_hinges: Literal["beam", "column"] = Field(
        default="beam", description="Whether the beams or the columns are designed to hinge at the roof's joints."
    )
    hook_projection: Length | None = Field(
        default=None, description="How far the beams' hooked bars reach into an exterior column."
    )

    def _by_storey(self) -> Iterator[tuple[str, Any]]:
        for key in ("dead_load", "live_load", "joint_hoops", "joint_concrete"):
            yield key, getattr(self, key)
        for kind in ("beam", "column", "wall"):
            yield f"{kind}_stiffness", getattr(self, f"{kind}_stiffness")

    def faults(self, storeys: int) -> Iterator[str]:
        """Yield what is wrong with the table in a building that has this many `storeys`."""
        for key, value in self._by_storey():
            for values in (value.X, value.Y) if isinstance(value, Directed) else (value,):
                if values and len(values) not in (1, storeys):
                    yield (
                        f"{self.key}.{key}: has {len(values)} values for {storeys} storeys; give one for all, or one "
                        "for each"
                    )

    def factors(self, kind: str, storey: int, own: Factors | None = None) -> Factors | None:
        """Return a part's `own` factors, with any share of bending stiffness that this table gives.

        Args:
            kind: "beam", "column" or "wall".
            storey: the number of its storey. A beam at the base is taken with the first.
            own: those that a model file gives it.
        """
        shares = getattr(self, f"{kind}_stiffness")
        if not shares:
            return own
        share = float(shares[(max(storey, 1) - 1) % len(shares)])
        factors = (own or Factors())._replace(major=share)
        return factors if kind == "wall" else factors._replace(minor=share)


class ModelFile(WholeBuilding):
    """A model file gives a building's storeys, members, sections and loads. The other keys add what it lacks."""

    key = "model"

    file: Text = Field(
        description="The path of an .e2k, .$et or .stb file, or of ETABS' tables, relative to the project file."
    )
    patterns: dict[str, LoadType | Literal["none"]] = Field(
        default={},
        description='The type of each load pattern whose type the file does not settle, by the pattern\'s name. "none" '
        "leaves one out.",
    )
