"""The factors that a building's storeys share: Rt, Ai and Fes. The AIJ proposal takes them from the Law."""

import math
from functools import cached_property
from typing import Any

import numpy as np

from codecheck.calc import Result, Symbol, assuming, given, need, questioning, step, total
from codecheck.calc.doubts import Doubt
from codecheck.calc.sheet import doubting
from codecheck.members.building import LEEWAY, BuildingView, falls_short, sway_period
from codecheck.model import Directed
from codecheck.units import NUMBER

from . import seismic
from ._wall_stiffness import ASSUMED, with_wall_stiffness
from .site import Site

__all__ = ["Storeys"]

# Ratios within these limits change no force and no verdict.
_REGULAR_RS, _REGULAR_RE = 0.6, 0.15


class Storeys:
    """`code` is the identifier under which the project gives `site`. `limited` applies the Law's floor on Rt.

    `C_o` is the standard shear coefficient of the first phase.
    """

    def __init__(
        self, view: BuildingView, site: Site, code: str, *, limited: bool, steel_share: float = 0.0, C_o: float = 0.2
    ) -> None:
        self.view, self.site, self.code, self._C_o = view, site, code, C_o
        self.estimate = seismic.period(H=view.building.height, steel_share=steel_share)
        self.given_period = view.pick(site.T) or view.period
        self.T: Any = self.given_period or self.estimate
        self.Z = need(site.Z, f"{code}.Z")
        weights = view.floor_weights()
        self.W = step("W", total(weights), "seismic weight of the building")
        self.carried = [step("W_i", total(weights[i - 1 :]), f"weight that storey {i} carries") for i in view.numbers]
        self.Ai = [seismic.distribution_factor(T=self.T, W_i=W_i, W=self.W) for W_i in self.carried]
        self._about_walls: list[Doubt] | None = None
        if any(wall.wall for storey in view.building.storeys for wall in storey.walls):
            self._take_the_walls_stiffness()
        self.Rt: Any = need(None, f"{code}.soil")
        if site.soil:
            self.Rt = seismic.spectral_coefficient(
                T=self.T, soil=site.soil, T_0=self.estimate if limited and self.given_period else None
            )
            if limited and view.period and not view.pick(site.T):
                self._doubt_the_period()
            elif T := view.pick(site.T):
                self._question_the_period(T)

    def _take_the_walls_stiffness(self) -> None:
        shears = np.array([Ai.symbol.value * W_i.value for Ai, W_i in zip(self.Ai, self.carried, strict=True)])
        if found := with_wall_stiffness(self.view.building, shears, getattr(self.site, "bearing_walls", False)):
            self.view, self._about_walls = BuildingView(found.building, self.view.name), found.doubts

    def _resting_on_the_walls(self, symbol: Symbol) -> Symbol:
        """Return a value that the storeys' stiffnesses give, with what is assumed and doubted about the walls'."""
        for doubt in self._about_walls or ():
            questioning(symbol, doubt.key, doubt.text)
        return symbol if self._about_walls is None else assuming(symbol, ASSUMED)

    def _question_the_period(self, T: float) -> None:
        """Question a period of this code's own that is far longer than the stiffnesses, or else the height, give."""
        derived, by_height = sway_period(self.view.building, self.view.axis), self.estimate.symbol.value
        if (LEEWAY * derived if derived else 2 * by_height) < T:
            source = "the storeys' stiffnesses give" if derived else "the height gives"
            self.Rt = self.Rt.questioning(
                f"{self.code}.T", f"T is well above the {derived or by_height:.2f} s that {source}."
            )

    def _doubt_the_period(self) -> None:
        """Warn if the building's period, which other codes take from cracked members, has lowered the forces."""
        by_height = seismic.spectral_coefficient(T=self.estimate, soil=self.site.soil or 1)
        if self.Rt.symbol.value < by_height.symbol.value:
            text = (
                "The building's period lowers Rt. The Law allows that only for a period from initial stiffness on "
                f"rigid foundations; give that as {self.code}.T."
            )
            self.Rt = self.Rt.noting(text, "warning")

    @cached_property
    def first_phase(self) -> list[Result]:
        return [
            seismic.first_phase_shear(Z=self.Z, Rt=self.Rt, Ai=Ai, W_i=W_i, C_o=self._C_o)
            for Ai, W_i in zip(self.Ai, self.carried, strict=True)
        ]

    @cached_property
    def drifts(self) -> list[Symbol]:
        return [
            self._resting_on_the_walls(self.view.drift(i, Q.symbol, self.site.drifts, f"{self.code}.drifts"))
            for i, Q in enumerate(self.first_phase, 1)
        ]

    def worst_drift(self, i: int) -> Symbol:
        """Return the drift of the frame that drifts most. One that the project lists is taken to be that already."""
        delta, view, twist = self.drifts[i - 1], self.view, self.view.twist_factor(i)
        if view.by_storey(self.site.drifts, i):
            Q, factor = self.first_phase[i - 1].symbol, 1.0 if twist is None else twist.value
            return view.drift(i, Q, self.site.drifts, f"{self.code}.drifts", twist=factor)
        if twist is not None:
            return step("delta_max", twist * delta, "drift of the frame or wall that drifts most")
        if view.by_storey(self.site.Re, i) == 0:
            return delta
        text = f"The drift leaves out twist. Give the storeys' mass_centre and frames, or {self.code}.drifts."
        return doubting(delta.remarked(), text)

    def _stiffness_ratios(self, listed: Directed[tuple[float, ...]] | None) -> list[Result]:
        """Return each storey's Rs, from the `listed` drifts or else from the stiffnesses."""
        # P-delta would hide a soft upper storey by softening those below it, and so lower its Fes.
        drifts = [
            self.view.drift(i, Q.symbol, listed, f"{self.code}.drifts", p_delta=False)
            for i, Q in enumerate(self.first_phase, 1)
        ]
        # Known drifts enter as figures: deriving every storey's shear again would bury this step.
        r = [
            given(
                f"r_{i}", storey.height / delta.value, NUMBER, f"height of storey {i} over its drift, without P-delta"
            )
            if not math.isnan(delta.value)
            else given(f"r_{i}", None, NUMBER, "", f"{self.code}.Fes (or Rs, or the storeys' stiffness)")
            for i, (storey, delta) in enumerate(zip(self.view.building.storeys, drifts, strict=True), 1)
        ]
        self._resting_on_the_walls(r[0])
        return [seismic.stiffness_ratio(r_s=r_s, r=r) for r_s in r]

    @cached_property
    def _Rs(self) -> list[Result]:
        return self._stiffness_ratios(self.site.drifts)

    @cached_property
    def _Rs_from_stiffness(self) -> list[Result]:
        return self._stiffness_ratios(None) if self.site.drifts else self._Rs

    def _worst_ratios(self, i: int) -> tuple[float, float]:
        """Return the least Rs and the greatest Re that the project gives or implies, or else those that add nothing."""
        view, plan = self.view, self.view.plan(i)
        Rs = [view.by_storey(self.site.Rs, i), *(r[i - 1].symbol.value for r in (self._Rs, self._Rs_from_stiffness))]
        Re = [view.by_storey(self.site.Re, i) or 0.0]
        if plan.e.given and plan.K_R.value > 0:
            Re.append(seismic.eccentricity_ratio(**plan._asdict()).symbol.value)
        return min((ratio for ratio in Rs if ratio and not math.isnan(ratio)), default=1.0), max(Re)

    def ratios(self, i: int) -> tuple[Any, Any]:
        """Return Rs and Re, each as a clause's argument: as given, or as the result that works it out."""
        least_Rs, greatest_Re = self._worst_ratios(i)
        return self._stiffness_ratio(i, least_Rs), self._eccentricity_ratio(i, greatest_Re)

    def _stiffness_ratio(self, i: int, least: float) -> Any:
        Rs, worked_out = self.view.by_storey(self.site.Rs, i), self._Rs[i - 1]
        if least >= _REGULAR_RS or not falls_short(least, Rs or worked_out.symbol.value):
            return Rs or worked_out
        if Rs:
            text = f"{self.code}.Rs is more than the {least:.3g} that the storeys' stiffnesses or drifts give."
            return questioning(given("Rs", Rs, NUMBER, "stiffness ratio"), f"{self.code}.Rs", text)
        text = f"Rs from {self.code}.drifts is more than the {least:.3g} that the storeys' stiffnesses give."
        return worked_out.questioning(f"{self.code}.drifts", text)

    def _eccentricity_ratio(self, i: int, greatest: float) -> Any:
        if (Re := self.view.by_storey(self.site.Re, i)) is not None:
            if greatest <= _REGULAR_RE or not falls_short(Re, greatest):
                return Re
            text = f"{self.code}.Re is less than the {greatest:.3g} that the storey's plan gives."
            return questioning(given("Re", Re, NUMBER, "eccentricity ratio"), f"{self.code}.Re", text)
        plan = self.view.plan(i)
        if not plan.e.given:
            return need(None, f"{self.code}.Re (or {plan.e.missing})")
        self._resting_on_the_walls(plan.e)
        return seismic.eccentricity_ratio(**plan._asdict())

    def least_shape_factor(self, i: int, version: Any) -> float:
        """Return the least Fes that agrees with what the project says of storey `i`, in this `version` of Fs."""
        Rs, Re = self._worst_ratios(i)
        return float(seismic.shape_factor(Rs=Rs, Re=Re, version=version).symbol.value)

    def shape(self, i: int, version: Any = "1981") -> tuple[Any, list[Result]]:
        """Return Fes, and the ratios that were worked out for it."""
        if Fes := self.view.by_storey(self.site.Fes, i):
            least = self.least_shape_factor(i, version)
            if least > 1 and falls_short(Fes, least):
                text = f"{self.code}.Fes is less than the {least:.3g} that the storey's Rs and Re give."
                return questioning(given("Fes", Fes, NUMBER, "shape factor"), f"{self.code}.Fes", text), []
            return Fes, []
        Rs, Re = self.ratios(i)
        worked_out = [ratio for ratio in (Rs, Re) if isinstance(ratio, Result)]
        return seismic.shape_factor(Rs=Rs, Re=Re, version=version), worked_out
