"""The steel that one code requires in the beams and columns that have none, found by trying that code's own checks."""

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from codecheck.calc import Result, phrase, topics
from codecheck.calc.grouping import Index
from codecheck.calc.remarks import Phrase
from codecheck.model import Beam, Column, Element, Section, Steel
from codecheck.units import AREA, STRESS

from .. import unchecked
from .trial_steel import SPACING, can_take_steel, inset, with_bars_round_it, with_faces, with_hoops

if TYPE_CHECKING:
    from ..plan import Plan

_Member: TypeAlias = Beam | Column
_HALVINGS = 5
_RUNGS = 2**_HALVINGS - 1  # each ratio of steel that is tried is about a tenth more than the last
_IN_A_FACE, _IN_A_COLUMN, _OF_HOOPS = (
    np.geomspace(*ends, _RUNGS) for ends in ((1.5e-3, 0.03), (4e-3, 0.06), (1e-3, 0.025))
)
# The steel is stated only if the first topic of each list can be checked.
_FOR_BARS = ("flexure", "axial-load", "minimum-steel")
_FOR_HOOPS = ("member-shear", "minimum-shear-steel", "column-confinement")
_NOT_KNOWN = -1
_USUAL_STEEL = Steel.model_construct(fy=STRESS(420))
_ASSUMED = (
    "These are the least that pass this code's checks of strength, least steel and confinement, to within a tenth, "
    "with steel of {} and the bars' centres {} from the faces. Torsion, detailing and the joints may need more."
)


def lacks_steel(member: Element) -> bool:
    """Say whether a beam or a column lacks its bars or its hoops, and has a shape that they can be tried in."""
    if not isinstance(member, Beam | Column) or not can_take_steel(member.section):
        return False
    return not member.section.has_steel or not (member.section.hoops or member.section.hoopless)


