"""Suggests what was meant by a name that is not known."""

import difflib
from collections.abc import Iterable


def nearest(word: str, known: Iterable[str]) -> str:
    """Return the end of an error message: the `known` name that is most like `word`, or else a list of them."""
    names = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word.lower(), names)
    # A name with the very same letters is the likeliest, since two of them were swapped in typing.
    close.sort(key=lambda name: sorted(name) != sorted(word.lower()))
    if close:
        return f"did you mean {names[close[0]]!r}?"
    return f"choose from {', '.join(list(names.values())[:30])}" if names else "none is defined"
