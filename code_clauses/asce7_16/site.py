"""What ASCE 7-16 needs to know about a building, and the categories and factors that follow from it."""

from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BeforeValidator, Field

from code_clauses._aci.options import Frame, WallClass, most_ductile
from codecheck.model import Directed, Drift, Factor, Model, Several, Share, along
from codecheck.model.fields import Usual, reads
from codecheck.units import NUMBER, TIME

Risk = Literal["I", "II", "III", "IV"]
Category = Literal["A", "B", "C", "D", "E", "F"]
SystemName = Literal[
    "special-frame",
    "intermediate-frame",
    "ordinary-frame",
    "special-wall",
    "special-wall-in-frame",
    "ordinary-wall",
    "ordinary-wall-in-frame",
    "dual",
]


class System(NamedTuple):
    """A row of Table 12.2-1. `frame` is the kind of moment frame that it relies on, if any."""

    R: float
    C_d: float
    last_category: Category
    frame: Frame | None = None


SYSTEMS: dict[SystemName, System] = {
    "special-frame": System(8, 5.5, "F", "special"),
    "intermediate-frame": System(5, 4.5, "C", "intermediate"),
    "ordinary-frame": System(3, 2.5, "B", "ordinary"),
    "special-wall": System(5, 5, "F"),
    "special-wall-in-frame": System(6, 5, "F"),
    "ordinary-wall": System(4, 4, "C"),
    "ordinary-wall-in-frame": System(5, 4.5, "C"),
    "dual": System(7, 5.5, "F", "special"),
}
IMPORTANCE: dict[Risk, float] = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}
_Acceleration = Annotated[float, reads(NUMBER, "0.001", "4")]


def _roman(risk: Any) -> Any:
    return {"1": "I", "2": "II", "3": "III", "4": "IV"}.get(str(risk), risk)


class Site(Model):
    S_DS: _Acceleration | None = Field(
        default=None, description="The design spectral acceleration at short periods, in g."
    )
    S_D1: _Acceleration | None = Field(default=None, description="The design spectral acceleration at 1 s, in g.")
    S_1: _Acceleration | None = Field(
        default=None,
        description="The mapped spectral acceleration at 1 s, in g. By default it is 1.875 S_D1, the most that it "
        "can be, with a warning from 0.6.",
    )
    T_L: Annotated[float, reads(TIME, "4 s", "16 s")] | None = Field(
        default=None,
        description="The period at which the long-period branch of the spectrum begins. Without it that branch is "
        "not used.",
    )
    I_e: Annotated[float, reads(NUMBER, "1", "2")] | None = Field(
        default=None, description="The importance factor. By default it follows from risk_category."
    )
    risk_category: Annotated[Risk, BeforeValidator(_roman)] | None = Field(
        default=None, description="The risk category. By default it follows from I_e."
    )
    rho: Annotated[float, reads(NUMBER, "1", "1.5")] | None = Field(
        default=None,
        description="The redundancy factor. By default it is 1.3 with a warning in categories D to F, and otherwise 1.",
    )
    system: Directed[SystemName] | None = Field(
        default=None,
        description='The system that resists the earthquake. A wall whose name does not end in "-in-frame" is a '
        "bearing wall.",
    )
    R: Annotated[Directed[Factor] | None, Usual("1", "8")] = Field(
        default=None, description="The response modification coefficient, in place of the system's."
    )
    C_d: Annotated[Directed[Factor] | None, Usual("1", "6.5")] = Field(
        default=None, description="The deflection amplification factor, in place of the system's."
    )
    class_D_exception: bool | None = Field(
        default=None,
        description="True on site class D with S_1 of 0.2 or more and no site study, which raises the spectrum's "
        "falling branch by half. If it is left out, there is a warning where that could matter.",
    )
    live_share: Share | None = Field(
        default=None,
        description="The share of the live load that counts in the seismic weight: 0.25 in storage, and otherwise "
        "0. By default all of it counts, with a warning.",
    )
    drifts: Directed[Several[Drift]] | None = Field(
        default=None, description="The elastic drifts by storey, without P-delta, as displacements or ratios."
    )
    irregular: bool = Field(
        default=False, description="True for an irregularity that the storeys do not show, such as a setback."
    )


def risk_of(site: Site) -> Risk | None:
    if site.risk_category or site.I_e is None:
        return site.risk_category
    return "II" if site.I_e <= 1 else "III" if site.I_e <= 1.25 else "IV"


def greatest_S_1(site: Site) -> float | None:
    """Return S_1 or, without it, the most that it can be: S_D1 is two thirds of Fv S_1, and Fv is at least 0.8."""
    return site.S_1 or (site.S_D1 and site.S_D1 * 1.5 / 0.8)


def design_category(site: Site) -> Category | None:
    """Return the seismic design category of 11.6, or None if a key that it needs is missing."""
    risk = risk_of(site)
    if site.S_DS is None or site.S_D1 is None or risk is None:
        return None
    if (greatest_S_1(site) or 0) >= 0.75:
        return "F" if risk == "IV" else "E"
    by_S_DS = sum(limit <= site.S_DS for limit in (0.167, 0.33, 0.50))
    by_S_D1 = sum(limit <= site.S_D1 for limit in (0.067, 0.133, 0.20))
    categories: tuple[Category, ...] = ("A", "C", "D", "D") if risk == "IV" else ("A", "B", "C", "D")
    return categories[max(by_S_DS, by_S_D1)]


def redundancy(site: Site) -> float:
    return site.rho or (1.0 if design_category(site) in ("A", "B", "C") else 1.3)


def least_frame(site: Site) -> Frame:
    """Return the least ductile moment frame that both the site and the systems allow."""
    category = design_category(site) or "A"
    frames: list[Frame] = ["special" if category >= "D" else "intermediate" if category == "C" else "ordinary"]
    for direction in "XY":
        if name := along(site.system, direction):
            frames.append(SYSTEMS[name].frame or "ordinary")
        elif R := along(site.R, direction):
            frames.append("special" if R > 5 else "intermediate" if R > 3 else "ordinary")
    return most_ductile(frames)


def least_wall(site: Site) -> WallClass:
    """Return the least ductile wall that both the site and the systems allow."""
    special = (design_category(site) or "A") >= "D"
    for direction in "XY":
        name = along(site.system, direction)
        special |= (along(site.R, direction) or 0) > 5 or bool(name and SYSTEMS[name].last_category == "F")
    return "special" if special else "ordinary"
