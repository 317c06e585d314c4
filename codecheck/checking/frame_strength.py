"""A frame's lateral strength under one code, and the actions of its members at the mechanism."""

from typing import Any

from codecheck.calc import rules as basis
from codecheck.calc.doubts import Doubt
from codecheck.members.frame_rules import FrameRules
from codecheck.members.wall_rules import WallRules
from codecheck.model import Building
from codecheck.model.buildings import Pushover
from codecheck.model.frames import CRACKED_BEAM, CRACKED_COLUMN, CRACKED_WALL
from codecheck.response.frames import PlaneFrame
from codecheck.response.layout import Part
from codecheck.response.structures import Analysis
from codecheck.units import FORCE, MOMENT, Array, SolverError

SHEAR_FACTOR = 0.75  # of ACI 318-19 and NZS 3101:2006; it replaces that on flexure where a wall's shear governs
_NO_STIFFNESS = 1e-7
BRITTLE = (
    "Wall {} fails in shear in the pushover. The storeys' strength is taken at that failure, and has no ductility. "
    "Strengthen the wall in shear, or see that the earthquake forces are those of a brittle structure."
)
ABOVE_THE_PUSHOVER = "storeys[{}].strength is {:.2f} times that which the pushover gives."


def in_words(rules: FrameRules, drift: float, factor: float) -> str:
    """Return what a pushover by a code's `rules` assumes, up to a `drift` and with a strength reduction `factor`."""
    pushover = f"Its pushover has cracked members and elastic-plastic hinges, up to a drift of 1/{1 / drift:.0f}."
    reduced = f"A storey's strength is {factor:g} times its shear at the peak." if factor != 1 else ""
    return " ".join(filter(None, (pushover, rules.remark, reduced)))


def _cracked(part: Part) -> float:
    """Return a member's share of its gross stiffness near yield. More would overstate the strength at a given drift."""
    return min(part.stiffness, CRACKED_BEAM if part.is_beam else CRACKED_WALL if part.wall else CRACKED_COLUMN)


def _pushed(model: PlaneFrame, forces: Array, drift: float) -> Analysis | None:
    try:
        pushed = model.weaker_pushover(forces, drift)
    except SolverError:
        return None
    return None if pushed.status == "not-converged" else pushed


class FrameStrength:
    """The pushovers of a frame, by a code's `rules` or, if it has none, by the frame's own keys.

    Args:
        building: the building, as the project gives it.
        model: its frame, with the hinges that the frame's own keys describe.
        rules: the code's rules.
        wall_rules: its rules for walls.

    Attributes:
        last: the latest pushover that had an answer.
        brittle: the names of the walls that a pushover so far has shown to fail in shear.
    """

    def __init__(self, building: Building, model: PlaneFrame, rules: FrameRules | None, wall_rules: WallRules) -> None:
        self.rules = rules
        self.wall_rules = wall_rules
        self.last: Analysis | None = None
        self.brittle: set[str] = set()
        self._building = building
        self._model = model
        self._drift = model.description.drift_limit
        self._factor = rules.strength_factor if rules and basis().factors else 1.0
        if rules:
            shares = {part.name: _cracked(part) for part in model.layout.parts}
            self._model = self._plastic_frame(rules, shares)
            if rules.drift_limit and "drift_limit" not in model.description.model_fields_set:
                self._drift = rules.drift_limit

    @property
    def modelling(self) -> str:
        """What the code's rules assume, in words."""
        return in_words(self.rules, self._drift, self._factor) if self.rules else ""

    @property
    def doubts(self) -> list[Doubt]:
        """The keys that give the members a strength or a behaviour that their sections do not."""
        return self._model.doubts

    def pushover(self, forces: Array) -> Pushover | None:
        """Return one frame's curve under these floor `forces`, or None if the pushover has no answer."""
        if (pushed := _pushed(self._model, forces, self._drift)) is None:
            return None
        self.last, factor = pushed, self._factor
        if pushed.shear_failure:
            self.brittle.add(pushed.shear_failure)
            factor = min(factor, SHEAR_FACTOR) if factor < 1 else factor
        return Pushover(tuple(pushed.curve.roof.tolist()), tuple(pushed.curve.shear.tolist()), factor)

    def without_walls(self, forces: Array) -> float | None:
        """Return the base shear that all the frames resist by themselves, unless a wall is part of them."""
        frame = self._model.description
        if not (self.rules and self.wall_rules.needs_frames_alone) or any(entry.line for entry in frame.walls):
            return None
        # The walls still carry their gravity load, which sways with the frames.
        shares = {part.name: _NO_STIFFNESS if part.wall else part.stiffness for part in self._model.layout.parts}
        pushed = _pushed(self._plastic_frame(self.rules, shares), forces, self._drift)
        return FORCE(self._factor * frame.count * pushed.curve.peak) if pushed else None

    def _plastic_frame(self, rules: FrameRules, shares: dict[str, float]) -> PlaneFrame:
        """Return the frame with the code's hinges, and with these `shares` of stiffness by the members' names."""
        return PlaneFrame(
            self._building,
            spread_weight=True,
            stiffness=lambda part: shares[part.name],
            plastic=rules.bendable,
            wall_rules=self.wall_rules,
        )

    @property
    def shear_failures(self) -> list[Doubt]:
        """A doubt if a wall's failure in shear ended the `last` pushover."""
        failed = self.last and self.last.shear_failure
        walls = (wall for wall in self._model.layout.walls if wall.name == failed)
        return [Doubt(f"frame.walls[{wall.entry}].shear_failure", BRITTLE.format(wall.name)) for wall in walls]

    def mechanism_keys(self, forces: Array) -> list[dict[str, Any]]:
        """Return each member's keys for its actions at the mechanism. It has none unless the code's rules find them."""
        none: list[dict[str, Any]] = [{} for _ in self._model.layout.parts]
        if not self.rules or not self.rules.mechanism_drift:
            return none
        try:
            loads, shears, moments = self._model.at_mechanism(forces, max(self.rules.mechanism_drift, self._drift))
        except SolverError:
            return none
        keys: list[dict[str, Any]] = [
            {"mechanism_axial_load": tuple(map(FORCE, P)), "mechanism_shear": tuple(map(FORCE, V))}
            for P, V in zip(loads, shears, strict=True)
        ]
        breaks = self._model.breaks_under(shears)
        for n in self._model.walls:
            keys[n]["mechanism_moment"] = tuple(map(MOMENT, moments[n]))
            if breaks[n]:
                self.brittle.add(self._model.members[n])
        return keys
