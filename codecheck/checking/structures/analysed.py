"""A whole building as elements to check, with one analysis for each code's forces and stiffnesses."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from codecheck.calc import Code, Result, topics
from codecheck.members.action_sets import SHEAR_X
from codecheck.model import Beam, Building, Column, Element, Joint, Project
from codecheck.model.joints import BARE_FLANGE
from codecheck.model.structures import Pattern
from codecheck.space.analysis import Analysis
from codecheck.units import InputError, SolverError

from .. import unchecked
from ..earthquake_codes import expects_cracked, loading_for
from ..inquiry import Examiner, Inquiry
from . import exports, shortfalls
from .framing import Framing
from .joints import Crossings
from .layout import Layout, Whereabouts
from .loaded import LoadedStructure
from .required_steel import RequiredSteel, lacks_steel
from .stiffness import by_code, cracked, summed
from .walls import AS_PLANE_WALLS, Piers

if TYPE_CHECKING:
    from ..plan import Plan

_MOST_LOADED_MEMBERS = 25_000  # each counts once for every code whose forces load it


class AnalysedStructure:
    """The analyses of a building that has a `structure`, for the `codes` of a run.

    Attributes:
        building: the building, as the project gives it.
        loaded: for each code, the analysis whose actions it checks. It is empty if there is a `failure`.
        failure: why the structure could not be analysed, as when it is a mechanism, or nothing.
    """

    def __init__(self, project: Project, building: Building, codes: Sequence[Code]) -> None:
        assert building.structure
        assert building.whole
        self.building, self.structure, self._project, self._codes = building, building.structure, project, codes
        loadings = [loading_for(code, building, building.whole.loading) for code in codes]
        keys = [(loading, expects_cracked(code, loading)) for code, loading in zip(codes, loadings, strict=True)]
        self._refuse_if_too_large(len(set(keys)))
        self._usual = Analysis(self.structure, cracked, p_delta=False)
        self.loaded: list[LoadedStructure] = []
        self.failure = ""
        try:
            shears = self._usual.static(summed(self._usual, "dead") or Pattern(None, 1.0)).lines[:, ::2, SHEAR_X]
            self._layout = layout = Layout(building, Framing(self._usual.mesh, shears), project)
            self._crossings, self._piers = Crossings(layout), Piers(layout)
            # Only a code that checks the building itself asks for its strength.
            pushed = {key for key, code in zip(keys, codes, strict=True) if "building" in code.checkers}
            made = {key: self._load(*key, is_pushed=key in pushed) for key in dict.fromkeys(keys)}
            self.loaded = [made[key] for key in keys]
        except SolverError as error:
            self.failure = str(error)

    @property
    def places(self) -> dict[str, Whereabouts]:
        """Where each element is in the structure, by its name."""
        return {} if self.failure else self._layout.places

    @cached_property
    def exported(self) -> dict[str, Beam | Column]:
        """The members of an export that give their forces to the model's, by the names of those."""
        return {} if self.failure else {self._layout.names[run]: one for run, one in self._layout.exported.items()}

    def versions(self) -> Iterator[tuple[str, list[Element]]]:
        """Yield the kind of the building and then of each of its elements, with that element as each code sees it."""
        if self.failure:
            yield "unsolved", [Element.model_construct(name=self.building.name)]
            return
        yield "building", [own.building for own in self.loaded]
        checked = {"wall", *(kind for code in self._codes for kind in code.checkers)}
        for alike in zip(*(own.elements for own in self.loaded), strict=True):
            if (kind := alike[0][0]).removeprefix("odd_").removeprefix("coupling_") in checked:
                yield kind, [element for _, element in alike]

    def warnings(self, kind: str, element: Element) -> tuple[str, ...]:
        """Return what bears on all the results of one element."""
        if kind in ("building", "unsolved"):
            others = shortfalls.listed(self.structure, ("nothing",))
            return (
                *self._warnings,
                *element.unused,
                *[f"Not checked, and no part of the analysis: {others}."] * bool(others),
            )
        own = element.unused if isinstance(element, Joint) else ()
        if isinstance(element, Beam):
            own = tuple(text for text in element.changed(loads=None).unused if text == BARE_FLANGE)
        own += (AS_PLANE_WALLS,) if element.name in self._piers.flanged else ()
        return (*self._warnings, *own, *self._about_its_source(element))

    def examine(self, kind: str, element: Element, examiner: Examiner, inquiry: Inquiry) -> None:
        """Note the doubts about an element. It is made by the analysis, so only the tables behind it can be doubted."""
        if kind in ("building", "unsolved"):
            examiner.examine("building", self.building)
            inquiry.add("building", self.building, (*shortfalls.doubts(self.building), *self._usual.doubts), 0)
            for side, own in enumerate(self.loaded):
                inquiry.add("building", self.building, own.building.doubts, side)
            return
        examiner.examine_parts(element, self._tables_of(element))
        if given := self.exported.get(element.name):
            examiner.examine("beam" if isinstance(given, Beam) else "column", given)
            inquiry.bear_on(element, inquiry.open.get(given.name, {}).values())
        # The building comes first, and every element's actions rest on its model.
        about_the_model = inquiry.open.get(self.building.name, {}).values()
        inquiry.bear_on(element, [one for one in about_the_model if one.table.startswith("building.")])

    def jobs(self, plan: "Plan") -> Iterator[tuple[Code, int, str, Any, Any]]:
        """Yield each checker that only this building needs, with its code, that code's place, its kind and wants."""
        first = self._codes[0]
        if self.failure:
            yield (
                first,
                0,
                "unsolved",
                lambda _: [unchecked.solver_failure(first, SolverError(self.failure))],
                self._is_own,
            )
            return
        self._layout.gaps[self.building.name] = list(shortfalls.of_the_building(self._layout))
        for kind in ("building", "beam", "coupling_beam", "column", "joint", "odd_joint", "wall"):
            yield first, 0, kind, self._gaps_of, self._has_gaps
        for side, (code, own) in enumerate(zip(self._codes, self.loaded, strict=True)):
            for kind in sorted({"beam", "coupling_beam", "column"} & code.checkers.keys()):
                yield code, side, kind, RequiredSteel(plan, side, kind, self._lacks_steel).results, self._lacks_steel
            if not own.has_earthquake:
                for kind in sorted({"beam", "coupling_beam", "column", "joint", "wall"} & code.checkers.keys()):
                    yield code, side, kind, lambda _, code=code: self._no_earthquake(code), self._is_analysed

    def _load(self, loading: str, stays_cracked: bool, is_pushed: bool) -> LoadedStructure:
        stiffness = cracked if stays_cracked else by_code(self.building, loading, self._usual)
        return LoadedStructure(self._layout, self._crossings, self._piers, self._usual, stiffness, loading, is_pushed)

    def _refuse_if_too_large(self, loadings: int) -> None:
        members = len(self.structure.lines) + len(self.structure.panels)
        if members * loadings > _MOST_LOADED_MEMBERS:
            most = _MOST_LOADED_MEMBERS // members
            advice = "check a few codes at a time, with --code" if most else f"the limit is {_MOST_LOADED_MEMBERS:,}"
            raise InputError(
                f"has {members:,} members, so one run can take the earthquake forces of {most} codes, not {loadings}; "
                + advice
            )

    @cached_property
    def _warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(text for own in self.loaded for text in own.earthquake.warnings))

    def _tables_of(self, element: Element) -> Iterator[tuple[str, Any]]:
        place, sections = self.places[element.name], self.building.sections
        if isinstance(element, Joint):
            lines = [line for line, _ in self._layout.geometry.meeting[place.node or 0]]
        else:
            lines = list(place.lines)
        yield from (("section", sections[name]) for n in lines for name in set(self.structure.lines[n].sections))
        yield from (("wall", self.building.wall_tables[self.structure.panels[n].wall]) for n in place.panels[:1])

    def _is_own(self, element: Element) -> bool:
        return element.name == self.building.name or element.name in self.places

    def _is_analysed(self, element: Element) -> bool:
        return self._is_own(element) and element.name not in self.exported

    def _lacks_steel(self, element: Element) -> bool:
        return self._is_own(element) and lacks_steel(element)

    def _about_its_source(self, element: Element) -> Iterator[str]:
        """Say where an element's actions come from, if they could come from an export."""
        if given := self.exported.get(element.name):
            yield exports.FROM_THE_EXPORT.format(given.name)
            if isinstance(given, Beam) and not given.gravity_shear:
                yield exports.GRAVITY_SHEAR
        elif isinstance(element, Joint) and (element.axial_load or element.axial_load_below):
            yield exports.AT_A_JOINT
        elif exports.has_an_export(self._project):
            yield exports.FROM_THE_MODEL

    def _has_gaps(self, element: Element) -> bool:
        return bool(self._layout.gaps.get(element.name))

    def _gaps_of(self, element: Element) -> list[Result]:
        reason = " ".join(self._layout.gaps[element.name])
        return [unchecked.because(self._codes[0], "Beyond the model's checks", topics.COVERAGE, reason)]

    def _no_earthquake(self, code: Code) -> list[Result]:
        table = f"its {loading} table" if (loading := code.loading) else "a loading code's table"
        reason = (
            f"There are no earthquake forces in every direction, so gravity is checked without them. Give the building "
            f"{table}, with its site, or name a code as {self._layout.keys.key}.loading."
        )
        return [unchecked.because(code, "Earthquake actions", topics.EARTHQUAKE_ACTIONS, reason)]
