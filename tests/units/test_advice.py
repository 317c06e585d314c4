"""Text that is no quantity is refused with its own cause."""

import pytest

from codecheck.units import InputError, read_quantity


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
