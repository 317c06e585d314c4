"""Moment against curvature under a constant axial load, and the points that describe the curve."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from codecheck.model import Section
from codecheck.units import (
    CURVATURE,
    FORCE,
    LENGTH,
    MOMENT,
    RIGIDITY,
    SI,
    Array,
    InputError,
    Quantity,
    QuantityLike,
    SolverError,
    quantity,
    scalar,
    values,
)
from codecheck.units.quantities import whole_number

from . import fibre_kernels as kernels
from .compiled import on_all_cores
from .fibres import Fibres, Limit, Path
from .laws import Law
from .loops import Loop, loops_of, reverses, subdivided
from .stress_block import AxialLoadError
from .wall_fibres import fibres_of

_NOMINAL_STRAIN, _FIRST_YIELD_STRAIN, _CRUSHING_STRAIN = 0.003, 0.002, 0.004
_COARSE = np.r_[0, np.geomspace(8e-3, 2, 8)]  # curvatures times the depth
_BEYOND = np.linspace(0, 1, 150)


@dataclass(frozen=True)
class Point:
    """One point on a moment-curvature curve."""

    _curvature: float
    _moment: float

    @property
    def curvature(self) -> Quantity:
        """The curvature, measured from the state of zero moment."""
        return quantity(self._curvature, CURVATURE.dim)

    @property
    def moment(self) -> Quantity:
        """The moment about the centroid of the gross section."""
        return quantity(self._moment, MOMENT.dim)

    def __repr__(self) -> str:
        return f"Point({SI(CURVATURE(self._curvature))}, {SI(MOMENT(self._moment))})"


@dataclass(frozen=True)
class HysteresisParameters:
    """The trilinear envelope and loop width of a section, as in Nishiyama (1993), Table 5.1.

    Attributes:
        gamma_1: the stiffness between cracking and yield, over `k_e`.
        gamma_1f: the strength `M_u` over the cracking moment.
        alpha: the bars' share of the strength; 1 in a section with no tendons.
        k_2: the stiffness after yield, over `k_e`.
    """

    _k_e: float
    _M_u: float
    gamma_1: float
    gamma_1f: float
    alpha: float
    k_2: float

    @property
    def k_e(self) -> Quantity:
        """The flexural rigidity before cracking."""
        return quantity(self._k_e, RIGIDITY.dim)

    @property
    def M_u(self) -> Quantity:
        """The greatest moment before the concrete's strain passes 0.004."""
        return quantity(self._M_u, MOMENT.dim)

    @property
    def beta(self) -> float:
        """The tendons' share of the strength."""
        return 1 - self.alpha


