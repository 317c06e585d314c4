"""No key is accepted and then ignored. A new key fails here until `key_cases.py` has a case for it."""

import math
from itertools import product
from typing import get_args

import pytest

from codecheck.checking.codes import code_ids, find_code
from codecheck.model import Directed, Model
from codecheck.model.fields import NOT_A_KEY
from codecheck.model.project import KINDS, Job
from tests.properties import keys_america, keys_buildings, keys_floors, keys_japan, keys_new_zealand, keys_walls  # noqa: F401 - they add their cases
from tests.properties.elements import ACTIONS, FORMS
from tests.properties.key_cases import CASES, InPlaceOfTheRest, beam_with
from tests.properties.plain import BEAM, BEAM_SECTION, CIRCLE, COLUMN_SECTION, L_SHAPE, layer
from tests.properties.projects import Outcome, check_all, editions

# These only name or describe something for the report. `codes` holds the editions' tables, which are walked apart.
# `Job.codes` chooses the editions, as every test here does.
LABELS = {"name", "notes", "codes", "Beam.storey", "Column.storey", "CouplingBeam.storey", "StructuralWall.storey"}
LABELS |= {
    f"Job.{key}"
    for key in [
        "title",
        "units",
        "paper",
        "office",
        "job",
        "client",
        "designed",
        "checked",
        "date",
        "revision",
        "confirmations",
        "logo",
        "inserts",
    ]
}
LABELS |= {"confirm", "Building.storey_names"}  # tests/plausibility shows that confirm clears each doubt
JOB_KEYS = dict(basis="measured", factors=False, caps=False, bar_catalogue="jis")
LABELS |= {"Tendon.count", "Tendon.diameter"}
LABELS |= {"Hoops.count", "SlabBars.count", "Curtains.count"}  # these give a warning when the project is loaded


def models_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, Directed):  # it only holds an X and a Y of its key
        yield from models_in(annotation.model_fields["X"].annotation)
    elif isinstance(annotation, type) and issubclass(annotation, Model):
        yield annotation
    for inner in get_args(annotation):
        yield from models_in(inner)


def accepted_keys():
    """Return every key of every table that can be reached from a project's file."""
    tables = [(model.__name__, model) for model in (Job, *KINDS.values())]
    tables += [(f"{code}.{kind}", table) for code in code_ids() for kind, table in find_code(code).tables.items()]
    keys = set()
    for name, model in tables:  # the list grows as it is read
        for key, field in model.model_fields.items():
            if NOT_A_KEY not in field.metadata and not {key, f"{name}.{key}"} & LABELS:
                keys.add(f"{name}.{key}")
                tables += {(inner.__name__, inner) for inner in models_in(field.annotation)} - set(tables)
    return keys


def test_every_key_has_a_case():
    assert accepted_keys() == CASES.keys() | {f"Job.{key}" for key in JOB_KEYS}


def said(kind, element, code, **job):
    return check_all(kind, {"it": element}, [code], **job)


def differ(before, after):
    """Say whether a user is told anything else: a verdict, a number to eight figures, or a remark."""

    def verdict(r):
        return r.element, r.code, r.topic, r.location, r.status, *(x and f"{x:.8g}" for x in Outcome.of(r)[1:])

    # Remarks need each result's derivation, so they are compared only if the verdicts are alike.
    ways = verdict, lambda r: (*verdict(r), *r.notes)
    return any(set(map(told, before)) != set(map(told, after)) for told in ways)


def with_value(table, path, value):
    if not path:
        return value
    copy = table.copy()
    copy[path[0]] = with_value(table[path[0]] if path[1:] else None, path[1:], value)
    return copy


@pytest.fixture(scope="module")
def records(tmp_path_factory):
    folder = tmp_path_factory.mktemp("records")
    waves = [[round(math.sin(n * step), 4) for n in range(100)] for step in (0.3, 0.45)]
    for name, wave in zip(("first.txt", "second.txt"), waves, strict=True):
        (folder / name).write_text("\n".join(map(str, wave)))
    rows = [f"{300 * a},{300 * b},{a}" for a, b in zip(*waves, strict=True)]
    (folder / "both.csv").write_text(
        "\n".join(["SITE CODE= TEST", "SAMPLING RATE= 50Hz", "UNIT = gal", "NS,EW,UD", *rows])
    )
    return folder


@pytest.fixture(scope="module")
def said_before():
    """Many cases start from the same element, which is checked only once."""
    known = {}

    def look_up(kind, element, code):
        if (id(element), code) not in known:
            known[id(element), code] = said(kind, element, code)
        return known[id(element), code]

    return look_up


@pytest.mark.parametrize("key", CASES)
def test_a_key_changes_a_result_or_raises_a_remark(key, said_before, records, monkeypatch):
    monkeypatch.chdir(records)
    kind, element, path, value, codes = CASES[key]
    name = key.rpartition(".")[2]
    if isinstance(value, InPlaceOfTheRest):
        changed = with_value(element, path, {name: value.value})
    else:
        changed = with_value(element, (*path, name), value)
    assert any(differ(said_before(kind, element, code), said(kind, changed, code)) for code in codes or editions(kind))


@pytest.mark.parametrize("key", JOB_KEYS)
def test_a_setting_of_the_project_changes_a_result(key):
    # The concrete is strong enough to be capped, and the catalogues disagree on the area of a D16.
    beam = beam_with(concrete=dict(fc=90), bars=[layer("4-D16", 65), layer("4-D16", 635)])
    assert any(differ(said("beam", beam, c), said("beam", beam, c, **{key: JOB_KEYS[key]})) for c in editions("beam"))


SECTIONS = dict(beam=BEAM_SECTION, rectangle=COLUMN_SECTION, circle=CIRCLE, outline=L_SHAPE)


def member_under(section, form, actions):
    kind = "beam" if section == "beam" else "column"
    member = dict(section=SECTIONS[section], **{"clear_span" if kind == "beam" else "clear_height": 3000})
    if form == "loads":
        member["loads"] = dict(D=dict(axial_load=0, moment=0, shear=0), E=actions)
    else:
        member |= dict(combinations=[actions]) if form == "combinations" else actions
        member |= dict(gravity_shear=BEAM["gravity_shear"]) if kind == "beam" else {}
    return kind, member | {"aij-pc": dict(system="SRS"), "bsl-1981": dict(route="prestressed", Fes=1)}


@pytest.mark.parametrize(
    ("section", "form"), [*product(("beam", "rectangle"), FORMS), ("circle", "design"), ("outline", "combinations")]
)
def test_an_action_that_no_section_could_carry_is_noticed_by_every_edition(section, form):
    """Each of the six actions in turn is made enormous, which must add a failure or a check that was not made."""

    def objections(actions):
        kind, member = member_under(section, form, actions)
        results = check_all(kind, {"it": member})
        return {
            (r.code, r.topic, r.location, r.status, r.utilisation)
            for r in results
            if r.status in ("fail", "not-checked")
        }

    small = dict(axial_load=100, moment=20, shear=20)
    before, codes = objections(small), set(editions("beam" if section == "beam" else "column"))
    no_shear_check = {code for code, *rest, _ in before if rest == ["member-shear", None, "not-checked"]}
    for action in ACTIONS:
        if (section, form, action) != ("beam", "design", "moment_y"):  # a beam has no such key
            noticed = {code for code, *_ in objections(small | {action: 90_000}) - before}
            assert noticed | (no_shear_check if action == "shear" else set()) == codes, action
