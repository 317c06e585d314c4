"""The chapter on the analysis of a whole building: its model, its loads, and its response under each code."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from codecheck.calc import Code
from codecheck.calc.chart import Chart, Series
from codecheck.checking.codes import find_code
from codecheck.checking.structures import exports, mechanism
from codecheck.checking.structures.analysed import AnalysedStructure
from codecheck.checking.structures.loaded import LoadedStructure
from codecheck.checking.structures.storeys import AXES, storey_shears
from codecheck.checking.structures.strength import Strength
from codecheck.model import Project
from codecheck.model.structures import Structure
from codecheck.units import FORCE, LENGTH, UnitSystem, significant

from .analysis_summary import counted, counts_of, mode_rows, unmodelled_rows
from .canvas import Figure
from .plots import THIRD_OF_A_PAGE, chart_figure
from .shading import drawing_unit

_MOST_MODES = 12
_GRAVITY = {"D": "dead", "L": "live", "S": "snow", "prestress": "prestress"}


class Passage(NamedTuple):
    """A heading with its paragraphs, and with a table if it has `rows`."""

    title: str
    texts: Sequence[str]
    heads: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()
    is_of_a_code: bool = False
    figure: Figure | None = None


def passages(
    analysed: AnalysedStructure, project: Project, codes: Sequence[Code], system: UnitSystem
) -> Iterator[Passage]:
    """Yield what the report says of the analyses of one building, which were made for these `codes`."""
    structure = analysed.structure
    counts = {key: number for key, number in counts_of(structure).items() if key != "joints"}
    source = f"It comes from {structure.source}, which has {counted(counts)}."
    yield Passage("The model", [source + " All of it is modelled." * (not structure.unmodelled), *structure.remarks])
    if rows := unmodelled_rows(structure):
        text = "Whatever affects the stiffness or the loads keeps every element from passing, until it is confirmed."
        texts = [
            f"{what[:1].upper()}{what[1:]}: {number}{f', such as {example}' * bool(example)}. This affects {effect}."
            for what, number, effect, example in rows
        ]
        yield Passage("What is not modelled", [text, *texts])
    if analysed.failure:
        yield Passage("The analysis failed, so no member is checked", [analysed.failure])
        return
    yield Passage("The source of the members' actions", [_source_of_actions(analysed, project)])
    yield _balance(analysed.loaded[0], system)
    for loaded in dict.fromkeys(analysed.loaded):
        users = ", ".join(code.title for code, own in zip(codes, analysed.loaded, strict=True) if own is loaded)
        yield from _under_one_loading(loaded, users, system)


def _source_of_actions(analysed: AnalysedStructure, project: Project) -> str:
    if not exports.has_an_export(project):
        return "Every action comes from the linear analysis of this model in three dimensions."
    return (
        f"The export of forces gives the actions of {len(analysed.exported)} beams and columns, and the axial loads "
        "of their joints. Every other action comes from the analysis below. A warning on each element names its source."
    )


def _force(force: float, system: UnitSystem) -> str:
    return significant(system.number(float(force), FORCE.dim))


def _balance(loaded: LoadedStructure, system: UnitSystem) -> Passage:
    patterns, unit, rows = loaded.analysis.structure.patterns, system.label(FORCE.dim), []
    texts: list[str] = []
    for case, load_type in _GRAVITY.items():
        if case in loaded.cases:
            response = loaded.cases[case].response
            load, reaction = -response.applied[2], response.reactions[2]
            gap = f"{100 * abs(reaction / load - 1):.3f}" if load else "–"
            rows.append([case, _force(load, system), _force(reaction, system), gap])
            names = " + ".join(name for name, one in patterns.items() if one.type == load_type)
            texts.append(f"{case} is the {load_type} load{f' ({names})' * (names != case)}.")
    heads = ["Case", f"Loads, {unit}", f"Reactions, {unit}", "Difference, %"]
    return Passage("Balance of the vertical loads", [" ".join(texts) or "It has no gravity load."], heads, rows)


def _under_one_loading(loaded: LoadedStructure, users: str, system: UnitSystem) -> Iterator[Passage]:
    earthquake = loaded.earthquake
    title = "With no earthquake forces" if not earthquake.forces else "Under the model's own earthquake"
    if earthquake.is_the_codes:
        title = f"Under the forces of {find_code(loaded.loading).title}"
    p_delta = f"It is {'with' if loaded.analysis.p_delta else 'without'} P-delta."
    yield Passage(title, [f"This analysis serves {users}. {p_delta} {loaded.building.modelling}"], is_of_a_code=True)
    if not loaded.storeys.weights.any():
        yield Passage("Weights and periods", ["It has no mass, and so no periods."])
        return
    yield _weights(loaded, system)
    *modes, total = mode_rows(loaded.storeys.first_order.modes(), system)
    text = "They are without P-delta." + f" The sums are of all {len(modes)} modes." * (len(modes) > _MOST_MODES)
    heads = ["Mode", "Period", "Mass along X", "Mass along Y", "Mass in twist"]
    yield Passage("Periods and shares of the mass", [text], heads, [*modes[:_MOST_MODES], total])
    yield from (_forces_and_drifts(loaded, axis, system) for axis in earthquake.forces)
    if loaded.strength and loaded.strength.sways:
        yield _pushovers(loaded.strength, system)


def _mass_in_words(structure: Structure, live_share: float) -> str:
    if structure.mass is None:
        return f"The weight is the dead load and {100 * live_share:.3g} % of the live load."
    terms = {"the parts' own weight": structure.mass.self_weight, **structure.mass.patterns}
    said = [f"{factor:g} × {name}" for name, factor in terms.items() if factor]
    said += ["the weights at its nodes"] * bool(structure.mass.at_nodes)
    return f"The weight is the model's own mass source: {' + '.join(said)}."


def _weights(loaded: LoadedStructure, system: UnitSystem) -> Passage:
    storeys, structure, (unit, size) = loaded.storeys, loaded.analysis.structure, drawing_unit(system)
    masses = loaded.analysis.masses
    rigidity = np.full_like(masses.centres, np.nan)
    for axis in storeys.axes:  # a push along one direction finds the centre's place across it
        way, found = AXES.index(axis), storeys.first_order.rigidity(loaded.earthquake.forces.get(axis))
        rigidity[:, 1 - way] = np.where(found.lateral[:, way] > 0, found.centres[:, 1 - way], np.nan)
    centres = np.c_[np.where(masses.weights[:, None] > 0, masses.centres, np.nan), rigidity]

    def length(value: float) -> str:
        return f"{round(value / size, 2) + 0.0:.2f}" if np.isfinite(value) else "–"

    rows = [
        [level.name, length(level.z), _force(weight, system), *map(length, own)]
        for level, weight, own in zip(structure.levels[1:], masses.weights, centres, strict=True)
    ]
    rows = [*reversed(rows), ["all", "", _force(masses.weights.sum(), system), "", "", "", ""]]
    places = [f"{what} {axis}, {unit}" for what in ("Mass at", "Rigidity at") for axis in AXES]
    heads = ["Level", f"Z, {unit}", f"Weight, {system.label(FORCE.dim)}", *places]
    text = f"{_mass_in_words(structure, loaded.analysis.live_share)} The centre of rigidity is of the storey below."
    return Passage("Weights, and centres of mass and of rigidity", [text], heads, rows)


def _forces_and_drifts(loaded: LoadedStructure, axis: str, system: UnitSystem) -> Passage:
    analysis, way, forces = loaded.analysis, AXES.index(axis), loaded.earthquake.forces[axis]
    structure, sides = analysis.structure, [analysis.drifts(one) for one in loaded.earthquake.responses(axis)]
    at_the_mass = np.max([abs(one.centres[:, way]) for one in sides], axis=0)
    worst = np.max([one.worst[:, way] for one in sides], axis=0)
    sizes = np.max([np.r_[abs(one.lines[:, way]), abs(one.panels[..., way]).max(axis=1)] for one in sides], axis=0)
    parts = [(one.storey, one.name) for own in (structure.lines, structure.panels) for one in own]
    where = dict(parts[n] for n in np.argsort(-sizes.round(12), kind="stable")[::-1] if sizes[n])  # the last one stays
    rows = [
        [
            level.name,
            *(_force(own[n], system) for own in (forces, storey_shears(forces))),
            *(significant(100 * float(own[n])) for own in (at_the_mass, worst)),
            where.get(n + 1, "–"),
        ]
        for n, level in enumerate(structure.levels[1:])
    ]
    unit = system.label(FORCE.dim)
    heads = ["Level", f"Force, {unit}", f"Shear, {unit}", "Drift at the mass, %", "Worst drift, %", "Column or wall"]
    text = (
        "The drifts are elastic, under these static forces and any accidental torsion. They are not multiplied by the "
        "code's factors, so they are not the design drifts."
    )
    return Passage(f"Storey forces and drifts along {axis}", [text], heads, rows[::-1])


def _pushovers(strength: Strength, system: UnitSystem) -> Passage:
    texts, series = ["Each storey has the share of the strength that it has of the base shear."], []
    for axis in strength.sways:
        sway, factor = strength.weaker(axis), strength.factor(axis)
        name, last, peak = f"{'+' if sway.sense > 0 else '−'}{axis}", sway.points[-1], FORCE(sway.peak.shear)
        product = f"{factor:g} × {system(peak)} = " * (factor != 1)
        end = "at the limit" if last.drift > 0.95 * strength.drift else "as P-delta makes the building unstable"
        end = f"as wall {sway.broken.wall.name} fails in shear" if sway.broken else end
        texts.append(
            f"Along {axis} the weaker sense is {name}, and the strength is {product}{system(FORCE(factor * peak))}. "
            f"The push ends {end}, with a drift of {significant(100 * last.drift)} %. "
            + mechanism.in_words(strength, last)
        )
        series.append(Series(name, [point.roof for point in sway.points], [point.shear for point in sway.points]))
    chart = Chart("The pushover in each direction", ("Roof displacement", LENGTH), ("Base shear", FORCE), series)
    return Passage("Pushover", texts, figure=chart_figure(chart, system, THIRD_OF_A_PAGE))
