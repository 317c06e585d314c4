"""Applies the joint clauses to joints."""

from collections.abc import Iterator
from typing import Literal

from code_clauses._new_zealand.axial_load import noting_its_axial_load
from code_clauses._new_zealand.checks import against_overstrength
from code_clauses._new_zealand.joints import confinement, hooks, hoops_in_shear, vertical_spacing
from code_clauses.nzs4203_1984.combinations import COMBINATIONS
from codecheck.calc import Result, decided, given, minimum, not_applicable, not_checked
from codecheck.calc.expression import Input
from codecheck.members.joint_steel import in_middle_third
from codecheck.members.joints import Joints, storey_of
from codecheck.members.kinds import JOINTS
from codecheck.members.means import by_more_sets
from codecheck.members.sections import Sections
from codecheck.members.strength import least_bar_share
from codecheck.model import Joint
from codecheck.units import LENGTH, NUMBER

from . import flexure, joints
from ._code import CODE, JointOptions
from .materials import THEORY


@CODE.on(JOINTS)
def check_shear(joint: Joints) -> Iterator[Result]:
    fc, b_c, h_c, b_w, e = joint.fc, joint.b_c, joint.h_c, joint.b_w, joint.e
    for sway, shear in joint.shears(THEORY).items():
        yield joints.joint_shear(fc=fc, b_c=b_c, h_c=h_c, b_w=b_w, e=e, V_jh=shear).at(case=sway)

    V_jh, C_j, P_u = joint.shear(THEORY), joint.share_of_two_way(THEORY), joint.axial_range(COMBINATIONS).least
    by_overstrength = not joint.given_shear.given or joint.options(JointOptions).capacity_design
    r_s = None
    if joint.has_a_stub or joint.hinges == "relocated":  # the concrete strut then takes the bars' forces
        r_s = Input.of(minimum(*(beam.bar_balance for beam in joint.beams)))
    V_ch = joints.joint_concrete_shear(
        fc=fc, b_c=b_c, h_c=h_c, b_w=b_w, e=e, V_jh=V_jh, P_u=P_u, C_j=C_j, P_cs=joint.mid_third_prestress, r_s=r_s
    )
    yield by_more_sets(
        joints.joint_hoops(
            V_jh=V_jh, V_ch=V_ch, fyh=joint.hoops.fyh, A_jh=hoops_in_shear(joint), capacity_design=by_overstrength
        ),
        joint,
    )
    A_jv, fy = joint.vertical_steel
    yield joints.joint_vertical_steel(
        fc=fc,
        fy=fy,
        b_c=b_c,
        h_c=h_c,
        h_b=joint.h_b,
        V_jh=V_jh,
        P_u=P_u,
        A_jv=A_jv,
        C_j=C_j,
        r_s=joint.column.bar_balance,
        column_hinges=joint.hinges == "column",
        capacity_design=by_overstrength,
    )


@CODE.on(JOINTS)
def check_detailing(joint: Joints) -> Iterator[Result]:
    yield vertical_spacing(joints.joint_vertical_spacing, joint)
    yield from confinement(joints.joint_confinement, joint, COMBINATIONS)
    yield joints.joint_hoop_spacing(s=joint.hoops.s, d_b=joint.column.smallest_bar)


@CODE.on(JOINTS)
def check_beam_bars(joint: Joints) -> Iterator[Result]:
    for bar in joint.beam_bars if joint.interior else ():
        at_face = joint.hinges != "relocated"  # a column that may hinge does not keep the beams from it
        yield joints.joint_bar_size(d_b=bar.d_b, fy=bar.fy, h_c=joint.h_c, hinges_at_face=at_face).at(case=bar.name)
    yield from hooks(joints.hook_length, joints.STUB, joint)


@CODE.on(JOINTS)
def check_tendons(joint: Joints) -> Iterator[Result]:
    prestressed = [beam for beam in joint.beams if beam.has_tendons]
    if not prestressed:
        return
    for beam in prestressed:
        yield _tendon_position(beam).at(case=beam.only().name)
    if anchorage := joint.models.same(lambda one: one.tendon_anchorage):
        declared = f"The project declares tendon_anchorage = {anchorage!r}."
        yield decided(joints.TENDON_ANCHORAGE, anchorage == "outside", declared)
    elif len(prestressed) == 2:
        yield not_applicable(joints.TENDON_ANCHORAGE, "The tendons are taken to pass through this interior joint.")
    else:
        yield not_checked(joints.TENDON_ANCHORAGE, 'Give tendon_anchorage, "outside" or "core".')


def _tendon_position(beams: Sections) -> Result:
    beam = beams.only()
    depths = [tendon.depth for tendon in beam.tendons]
    near_faces = joints.tendon_position(y_top=min(depths), y_bottom=LENGTH(beam.depth - max(depths)))
    if near_faces.passes or not all(in_middle_third(depth, beam) for depth in depths):
        return near_faces
    alpha = given("alpha", least_bar_share(beams, THEORY), NUMBER, "share of the flexural strength that the bars give")
    return joints.central_tendons(alpha=alpha).noting("The tendons are too far from the faces for 13.5.5.2.")


def _level_of(joint: Joint) -> Literal["floor", "below roof", "roof"]:
    if joint.roof:
        return "roof"
    storey = storey_of(joint)
    return "below roof" if storey is not None and storey + 1 == joint.storeys else "floor"


@CODE.on(JOINTS)
def check_strong_column(joint: Joints) -> Iterator[Result]:
    if joint.options(JointOptions).ductility == "limited":
        yield not_applicable(flexure.strong_column, "A frame of limited ductility needs no capacity design.")
    elif joint.roof and joint.hinges == "column":
        yield not_applicable(flexure.strong_column, "The column is declared to hinge at the roof.")
    else:
        omega = flexure.dynamic_magnification(
            T=joint.period, two_way=joint.two_way, level=joint.read(_level_of).same(lambda level: level)
        )
        for result in against_overstrength(flexure.strong_column, joint, THEORY, COMBINATIONS, omega):
            yield noting_its_axial_load(result, joint, joint.options(JointOptions))
