"""What a model holds that its analysis and its checks leave out."""

import math
from collections.abc import Iterator

from codecheck.calc.doubts import Doubt
from codecheck.model import Building
from codecheck.model.file_structures import lacking_loads, untyped_patterns
from codecheck.model.structures import Structure
from codecheck.space.floor_plans import FloorPlans

from .layout import Layout
from .mass import about_the_self_weight, about_upward_loads

_SAME_SIZE = 0.05  # a section may differ by this share from the one that was analysed
_MOST_SKEW = 0.25


def doubts(building: Building) -> Iterator[Doubt]:
    """Yield the doubts about a building's model, which bear on the building and on every one of its elements."""
    structure, keys = building.structure, building.whole
    assert structure
    assert keys
    if left_out := listed(structure, ("stiffness", "load")):
        yield Doubt(
            f"{keys.key}.unmodelled", f"The analysis leaves out what affects its stiffness or load: {left_out}."
        )
    if not any(own.type == "dead" and (own.self_weight or own.loads) for own in structure.patterns.values()):
        yield Doubt(f"{keys.key}.dead_load", "The model has no dead load, not even its own weight.")
    yield from about_the_self_weight(structure, keys.key)
    yield from about_upward_loads(structure, keys.key)
    if (share := _skew_share(structure)) > _MOST_SKEW:
        text = (
            f"{share:.0%} of the beams' and walls' length is skew to X and Y, along which the earthquake is taken, so "
            "drifts and actions may be low. Turn the model, or check its own directions by hand."
        )
        yield Doubt(f"{keys.key}.directions", text)
    if held := _held_freedoms(structure):
        text = f"The model's active directions leave out {', '.join(held)}, so it is too stiff. Make all six active."
        yield Doubt(f"{keys.key}.active_directions", text)
    settled = building.model.patterns if building.model else {}
    if untyped := [name for name in untyped_patterns(structure) if name not in settled]:
        text = f'No combination has the loads of {", ".join(untyped)}, whose type is not known. Give it, or "none".'
        yield Doubt(f"{keys.key}.patterns", text)
    for key in lacking_loads(structure):
        if not getattr(keys, key):
            yield Doubt(
                f"{keys.key}.{key}", f"The floors have no {key.replace('_', ' ')}. Give it, even if it is 0 kPa."
            )
    if unlike := sorted(set(_unlike_their_profiles(building, structure))):
        text = f"These sections are not of the size that the model was analysed with: {', '.join(unlike)}."
        yield Doubt(f"{keys.key}.sections", text)


def _held_freedoms(structure: Structure) -> list[str]:
    """Return the inactive freedoms that the sway in an active direction needs. A single frame does not twist."""
    needed = set[int]()
    for way, turn in ((0, 4), (1, 3)):
        if structure.active[way]:
            across = {round((node.y, node.x)[way], -1) for node in structure.nodes}
            needed |= {2, turn, 5} if len(across) > 1 else {2, turn}
    return [("UX", "UY", "UZ", "RX", "RY", "RZ")[n] for n in sorted(needed) if not structure.active[n]]


def _skew_share(structure: Structure) -> float:
    """Return the share of the beams' and walls' length in plan that is more than 10° from both X and Y."""
    ends = [line.nodes for line in structure.lines if line.kind == "beam"] + [one.nodes[:2] for one in structure.panels]
    whole = skew = 0.0
    for first, second in ((structure.nodes[a], structure.nodes[b]) for a, b in ends):
        short, long = sorted((abs(second.x - first.x), abs(second.y - first.y)))
        whole += (length := math.hypot(short, long))
        skew += length * (short > math.tan(math.radians(10)) * long)
    return skew / whole if whole else 0.0


def listed(structure: Structure, effects: tuple[str, ...]) -> str:
    """Return what is not modelled and has one of these `effects`, each with its count."""
    return "; ".join(
        f"{one.what} ({one.number:,}{f', such as {one.example}' if one.example else ''})"
        for one in structure.unmodelled
        if one.affects in effects
    )


def of_the_building(layout: Layout) -> Iterator[str]:
    """Yield what the checks of a building's elements do not reach."""
    framing, building = layout.framing, layout.building
    if len(building.directions) < 2:
        yield f"The model moves only along {' '.join(building.directions) or 'Z'}. Check the other way separately."
    ends = [node for run in framing.beams for node, hinges in zip(run.nodes, run.hinges, strict=True) if hinges]
    if count := sum(node in framing.on_walls and node not in framing.under for node in ends):
        yield f"Where a beam meets a wall ({count:,} ends) there is no joint. Check its bars' anchorage by hand."
    if count := sum(node in framing.beams_at and node not in framing.under for node in framing.over):
        yield (
            f"Beams meet {count:,} columns at their feet. Check those joints by hand, and any foundation beams for the "
            "ground's pressure and the columns' overstrength."
        )
    if count := sum(map(framing.has_two_sections, framing.columns)):
        yield f"{count:,} columns have another section at their top. Their checks and any ranks take that of the base."
    if overhangs := list(FloorPlans(framing.mesh).overhangs()):
        yield (
            f"A slab stands out more than 1 m from its beams in {len(overhangs):,} places, such as {overhangs[0]}. Its "
            "load reaches them with no moment, so check their torsion by hand."
        )


def _unlike_their_profiles(building: Building, structure: Structure) -> Iterator[str]:
    for profile, names in {(line.profile, line.sections) for line in structure.lines}:
        sections = [building.sections[name] for name in names]
        for size, own in (
            (profile.depth, [one.depth for one in sections]),
            (profile.width, [one.width for one in sections]),
        ):
            is_alike = (1 - _SAME_SIZE) * min(own) <= size <= (1 + _SAME_SIZE) * max(own)
            if not is_alike and all(one.b or one.diameter for one in sections):
                yield names[0]
