"""Text that is no quantity is refused with its own cause, and a misspelt name gets a suggestion."""

import pytest

from codecheck.units import InputError, read_quantity
from codecheck.units.spelling import nearest


@pytest.mark.parametrize(
    ("text", "ending"),
    [
        *((text, "minus sign in front") for text in ("(420.5)", "(420.5) kNm", "420.5- kNm", "▲420 kNm")),
        *((text, "arithmetic is not read") for text in ("2*300 mm", "1300-2100 kN", "(2+3) m")),
        *((text, "followed by a unit") for text in ("about 2.9 m", "n/a", "")),
    ],
)
def test_the_advice_fits_the_text(text, ending):
    with pytest.raises(InputError, match=f"{ending}$"):
        read_quantity(text)


@pytest.mark.parametrize(
    ("typed", "meant"), [("covre", "cover"), ("Cvoer", "cover"), ("coer", "core"), ("cor", "core")]
)
def test_swapped_letters_suggest_the_key_that_has_them_all(typed, meant):
    assert nearest(typed, ["core", "cover", "concrete"]) == f"did you mean {meant!r}?"
