"""The edition, and what it needs to know about a building."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from code_clauses._design_strength import at_design_strength
from codecheck.calc import Code
from codecheck.model import Count, Directed, Distance, Factor, Model, Share
from codecheck.model.fields import Drift, Several, Text, Usual
from codecheck.units import InputError

from .towns import known_town

SiteClass = Literal["A", "B", "C", "D", "E"]
Use = Literal["residential", "office", "parking", "retail", "storage", "other"]
# AS/NZS 1170.0 Table 4.1, as Constratum (n.d.) gives it.
LIVE_SHARES = {"residential": 0.3, "office": 0.3, "parking": 0.3, "retail": 0.3, "storage": 0.6, "other": 0.6}


class Site(Model):
    Z: Annotated[Factor | None, Usual("0.1", "0.7")] = Field(default=None, description="The hazard factor.")
    town: Annotated[Text, AfterValidator(known_town)] | None = Field(
        default=None, description="A town of Table 3.3, which gives Z and fault_distance where they are left out."
    )
    site_class: SiteClass | None = Field(
        default=None, description="The site's class, from A, strong rock, to E, very soft soil."
    )
    R: Annotated[Factor | None, Usual("0.5", "2")] = Field(default=None, description="The return period factor.")
    importance_level: Annotated[Count, Field(le=4)] | None = Field(
        default=None, description="The importance level, from 1 to 4, which gives R for a life of 50 years."
    )
    mu: Annotated[Directed[Factor] | None, Usual("1", "6")] = Field(
        default=None, description="The structural ductility factor."
    )
    S_p: Annotated[Factor | None, Usual("0.7", "1")] = Field(
        default=None, description="The structural performance factor, in place of the one worked out."
    )
    fault_distance: Distance | None = Field(
        default=None,
        description="The distance to the nearest major fault. By default it is the town's least, and with no town "
        "the site is taken to be beside a fault.",
    )
    live_share: Share | None = Field(
        default=None,
        description="The share of the live load that counts in the seismic weight. Without it or `use`, a "
        "building whose storeys give `live` is `not-checked`, and members take 0.3 with a warning.",
    )
    drifts: Directed[Several[Drift]] | None = Field(
        default=None, description="The elastic drifts by storey, as displacements or ratios."
    )
    use: Use | None = Field(
        default=None,
        description='The use of the floors, which gives `live_share`: 0.6 for "storage" and "other", and 0.3 for '
        "the rest.",
    )
    regular: bool | None = Field(
        default=None,
        description="Whether the building is regular in plan and elevation, as the static method needs. By "
        "default it is taken to be, with a warning where that matters.",
    )

    @model_validator(mode="after")
    def _share_by_use(self) -> Self:
        """The frame's analysis and the members read live_share, so the use is turned into it here."""
        if self.use and self.live_share is None:
            self.__dict__["live_share"] = LIVE_SHARES[self.use]  # the model is frozen
        elif self.use and (self.live_share or 0) < LIVE_SHARES[self.use]:
            raise InputError(f"live_share: it is below the {LIVE_SHARES[self.use]} of that use; give only one of them")
        return self


CODE = Code(
    "nzs1170-2004",
    "NZS 1170.5:2004",
    tables={"building": Site},
    supersedes="nzs4203-1984",
)
CODE.frame_rules = at_design_strength(0.85)  # the factor of NZS 3101:2006 on flexure
CODE.force_factors = {
    "zone and spectrum": ["C_h", "Z", "N"],
    "importance": ["R"],
    "ductility and system": ["S_p", "k_mu"],
}
