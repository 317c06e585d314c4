"""A code's earthquake on a whole building, as load cases."""

from collections.abc import Iterator
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from codecheck.members.space_rules import SpaceRules
from codecheck.model import Building
from codecheck.space.responses import Spectral, Static
from codecheck.units import Array, InputError

from ..codes import find_code
from .storeys import AXES, Pushed, Storeys

_ENOUGH_MASS = 0.9
_OWN_COEFFICIENT = (
    "No code gives earthquake forces here, so the model's own coefficient of {:.3g} acts as an inverted triangle. "
    "Give the building a loading code's table, with its site."
)
_ALWAYS_STATIC = "The response spectrum of {} is not applied here, so the members carry its static forces."
# Each figure of a spectrum has no sign, so a column's two moments take every sign beside its axial load.
_SIGNS = [np.array([1, first, second, first, second, 1]) for first, second in product((1, -1), repeat=2)]


class Case(NamedTuple):
    """One load case.

    Attributes:
        facts: its keys that are not actions, such as its type.
        response: the building's response. For a spectrum it is that to the static forces, and gives only the signs.
        sizes: for a spectrum, the sizes of the actions.
        signs: for a spectrum, the factor on each of the six.
    """

    facts: dict[str, Any]
    response: Static
    sizes: Static | None = None
    signs: Array | None = None


