"""How a code wants a frame to be modelled when the strength of its storeys is found."""

from collections.abc import Callable
from typing import NamedTuple

from codecheck.model import Beam, Building, Column, Section
from codecheck.section.bending import Bendable


class FrameRules(NamedTuple):
    """A code's rules for the pushover that gives the storeys their strength. Its hinges are elastic-plastic.

    The pushover's members are cracked, whatever stiffness the code gives them in its elastic analysis.

    Attributes:
        bendable: gives a section with the stress block and the material strengths that its hinges have.
        drift_limit: the storey drift ratio at which the strength is taken, unless the frame gives its own limit.
        mechanism_drift: the drift ratio at which the columns' actions are taken as those of the mechanism, if the
            code needs them.
        takes_period: false if the frame's period may not set the code's forces.
        remark: what a reader of the results should know about the hinges' strength.
        for_members: given the analysed building, it returns a function that adds to a member what the code takes from
            that analysis.
        strength_factor: the strength reduction factor on the pushover's shear.
        uncracked: true if the code's elastic analysis has uncracked members.
        asks_for_strength: says whether the code asks for a whole building's strength. If not, it is not pushed over.
        walls_across: false if a wall may add no strength across its own plane.
    """

    bendable: Callable[[Section], Bendable]
    drift_limit: float | None = None
    mechanism_drift: float | None = None
    takes_period: bool = True
    remark: str = ""
    for_members: Callable[[Building], Callable[[Beam | Column], Beam | Column]] | None = None
    strength_factor: float = 1.0
    uncracked: bool = False
    asks_for_strength: Callable[[Building], bool] = lambda _: True
    walls_across: bool = True
