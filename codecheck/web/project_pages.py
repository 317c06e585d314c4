"""The pages of a project: its results, the derivation of any of them, and its report."""

import tempfile
from collections.abc import Iterable
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from threading import Lock
from typing import Any

from flask import Response, abort, request, send_file

from codecheck.calc import Result
from codecheck.calc.chart import Chart
from codecheck.checking.comparison import compare
from codecheck.report.calculation import lone_calculation
from codecheck.report.comparison import then_and_now
from codecheck.report.document import write_report
from codecheck.report.plots import chart_figure
from codecheck.report.rows import Row
from codecheck.units import CodecheckError, InputError

from .faults import placed
from .listing import Listing
from .pages import page
from .watch import Edition, Watch

_ON_A_PAGE = 200


class ProjectPages:
    """The pages of the project that `watch` keeps. They show only what holds for its files as they are now."""

    def __init__(self, watch: Watch) -> None:
        self._watch = watch
        self._printing = Lock()  # the PDF engine is not made for threads

    def state(self) -> Response:
        """Return the name of the current edition, which a page holds against its own."""
        return Response(self._watch.current().name, mimetype="text/plain")

    def results(self) -> str:
        edition = self._watch.current()
        if not edition.listing:
            return self._page("results.html", edition)
        places = edition.listing.places(request.args.get("words", ""), request.args.get("status", ""))
        last = max((len(places) - 1) // _ON_A_PAGE + 1, 1)
        number = min(max(request.args.get("page", 1, int), 1), last)
        start = (number - 1) * _ON_A_PAGE
        lines = [edition.listing.line(place) for place in places[start : start + _ON_A_PAGE].tolist()]
        return self._page(
            "results.html", edition, lines=lines, start=start, count=len(places), number=number, last=last
        )

    def derivation(self) -> str:
        edition = self._watch.current()
        if not edition.listing:
            return self._page("derivation.html", edition)
        with edition.listing.deriving:  # the template solves for what would pass
            listing, element = edition.listing, request.args.get("element", "")
            found = _derivations(listing)
            shown = {text for one in found for text in one["worked"].row.warnings}
            warnings = [(text, where) for text, where in listing.warnings_about(element) if text not in shown]
            doubts = listing.doubts_about(element)
            html = self._page("derivation.html", edition, found=found, doubts=doubts, warnings=warnings)
        # The wait for a report may have been long.
        return html if self._watch.current() is edition else self.derivation()

    def report(self) -> Response:
        edition = self._watch.current()
        if not edition.listing:
            cause = "the project has errors" if edition.faults else "the project is still being checked"
            abort(409, f"There is no report, because {cause}.")
        with self._printing, edition.listing.deriving, tempfile.TemporaryDirectory() as folder:
            try:
                written = write_report(edition.listing.checks, Path(folder, "report.pdf"))
            except CodecheckError as error:
                abort(409, str(error))
            content = BytesIO(written.read_bytes())
        if self._watch.current() is not edition:
            abort(409, "The project changed while its report was being written. Ask for it again.")
        # With no PDF engine, the report is written as HTML.
        return send_file(content, as_attachment=True, download_name=self._watch.path.stem + written.suffix)

    def _page(self, name: str, edition: Edition, **context: Any) -> str:
        faults = placed(edition.faults, str(self._watch.path), edition.source)
        return page(name, edition=edition, listing=edition.listing, faults=faults, **context)


def _derivations(listing: Listing) -> list[dict[str, Any]]:
    """Return the result that is asked for by name, which lasts from one check to the next as its number does not."""
    element, code, topic, location = (request.args.get(key, "") for key in ("element", "code", "topic", "location"))
    system, found = listing.system, []
    with suppress(InputError):  # the project no longer has that element or topic
        found = list(compare(listing.checks, topics=[topic], elements=[element]))
    return [
        {
            "worked": lone_calculation(entry.result, system, f"result-{entry.number}"),
            "figures": [chart_figure(chart, system) for chart in _charts_of(entry.result)],
            "codes": [(Row(other.result, system), other.governs) for other in compared.entries],
            "then_and_now": then_and_now(compared),
        }
        for compared in found
        for entry in compared.entries
        if (entry.result.code, compared.location or "") == (code, location)
    ]


def _charts_of(result: Result) -> Iterable[Chart]:
    return result.working.charts() if result.working.charts else ()
