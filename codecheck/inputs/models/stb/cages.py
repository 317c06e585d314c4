"""Turns the bars that a file counts into the keys of a section's table.

A column's top face is the one towards its own +X, so that its depth is `width_X` and its x runs along its own Y.
"""

from collections import Counter, defaultdict
from itertools import combinations
from math import dist, pi
from typing import Any, NamedTuple

import numpy as np

from codecheck.model.faces import USUAL_HOOP, usual_gap

from .document import Item
from .notes import USUAL_COVER, Bar, Notes, mm

_LAYERS = ("1st", "2nd", "3rd")
# The file's names for the top, the bottom, the left and the right of a section.
_COLUMN_FACES = ("end_x", "start_x", "start_y", "end_y")
_BEAM_FACES = ("top", "bottom", "left", "right")


class _Placed(NamedTuple):
    x: float
    depth: float
    bar: Bar


class Cage:
    """A cage is the steel of the section `name` at one place. `given` has all the attributes that apply there."""

    def __init__(self, notes: Notes, name: str, given: Item, is_column: bool) -> None:
        self._notes, self._name, self._given = notes, name, given
        self._main, self._second = self._bar("main"), self._bar("2nd_main")
        self._hoop_word = "band" if is_column else "stirrup"
        self._hoop = self._bar(self._hoop_word) if given.number(f"pitch_{self._hoop_word}") > 0 else None
        self._hoop_size = self._hoop.diameter if self._hoop else USUAL_HOOP
        self._diameter = max((bar.diameter for bar in (self._main, self._second) if bar), default=0.0)
        self._covers, self._insets = self._edges(_COLUMN_FACES if is_column else _BEAM_FACES)
        between_centres = given.number("center_interval")
        self._gap = between_centres - self._diameter if between_centres else given.number("interval")
        self._step = self._diameter + (self._gap or usual_gap(self._diameter))

    def beam(self, b: float, h: float) -> dict[str, Any]:
        """Return the keys of a beam's steel."""
        if lengths := [length for end in ("start", "end") if (length := self._given.number(f"length_bar_{end}"))]:
            text = (
                f"The file stops the end bars after {mm(min(lengths))}, which is not used. See that cutoffs suits it."
            )
            self._doubt("cutoffs", text)
        top, bottom = self._rows("top"), self._rows("bottom")
        upper, lower, left, right = self._insets
        placed = [
            _Placed(x, first + n * step, bar)
            for rows, first, step in ((top, upper, self._step), (bottom, h - lower, -self._step))
            for n, row in enumerate(rows)
            for x, bar in zip(_spread(left - b / 2, b / 2 - right, len(row)), row, strict=True)
        ]
        if self._given.count("n_web"):
            self._notes.remark("The web bars of beams are left out of their strength.")
        is_whole = top and bottom and upper + (len(top) + len(bottom) - 2) * self._step < h - lower
        faces = {"top": _typed(top), "bottom": _typed(bottom)}
        if self._gap and max(len(top), len(bottom)) > 1:
            faces["layer_gap"] = mm(self._gap)
        return self._bars(placed if is_whole else [], faces) | self._hoops(legs="n_stirrup")

    def rectangle(self, b: float, h: float) -> dict[str, Any]:
        """Return the keys of a rectangular column's steel. The bars counted for X lie on the faces that X crosses."""
        for_x, for_y = self._rows("x"), self._rows("y")
        placed, faces = [], {}
        if for_x and for_y and min(len(for_x[0]), len(for_y[0])) >= 2:
            placed = self._round_the_faces(b, h, for_x, for_y)
            if len(for_x) == len(for_y) == 1 and len({each.bar for each in placed}) == 1:
                faces = {"top": _typed(for_x), "bottom": _typed(for_x)}
                faces |= {"side": f"{_typed([for_y[0][1:-1]])} EF"} if len(for_y[0]) > 2 else {}
            if for_x != for_y:
                text = "The model file's counts of bars differ in X and Y, and programs differ on which faces it means."
                self._doubt("bars", f"{text} Those for X are taken on the top and the bottom, which X crosses.")
            if (total := self._given.count("n_main_total")) and total != len(placed):
                self._doubt("bars", f"The model file gives {total} bars in all, but its faces have {len(placed)}.")
            if self._given.word("kind_corner").startswith("DIR"):
                self._doubt("bars", "The model file gathers bars at the corners, and they are taken as evenly spread.")
        legs = {"legs": "n_band_direction_x", "cross_legs": "n_band_direction_y"}
        if self._hoop and len(set(map(self._given.count, legs.values()))) > 1:
            text = "The model file's counts of legs differ in X and Y. Those for X are taken to run along the depth."
            self._doubt("hoops.legs", text)
        return self._bars(placed, faces) | self._hoops(**legs)

    def circle(self, diameter: float) -> dict[str, Any]:
        """Return the keys of a circular column's steel."""
        count, keys = self._given.count("n_main"), self._hoops()
        if keys and self._given.flag("isspiral"):
            keys["hoops"]["spiral"] = True
        inset = max(self._insets)
        if not self._main or not 0 < count * self._diameter < 0.9 * pi * (diameter - 2 * inset):
            return self._bars([], {}) | keys
        ring = {"size": f"{count}-{self._main.size}", "steel": self._main.steel}
        # A ring lies just inside the hoops, so its place sets the cover.
        return self._cover(inset - self._hoop_size - self._diameter / 2) | {"ring": ring} | keys

    def _bar(self, word: str) -> Bar | None:
        return self._notes.bar(self._name, self._given.word(f"d_{word}"), self._given.word(f"strength_{word}"))

    def _doubt(self, key: str, text: str) -> None:
        self._notes.doubt("section", self._name, key, text)

    def _edges(self, faces: tuple[str, ...]) -> tuple[list[float], list[float]]:
        """Return the covers that the file gives, and the distance from each face to the centres of its bars."""
        given, inside = self._given, self._hoop_size + self._diameter / 2
        covers, insets = [], []
        for face in faces:
            group = {"left": "_side", "right": "_side", "top": "_top_bottom", "bottom": "_top_bottom"}.get(face, "")
            cover, centre = (
                given.number(f"{key}_{face}") or given.number(key + group) for key in ("depth_cover", "center")
            )
            if cover < 0 or centre < 0 or 0 < centre <= inside:
                given.refuse("has a cover or a bar's centre that puts steel outside the concrete")
            covers += [cover or centre - inside] if cover or centre else []
            insets.append(centre or (cover and cover + inside))
        if not all(insets) and any(insets):
            self._notes.remark("A face whose cover the file does not give takes the greatest of the other faces.")
        return covers, [inset or max(insets) or USUAL_COVER + inside for inset in insets]

    def _rows(self, face: str) -> list[list[Bar]]:
        """Return a face's layers from the outside in, with bars of a second size in the middle of each."""
        rows = []
        for layer in _LAYERS:
            main, second = (self._given.count(f"n_{word}_{face}_{layer}") for word in ("main", "2nd_main"))
            row = [self._main] * (main - main // 2) + [self._second] * second + [self._main] * (main // 2)
            if None in row:
                return []
            rows += [[bar for bar in row if bar]] if row else []
        return rows

    def _round_the_faces(self, b: float, h: float, for_x: list[list[Bar]], for_y: list[list[Bar]]) -> list[_Placed]:
        """Place a column's bars. The corner bars are in both counts, and a second layer ends beside them."""
        top, bottom, left, right = (
            self._insets[0],
            h - self._insets[1],
            self._insets[2] - b / 2,
            b / 2 - self._insets[3],
        )
        placed = []
        for n, row in enumerate(for_x):
            xs = _spread(left, right, len(row), (len(for_y) - 1) * self._step)
            depths = top + n * self._step, bottom - n * self._step
            placed += [_Placed(x, depth, bar) for depth in depths for x, bar in zip(xs, row, strict=True)]
        for n, row in enumerate(for_y):
            own = list(zip(_spread(top, bottom, len(row), (len(for_x) - 1) * self._step), row, strict=True))
            xs = [left + n * self._step, right - n * self._step]
            placed += [_Placed(x, depth, bar) for x in xs for depth, bar in (own if n else own[1:-1])]
        return placed

    def _bars(self, placed: list[_Placed], faces: dict[str, str]) -> dict[str, Any]:
        """Return the bars by `faces` if those say the same, so that they follow a cover that the project gives."""
        if any(dist(one[:2], other[:2]) < self._diameter for one, other in combinations(placed, 2)):
            self._notes.remark(f"The bars of section {self._name} are left out, because they do not fit in it.")
            placed = []
        cover = min(self._covers, default=USUAL_COVER)
        if not placed:
            self._notes.lack(self._name, "bars")
            return self._cover(cover)
        steels = {each.bar.steel for each in placed}
        if faces and len(steels) == 1 and np.allclose(self._insets, cover + self._hoop_size + self._diameter / 2):
            return self._cover(cover) | faces | {"steel": steels.pop()}
        layers = defaultdict(list)
        for x, depth, bar in sorted(placed):
            layers[round(depth, 2), bar].append(mm(x))
        bars = [
            {"size": f"{len(xs)}-{bar.size}", "depth": mm(depth), "steel": bar.steel, "x": xs}
            for (depth, bar), xs in sorted(layers.items())
        ]
        return self._cover(cover) | {"bars": bars}

    def _cover(self, cover: float) -> dict[str, str]:
        if not self._covers:
            self._notes.lack(self._name, "cover")
            self._notes.remark(f"Where the file and the project give no cover, it is taken as {mm(USUAL_COVER)}.")
            self._doubt("cover", f"The model file gives no cover, so {mm(USUAL_COVER)} stands in for it. Give cover.")
        return {"cover": mm(cover)}

    def _hoops(self, **counts: str) -> dict[str, Any]:
        """Return the hoops. `counts` names the attribute that gives each count of legs."""
        if not self._hoop:
            self._notes.lack(self._name, "hoops")
            return {}
        spacing = mm(self._given.number(f"pitch_{self._hoop_word}"))
        legs = {key: count for key, attribute in counts.items() if (count := self._given.count(attribute)) >= 2}
        if len(legs) < len(counts):
            legs = {}
            self._notes.lack(self._name, "hoops.legs")
            self._notes.remark("Hoops whose legs the file and the project do not count are taken to have two.")
            self._doubt("hoops.legs", "The model file does not count the legs, so two stand in for them. Give legs.")
        return {"hoops": {"size": self._hoop.size, "spacing": spacing, "steel": self._hoop.steel, **legs}}


def _spread(first: float, last: float, count: int, clear: float = 0.0) -> list[float]:
    """Return the places of a row's bars. The inner ones share what is left after a `clear` length at each end."""
    if count == 1:
        return [(first + last) / 2]
    return [first, *np.linspace(first + clear, last - clear, count)[1:-1].tolist(), last]


def _typed(rows: list[list[Bar]]) -> str:
    """Return layers as a drawing gives them, such as "4-D25 / 2-D25+1-D22"."""
    return " / ".join("+".join(f"{count}-{bar.size}" for bar, count in Counter(row).items()) for row in rows)