class RequiredSteel:
    """The steel for the members of one `kind` in a `plan` that it `wants`, under the code on one `side`."""

    def __init__(self, plan: "Plan", side: int, kind: str, wants: Callable[[Element], bool]) -> None:
        self._plan, self._side, self._kind, self._wants = plan, side, kind, wants
        self._code = plan.codes[side]
        self._steel: Steel = next(iter(plan.project.defined["steel"].values()), _USUAL_STEEL)

    def results(self, member: _Member) -> list[Result]:
        """Return the result that states a member's steel. It is never a pass, as that steel is not yet given."""
        said, *more = *self._found[member.name], phrase(_ASSUMED, self._steel.fy, inset(member.section))
        result = unchecked.because(self._code, "Steel required", topics.REQUIRED_STEEL, said)
        for text in more:
            result = result.noting(text)
        return [result]

    @cached_property
    def _found(self) -> dict[str, list[str | Phrase]]:
        """All the members are worked together, when the first is asked for."""
        plan = self._plan
        own = [n for n, entry in enumerate(plan.entries) if entry.kind == self._kind and self._wants(entry.element)]
        members: list[Any] = [plan.element(n, self._side) for n in own]
        # The joints' beams may have no bars, so a column takes the shear of its own hinges.
        members = [one.changed(joints=()) if isinstance(one, Column) else one for one in members]
        found: dict[str, list[str | Phrase]] = {one.name: [] for one in members}
        bare = [one for one in members if not one.section.has_steel]
        with_bars = {one.name: one for one in members}
        for one, rungs in zip(bare, self._least(bare, self._with_bars, _FOR_BARS), strict=True):
            found[one.name].append(self._about_bars(one, rungs))
            with_bars[one.name] = self._with_bars(one, *np.clip(rungs, 0, _RUNGS - 1).tolist())
        unhooped = [one for one in with_bars.values() if not (one.section.hoops or one.section.hoopless)]
        for one, rungs in zip(unhooped, self._least(unhooped, self._with_hoops, _FOR_HOOPS), strict=True):
            found[one.name].append(self._about_hoops(one, int(rungs[0])))
        return found

    def _least(self, members: Sequence[_Member], tried: Callable[..., _Member], wanted: Sequence[str]) -> Index:
        """Return the least rung at which each member passes, for its top and its bottom. `_RUNGS` stands for none."""
        failing, is_unknown = np.full((len(members), 2), -1), np.zeros(len(members), bool)
        kinds = {self._kind: None, self._kind.removeprefix("coupling_"): None}  # a plain coupling beam is a beam too
        checkers = [checker for kind in kinds for checker in self._code.checkers.get(kind, ())]
        for halving in range(_HALVINGS if members else 0):
            rungs = failing + 2 ** (_HALVINGS - 1 - halving)
            trials = [tried(one, *own) for one, own in zip(members, rungs.tolist(), strict=True)]
            fails, lacks, checkers = self._outcomes(trials, checkers, wanted)
            failing, is_unknown = np.where(fails, rungs, failing), is_unknown | lacks
        return np.where(is_unknown[:, None], _NOT_KNOWN, failing + 1)

    def _outcomes(
        self, trials: list[_Member], checkers: list[Any], wanted: Sequence[str]
    ) -> tuple[Any, Any, list[Any]]:
        """Return whether each trial's top and bottom fail, whether it was not checked, and the checkers that count."""
        from ..jobs import Job
        from ..plan import Entry, Plan
        from ..run import Run

        plan = Plan(self._plan.project, [self._code], self._plan.rules, [Entry(self._kind, one, "") for one in trials])
        plan.jobs = [Job(self._code, 0, self._kind, checker) for checker in checkers]
        fails, jobs = np.zeros((len(trials), 2), bool), set[int]()
        is_checked, lacks = np.zeros((2, len(trials)), bool)
        for job, elements, result in Run(plan).unrecorded():
            if result.topic in wanted:
                status = np.broadcast_to(result.status, elements.shape)
                by_face = self._kind != "column" and wanted is _FOR_BARS
                fails[elements[status == "fail"]] |= _faces_in(result.case or "") if by_face else True
                if result.topic == wanted[0]:
                    lacks[elements[status == "not-checked"]] = is_checked[elements] = True
                jobs.add(job)
        return fails, lacks | ~is_checked, [checkers[job] for job in sorted(jobs)]

    def _with_bars(self, member: _Member, top: int, bottom: int) -> _Member:
        section = self._sections(_Same(member.section), top, bottom)
        alike = {"end_2_section": None, "midspan_section": None} if isinstance(member, Beam) else {}
        return member.changed(section=section, **alike)

    def _with_hoops(self, member: _Member, rung: int, _: int) -> _Member:
        keys = ("section", "end_2_section", "midspan_section")
        own = {key: section for key in keys if (section := vars(member).get(key))}
        return member.changed(**{key: self._sections(_Same(section), rung, None) for key, section in own.items()})

    @cached_property
    def _sections(self) -> Callable[["_Same", int, int | None], Section]:
        """Members with one trial share one section, and so all that is worked out about it."""

        @cache
        def made(same: _Same, rung: int, bottom: int | None) -> Section:
            section, steel = same.section, self._steel
            if bottom is None:
                return with_hoops(section, self._hoop_area(section, rung), 4 if self._kind == "column" else 2, steel)
            if self._kind == "column":
                return with_bars_round_it(section, _IN_A_COLUMN[rung] * section.A_g, steel)
            at_the_top, at_the_bottom = _IN_A_FACE[[rung, bottom]] * section.width * section.depth
            return with_faces(section, at_the_top, at_the_bottom, steel)

        return made

    def _hoop_area(self, section: Section, rung: int) -> float:
        width = max(section.width, section.depth) if self._kind == "column" else section.width
        return AREA(_OF_HOOPS[rung] * width * SPACING)

    def _about_bars(self, member: _Member, rungs: Index) -> str | Phrase:
        section = member.section
        if _NOT_KNOWN in rungs:
            return "Its bars cannot be worked out until its other results have what they ask for."
        if _RUNGS in rungs:
            return "No bars that can be placed are enough; it needs a larger section."
        if self._kind == "column":
            ratio = _IN_A_COLUMN[rungs[0]]
            return phrase("It needs {} of bars, which is {} of its area.", AREA(ratio * section.A_g), f"{ratio:.2%}")
        top, bottom = map(AREA, _IN_A_FACE[rungs] * section.width * section.depth)
        return phrase("It needs {} of bars at the top and {} at the bottom, where each is most needed.", top, bottom)

    def _about_hoops(self, member: _Member, rung: int) -> str | Phrase:
        if rung == _NOT_KNOWN:
            return "Its hoops cannot be worked out until its other results have what they ask for."
        if rung == _RUNGS:
            return "No hoops that can be placed are enough; it needs a larger section."
        each_way = " each way" if self._kind == "column" else ""
        return phrase(
            f"Its hoops need {{}} of legs{each_way} in every {{}}.", self._hoop_area(member.section, rung), SPACING
        )


class _Same:
    """A section as a key that is equal only to itself, which is far quicker than comparing its fields."""

    def __init__(self, section: Section) -> None:
        self.section = section

    def __hash__(self) -> int:
        return id(self.section)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and other.section is self.section


def _faces_in(case: str) -> tuple[bool, bool]:
    """Return whether a case is about a beam's top bars, and whether it is about its bottom ones."""
    top, bottom = "hogging" in case or "top" in case, "sagging" in case or "bottom" in case
    return top or not bottom, bottom or not top
