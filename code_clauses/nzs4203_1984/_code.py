"""The edition, and what it needs to know about a building."""

from typing import Annotated, Literal

from pydantic import Field

from code_clauses._design_strength import at_design_strength
from codecheck.calc import Code
from codecheck.model import Directed, Drift, Factor, Model, Several, Share
from codecheck.model.fields import Usual

Zone = Literal["A", "B", "C"]
Subsoil = Literal["rigid", "intermediate", "flexible"]
Risk = Literal["normal", "recovery", "emergency", "hazardous"]
Structure = Literal["ductile-frame", "limited-ductility", "elastic"]


class Site(Model):
    zone: Zone | None = Field(default=None, description="The seismic zone.")
    subsoil: Subsoil | None = Field(default=None, description="The type of subsoil.")
    C: Annotated[Directed[Factor] | None, Usual("0.05", "0.25")] = Field(
        default=None,
        description="The basic seismic coefficient, in place of the one for the zone and subsoil. Flexible "
        "subsoil needs it.",
    )
    R: Annotated[Factor | None, Usual("1", "3")] = Field(
        default=None, description="The risk factor, in place of the one that `risk` gives."
    )
    risk: Risk | None = Field(default=None, description="The class of occupancy, which gives R.")
    S: Annotated[Directed[Factor] | None, Usual("0.8", "6")] = Field(
        default=None, description="The structural type factor, in place of the one that `structure` gives."
    )
    structure: Directed[Structure] | None = Field(default=None, description="The type of structure, which gives S.")
    M: Annotated[Factor | None, Usual("0.8", "1.5")] = Field(
        default=None, description="The material factor. By default it is worked out."
    )
    live_share: Share | None = Field(
        default=None,
        description="The share of the live load that counts in the seismic weight. Without it, a building whose "
        "storeys give `live` is `not-checked`.",
    )
    drifts: Directed[Several[Drift]] | None = Field(
        default=None, description="The elastic drifts by storey, as displacements or ratios."
    )
    drift_limit: Annotated[Factor | None, Usual("0.0001", "0.01")] = Field(
        default=None, description="A drift ratio to use in place of the one for separated non-structural parts."
    )


CODE = Code(
    "nzs4203-1984",
    "NZS 4203:1984",
    tables={"building": Site},
)
CODE.frame_rules = at_design_strength(0.9)  # the factor of NZS 3101:1982 on flexure
CODE.force_factors = {"zone and spectrum": ["C"], "importance": ["R"], "ductility and system": ["S", "M"]}
