"""The axial loads of the columns above and below a group of joints."""

from collections.abc import Sequence
from typing import NamedTuple

from codecheck.calc import Symbol, holds
from codecheck.calc.remarks import Remark
from codecheck.model import Joint, Section

from .action_sets import ActionSource, GivenSet, Note
from .actions import ActionSources, ActionTable
from .combinations import Combinations
from .elements import AxialRange
from .joint_geometry import JointGeometry
from .many import greatest
from .sections import Sections

_AXIAL_LOAD = Note("P_u", "axial load, compression positive")
_NONE_AT_THE_ROOF = _AXIAL_LOAD._replace(
    remarks=(Remark("assumption", "With no axial_load, the column at a roof is taken to have none."),)
)
_LOAD_BELOW = Note("P_u", "axial load in the column below, compression positive")
BELOW, ABOVE = "column below", "column above"


class JointColumn(NamedTuple):
    """A column at a joint, with its own range of axial load. It has no name if it stands alone, or for both."""

    name: str
    section: Sections
    loads: AxialRange


class JointLoads(JointGeometry):
    """This is a group of joints with the axial loads that pass through them."""

    @staticmethod
    def actions_on(element: Joint) -> ActionSource:
        """The actions are those in the column above the joint."""
        if element.loads:
            return element.loads
        if element.roof and not element.axial_load:
            return [GivenSet("", (0.0, None, None, None, None, None), note=_NONE_AT_THE_ROOF)]
        return _axial_sets(element.axial_load, _AXIAL_LOAD)

    def loads_below(self, rule: Combinations) -> AxialRange | None:
        """Return the range of axial load in the column below, or None if it is not known.

        At a roof the joint's own load stands for it. A load of zero does not, as that is true of the column above.
        """
        if not self.read(_below).same(bool):
            if not self.roof:
                return None
            own = self.axial_range(rule)
            return own if holds((own.least < 0) | (own.most > 0)) else None
        table = self.batch.once(rule, "below", lambda: _table_below(self.batch.elements, rule))
        return AxialRange(*(table.axial_load(self.owners, greatest) for greatest in (False, True)))

    def greatest_load(self, rule: Combinations) -> Symbol:
        """Return the greatest axial load that is known to pass through the joint."""
        below, above = self.loads_below(rule), self.axial_range(rule).most
        if below is None or not above.given:
            return above if below is None else below.most
        return greatest([above, below.most])

    def columns(self, rule: Combinations) -> list[JointColumn]:
        """Return the column below and then any above. One stands for both if nothing tells them apart."""
        own, known_below = self.axial_range(rule), self.loads_below(rule)
        if self.roof:
            return [JointColumn("", self.column, known_below or own)]
        other = self.read(_column_above).optional(lambda section: section)
        if other is None and known_below is None and not self.framing_value("column_shares").same(bool):
            return [JointColumn("", self.column, own)]
        above = self.column if other is None else self._seen(Sections.like(other))
        return [JointColumn(BELOW, self.column, known_below or own), JointColumn(ABOVE, above, own)]


def _column_above(joint: Joint) -> Section | None:
    return joint.column_above


def _below(joint: Joint) -> ActionSource:
    return joint.loads_below or (_axial_sets(joint.axial_load_below, _LOAD_BELOW) if joint.axial_load_below else ())


def _table_below(joints: Sequence[Joint], rule: Combinations) -> ActionTable:
    return ActionTable(ActionSources(map(_below, joints), [None] * len(joints)), [rule] * len(joints))


def _axial_sets(load: tuple[float, float] | None, note: Note) -> list[GivenSet]:
    loads = dict.fromkeys(load or (None,))
    names = ("least axial load", "greatest axial load") if len(loads) == 2 else ("",)
    return [GivenSet(name, (P, None, None, None, None, None), note=note) for name, P in zip(names, loads, strict=True)]
