"""The equivalent lateral forces on a building, in one direction."""

from functools import cached_property
from typing import Literal

from code_clauses._america.storeys import weights_of
from codecheck.calc import Result, Symbol, given, need, number_in, questioning, step, total
from codecheck.calc.sheet import doubting
from codecheck.members.building import BuildingView
from codecheck.members.many import known
from codecheck.members.wall_rules import WallRules
from codecheck.model import Building
from codecheck.units import LENGTH, NUMBER

from . import seismic
from ._code import CODE
from .site import IMPORTANCE, SYSTEMS, Site, design_category, greatest_S_1, redundancy, risk_of

_SITE_STUDY = (
    f"S_1 may be 0.2 or more. On site class D with no site study the force is then higher; set "
    f"{CODE.id}.class_D_exception to true or false."
)


class Forces:
    def __init__(self, view: BuildingView) -> None:
        self.view, self.site = view, view.building.table(Site)
        site, name = self.site, view.pick(self.site.system)
        self.system = SYSTEMS[name] if name else None
        self.is_frame = name in ("special-frame", "intermediate-frame", "ordinary-frame")
        self.is_dual = name == "dual"
        self.category, self.risk = design_category(site), risk_of(site)
        self.weights = weights_of(view, site.live_share, seismic.seismic_weight)
        self.rho = given("rho", redundancy(site), NUMBER, "redundancy factor")
        if site.rho is None and redundancy(site) > 1:
            doubting(self.rho, f"With no {CODE.id}.rho, the redundancy factor is taken as 1.3.")
        S_D1 = need(site.S_D1, f"{CODE.id}.S_D1")
        frames_alone = self.is_frame and not view.has_walls
        self.period = seismic.period(H=view.building.height, S_D1=S_D1, T=view.period, frame=frames_alone)
        self.coefficient = seismic.seismic_coefficient(
            T=self.period,
            S_DS=need(site.S_DS, f"{CODE.id}.S_DS"),
            S_D1=self._S_D1(),
            S_1=self._S_1(),
            R=self.R,
            I_e=self.I_e,
            T_L=site.T_L,
            class_D_exception=bool(site.class_D_exception),
        )
        W = step("W", total(self.weights), "seismic weight of the building")
        self.base = seismic.base_shear(C_s=self.coefficient, W=W, V_n=view.known_strength(1), rho=self.rho)

    def _S_D1(self) -> Symbol:
        site = self.site
        S_D1 = given("S_D1", site.S_D1, NUMBER, "design spectral acceleration at 1 s, in g", f"{CODE.id}.S_D1")
        falls = bool(site.S_D1 and site.S_DS and self.period.symbol.value > site.S_D1 / site.S_DS)
        if site.S_D1 and site.S_DS and not 1 / 8 < site.S_D1 / site.S_DS < 3:
            key = "S_D1" if site.S_D1 < site.S_DS else "S_DS"
            questioning(S_D1, f"{CODE.id}.{key}", "No design spectrum has such a ratio of S_D1 to S_DS.")
        elif site.S_D1 and site.S_1 and site.S_1 > 1.05 * 1.5 / 0.8 * site.S_D1:
            questioning(S_D1, f"{CODE.id}.S_D1", "S_D1 is less than S_1 gives on any site.")
        return doubting(
            S_D1, _SITE_STUDY, when=falls and site.class_D_exception is None and (greatest_S_1(site) or 0) >= 0.2
        )

    def _S_1(self) -> Symbol:
        most = greatest_S_1(self.site)
        S_1 = given("S_1", most, NUMBER, "mapped spectral acceleration at 1 s, in g", f"{CODE.id}.S_1")
        doubt = f"With no {CODE.id}.S_1, the greatest that S_D1 allows is taken."
        return doubting(S_1, doubt, when=self.site.S_1 is None and (most or 0) >= 0.6)

    @cached_property
    def I_e(self) -> Symbol:
        own, least = self.site.I_e, IMPORTANCE[self.risk] if self.risk else None
        I_e = given("I_e", least and max(least, own or 0), NUMBER, "importance factor", f"{CODE.id}.risk_category")
        doubt = "I_e is below that of the risk category, which is taken in its place."
        return doubting(I_e, doubt, when=bool(own and least and own < least))

    @cached_property
    def R(self) -> Symbol:
        return self._of_the_system("R", "response modification coefficient")

    @cached_property
    def C_d(self) -> Symbol:
        return self._of_the_system("C_d", "deflection amplification factor")

    def _of_the_system(self, key: Literal["R", "C_d"], meaning: str) -> Symbol:
        own, tabled = self.view.pick(getattr(self.site, key)), self.system and getattr(self.system, key)
        figure = given(key, own or tabled, NUMBER, meaning, f"{CODE.id}.system (or {key})")
        is_easier = bool(own and tabled and (own > tabled if key == "R" else own < tabled))
        doubt = f"{key} is less severe than Table 12.2-1 allows for this system."
        return questioning(figure, f"{CODE.id}.{key}", doubt, when=is_easier)

    @cached_property
    def storeys(self) -> list[Result]:
        view, k = self.view, seismic.distribution_exponent(T=self.period).symbol
        levels = [given(f"h_{i}", level, LENGTH, f"height of floor {i}") for i, level in enumerate(view.levels, 1)]
        moments = [w * number_in(h, "ft") ** k for w, h in zip(self.weights, levels, strict=True)]
        whole = step("sumWh", total(moments), "sum of weight times height in feet to the power k")
        above = [whole, *(step("sumWh_i", total(moments[i:]), "the same, above the storey") for i in view.numbers[:-1])]
        shares = [step("k_x", part / whole, f"share of the load above storey {i}") for i, part in enumerate(above, 1)]
        return [
            seismic.storey_shear(V=self.base, k=share, V_n=view.known_strength(i), rho=self.rho)
            for i, share in zip(view.numbers, shares, strict=True)
        ]


@CODE.loads
def storey_shears(building: Building, direction: str) -> list[float]:
    return [result.symbol.value for result in Forces(BuildingView(building, direction)).storeys]


def _displacement_factor(building: Building, axis: str) -> float | None:
    """Return C_d over I_e, as in 12.8.6."""
    forces = Forces(BuildingView(building, axis))
    return float(forces.C_d.value / forces.I_e.value) if known(forces.C_d) and known(forces.I_e) else None


# A cracked wall has this share in ACI 318, Table 6.6.3.1.1(a).
CODE.wall_rules = WallRules(
    stiffness=lambda _wall, _load: 0.35, displacement_factor=_displacement_factor, needs_frames_alone=True
)
