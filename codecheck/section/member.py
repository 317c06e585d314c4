"""The load-deflection response of one member."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from codecheck.model import Section
from codecheck.model.sections import require_steel
from codecheck.units import (
    FORCE,
    LENGTH,
    LINE_LOAD,
    MOMENT,
    NUMBER,
    Array,
    InputError,
    Quantity,
    QuantityLike,
    quantity,
    scalar,
    values,
)
from codecheck.units.kinds import BOND_STIFFNESS
from codecheck.units.quantities import whole_number

from .fibres import Fibres
from .loops import Loop, loops_of, reverses, subdivided
from .member_blocks import NOT_CONVERGED, Blocks
from .member_layout import Support, layout_of
from .member_tendons import Tendons


@dataclass(frozen=True)
class MemberResponse:
    """The load-deflection response of a member, as `member_response` returns it. Every point is in equilibrium.

    Attributes:
        reason: why the response ended, in words such as "a tendon broke".
        converged: false if it ended because the solver could not find the next point.
        warnings: a warning for each law that is used outside the range that it was tested in.
    """

    reason: str
    converged: bool
    _points: Array
    warnings: tuple[str, ...] = ()

    @property
    def deflection(self) -> Quantity:
        """The deflection at each point: of one end from the other or, on simple supports, under the loads."""
        return quantity(self._points[:, 0], LENGTH.dim)

    @property
    def load(self) -> Quantity:
        """The whole lateral load at each point."""
        return quantity(self._points[:, 1], FORCE.dim)

    @property
    def midspan_deflection(self) -> Quantity:
        """The deflection of the middle from the line between the ends, at each point."""
        return quantity(self._points[:, 2], LENGTH.dim)

    @property
    def tendon_force(self) -> Quantity:
        """The force in the tendons at the first end, with a row for each point and a column for each tendon."""
        return quantity(self._points[:, 3:], FORCE.dim)

    @property
    def loops(self) -> list[Loop]:
        """The energy and equivalent damping of each full cycle, from one positive peak to the next."""
        return loops_of(self._points[:, 0], self._points[:, 1], MOMENT)


def _profiles(section: Section, tendon_depths: Sequence[Any] | None) -> list[Array]:
    """Return each tendon's depths at equal intervals along the member."""
    if tendon_depths is None:
        return [np.full(2, tendon.depth) for tendon in section.tendons]
    profiles = [values("tendon_depths", depths, LENGTH.positive) for depths in tendon_depths]
    if len(profiles) != len(section.tendons) or any(len(depths) < 2 for depths in profiles):
        raise InputError(
            f"tendon_depths: give a list of two or more depths for each of the {len(section.tendons)} tendons"
        )
    if any(depths.max() >= section.depth for depths in profiles):
        raise InputError("tendon_depths: a tendon lies below the section")
    return profiles


def member_response(
    section: Section,
    length: QuantityLike,
    history: Any,
    *,
    support: Support = "cantilever",
    axial_load: QuantityLike = "0 kN",
    p_delta: bool = False,
    line_load: QuantityLike = "0 kN/m",
    point_load: QuantityLike = "0 kN",
    shear_span: "QuantityLike | None" = None,
    tendon_depths: Sequence[Any] | None = None,
    friction: float = 0.0,
    bond: "QuantityLike | None" = None,
    anchor_length: QuantityLike = "0 mm",
    hinge_length: "QuantityLike | None" = None,
    blocks: int = 10,
    layers: int = 50,
    steps: int = 50,
) -> MemberResponse:
    """Push a member through a history of lateral deflections, and find its load and the force in its tendons.

    The member is a row of layered blocks. Its tendons are anchored at both ends, and may slip. Deflections are measured
    from where the prestress, the axial load and gravity leave it. A positive one compresses the top face at the first
    end or, on simple supports, at midspan.

    Args:
        section: the member's section, from `project.sections`.
        length: the length of the member, such as "2 m".
        history: the deflections to pass through in turn, such as ["20 mm", "-20 mm"].
        support: "cantilever"; "antisymmetric" for a member whose ends stay parallel, so that it bends in double
            curvature; or "simple" for one that is pinned at both ends and loaded between them.
        axial_load: the axial load, compression positive, apart from the prestress.
        p_delta: true if the axial load acts on the deflected shape.
        line_load: a constant gravity load along the whole member, such as "20 kN/m". It acts on the top face.
        point_load: a constant gravity load at the middle of the member.
        shear_span: on simple supports, the distance from each support to one of two equal loads. Without it, there is
            one load at midspan.
        tendon_depths: for each tendon, its depths at equal intervals from end to end, which straight lines join. The
            tendons are straight if this is left out.
        friction: the coefficient of friction where a tendon changes direction.
        bond: the bond stress for a unit slip of the bonded tendons. The bond is perfect if this is left out.
            Unbonded tendons have none.
        anchor_length: the length of the tendons beyond the first end.
        hinge_length: the length of the block at a fixed end or at midspan; half the section's depth if it is left out.
        blocks: how many blocks lie between that block's middle and a point of zero moment, from 2 to 200.
        layers: how many layers the concrete of each block is cut into, from 10 to 10,000.
        steps: how many steps lead from zero to the largest deflection in `history`.

    Returns:
        The response, with its `deflection`, `load` and `tendon_force`, and the `reason` why it ended.
    """
    require_steel(section)
    layout = layout_of(
        support,
        scalar("length", length, LENGTH.positive),
        section.depth / 2 if hinge_length is None else scalar("hinge_length", hinge_length, LENGTH.positive),
        whole_number("blocks", blocks, 2, 200),
        None if shear_span is None else scalar("shear_span", shear_span, LENGTH.positive),
    )
    targets, P = values("history", history, LENGTH), scalar("axial_load", axial_load, FORCE)
    path = subdivided(targets, np.abs(targets).max() / whole_number("steps", steps, 2, 100_000))[0]
    # Cracking would make the forces jump, and matters little to the loops.
    cracked = section.changed(concrete=section.concrete.changed(ft=0.0))
    fibres = Fibres(cracked, whole_number("layers", layers, 10, 10_000))
    tendons = Tendons(
        fibres,
        layout,
        _profiles(section, tendon_depths),
        None if bond is None else scalar("bond", bond, BOND_STIFFNESS.not_negative),
        scalar("friction", friction, NUMBER.not_negative),
        scalar("anchor_length", anchor_length, LENGTH.not_negative),
    )
    member = Blocks(fibres, layout, tendons, fibres.failures(P, cyclic=reverses(path)), P, p_delta)
    gravity = scalar("line_load", line_load, LINE_LOAD), scalar("point_load", point_load, FORCE)
    member.settle(layout.gravity_moments(*gravity))
    reason = ""
    for target in path[1:].tolist():
        if reason := member.reach(target):
            break
    ending = reason or "the last deflection was reached"
    return MemberResponse(ending, reason != NOT_CONVERGED, np.array(member.points), tuple(fibres.warnings))
