"""Whether snow acts with the other loads, as it does in the areas that a local authority names for heavy snow."""

from pydantic import Field

from codecheck.calc import Result
from codecheck.members.member import AnyMembers
from codecheck.model import Model


class SnowOptions(Model):
    """The key of a member that says how snow is combined."""

    heavy_snow: bool | None = Field(
        default=None,
        description="Whether the site is in a heavy-snow area, where part of the snow acts with the other loads. "
        "If it is left out, a member with a snow case is taken to be in one, with a warning.",
    )

    @property
    def snow_stays(self) -> bool:
        """Whether snow acts with the other loads."""
        return self.heavy_snow is not False


def snow_noted(result: Result, member: AnyMembers, options: SnowOptions) -> Result:
    """Return `result`, with a warning if the member carries snow and the project does not say what area it is in."""
    if options.heavy_snow is None and member.has_loads("S"):
        return result.noting(f"The site is taken to be in a heavy-snow area; give {result.code}.heavy_snow.", "warning")
    return result
