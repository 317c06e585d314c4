"""The standard, and what it needs to know about a member's actions."""

from typing import Annotated, Literal

from pydantic import Field

from code_clauses._japan.snow import SnowOptions
from codecheck.calc import Code
from codecheck.model import Several
from codecheck.model.fields import Text, reads
from codecheck.units import NUMBER

Term = Literal["long", "short"]


class TermOptions(SnowOptions):
    term: Term | None = Field(
        default=None,
        description="Whether the design actions or `combinations` are long-term or short-term. If neither this "
        "nor `long_term` is given, they are taken as long-term, with a warning. Load cases need "
        "neither.",
    )
    long_term: Several[Text] = Field(
        default=(), description="The names of the `combinations` that are long-term. The others are short-term."
    )


class MemberOptions(TermOptions):
    n: Annotated[float, reads(NUMBER, "1.5", "10")] = Field(
        default=1.5, description="The factor on the earthquake's shear in the check for safety."
    )


CODE = Code(
    "aij-rc",
    "AIJ RC standard",
    tables={"beam": MemberOptions, "column": MemberOptions, "wall": TermOptions},
    loading="bsl-1981",
)