class Earthquake:
    """The earthquake of the code named `loading` on a `building` that has its weights and periods.

    Attributes:
        forces: the force on each floor, for each direction that has any.
        cases: the load cases, by name.
        pushed: for each direction, the response to the static forces.
        spectra: for each direction, the response to the elastic spectrum and the factor on it, if it is used.
        warnings: what bears on the actions of every member.
    """

    def __init__(self, building: Building, storeys: Storeys, loading: str) -> None:
        self._building, self._storeys = building, storeys
        self._code = find_code(loading) if loading else None
        if self._code and not self._code.storey_shears:
            raise InputError(f"loading: {loading} sets no earthquake forces")
        self._rules = (self._code and self._code.space_rules) or SpaceRules()
        self.warnings: list[str] = []
        self.forces = dict(self._forces_of_the_code())
        self.is_the_codes = bool(self.forces)
        if not self.forces:
            self.forces = self._forces_of_the_model()
        self.pushed = {axis: self._pushed(axis, forces) for axis, forces in self.forces.items()}
        self.spectra: dict[str, tuple[Spectral, float]] = dict(self._spectra())
        self.cases = dict(self._spectral_cases() if self.spectra else self._static_cases())

    @property
    def modelling(self) -> str:
        """How the earthquake acts, in words."""
        if not self.forces:
            return ""
        said = [
            f"Along {axis} the members' actions are the elastic spectrum's times {factor:.3f}, by CQC of "
            f"{len(found.modes.periods)} modes with {found.share:.0%} of the mass."
            for axis, (found, factor) in self.spectra.items()
        ]
        said += ["The storeys' shears are the static ones, and each drift is the greater of the two methods'."] * bool(
            said
        )
        if share := self._accidental:
            amplified = ", times Ax" if self._rules.amplifies(self._building) else ""
            said.append(f"Each floor's force is moved to each side by {share:g} of its width{amplified}.")
        together = f"{self._concurrent:g} of the other direction acts with each"
        return " ".join([*said, f"{together if self._concurrent else 'Each direction acts alone'}."])

    @property
    def drift_gains(self) -> dict[str, Array]:
        """For each direction that has a spectrum, each storey's worst drift under it over that under the forces."""
        gains = {}
        for axis, (found, factor) in self.spectra.items():
            way = AXES.index(axis)
            static = self._storeys.analysis.drifts(self.pushed[axis].direct).worst[:, way]
            gains[axis] = factor * found.drifts.worst[:, way] / np.where(static > 0, static, np.inf)
        return gains

    def displacements(self, axis: str) -> list[Array]:
        """Return the nodes' displacements under the static forces along an `axis`, with the mass at each side."""
        direct, accidental = self.pushed[axis]
        return [direct.nodes + side * self._accidental * accidental.nodes for side in (1, -1)]

    def responses(self, axis: str) -> list[Static]:
        """Return the whole responses to the static forces along an `axis`, with the mass at each side."""
        direct, accidental = self.pushed[axis]
        return [direct + side * self._accidental * accidental for side in (1, -1)]

    @property
    def _accidental(self) -> float:
        return self._rules.accidental if self._storeys.can_twist else 0.0

    @cached_property
    def _concurrent(self) -> float:
        return self._rules.concurrent(self._building) if len(self.forces) > 1 else 0.0

    def _forces_of_the_code(self) -> Iterator[tuple[str, Array]]:
        if not (self._code and self._code.storey_shears and self._storeys.weights.any()):
            return
        for axis in self._storeys.axes:
            shears = self._code.storey_shears(self._building, axis)
            if shears and not np.isnan(shears).any():
                yield axis, -np.diff(shears, append=0) * (self._storeys.weights > 0)

    def _forces_of_the_model(self) -> dict[str, Array]:
        storeys = self._storeys
        own = [one.coefficient or 0.0 for one in storeys.structure.patterns.values() if one.type == "earthquake"]
        if not (any(own) and storeys.weights.any()):
            return {}
        self.warnings.append(_OWN_COEFFICIENT.format(max(own)))
        return dict.fromkeys(storeys.axes, max(own) * storeys.weights.sum() * storeys.triangle)

    def _pushed(self, axis: str, forces: Array) -> Pushed:
        storeys = self._storeys
        pushed = storeys.pushed(storeys.analysis, axis, forces)
        if self._accidental and self._rules.amplifies(self._building):
            gains = storeys.amplification(axis, pushed, self._accidental)
            return storeys.pushed(storeys.analysis, axis, forces, gains) if (gains > 1).any() else pushed
        return pushed

    def _static_cases(self) -> Iterator[tuple[str, Case]]:
        sides = {"1": self._accidental, "2": -self._accidental} if self._accidental else {"": 0.0}
        for (axis, (direct, accidental)), (number, share) in product(self.pushed.items(), sides.items()):
            facts = {"type": "earthquake", "direction": axis, "concurrent": self._concurrent}
            yield f"E{axis.lower()}{number}", Case(facts, added([(1.0, direct), (share, accidental)]))

    def _spectra(self) -> Iterator[tuple[str, tuple[Spectral, float]]]:
        building, code, rules = self._building, self._code, self._rules
        if not (building.whole and building.whole.method == "spectrum" and code and self.is_the_codes):
            return
        if not (code.spectrum and rules.reduction):
            self.warnings.append(_ALWAYS_STATIC.format(code.title))
            return
        spectrum = code.spectrum(building)
        for axis, forces in self.forces.items():
            way = AXES.index(axis)
            found = self._storeys.analysis.spectrum(lambda periods: list(map(spectrum, periods.tolist())), way)
            least = rules.least_share(building) * forces.sum() / found.peaks.applied[way]
            yield axis, (found, max(rules.reduction(building, axis), float(least)))

    @property
    def lacks_mass(self) -> bool:
        """Whether the spectrum's modes hold too little of the mass."""
        return any(found.share < _ENOUGH_MASS - 1e-6 for found, _ in self.spectra.values())

    def _spectral_cases(self) -> Iterator[tuple[str, Case]]:
        """The accidental torsion and the other direction are added to each size, so they need no cases of their own."""
        sizes = {
            axis: added([(factor, found.peaks), (self._accidental, self.pushed[axis].accidental)], unsigned=True)
            for axis, (found, factor) in self.spectra.items()
        }
        for axis in sizes:
            whole = added([(1.0 if other == axis else self._concurrent, own) for other, own in sizes.items()])
            facts = {"type": "earthquake", "direction": axis, "concurrent": 0.0}
            for number, signs in enumerate(_SIGNS, 1):
                yield f"E{axis.lower()}{number}", Case(facts, self.pushed[axis].direct, whole, signs)


def added(terms: list[tuple[float, Static]], *, unsigned: bool = False) -> Static:
    """Return the sum of some responses, each with its factor; or, if `unsigned`, the sum of their sizes."""
    figures = zip(*([factor * figure for figure in vars(one).values()] for factor, one in terms), strict=True)
    return Static(*(np.sum(np.abs(own) if unsigned else own, axis=0) for own in figures))
