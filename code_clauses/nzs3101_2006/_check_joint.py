"""Applies the joint clauses to joints."""

from collections.abc import Iterator
from functools import partial

from code_clauses._new_zealand.axial_load import noting_its_axial_load
from code_clauses._new_zealand.checks import against_overstrength
from code_clauses._new_zealand.joints import confinement, hooks, hoops_in_shear, vertical_spacing
from code_clauses.nzs1170_2004.seismic import COMBINATIONS
from codecheck.calc import Result, need, not_applicable, not_checked
from codecheck.calc.absences import ONLY_SOLID
from codecheck.calc.expression import Input
from codecheck.calc.grouping import agreed
from codecheck.calc.sheet import Absent
from codecheck.members.joint_loads import ABOVE
from codecheck.members.joint_steel import in_middle_third
from codecheck.members.joints import Joints
from codecheck.members.kinds import JOINTS
from codecheck.members.sections import sized_bars_key
from codecheck.model import Joint, Section
from codecheck.units import FORCE, LENGTH

from . import joints
from ._code import CODE, JointOptions
from .flexure import THEORY, dynamic_magnification, strong_column


def _has_outer_tendons(beam: Section) -> bool:
    return any(not in_middle_third(tendon.depth, beam) for tendon in beam.tendons)


def _yield_force(joint: Joints, sagging: bool) -> Input:
    """Return the yield force of the bottom or top bars, in the beam that has more."""

    def force(beams: tuple[Section, ...]) -> float | Absent:
        forces = (sum(layer.area * layer.steel.fy for layer in beam.tension_bars(sagging)) for beam in beams)
        return max(forces) or Absent("the beams' bars")

    return joint.beam_pairs.quantity(FORCE, force)


@CODE.on(JOINTS)
def check_core(joint: Joints) -> Iterator[Result]:
    fc, b_c, h_c, b_w, e = joint.fc, joint.b_c, joint.h_c, joint.b_w, joint.e
    for sway, V_jh in joint.shears(THEORY).items():
        yield joints.joint_shear(fc=fc, b_c=b_c, h_c=h_c, b_w=b_w, e=e, V_jh=V_jh).at(case=sway)
    if any(beam.same(_has_outer_tendons) for beam in joint.beams):
        reason = "This edition's rule for tendons outside the middle third is not known here."
        yield from (not_checked(rule, reason) for rule in (joints.OUTER_TENDONS, joints.joint_vertical_steel))
        return
    if joint.hinges == "column":
        reason = "The formulas for joint steel need a column that stays elastic; design this joint by hand."
        yield from (not_checked(rule, reason) for rule in (joints.HINGING_COLUMN, joints.joint_vertical_steel))
    P_u, fyh = joint.axial_range(COMBINATIONS).least, joint.hoops.fyh
    hoops = joints.joint_hoops(
        fc=fc,
        b_c=b_c,
        h_c=h_c,
        b_w=b_w,
        e=e,
        V_jh=joint.shear(THEORY),
        P_u=P_u,
        T_1=_yield_force(joint, sagging=False),
        T_2=_yield_force(joint, sagging=True),
        fyh=fyh,
        A_jh=hoops_in_shear(joint),
        C_j=joint.share_of_two_way(THEORY),
        P_cs=joint.mid_third_prestress,
        interior=joint.interior,
    )
    yield hoops
    if joint.hoops.none:
        yield not_checked(joints.joint_vertical_steel, "It follows from the force in the hoops, and there are none.")
        return
    A_jv, fy = joint.vertical_steel
    yield joints.joint_vertical_steel(
        fc=fc, b_c=b_c, h_c=h_c, h_b=joint.h_b, P_u=P_u, A_req=hoops.symbol, fyh=fyh, fy=fy, A_jv=A_jv
    )


@CODE.on(JOINTS)
def check_detailing(joint: Joints) -> Iterator[Result]:
    column = joint.column
    yield vertical_spacing(joints.joint_vertical_spacing, joint, h_c=joint.h_c)
    yield from confinement(joints.joint_confinement, joint, COMBINATIONS, fy=column.mean_fy, A_st=column.A_st)
    yield joints.joint_hoop_spacing(s=joint.hoops.s, d_b=column.smallest_bar)


@CODE.on(JOINTS)
def check_beam_bars(joint: Joints) -> Iterator[Result]:
    options = joint.options(JointOptions)
    for bar in joint.beam_bars if joint.interior else ():
        yield joints.joint_bar_size(
            fc=joint.fc,
            d_b=bar.d_b,
            fy=bar.fy,
            h_c=joint.h_c,
            alpha_o=need(options.alpha_o, f"{CODE.id}.alpha_o"),
            two_way=joint.two_way,
            drift=options.drift,
            hinges_at_face=joint.hinges != "relocated",
        ).at(case=bar.name)
    yield from hooks(joints.hook_length, joints.STUB, joint)


def _largest_bar(column: Section) -> float | Absent:
    sizes = [layer.diameter or 0.0 for layer in column.layers]
    return max(sizes) if sizes and all(sizes) else Absent(sized_bars_key(column))


@CODE.on(JOINTS)
def check_column_bars(joint: Joints) -> Iterator[Result]:
    # The beams' growth can make a ground-storey column hinge at its top, however strong it is.
    on_the_base = joint.models.same(lambda one: one.storey == "1" if one.storey.isdecimal() else None)
    for column in () if joint.roof else joint.columns(COMBINATIONS):
        if joint.column.is_hollow:
            yield not_checked(joints.column_bar_size, ONLY_SOLID).at(case=column.name)
            continue
        d_b, is_below = column.section.quantity(LENGTH, _largest_bar), column.name != ABOVE
        check = partial(joints.column_bar_size, fc=joint.fc, d_b=d_b, fy=column.section.greatest_fy, h_b=joint.h_b)
        result = check(column_hinges=joint.hinges == "column" or bool(on_the_base and is_below))
        if on_the_base is None and is_below and agreed(result.passes) and not agreed(check(column_hinges=True).passes):
            result = result.noting(
                "These bars are too large for a column in the ground storey. Give storey.", "warning"
            )
        yield result.at(case=column.name)


@CODE.on(JOINTS)
def check_strong_column(joint: Joints) -> Iterator[Result]:
    if joint.roof and joint.hinges == "column":
        yield not_applicable(strong_column, "The column is declared to hinge at the roof.")
        return
    omega = dynamic_magnification(T=joint.period)
    for result in against_overstrength(strong_column, joint, THEORY, COMBINATIONS, omega):
        yield noting_its_axial_load(result, joint, joint.options(JointOptions))


@CODE.checks("joint")
def check_both_directions(joint: Joint) -> Iterator[Result]:
    if joint.two_way:
        reason = "Each direction is checked alone. Hinges in both at once need a biaxial check; make it by hand."
        yield not_checked(joints.BIAXIAL_COLUMN, reason)
