"""The elastic stresses in a prestressed beam. They are worked one beam at a time, which is plainer than arrays here."""

from collections.abc import Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from codecheck.calc import Expr, Symbol, assuming, given, need, sqrt, step, total
from codecheck.calc.expression import Input
from codecheck.calc.sheet import doubting
from codecheck.model import Beam, Section
from codecheck.model.actions import LoadCase
from codecheck.model.members import Transfer
from codecheck.units import AREA, FORCE, LENGTH, MODULUS, MOMENT, NUMBER

from .action_sets import MOMENT_X
from .beam_places import end_sections, places_between, section_at
from .beams import Beams
from .diagrams import Diagram, Shape, at_three_points
from .elements import Place
from .member import MemberStations, joined
from .sections import negligible_size

_SECONDARY = "transfer.moment is that of the loads alone, so the secondary moment of prestress is added to it."


class FaceStress(NamedTuple):
    """The stress on one face at one station of an uncracked section, compression positive."""

    name: str
    section: Section
    f: Symbol


class ElasticActions(NamedTuple):
    """The moments by station that `key` gives, with the range of axial load and the factor on the prestress."""

    moments: tuple[float, ...]
    key: str
    least_load: float = 0.0
    most_load: float = 0.0
    force_ratio: float = 1.0
    cases: tuple[LoadCase, ...] = ()  # those that the moments come from, if any
    assumption: str = ""  # about the moments


def is_prestressed(beam: Beam) -> bool:
    return any(section and section.tendons for section in (*end_sections(beam), beam.midspan_section))


def prestress_at(section: Section, bottom: bool, force_ratio: float = 1.0) -> tuple[Symbol, Symbol]:
    """Return the compression that prestress puts on the top or bottom face, and that face's section modulus."""
    shape, name = section.shape, "bottom" if bottom else "top"
    distance = shape.h - shape.centroid if bottom else shape.centroid
    Z = given("Z", shape.inertia / distance, MODULUS, f"section modulus of the {name} face")
    P = given("P_e", section.prestress, FORCE, "effective prestressing force")
    if force_ratio != 1:
        k_i = given("k_i", force_ratio, NUMBER, "force at transfer over effective force")
        P = step("P_i", k_i * P, "force at transfer")
    offset = section.prestress_moment / (section.prestress or 1)
    e = given("e_p", offset if bottom else -offset, LENGTH, f"eccentricity of the prestress towards the {name} face")
    A_g = given("A_g", section.A_g, AREA, "gross area")
    return step("fpe", P / A_g + P * e / Z, f"prestress on the {name} face"), Z


def service_actions(beam: Beam) -> list[ElasticActions]:
    """Return the actions as given, or under each arrangement of the gravity loads, the fullest first."""
    loads = beam.loads
    if not loads:
        return [ElasticActions(beam.service_moment, "service_moment")]
    lasting = [*loads.of_type("D").values(), *loads.of_type("prestress").values()]
    passing = [*loads.of_type("L").values(), *loads.of_type("S").values()]
    stations = {1: (0,), 2: (0, 2), 3: (0, 1, 2)}[len(loads.stations)]
    as_given = beam.service_moment or not any(case.moment for case in loads.of_type("D").values())
    arrangements = [chosen for count in range(len(passing), -1, -1) for chosen in combinations(passing, count)]
    arrangements += ((pattern, *loads.of_type("S").values()) for pattern in loads.patterns.values())
    found = []
    for chosen in arrangements:
        cases = (*lasting, *chosen)
        moments = tuple(sum(at_three_points(case.moment)[n] for case in cases) for n in stations)
        loads_along = (sum(at_three_points(case.axial_load)[n] for case in cases) for n in range(3))
        if as_given:
            found.append(ElasticActions(beam.service_moment, "service_moment", *_ends(loads_along)))
        else:
            found.append(ElasticActions(moments, "service_moment", *_ends(loads_along), cases=cases))
    return list(dict.fromkeys(found))


def transfer_actions(beam: Beam, transfer: Transfer) -> ElasticActions:
    """Return the given moments, with the moment and axial load that restraint of the prestress causes."""
    cases = beam.loads.of_type("prestress").values() if beam.loads else ()
    k, moments = transfer.force_ratio, transfer.moment
    loads = (k * sum(at_three_points(case.axial_load)[n] for case in cases) for n in range(3))
    actions = ElasticActions(moments, "transfer.moment", *_ends(loads), force_ratio=k)
    secondary = [k * sum(at_three_points(case.moment)[n] for case in cases) for n in range(3)]
    if not any(secondary):
        return actions
    places = (0, 2) if len(moments) == 2 else (0, 1, 2)
    whole = tuple(at_three_points(moments)[n] + secondary[n] for n in places)
    return actions._replace(moments=whole, assumption=_SECONDARY)


