"""Doubts about flat slabs."""

from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Model
from codecheck.model.slabs import MATS, Punching, Slab
from codecheck.units import STRESS

from .lost_zeros import about_plates
from .usual import doubt, unusual_values

_THICKEST_RAFT = 6000.0  # in mm


def about_punching(slab: Punching) -> Iterator[Doubt]:
    is_a_raft = slab.h and 0.75 * slab.h <= slab.d and 1000 < slab.h <= _THICKEST_RAFT
    yield from (one for one in unusual_values(slab) if not (is_a_raft and one.key == "d"))
    if slab.h:
        yield from about_cover(slab.h, slab.d)
    perimeter = 2 * (slab.c1 + slab.c2 + 2 * slab.d)
    if slab.shear and slab.shear < 0.002 * slab.concrete.fc * perimeter * slab.d:
        yield doubt("shear", "{} is next to nothing for this slab; check its unit.", slab.shear)
    for key in ("moment", "moment_2"):
        if 0 < abs(M := getattr(slab, key) or 0) < 0.004 * (slab.shear or 0) * slab.d:
            yield doubt(key, "{} is next to nothing beside the shear; check its unit, or give zero.", M)
    if slab.overhang and slab.overhang > 30 * slab.d:
        yield doubt("overhang", "{} is more than thirty times the slab's effective depth.", slab.overhang)
    if slab.fpe and slab.prestressing_steel and slab.fpe >= slab.prestressing_steel.fpy:
        yield doubt("fpe", "{} is not below the tendons' yield strength.", slab.fpe)
    if slab.V_p and slab.shear and slab.V_p > slab.shear / 2:
        yield doubt("V_p", "{} is more than half of the shear.", slab.V_p)
    if slab.fcp and slab.rho_p and slab.fpe:
        # Tendons that are banded over the column compress a much wider slab than their ratio is taken on.
        of_tendons = STRESS(slab.rho_p * slab.fpe * slab.d / (slab.h or slab.d / 0.8))
        if not 1 / 8 <= slab.fcp / of_tendons <= 3:
            text = "The tendons' ratio and stress give a precompression of {}, which is far from fcp = {}."
            yield doubt("fcp" if slab.fcp > of_tendons else "rho_p", text, of_tendons, slab.fcp)


def about_slab(slab: Slab) -> Iterator[Doubt]:
    heaviest = max(getattr(slab, key) or 0 for key in MATS)
    if slab.h > _THICKEST_RAFT or (slab.h > 1500 and heaviest < 0.0009 * 1000 * slab.h):
        yield doubt("h", "{} is very thick for a slab with these bars.", slab.h)
    if slab.sigma_c and slab.sigma_c > 100:
        yield doubt("sigma_c", "{} is more than concrete allows.", slab.sigma_c)
    yield from about_bars(slab, slab.h)
    yield from about_plates(slab)


def about_cover(h: float, d: float) -> Iterator[Doubt]:
    if d < h / 2:
        yield doubt("d", "{} is less than half of the slab's thickness, {}.", d, h)
    elif h - d < min(0.08 * h, 15):
        yield doubt("d", "{} leaves no cover to the bars of a slab that is {} thick.", d, h)


def about_bars(table: Model, h: float, prefix: str = "") -> Iterator[Doubt]:
    for key in MATS:
        if (area := getattr(table, key, None)) and area > 0.03 * 1000 * h:
            yield doubt(prefix + key, "{} in each metre is more than 3 % of the slab.", area)
