"""The page that searches the clauses, and the page that works one."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode

from flask import abort, request, url_for

from codecheck.calc import Result
from codecheck.calc.basis import Rules
from codecheck.calc.clause import Clause
from codecheck.calc.presentation import asking_for
from codecheck.calc.typeset import HTML
from codecheck.checking.codes import find_clause, search_clauses
from codecheck.checking.comparison import governing_result
from codecheck.report.calculation import lone_calculation
from codecheck.report.clause_charts import Plotted, clause_plots
from codecheck.report.rows import Row
from codecheck.units import SI, CodecheckError, InputError, Kind, Measure, UnitSystem, convert, unit_system

from .forms import BESIDE, Call, Form
from .pages import page
from .sharing import on_the_topic

# An argument's name has no hyphen, so these can never be taken for one.
_UNITS, _AGAINST, _FROM, _TO = _VIEW = ("show-in", "plot-against", "plot-from", "plot-to")
_LINK = re.compile(r"/clause/([^/\s]+)/(\w+)\??([^#]*)")


class Outcome(NamedTuple):
    """What a clause gave: its `row`, or else the reasons `why` it has none. `link` opens it with the same inputs."""

    call: Call
    row: Row | None
    why: list[str]
    link: str


def _address(clause: Clause, inputs: Mapping[str, str] | list[tuple[str, str]]) -> str:
    path = url_for("clause", code=clause.code.id, name=clause.name)
    return f"{path}?{urlencode(inputs)}" if inputs else path


def search() -> str:
    words = request.args.get("words", "")
    if link := _LINK.search(words):  # from an earlier run, whose port and token have gone
        with suppress(InputError):
            linked = find_clause(link[1], link[2])
            return page("search.html", found=[(linked, _address(linked, parse_qsl(link[3])))])
    return page("search.html", found=[(one, _address(one, {})) for one in search_clauses(words.split())])


def clause(code: str, name: str) -> str:
    try:
        found = find_clause(code, name)
    except InputError as error:
        abort(404, str(error))
    form, system = Form(found, request.args, _VIEW), SI
    try:
        system = unit_system(request.args.get(_UNITS) or "si")
    except InputError as error:
        form.faults += error.faults
    own, *others = outcomes = [_outcome(call, form, system) for call in (form.own, *form.others)]
    plotted = [name for name, parameter in found.parameters.items() if parameter.kind and not parameter.is_list]
    compared = [one.call.clause for one in others]
    return page(
        "clause.html",
        clause=found,
        form=form,
        own=own,
        others=others,
        governing=_governing([one.row.result for one in outcomes if one.row]),
        worked=own.row and lone_calculation(own.row.result, system),
        related=[(one, _address(one, {})) for one in on_the_topic(found) if one not in compared],
        plotted=plotted,
        beside_key=BESIDE,
        symbol=HTML.symbol,
        **_plots([one.call for one in outcomes if one.row] if own.row else [], plotted, form.rules, system),
    )


def _outcome(call: Call, form: Form, system: UnitSystem) -> Outcome:
    link = _address(call.clause, form.asked_of(call.clause) | ({} if system is SI else {_UNITS: system.name}))
    why = ["Correct the link."] if form.faults else []
    why += [f"Correct {name}." for name, one in call.fields.items() if one.fault]
    namesakes = form.not_carried(call)
    if lacking := [name for name in call.lacking if name not in namesakes]:
        why.append(asking_for(lacking))
    if namesakes:
        why.append(f"Give this code's own {', '.join(namesakes)}.")
    if why:
        return Outcome(call, None, why, link)
    try:
        result = call.work(form.rules)
    except CodecheckError as error:
        # A clause starts its refusal with the input that it blames. Another code's must not mark this one's input.
        name, _, fault = str(error).partition(": ")
        if call is form.own and name in call.fields:
            call.fields[name].fault = fault
        return Outcome(call, None, str(error).splitlines(), link)
    not_taken, choices = form.unsettled(call)
    if choices and result.status == "pass":
        reason = f"This code does not take {', '.join(not_taken)}, so choose its own {', '.join(choices)}."
        return Outcome(call, None, [reason], link)
    if (dropped := form.actions_dropped(call)) and result.status == "pass":
        reason = f"This clause does not take {', '.join(dropped)}, so its pass would leave out an action that you gave."
        return Outcome(call, None, [reason], link)
    return Outcome(call, Row(result, system), [], link)


def _governing(results: list[Result]) -> Result | None:
    """Return the most severe result, where there are ratios to compare. The greatest strength is not the worst."""
    rated = [result for result in results if result.utilisation is not None]
    return governing_result(rated) if len(rated) > 1 else None


def _plots(calls: list[Call], plotted: list[str], rules: Rules, system: UnitSystem) -> dict[str, Any]:
    """Return the plots of the first of the `calls`, and of the others beside it, or the reason that there are none."""
    if not calls or not plotted:
        return {"plots": None, "plot_fault": ""}
    fields = calls[0].fields
    name = request.args.get(_AGAINST) or next((name for name in plotted if fields[name].text), plotted[0])
    if name not in plotted:
        return {"plots": None, "plot_fault": f"{name!r} cannot be plotted; choose from {', '.join(plotted)}."}
    varied, kind = fields[name], fields[name].parameter.kind
    assert kind is not None
    given = varied.text or varied.default
    now = convert(given, kind)[0] if given else None
    try:
        ends = _ends(name, now, kind)
    except InputError as error:
        return {"plots": None, "plot_fault": str(error)}
    # A code that does not share the input would show a level line, as if it took no account of it.
    sharing = [call for call in calls if call.fields.get(name) is varied]
    works = [Plotted(call.clause.info, partial(call.work, rules)) for call in sharing]
    note = f"Only the size of {name} matters, so it is plotted as positive." if _loses_sign(given, kind) else ""
    return {"plots": clause_plots(works, name, ends, now, system), "plot_fault": "", "plot_note": note}


def _loses_sign(text: str, kind: Kind) -> bool:
    return bool(text) and kind.sign == "magnitude" and convert(text, Kind(kind.name, kind.dim, kind.example))[0] < 0


def _ends(name: str, now: float | None, kind: Kind) -> tuple[Measure, Measure]:
    """Return the range of a plot: as typed, or else from half of the input's value to one and a half times it."""
    ends = []
    for key, label, share in ((_FROM, "From", 0.5), (_TO, "To", 1.5)):
        if text := request.args.get(key, "").strip():
            try:
                if _loses_sign(text, kind):
                    raise InputError(f"only the size of {name} matters, so give zero or more.")
                ends.append(kind(convert(text, kind)[0]))
            except InputError as error:
                raise InputError(f"{label}: {error}") from None
        elif now:
            ends.append(kind(share * now))
        else:
            raise InputError(f"Give both ends of the plot, since {name} has no size to go by.")
    if ends[0] == ends[1]:
        raise InputError("The two ends of the plot are the same; change one.")
    return min(ends), max(ends)
