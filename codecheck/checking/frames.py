"""Chooses the model of a building's frame, and the earthquake forces on it, for each code."""

from collections.abc import Callable, Iterable, Sequence

from codecheck.calc import Code
from codecheck.model import Beam, Building, Element, Project
from codecheck.model.frames import Motion
from codecheck.model.walls import StructuralWall
from codecheck.response.assessment import Assessment
from codecheck.response.estimates import synthetic_record
from codecheck.response.frames import PlaneFrame
from codecheck.response.layout import Part
from codecheck.response.record_channels import UnusableRecord, is_vertical
from codecheck.response.record_doubts import doubts_about_use
from codecheck.response.records import Record, record_in
from codecheck.units import InputError

from .codes import find_code
from .earthquake_codes import expects_cracked, loading_for, wall_rules_of
from .frame_strength import FrameStrength
from .frame_twist import FrameTwist
from .loaded_frame import LoadedFrame

_MOST_LOADED_MEMBERS = 25_000  # each counts once for every code whose forces load it


def motion_of(project: Project, building: Building, motion: Motion) -> Record:
    """Read or make one of a frame's ground motions, and scale it.

    Args:
        project: the project, from whose folder a file is read.
        building: the building, whose site sets the spectrum of a synthetic motion.
        motion: one of the frame's `records`.
    """
    if motion.file:
        record = record_in(
            project._draft.folder / motion.file, motion.component or None, motion.unit or None, motion.step
        )
    elif spectrum := find_code(motion.synthetic).spectrum:
        record = synthetic_record(spectrum(building), motion.seed)
    else:
        raise InputError(f"frame.records: {motion.synthetic} has no elastic spectrum to match")
    scaling = (motion.scale, motion.peak_acceleration, motion.peak_velocity)
    return record.scaled(scaling[0], peak_acceleration=scaling[1], peak_velocity=scaling[2]) if any(scaling) else record


def _motions(
    project: Project, building: Building, motions: Sequence[Motion]
) -> tuple[tuple[Record, ...], tuple[str, ...]]:
    """Return a frame's records, and why any cannot be used. The doubts about them go to the project's draft."""
    draft, records, unusable = project._draft, [], []
    # The files are read for each check, so the doubts of an earlier reading lapse.
    earlier = draft.doubts.get(("building", building.name), []) if draft else []
    earlier[:] = [doubt for doubt in earlier if not doubt.key.startswith("frame.records[")]
    for n, motion in enumerate(motions, 1):
        try:
            records.append(record := motion_of(project, building, motion))
        except UnusableRecord as error:
            unusable.append(f"frame.records[{n}]: {error}")
            continue
        if is_vertical(record.component):
            text = f"{record.name}: Its component {record.component} is vertical, but the frame is shaken sideways."
            draft.doubt("building", building.name, f"frame.records[{n}].component", text)
        cautions = [one for one in record._cautions if one.key]
        if not any(one.key in ("unit", "scale") for one in cautions):
            cautions += doubts_about_use(record._peak)
        for key in dict.fromkeys(caution.key for caution in cautions):
            texts = " ".join(caution.text for caution in cautions if caution.key == key)
            draft.doubt("building", building.name, f"frame.records[{n}].{key}", f"{record.name}: {texts}")
    return tuple(records), tuple(unusable)


class AnalysedFrame:
    """A building's frame as elements to check. The analysis supplies any period, stiffness or strength not given.

    Args:
        project: the project, which gives the codes' tables for the frame's members and joints.
        building: one of its buildings that has a frame.
    """

    def __init__(self, project: Project, building: Building) -> None:
        self._project = project
        self._given = building
        self._as_given = PlaneFrame(building, spread_weight=True)
        self._frame = self._as_given.description
        self._assessment = Assessment(self._as_given, *_motions(project, building, self._frame.records))
        storeys = tuple(floor.storey for floor in self._as_given.floors)
        self._building = building.changed(storeys=storeys, analysis=self._assessment)
        self._twist = FrameTwist(building)
        self._by_loading: dict[tuple[str, bool], list[tuple[str, Element]]] = {}

    @property
    def warnings(self) -> list[str]:
        """What is wrong with the frame's input. These bear on the results of all its members and joints."""
        return [*self._assessment.warnings, *self._twist.warnings]

    @property
    def wall_tables(self) -> dict[str, StructuralWall]:
        """The table from which each storey of each wall is made, by that storey's full name."""
        return {f"{self._given.name}/{wall.name}": wall.table for wall in self._as_given.layout.walls}

    def refuse_if_too_large(self, codes: Iterable[Code]) -> None:
        """Raise if the members' actions under the forces of all these `codes` would not fit in 2 GB of memory."""
        members, loadings = len(self._as_given.layout.parts), len(set(map(self._loading_for, codes)))
        if members * loadings > _MOST_LOADED_MEMBERS:
            raise InputError(
                f"frame: has {members:,} members, so one run can take the earthquake forces of only "
                f"{_MOST_LOADED_MEMBERS // members} codes, not {loadings}; check a few codes at a time, with --code"
            )

    def elements(self, code: Code) -> list[tuple[str, Element]]:
        """Return the kind and the element for the building, and then for each of its members and joints.

        Args:
            code: the code that is to check them. They carry its earthquake forces, or those of the code that loads it.
        """
        loading = self._loading_for(code)
        rules = find_code(loading).frame_rules if loading else None
        stays_cracked = expects_cracked(code, loading)
        if (loading, stays_cracked) not in self._by_loading:
            stiffness = None if stays_cracked else self._stiffness_for(loading)
            model = PlaneFrame(self._given, spread_weight=True, stiffness=stiffness) if stiffness else self._as_given
            strength = FrameStrength(self._given, model, rules, wall_rules_of(loading))
            loaded = LoadedFrame(self._project, self._building, model, strength, self._twist, loading)
            self._by_loading[loading, stays_cracked] = loaded.elements()
        return self._by_loading[loading, stays_cracked]

    def has_earthquake(self, code: Code) -> bool:
        """Return whether the members that `code` checks have earthquake actions."""
        return any(
            isinstance(element, Beam) and element.loads and element.loads.E for _, element in self.elements(code)
        )

    def _loading_for(self, code: Code) -> str:
        return loading_for(code, self._building, self._frame.loading)

    def _stiffness_for(self, loading: str) -> Callable[[Part], float] | None:
        """Return the stiffnesses that go with the forces of the code named `loading`, if they are not the frame's."""
        by_code, frame = find_code(loading).stiffness if loading else None, self._as_given
        given = self._frame.model_fields_set
        if by_code is None or {f"{part.kind}_stiffness" for part in frame.layout.parts} <= given:
            return None
        live_share, rules = self._building.live_share(loading), find_code(loading).frame_rules

        def stiffness(part: Part) -> float:
            if f"{part.kind}_stiffness" in given:
                return part.stiffness
            if not part.wall:
                return by_code(part.section, None if part.is_beam else frame.load_on(part, live_share))
            if of_walls := wall_rules_of(loading).stiffness:
                return of_walls(part.wall.table, frame.load_on(part, live_share))
            return 1.0 if rules and rules.uncracked else part.stiffness

        return stiffness