class MomentCurvature:
    """The moment-curvature curve of a section under a constant axial load, as `moment_curvature` returns it.

    Every point is in axial equilibrium. `reason` says why the curve ended, and `converged` is false if it failed.
    Curvature is measured from the state of zero moment. The points that describe the section (`cracking`, `yields`,
    `ultimate`) are those of monotonic loading, solved on their own, whatever path was asked for.
    """

    def __init__(self, fibres: Fibres, load: float, path: Array | None, steps: int) -> None:
        self._fibres, self._load = fibres, load
        self._rest = fibres.at_rest(load)
        if path is None:
            self._path = self._to_failure(steps)
        else:
            self._path = self._follow(path, fibres.failures(load, cyclic=reverses(path)), may_soften=False)
        self._is_full = path is None

    def _follow(self, curvatures: Array, limits: list[Limit], *, may_soften: bool = True, halvings: int = 8) -> Path:
        path = self._fibres.follow(self._load, self._rest, curvatures, limits, may_soften=may_soften, halvings=halvings)
        if not len(path.moment):
            raise AxialLoadError(f"under the axial load of {SI(FORCE(self._load))} alone, {path.reason}")
        return path

    def _to_failure(self, steps: int) -> Path:
        """Return the curve from rest to failure.

        A coarse pass finds where it ends. The steps then start small, to resolve cracking and yield, and grow.
        """
        scale, limits = 1 / self._fibres.section.depth, self._fibres.failures(self._load, cyclic=False)
        rough = self._fibres.follow(
            self._load, self._rest, _COARSE * scale, limits, may_soften=True, halvings=4, rough=True
        )
        end = rough.curvature.max(initial=0)
        beyond = 1.002 * (2 * scale / max(end, 1e-9 * scale) + 2) ** _BEYOND
        return self._follow(end * np.concatenate(((np.arange(steps) / steps) ** 2, beyond)), limits)

    @property
    def curvature(self) -> Quantity:
        """The curvature at each point."""
        return quantity(self._path.curvature, CURVATURE.dim)

    @property
    def moment(self) -> Quantity:
        """The moment at each point, about the centroid of the gross section."""
        return quantity(self._path.moment, MOMENT.dim)

    @property
    def residual(self) -> Quantity:
        """The axial force left out of balance at each point."""
        return quantity(self._path.residual, FORCE.dim)

    @property
    def reason(self) -> str:
        """Why the curve ended, in words such as "a bar broke"."""
        return self._path.reason

    @property
    def converged(self) -> bool:
        """False if the curve ended because the solver could not find the next point."""
        return self._path.outcome != kernels.NOT_CONVERGED

    @property
    def warnings(self) -> list[str]:
        """A warning for each law that is used outside the range that it was tested in."""
        return self._fibres.warnings

    def strain(self, depth: QuantityLike) -> Array:
        """Return the concrete's strain at one level for each point of the curve, compression positive.

        Args:
            depth: the distance of that level below the section's top face, such as "50 mm".
        """
        y = self._fibres.y(scalar("depth", depth, LENGTH.not_negative))
        strains: Array = self._path.centroid_strain + (self._path.curvature + self._rest[1]) * y
        return strains

    @cached_property
    def _monotonic(self) -> Path:
        path = self._path if self._is_full and len(self._path.moment) > 90 else self._to_failure(100)
        if path.outcome == kernels.NOT_CONVERGED:
            raise SolverError(f"the monotonic curve did not converge beyond {SI(CURVATURE(path.curvature[-1]))}")
        return path

    def _until(self, limits: list[Limit]) -> Path | None:
        """The monotonic path to the first of `limits`, or None if the section fails first or starts beyond it."""
        path = self._fibres.follow(self._load, self._rest, self._monotonic.curvature, limits)
        return path if path.outcome >= 0 and len(path.moment) > 1 else None

    def _first(self, limits: list[Limit]) -> Point | None:
        path = self._until(limits)
        return None if path is None else Point(float(path.curvature[-1]), float(path.moment[-1]))

    @cached_property
    def cracking(self) -> Point | None:
        """The point of first cracking; None if the axial load has cracked the section already, or it fails first."""
        cover = self._fibres.cover
        return self._first([Limit(min(self._fibres.faces), -1.0, cover._others.get("ft", 0.0) / cover._E)])

    @cached_property
    def peak(self) -> Point:
        """The greatest moment on this path."""
        if not self.converged:
            raise SolverError("the curve did not converge to its end, so its peak is not known")
        n = np.abs(self._path.moment).argmax()
        return Point(float(self._path.curvature[n]), float(self._path.moment[n]))

    @property
    def ultimate(self) -> Point:
        """The last point under monotonic loading, where a material fails or the section loses its strength."""
        return Point(float(self._monotonic.curvature[-1]), float(self._monotonic.moment[-1]))

    def _strongest(self, up_to: float) -> float:
        path = self._monotonic
        return float(max(path.moment[path.curvature <= up_to].max(), np.interp(up_to, path.curvature, path.moment)))

    def _curvature_at(self, moment: float) -> float:
        path = self._monotonic
        n = int(np.argmax(path.moment >= moment))
        return float(np.interp(moment, path.moment[n - 1 : n + 1], path.curvature[n - 1 : n + 1]))

    @cached_property
    def yields(self) -> dict[str, Point | None]:
        """The yield point by each definition in Nishiyama (1993), section 3.3; None where it is not reached."""
        fibres = self._fibres
        bars, tendons = (
            fibres.stretched(fibres.bars, "_first_strain"),
            fibres.stretched(fibres.tendons, "_first_strain"),
        )
        nominal = self._first(fibres.compressed(_NOMINAL_STRAIN))
        M_n = self._strongest((nominal or self.ultimate)._curvature)
        return {
            "bar": self._first(bars),
            "tendon": self._first(tendons),
            "canterbury": Point(self._curvature_at(0.75 * M_n) / 0.75, M_n) if M_n > 0 else None,
            "zahn": self._zahn(self._first((bars or tendons) + fibres.compressed(_FIRST_YIELD_STRAIN))),
            "harajli-naaman": self._harajli_naaman(nominal or self.ultimate),
        }

    def _zahn(self, first: Point | None) -> Point | None:
        """The line through first yield, carried up to the greatest moment within five times the yield curvature."""
        if first is None or first._moment <= 0:
            return None
        point = first
        for _ in range(20):
            M_i = self._strongest(5 * point._curvature)
            point = Point(first._curvature * M_i / first._moment, M_i)
        return point

    def _harajli_naaman(self, end: Point) -> Point | None:
        """Where the initial line meets the line through the last quarter of the curve up to nominal strength."""
        start = self.cracking or Point(float(self._monotonic.curvature[1]), float(self._monotonic.moment[1]))
        earlier = float(np.interp(0.75 * end._curvature, self._monotonic.curvature, self._monotonic.moment))
        initial, final = start._moment / start._curvature, (end._moment - earlier) / (0.25 * end._curvature)
        curvature = (end._moment - final * end._curvature) / (initial - final) if initial > final else 0.0
        return Point(curvature, initial * curvature) if curvature > 0 else None

    @property
    def yield_point(self) -> Point:
        """The point that ductility is measured from: Zahn's or, failing that, Canterbury's."""
        if point := self.yields["zahn"] or self.yields["canterbury"]:
            return point
        raise SolverError("the section has no yield point at this axial load")

    @property
    def ductility(self) -> float:
        """Ultimate over yield curvature, under monotonic loading."""
        return self.ultimate._curvature / self.yield_point._curvature

    @cached_property
    def available_ductility(self) -> float:
        """By Zahn's rule: the largest ductility at which four cycles keep 80 % of the strength and break nothing."""
        yielded, fibres = self.yield_point, self._fibres
        reverse = MomentCurvature(fibres.reversed(), self._load, None, 100)

        def survives(amplitude: float) -> bool:
            curvatures, turns = subdivided(amplitude * np.array([1.0, -1.0] * 4), amplitude / 25)
            path = self._follow(curvatures, fibres.failures(self._load, cyclic=True), may_soften=False, halvings=0)
            if path.outcome == kernels.NOT_CONVERGED:
                raise SolverError("a cycle did not converge, so the available ductility is not known")
            if path.outcome != kernels.FINISHED:
                return False
            # Near yield the moment has not yet risen to the strength, so only its loss counts.
            needs = (0.8 * min(curve.yield_point._moment, curve._strongest(amplitude)) for curve in (self, reverse))
            return all(abs(path.moment[turn]) >= need for turn, need in zip(turns[-2:], needs, strict=True))

        # Small cycles can dip below 80 % while their cracks stay open, and then recover, so the search starts high.
        good, bad = 0.0, self.ultimate._curvature
        for amplitude in np.geomspace(bad, min(yielded._curvature, bad), 12).tolist():
            if survives(amplitude):
                good = amplitude
                break
            bad = amplitude
        while bad - good > 0.005 * max(bad, yielded._curvature):
            middle = (good + bad) / 2
            good, bad = (middle, bad) if survives(middle) else (good, middle)
        return good / yielded._curvature

    @property
    def loops(self) -> list[Loop]:
        """The energy and equivalent damping of each full cycle, from one positive peak to the next."""
        return loops_of(self._path.curvature, self._path.moment, FORCE)

    @cached_property
    def _to_spalling(self) -> Path:
        return self._until(self._fibres.compressed(_CRUSHING_STRAIN)) or self._monotonic

    @cached_property
    def hysteresis(self) -> HysteresisParameters:
        """The trilinear envelope and loop width that the response solvers take."""
        fibres, section = self._fibres, self._fibres.section
        crushing = self._to_spalling
        at_nominal = self._until(fibres.compressed(_NOMINAL_STRAIN)) or self._monotonic
        M_u, crack, bar = float(crushing.moment.max()), self.cracking, self.yields["bar"]
        if crack is None or crack._moment >= M_u:
            raise SolverError(
                f"section {section.name} has no cracked range at this axial load, so no trilinear envelope fits it"
            )
        k_e, peak = crack._moment / crack._curvature, float(crushing.curvature[crushing.moment.argmax()])
        yielded = max(min(bar._curvature, peak) if bar else peak, M_u / k_e)
        forces = fibres.concrete["area"] * np.maximum(at_nominal.concrete_stress, 0)
        moments = (
            fibres.steel["area"]
            * at_nominal.steel_stress
            * (forces @ fibres.concrete["y"] / forces.sum() - fibres.steel["y"])
        )
        alpha = min(max(float(moments[fibres.bars].sum() / moments.sum()), 0.0), 1.0) if section.tendons else 1.0
        gamma_1 = (M_u - crack._moment) / (yielded - crack._curvature) / k_e
        return HysteresisParameters(
            k_e,
            M_u,
            gamma_1,
            M_u / crack._moment,
            alpha,
            0.004 - 0.04 * section.prestress / (section.concrete.fc * section.A_g),
        )


