"""The ranges beyond which a clause's argument is probably a slip, such as a percentage for a ratio or ksi for psi.

They are the toolkit's own, and are wide enough for laboratory specimens.
"""

from typing import Any, NamedTuple

from .remarks import Remark


class UsualRange(NamedTuple):
    """The `least` and `most` in `unit`, with an `example` of a sensible value and the `advice` for one outside them."""

    least: float
    most: float
    unit: str
    example: str
    advice: str = "check its unit"

    def warnings(self, name: str, number: Any) -> tuple[Remark, ...]:
        """Return a warning for each end that a number, or any of an array, is beyond. Zero stands for none at all."""
        is_single = type(number) is float
        beyond = []
        if (number if is_single else number.max()) > self.most:
            beyond.append((f"above {self.most:g}", number > self.most))
        if self.least and (number if is_single else number.min()) < self.least:
            rows = (number > 0) & (number < self.least)
            if rows if is_single else rows.any():
                beyond.append((f"below {self.least:g}", rows))
        ending = f"{self.unit and ' '}{self.unit}, far outside its usual range; {self.advice}."
        return tuple(Remark("warning", f"{name} is {end}{ending}", None if is_single else rows) for end, rows in beyond)


_STEEL_RATIO = UsualRange(0, 0.1, "", "0.0025", "give a fraction, such as 0.0025 for 0.25 %")
_RANGES = {
    **dict.fromkeys(("fc", "fci", "fcu"), UsualRange(3, 200, "MPa", "30 MPa")),
    "ft": UsualRange(0.2, 20, "MPa", "3 MPa"),
    **dict.fromkeys(("fy", "fyh", "fyw", "sigma_yu"), UsualRange(100, 3000, "MPa", "400 MPa")),
    "fpy": UsualRange(300, 3000, "MPa", "1600 MPa"),
    "fpu": UsualRange(300, 3000, "MPa", "1860 MPa"),
    "phi": UsualRange(0.3, 1, "", "0.75", "give a factor such as 0.75"),
    **dict.fromkeys(("rho", "rho_1", "rho_2", "rho_e", "rho_h", "rho_p", "rho_req", "rho_v"), _STEEL_RATIO),
    **dict.fromkeys(("p_j", "p_t"), _STEEL_RATIO),
}


def usual_range(name: str, meaning: str) -> UsualRange | None:
    """Return the range of an argument, if it has one. In a loading code, rho is no steel ratio."""
    return None if meaning.startswith("redundancy") else _RANGES.get(name)
