"""What a run must do: the project's elements, with those that its frames make, and the checkers for each."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import product
from typing import TYPE_CHECKING, NamedTuple

from codecheck.calc import Code, Rules
from codecheck.calc.sheet import working_under
from codecheck.model import Building, Element, Project
from codecheck.model.floors import Floor
from codecheck.model.walls import StructuralWall
from codecheck.units import InputError

from . import unchecked
from .codes import find_code
from .homes import Homes
from .inquiry import Examiner, Inquiry
from .jobs import Job, gaps_of_a_frame, jobs_of, jobs_on_request

if TYPE_CHECKING:
    from .floors import AnalysedFloor
    from .structures.analysed import AnalysedStructure

# An element's results under one code take about 2 kB, and the element itself nearly twice that.
_MOST_SHARES_OF_MEMORY = 1_000_000


class Entry(NamedTuple):
    """One element of the run.

    `owner` is the place in the project that a fault in it is reported at. `warnings` bear on all of its results.
    """

    kind: str
    element: Element
    owner: str
    warnings: Sequence[str] = ()

    @property
    def storey(self) -> str:
        return str(vars(self.element).get("storey", ""))


def rules_of(project: Project) -> Rules:
    """Return the basis that a project asks for."""
    return Rules().under(project.job.basis, project.job.factors, project.job.caps)


@dataclass
class Plan:
    """`versions` holds a frame's elements for each code in turn, as each code has its own earthquake actions.

    `floors` holds the analysis of each floor, by its name, and `wall_tables` the table of each wall that a frame makes.
    `structures` holds the analyses of each whole building, by its name.
    """

    project: Project
    codes: list[Code]
    rules: Rules
    entries: list[Entry] = field(default_factory=list)
    versions: dict[int, list[Element]] = field(default_factory=dict)
    floors: dict[str, "AnalysedFloor"] = field(default_factory=dict)
    structures: dict[str, "AnalysedStructure"] = field(default_factory=dict)
    wall_tables: dict[str, StructuralWall] = field(default_factory=dict)
    jobs: list[Job] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    inquiry: Inquiry = field(init=False)
    first_input_job: int = 0
    _taken_over: set[int] = field(default_factory=set)

    @classmethod
    def of(cls, project: Project, codes: Iterable[str] | None, inquiry: Inquiry | None = None) -> "Plan":
        """Return the plan for `project`. One that is made again takes the `inquiry` of the run that was made."""
        if not isinstance(project, Project):
            raise InputError("check() takes a project; call load() first")
        wanted = [codes] if isinstance(codes, str) else list(codes or project.job.codes)
        plan = cls(project, list(dict.fromkeys(map(find_code, wanted))), rules_of(project))
        if not plan.codes:
            raise InputError(f"{project.file}: project.codes: no code is named; list at least one, or pass --code")
        plan._add_elements()
        if not plan.entries and not plan.faults:
            raise InputError(f"{project.file}: has nothing to check; add an element, such as a [joint.NAME] table")
        plan._refuse_if_too_large()
        with working_under(plan.rules):
            plan._place_in_buildings()
        plan.inquiry = inquiry or plan._examine_the_input()
        plan._add_jobs()
        return plan

    def element(self, n: int, side: int) -> Element:
        """Return an element as the code on one `side` sees it."""
        versions = self.versions.get(n)
        return versions[side] if versions and side < len(versions) else self.entries[n].element

    def fault(self, owner: str, error: InputError) -> None:
        self.faults += (f"{self.project.file}: {owner}: {fault}" for fault in error.faults)

    def _refuse_if_too_large(self) -> None:
        """Raise before any check is made, if the results would not fit in 2 GB of memory."""
        counts = Counter(entry.kind for entry in self.entries)
        shares = sum(n * (2 + sum(kind in code.checkers for code in self.codes)) for kind, n in counts.items())
        if shares > _MOST_SHARES_OF_MEMORY:
            most = len(self.entries) * _MOST_SHARES_OF_MEMORY // shares
            raise InputError(
                f"{self.project.file}: has {len(self.entries):,} elements, and the limit under these codes is "
                f"{most:,}; check a few codes at a time, with --code, or split the project"
            )

    def _add_elements(self) -> None:
        buildings = self.project.defined["building"].values()
        frames = [building.frame for building in buildings if building.frame]
        in_frames = {id(part) for frame in frames for entry in frame.walls for part in entry.parts}
        in_frames |= {id(table) for building in buildings for table in building.wall_tables.values()}
        # A whole building comes first, as it takes over the members of an export that are in it.
        for kind, element in sorted(self.project.elements(), key=lambda pair: not vars(pair[1]).get("structure")):
            owner = f"{kind}.{element.name}"
            if id(element) in self._taken_over:
                continue
            if isinstance(element, StructuralWall) and id(element) in in_frames and not element.has_actions:
                continue  # its frame checks it, storey by storey
            if isinstance(element, Building) and (element.frame or element.structure):
                try:
                    with working_under(self.rules):
                        (self._add_frame if element.frame else self._add_structure)(element, owner)
                except InputError as error:
                    self.fault(owner, error)
            elif isinstance(element, Floor):
                try:
                    self._add_floor(element, owner)
                except InputError as error:
                    self.fault(owner, error)
            else:
                warnings = self._about_construction(element) if isinstance(element, Building) else ()
                self.entries.append(Entry(kind, element, owner, element.unused + warnings))
        if self.project.left_out:
            self.entries.append(Entry("export", Element(name="etabs"), "etabs"))
            checker = partial(unchecked.left_out_of_export, self.codes[0], len(self.project.left_out))
            self.jobs.append(Job(self.codes[0], 0, "export", checker))

    def _about_construction(self, building: Building) -> tuple[str, ...]:
        """Return a warning if a building is taken as reinforced, though a beam that may be in it is prestressed."""
        if "construction" in building.model_fields_set or building.construction != "reinforced":
            return ()
        sections = [beam.section for beam in self.project.defined["beam"].values() if beam.hinges]
        sections += (beam for joint in self.project.defined["joint"].values() for beam in joint.beams)
        text = "The building is taken as reinforced, though the project has prestressed beams. Give construction."
        return (text,) if any(section.tendons for section in sections) else ()

    def _add_frame(self, building: Building, owner: str) -> None:
        from .frames import AnalysedFrame  # it loads Numba, which other checks never need

        analysed, two_way = AnalysedFrame(self.project, building), building.frame and building.frame.two_way
        analysed.refuse_if_too_large(self.codes)
        self.wall_tables |= analysed.wall_tables
        for versions in zip(*map(analysed.elements, self.codes), strict=True):
            kind, element = versions[0]
            if kind in ("building", "wall") or any(kind in code.checkers for code in self.codes):
                self.versions[len(self.entries)] = [version for _, version in versions]
                one_way = [unchecked.TAKEN_AS_ONE_WAY] if kind in ("joint", "column") and two_way is None else []
                unused = element.unused if kind != "building" else ()
                warnings = (*analysed.warnings, *building.unused, *one_way, *unused)
                self.entries.append(Entry(kind, element, owner, warnings))
        for side, code in enumerate(self.codes):
            self.jobs += gaps_of_a_frame(code, side, building, has_earthquake=analysed.has_earthquake(code))

    def _add_structure(self, building: Building, owner: str) -> None:
        from .structures.analysed import AnalysedStructure  # it loads SciPy, which other checks never need

        analysed = self.structures[building.name] = AnalysedStructure(self.project, building, self.codes)
        self._taken_over.update(map(id, analysed.exported.values()))
        for kind, versions in analysed.versions():
            self.versions[len(self.entries)] = versions
            self.entries.append(Entry(kind, versions[0], owner, analysed.warnings(kind, versions[0])))
        self.jobs += (Job(*job) for job in analysed.jobs(self))

    def _add_floor(self, floor: Floor, owner: str) -> None:
        from .floors import AnalysedFloor  # it loads SciPy and scikit-fem, which other checks never need

        analysed = self.floors[floor.name] = AnalysedFloor(floor, self.codes, self.rules)
        if taken := [name for name in analysed.connections if name in self.project.defined["punching"]]:
            raise InputError(f"punching.{taken[0]} has the name of one of its columns; rename that table")
        self.entries += (Entry(kind, element, owner, analysed.warnings) for kind, element in analysed.elements())
        self.jobs += (Job(*job) for job in analysed.jobs())

    def _is_given(self, element: Element) -> bool:
        """Say whether a punching element is one of the project's own, and not a column of a floor."""
        return element.name in self.project.defined["punching"]

    def _place_in_buildings(self) -> None:
        buildings = list(self.project.defined["building"].values())
        if not buildings or not any(code.in_buildings for code in self.codes):
            return
        homes = Homes(buildings)
        for n, entry in enumerate(self.entries):
            if entry.kind not in ("building", "export"):
                self.versions[n] = [
                    homes.as_seen_by(code, self.element(n, side), entry.owner) for side, code in enumerate(self.codes)
                ]

    def _examine_the_input(self) -> Inquiry:
        inquiry = Inquiry(self.project)
        sides = {code.id: side for side, code in enumerate(self.codes)}
        examiner = Examiner(inquiry, sides)
        examine = examiner.examine
        for n, (kind, element, owner, _) in enumerate(self.entries):
            if kind == "punching" and not self._is_given(element):
                continue  # only its floor can be doubted
            # The members of a frame are made by its analysis, so only the tables behind them can be doubted.
            if n not in self.versions or not owner.startswith("building."):
                examine(kind, element)
            elif analysed := self.structures.get(owner.removeprefix("building.")):
                analysed.examine(kind, element, examiner, inquiry)
            elif kind == "wall":
                table = self.wall_tables[element.name]
                examine(kind, table)
                inquiry.bear_on(element, list(inquiry.open.get(table.name, {}).values()))
            elif kind == "building":
                examine(kind, self.project.defined[kind][element.name])
                for side, version in enumerate(self.versions[n]):
                    inquiry.add(kind, element, getattr(version, "doubts", ()), side)
        if self.project.defined["building"]:
            self._examine_the_lists_of_walls(inquiry)
        return inquiry

    def _examine_the_lists_of_walls(self, inquiry: Inquiry) -> None:
        from .listed_walls import doubts_about_lists

        walls = [entry.element for entry in self.entries if entry.owner.startswith("wall.")]
        framed = {entry.element.name: entry.element for entry in self.entries if entry.kind == "building"}
        for building, doubt in doubts_about_lists(self.project, walls, framed):
            inquiry.add("building", building, [doubt], 0)

    def _add_jobs(self) -> None:
        kinds = dict.fromkeys(entry.kind for entry in self.entries)
        for (side, code), kind in product(enumerate(self.codes), kinds):
            self.jobs += jobs_of(code, side, kind, self._is_given if kind == "punching" else None)
        for kind, key in dict.fromkeys((e.kind, key) for e in self.entries for key in e.element.requests):
            self.jobs += jobs_on_request(kind, key, first_side=len(self.codes))
        for kind in kinds:
            checker = partial(unchecked.no_check_applies, self.codes[0], kind)
            self.jobs.append(Job(self.codes[0], 0, kind, checker, last_resort=True))
        self.first_input_job = len(self.jobs)
        for (side, code), kind in product(enumerate(self.codes), kinds):
            self.jobs.append(Job(code, side, kind, partial(self.inquiry.results, code, side), self.inquiry.has_doubts))
