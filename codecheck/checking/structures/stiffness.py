"""The shares of their gross stiffness that a code gives to the parts of a whole building."""

from collections.abc import Iterator, Mapping

import numpy as np

from codecheck.calc.doubts import Doubt
from codecheck.members.building import LEEWAY
from codecheck.model import Building
from codecheck.model.frames import CRACKED_BEAM, CRACKED_COLUMN, CRACKED_WALL
from codecheck.model.structures import Factors, Line, Panel, Pattern
from codecheck.space.analysis import Analysis
from codecheck.space.rigidities import Stiffness
from codecheck.units import Array

from ..codes import find_code
from ..earthquake_codes import wall_rules_of

# Concrete that has cracked in torsion keeps little stiffness, so a member is twisted only as equilibrium demands.
CRACKED_IN_TORSION = 0.1
# That of a wall is what ACI 318-19, Table 6.6.3.1.1(a), gives even to an uncracked one.
_STIFFEST_CRACKED = {"beam": LEEWAY * CRACKED_BEAM, "column": LEEWAY * CRACKED_COLUMN, "wall": 0.7}
_MOST_SOFTER = 1.35  # ACI 318-19 allows 0.5 for every member, and that alone can lower a drift by this much


def summed(analysis: Analysis, load_type: str) -> Pattern | None:
    """Return all of a structure's patterns of one type as one, or None if they hold no load."""
    own = [pattern for pattern in analysis.structure.patterns.values() if pattern.type == load_type]
    loads, self_weight = tuple(load for one in own for load in one.loads), sum(one.self_weight for one in own)
    return Pattern(own[0].type, self_weight, loads) if loads or self_weight else None


def cracked(part: Line | Panel) -> Factors:
    """Return the factors that a part has where no code sets any."""
    if isinstance(part, Panel):
        return _of_a_panel(CRACKED_WALL)
    return _of_a_line(CRACKED_BEAM if part.kind == "beam" else CRACKED_COLUMN)


def by_code(building: Building, loading: str, usual: Analysis) -> Stiffness:
    """Return the factors that go with the forces of the code named `loading`.

    Args:
        building: the building.
        loading: the identifier of a code, or nothing.
        usual: its analysis with `cracked` parts, which gives the gravity loads on which a share may depend.
    """
    code = find_code(loading) if loading else None
    if code is None or (of_section := code.stiffness) is None:
        return cracked
    structure, live_share = usual.structure, building.live_share(loading)
    shares = {"dead": 1.0, "live": 1.0 if live_share is None else live_share}
    gravity = [(share, usual.static(own)) for name, share in shares.items() if (own := summed(usual, name))]
    is_uncracked, factors = bool(code.frame_rules and code.frame_rules.uncracked), {}
    for n, line in enumerate(structure.lines):
        load = None if line.kind == "beam" else sum(share * float(own.lines[n, 1, 0]) for share, own in gravity)
        factors[line.name] = _of_a_line(of_section(building.sections[line.sections[0]], load))
    for n, panel in enumerate(structure.panels):
        share, table = 1.0 if is_uncracked else CRACKED_WALL, building.wall_tables.get(panel.wall)
        if table and not panel.is_spandrel and (of_wall := wall_rules_of(loading).stiffness):
            load = sum(factor * float(own.panels[n, :, 0].mean()) for factor, own in gravity)
            # The table has a length of its own, so it is given the panel's stress.
            share = of_wall(table, load * table.section.A_g / (panel.thickness * usual.geometry.panel_lengths[n]))
        factors[panel.name] = _of_a_panel(share)
    return lambda part: factors[part.name]


def uncracked_parts(building: Building) -> Iterator[Doubt]:
    """Yield a doubt for each kind of part that the model or the project makes much stiffer than a cracked one."""
    structure, keys = building.structure, building.whole
    assert structure
    assert keys
    stiffest = {"wall": max((panel.factors.major for panel in structure.panels if panel.factors), default=0.0)}
    for line in structure.lines:
        if line.factors and not building.sections[line.sections[0]].tendons:
            stiffest[line.kind] = max(stiffest.get(line.kind, 0.0), *_in_sway(line, line.factors))
    for kind, share in stiffest.items():
        if share > _STIFFEST_CRACKED[kind]:
            text = f"Some {kind}s have {share:g} of their gross stiffness. Cracked ones have far less, and drift more."
            yield Doubt(f"{keys.key}.{kind}_stiffness", text)


def stiffer_than_the_codes(
    building: Building, own: Analysis, stiffness: Stiffness, forces: Mapping[str, Array]
) -> Iterator[Doubt]:
    """Yield a doubt if the factors that a model has of its `own` make it sway far less than the code's `stiffness`.

    `forces` are those on the floors, for each direction.
    """
    structure = own.structure
    if not (building.whole and any(part.factors for parts in (structure.lines, structure.panels) for part in parts)):
        return

    def at_most(part: Line | Panel) -> Factors:
        usual, free = stiffness(part), Factors(*[np.inf] * 6)
        if isinstance(part, Panel):
            return free._replace(major=usual.major)
        return (
            free if building.sections[part.sections[0]].tendons else free._replace(major=usual.major, minor=usual.minor)
        )

    softer = Analysis(structure, stiffness, False, live_share=own.live_share, at_most=at_most, like=own)
    for axis, on_floors in forces.items():
        way = "XY".index(axis)
        pushes = np.outer(on_floors, np.eye(3)[way])
        given, usual = (one.drifts(one.under_floor_forces(pushes)).worst[:, way].max() for one in (own, softer))
        if usual > _MOST_SOFTER * given:
            text = (
                f"With the code's own shares of stiffness, the drift along {axis} is {usual / given:.2f} times as much."
            )
            yield Doubt(f"{building.whole.key}.stiffness", text)
            return


def in_words(analysis: Analysis, stiffness: Stiffness) -> str:
    """Return the shares of stiffness that an analysis has, as a sentence."""
    structure, shares = analysis.structure, dict[str, set[float]]()
    parts: list[Line | Panel] = [*structure.lines, *(panel for panel in structure.panels if panel.is_structural)]
    for part in parts:
        kind = part.kind if isinstance(part, Line) else "wall"
        shares.setdefault(kind, set()).update(round(x, 2) for x in _in_sway(part, part.factors or stiffness(part)))
    said = (
        f"{min(own):.2f}{f' to {max(own):.2f}' if len(own) > 1 else ''} for {kind}s" for kind, own in shares.items()
    )
    return f"The share of the gross bending stiffness is {', '.join(said)}."


def _in_sway(part: Line | Panel, factors: Factors) -> tuple[float, ...]:
    """Return those of a part's shares of bending stiffness that resist sway. A column bends both ways."""
    return (factors.major, factors.minor) if isinstance(part, Line) and part.kind == "column" else (factors.major,)


def _of_a_line(share: float) -> Factors:
    return Factors(major=share, minor=share, torsion=CRACKED_IN_TORSION)


def _of_a_panel(share: float) -> Factors:
    """A wall cracks in shear as in flexure. It is not relied on across its plane."""
    return Factors(major=share, shear=share, minor=CRACKED_IN_TORSION, torsion=CRACKED_IN_TORSION)