def moment_curvature(
    section: Section,
    axial_load: QuantityLike = "0 kN",
    *,
    layers: int = 100,
    steps: int = 100,
    sagging: bool = True,
    max_curvature: "QuantityLike | None" = None,
    history: Any = None,
    laws: Mapping[str, Law] | None = None,
) -> MomentCurvature:
    """Work out the moment-curvature curve of a section under a constant axial load, by cutting it into layers.

    The curve runs to failure, unless `max_curvature` or `history` sets its path.

    Args:
        section: the section, from `project.sections`.
        axial_load: the axial load, compression positive, such as "500 kN".
        layers: how many layers the concrete is cut into, from 10 to 10,000.
        steps: how many steps lead to failure, to `max_curvature`, or to the largest curvature in `history`.
        sagging: true if positive curvature compresses the top face, and false if it compresses the bottom.
        max_curvature: a curvature to reach in equal steps, such as "0.05 1/m".
        history: the curvatures to pass through in turn, for cyclic loading. Give this or `max_curvature`, not both.
        laws: a `Law` to use in place of the material's own, under any of "cover", "core", "bars" and "tendons".

    Returns:
        The curve, with its `curvature` and `moment`, and points such as `yield_point` and `ultimate`.
    """
    steps, load = whole_number("steps", steps, 2, 100_000), scalar("axial_load", axial_load, FORCE)
    fibres = fibres_of(section, whole_number("layers", layers, 10, 10_000), laws, sagging=sagging)
    path = None
    if history is not None and max_curvature is not None:
        raise InputError("give either max_curvature or history, not both")
    if history is not None:
        targets = values("history", history, CURVATURE)
        path = subdivided(targets, np.abs(targets).max() / steps)[0]
    elif max_curvature is not None:
        path = np.arange(steps + 1, dtype=np.float64) * (
            scalar("max_curvature", max_curvature, CURVATURE.positive) / steps
        )
    return MomentCurvature(fibres, load, path, steps)


def upper_bound_curve(section: Section, load: float, sagging: bool) -> MomentCurvature:
    """Return the curve for an overstrength, where it is safe to credit the hoops in full and let no bar buckle."""
    return MomentCurvature(fibres_of(section, sagging=sagging, upper_bound=True), load, None, 100)


def moment_curvatures(sections: Iterable[Section], axial_loads: Any = "0 kN", **options: Any) -> list[MomentCurvature]:
    """Work out the moment-curvature curves of many sections, on all cores.

    Args:
        sections: the sections, from `project.sections`.
        axial_loads: one axial load for all the sections, or one for each; compression is positive.
        **options: any of the keyword arguments of `moment_curvature`, which apply to every section.

    Returns:
        One curve for each section, in the order given.
    """
    sections, loads = list(sections), values("axial_loads", axial_loads, FORCE)
    if len(loads) not in (1, len(sections)):
        raise InputError("axial_loads: give one load, or one for each section")
    jobs = zip(sections, np.broadcast_to(loads, len(sections)).tolist(), strict=True)
    return on_all_cores(lambda job: moment_curvature(job[0], FORCE(job[1]), **options), jobs)
