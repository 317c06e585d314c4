"""Doubts about what a schedule's title or heading says of its factors, signs and sizes, and about its empty cells."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import permutations

from codecheck.calc.doubts import Doubt
from codecheck.model.actions import ACTIONS

from .columns import WIDTH_BY_DEPTH, Column
from .draft import Entry

_UNFACTORED = re.compile(
    r"\b(?:(?:un|non|not)[- ]?factored|(?:without|no|exclud\w+) (?:load )?factors"
    r"|multiply [a-z ]*by [\d.]+|apply an? (?:load )?factor"
    r"|(?:service|working|characteristic|nominal|SLS)(?: level)? (?:load|force|action|moment|shear|value)s?"
    r"|(?:service|characteristic|dead) [MNPV]|[MNPV] \(?(?:service|SLS|characteristic|dead))\b\)?",
    re.I,
)
_FACTORED = re.compile(r"(?<!un)(?<!non)(?<!non[- ])(?<!not )(?<!un-)factored|\bULS\b|ultimate", re.I)
_DESIGN_ACTIONS = {*ACTIONS, "axial_load_below", "combinations", "end_1", "end_2", "midspan"}
# In each of these, the group `negative` names the sense that is negative here.
_AXIAL_SENSE = re.compile(r"(?P<negative>\btensi(?:on|le)\b|引張)|\bcompressi(?:on|ve)\b|圧縮", re.I)
_BENDING_SENSE = re.compile(
    r"(?P<negative>\bhog|\btop (?:in )?tension|tension (?:\w+ ){1,2}top|上端引張)"
    r"|\bsag|\bbottom (?:in )?tension|tension (?:\w+ ){1,2}bottom|下端引張",
    re.I,
)
_SIGN = re.compile(r"(?P<plus>positive|\+ve|(?<!\w)\+(?! ?\d)|[をが]正)|negative|-ve\b|\(-\)|[をが]負", re.I)
_ABOUT_BENDING = re.compile(
    r"moment|bending|\bsag|\bhog|\bface|\btop\b|bottom|fib(?:re|er)|\blaps?\b|steel|\bbars?\b|端", re.I
)
_DEPTH_FIRST = re.compile(r"\b(?:depth|height|[hd]|せい) ?(?:[x×*/]|by) ?(?:width|breadth|[bw]|幅)\b", re.I)
# A title may mention these in passing, but in a heading they say what its column holds.
_DEAD = r"dead|s?dl|[MNPV]_?DL|gk|permanent|self[- ]?weight|固定"
_LIVE = r"live|ll|[MNPV]_?LL|qk|imposed|積載"
_ONE_CASE = (
    rf"{_DEAD}|{_LIVE}|service|working|characteristic|sls|長期|[MNPV][_ ]?(?:serv?|char)|(?:[MNPV]_?)?(?:wind|snow)"
    r"|(?-i:[MNPV]_?k|[MNPV]_[DL]|D ?\+ ?L|G ?\+ ?Q)"
)
_DESIGN = r"_?(?:u|Ed|\*)"
# These mark a combination. One with an earthquake may have no factor above 1.
_COMBINED = rf"\d[.,]\d+ ?[x×*(]? ?[a-z]+|(?-i:[MNPTV]{_DESIGN})|eq?[xy]?|earthquake|seismic|地震"
# Each of these holds keys that are easily mapped the wrong way round, with an office's words for them.
_OPPOSITES = (
    {"top": "top|upper|上端", "bottom": "bottom|bot|btm|lower|下端"},
    {"b": "b|bw|width|breadth|幅", "h": "h|d|depth|height|せい"},
    {"length": "length|長さ", "thickness": "thickness|thk|厚"},
    {"vertical": "vertical|vert|縦", "horizontal": "horizontal|horiz|hor|横"},
    {"dead": _DEAD, "live": _LIVE},
    {"dead_load": _DEAD, "live_load": _LIVE},
    {"D": _DEAD, "L": _LIVE},
    {
        "axial_load": f"axial|軸力|(?-i:[NP]{_DESIGN})",
        "shear": f"shear|せん断|(?-i:[VQ]{_DESIGN})",
        "moment": f"moment|bending|曲げ|(?-i:M{_DESIGN})",
        "torsion": f"torsion|torque|(?-i:T{_DESIGN})",
    },
)
_ALONG_A_BEAM = (
    "left|lhs|end[ _]?[1ia]|i[ -]end|左",
    "mid(?:dle|span)?|cent(?:re|er)|中央",
    "right|rhs|end[ _]?[2jb]|j[ -]end|右",
)
_PULL = "tension|tensile|uplift|引張|引抜"


def doubts_about_mapping(where: str, text: str, column: Column, *, is_load_case: bool) -> Iterator[Doubt]:
    """Yield a doubt if an office's heading names something else than the key to which its `column` is mapped.

    `text` is the heading at `where`, with that of its group. `is_load_case` is true if each row is a load case.
    """
    is_action = any(str(part).startswith(ACTIONS) for part in column.path)
    if is_action and column.path[0] in _DESIGN_ACTIONS and not is_load_case and not _UNFACTORED.search(text):
        is_factored = _FACTORED.search(text) or _word_in(text, _COMBINED)
        if (case := _word_in(text, _ONE_CASE)) and not is_factored:
            yield Doubt("factors", f"{where} says {case!r}, but its actions are taken as factored.")
    if str(column.path[-1]).startswith("axial_load") and not column.is_reversed:
        says_more = _SIGN.search(text) or _word_in(text, "compressi(?:on|ve)|圧縮")
        if (word := _word_in(column.heading, _PULL)) and not says_more:
            yield Doubt("axial_load", f"{where} says {word!r}, but a positive value is read as compression.")
    keys = {str(part).removesuffix("_y") for part in column.path}
    for words in _OPPOSITES:
        for key, other in permutations(words, 2):
            if key in keys and (word := _word_in(column.heading, words[other])) and not _word_in(text, words[key]):
                yield Doubt("headings", f"{where} says {word!r}, but is mapped to {key} and not to {other}.")


def doubts_about_places(where: str, columns: Sequence[Column]) -> Iterator[Doubt]:
    """Yield a doubt if the headings at `where` that name one place along a beam are mapped to different places."""
    for words in _ALONG_A_BEAM:
        own = [one for one in columns if one.path[0] in ("end_1", "midspan", "end_2") and _word_in(one.wording, words)]
        if len(places := sorted({str(one.path[0]) for one in own})) > 1:
            word = _word_in(own[0].wording, words)
            yield Doubt("headings", f"The headings of {where} that say {word!r} are mapped to {' and '.join(places)}.")


def _word_in(text: str, words: str) -> str:
    found = re.search(rf"(?<![a-z])(?:{words})(?![a-z])", text, re.I)
    return found[0] if found else ""


def doubts_about_statement(where: str, text: str, columns: Sequence[Column]) -> Iterator[Doubt]:
    """Yield a doubt if a `text`, which is the title or heading at `where`, says that `columns` hold something else."""
    keys = {column.path[0] for column in columns}
    is_taken_as_factored = keys & _DESIGN_ACTIONS and not keys & {"case", "loads"}
    if is_taken_as_factored and (found := _UNFACTORED.search(text)) and not _FACTORED.search(text):
        yield Doubt("factors", f"{where} says {found[0]!r}, but its actions are taken as factored.")
    parts = re.split(r"[;.。]", text)
    about_force = " ".join(part for part in parts if not _ABOUT_BENDING.search(part))
    if _is_read_as_written(columns, "axial_load") and _has_the_other_sign(_AXIAL_SENSE, about_force):
        yield Doubt("axial_load", f"{where} takes tension as positive, but compression is so here.")
    if _is_read_as_written(columns, "moment") and any(_has_the_other_sign(_BENDING_SENSE, part) for part in parts):
        yield Doubt("moment", f"{where} takes hogging as positive, but sagging is so here.")
    if _DEPTH_FIRST.search(text) and any(one.path == (WIDTH_BY_DEPTH,) and not one.is_depth_first for one in columns):
        yield Doubt("b", f'{where} puts the depth first, but the sizes are read as b x h. Use the key "h x b".')


def _is_read_as_written(columns: Sequence[Column], key: str) -> bool:
    own = [column for column in columns if str(column.path[-1]).startswith(key)]
    return bool(own) and not any(column.is_reversed for column in own)


def _has_the_other_sign(senses: re.Pattern[str], text: str) -> bool:
    """A text may give both senses with both signs, so the first of each go together."""
    sense, sign = senses.search(text), _SIGN.search(text)
    return bool(sense and sign and bool(sense["negative"]) == bool(sign["plus"]))


def about_empty_actions(rows: Mapping[str, Entry]) -> Iterator[str]:
    """Yield a warning for each design action that some `rows` leave empty, though at least half of them give it."""
    own = {name: row.data for name, row in rows.items() if "like" not in row.data and row.data.keys() & ACTIONS}
    for key in ACTIONS:
        lacking = [name for name, data in own.items() if key not in data]
        if 0 < 2 * len(lacking) <= len(own):
            others = f" and {len(lacking) - 1} more" * (len(lacking) > 1)
            yield f"has no {key} for {lacking[0]}{others}, though other rows give one; write 0 if that is meant"