def _ends(loads: Iterable[float]) -> tuple[float, float]:
    least, *_, most = sorted(loads)
    return least, most


def _moments_along(beam: Beam, actions: ElasticActions) -> Iterator[tuple[Place, float | None]]:
    """Yield each place with its moment, which is None where it is not known."""
    first, second = end_sections(beam)
    moments = actions.moments
    one_value = len(moments) < 2
    at_ends = (moments[0], moments[-1]) if moments else (None, None)
    for name, section, moment in zip(("end 1", "end 2"), (first, second), at_ends, strict=True):
        yield Place("" if one_value and first is second else name, section, "end"), moment
    middle = moments[len(moments) // 2] if len(moments) % 2 else None
    for section in [beam.midspan_section] if beam.midspan_section else [] if one_value else [first, second]:
        yield Place("midspan", section, "span"), middle
    if len(moments) == 3:
        cases = actions.cases or (LoadCase.model_construct(moment=moments),)
        diagram = Diagram([(1.0, Shape.of(case, beam.clear_span)) for case in cases])
        peak = diagram.peak(MOMENT_X)
        for place in places_between(beam):
            if place.peak_within is None or place.peak_within[0] < peak <= place.peak_within[1]:
                x = peak if place.peak_within else place.x
                here = place._replace(section=section_at(beam, place.section, x)) if place.peak_within else place
                yield here, float(diagram.at(MOMENT_X, x, 1 if place.senses[0] else -1))


def face_stresses(beam: Beam, actions: ElasticActions) -> Iterator[FaceStress]:
    """Yield the stress on each face at each place. Where the moment is not known, neither is the stress."""
    key = f"{actions.key} at both ends and midspan" if actions.moments else actions.key
    for place, moment in _moments_along(beam, actions):
        section = place.section
        if not section.tendons:
            continue
        M = given("M", moment, MOMENT, "moment, sagging positive", key)
        if actions.assumption:
            assuming(M, actions.assumption)
        for bottom in (True, False):
            fpe, Z = prestress_at(section, bottom, actions.force_ratio)
            for more in _other_stresses(section, actions):
                f = step("f", total([fpe - M / Z if bottom else fpe + M / Z, *more]), "stress, compression positive")
                if place.assumption:
                    assuming(f, place.assumption)
                if _sideways_moment(section) and not section.b:
                    doubting(f, "The tendons are off the centre line; the stress that this causes is not included.")
                yield FaceStress(joined(place.name, "bottom face" if bottom else "top face"), section, f)


def _sideways_moment(section: Section) -> float:
    return abs(sum(tendon.force * tendon.x for tendon in section.tendons))


def _other_stresses(section: Section, actions: ElasticActions) -> Iterator[list[Expr]]:
    """Yield the terms that make the stress least, and greatest: from axial load, and from tendons to one side."""
    sideways = _sideways_moment(section) if section.is_rectangle else 0  # a slab holds a flanged beam straight
    for sign, load in {-1: actions.least_load, 1: actions.most_load}.items():
        terms: list[Expr] = []
        if abs(load) > negligible_size(section, FORCE.dim):
            N = given("N", load, FORCE, "axial load from the frame, compression positive")
            terms.append(N / given("A_g", section.A_g, AREA, "gross area"))
        if sideways:
            M_y = given("M_py", sign * actions.force_ratio * sideways, MOMENT, "moment of the tendons' offset sideways")
            terms.append(M_y / given("Z_y", section.depth * section.width**2 / 6, MODULUS, "section modulus sideways"))
        yield terms
        if not sideways and actions.least_load == actions.most_load:
            return


def simple_moment(beams: Beams) -> Input:
    """Return the service moment at midspan above the chord between the ends', which is that of a simple span."""

    def above_the_chord(beam: Beam) -> float | None:
        moments = service_actions(beam)[0].moments
        return moments[1] - (moments[0] + moments[2]) / 2 if len(moments) == 3 else None

    key = "service_moment (or loads) at both ends and midspan"
    return beams.models.quantity(MOMENT, lambda beam: need(above_the_chord(beam), key))


def vertical_prestress(at: MemberStations, section: Section) -> Expr:
    """Return the upward force of a beam's tendons, whose slope falls from that at its ends to nothing at midspan."""
    slope = at.element.models.quantity(NUMBER, lambda beam: beam.tendon_slope) * abs(1 - 2 * at.x)
    return section.prestress * slope / sqrt(1 + slope**2)
