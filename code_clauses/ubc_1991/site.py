"""What the UBC needs to know about a building."""

from typing import Annotated

from pydantic import Field

from code_clauses._aci.options import Frame, most_ductile
from codecheck.model import Directed, Drift, Model, Several, Share, along
from codecheck.model.fields import reads
from codecheck.units import NUMBER


class Site(Model):
    Z: Annotated[float, reads(NUMBER, "0.05", "0.5")] | None = Field(
        default=None, description="The zone factor: 0.075, 0.15, 0.20, 0.30 or 0.40 in zones 1, 2A, 2B, 3 and 4."
    )
    I: Annotated[float, reads(NUMBER, "1", "1.5")] | None = Field(
        default=None,
        description="The importance factor: 1.25 for essential and hazardous facilities, otherwise 1. By default "
        "it is 1.25, with a warning.",
    )
    S: Annotated[float, reads(NUMBER, "1", "2")] | None = Field(
        default=None,
        description="The site coefficient: 1.0, 1.2, 1.5 or 2.0 for soils S1 to S4. By default it is 1.5, the "
        "code's value for an unknown soil, with a warning.",
    )
    R_w: Directed[Annotated[float, reads(NUMBER, "1", "12")]] | None = Field(
        default=None, description="The system's factor: 12, 7 or 5 for a special, intermediate or ordinary frame."
    )
    C_t: Directed[Annotated[float, reads(NUMBER, "0.001", "0.04")]] | None = Field(
        default=None,
        description="The period's coefficient, for a height in feet: 0.030 for concrete moment frames. By default "
        "it is 0.020, with a warning.",
    )
    live_share: Share | None = Field(
        default=None,
        description="The share of the live load that counts in the seismic weight: 0.25 in storage, and otherwise "
        "0. By default all of it counts, with a warning.",
    )
    drifts: Directed[Several[Drift]] | None = Field(
        default=None, description="The elastic drifts by storey, as displacements or ratios."
    )
    irregular: bool = Field(
        default=False, description="True for an irregularity that the storeys do not show, such as a setback."
    )


def is_high_risk(site: Site) -> bool:
    """Say whether the building is in zone 3 or 4."""
    return (site.Z or 0) > 0.2


def least_frame(site: Site) -> Frame:
    """Return the least ductile moment frame that both the zone and R_w allow."""
    R_w = max(along(site.R_w, direction) or 0 for direction in "XY")
    by_zone: Frame = "special" if is_high_risk(site) else "intermediate" if (site.Z or 0) > 0.075 else "ordinary"
    return most_ductile([by_zone, "special" if R_w > 8 else "intermediate" if R_w > 5 else "ordinary"])
