"""The keys that both concrete standards need for capacity design."""

from pydantic import Field

from codecheck.model import Model


class AxialLoadOptions(Model):
    overstrength_axial_load: bool = Field(
        default=False,
        description="True if the axial loads given already include those from the beams' overstrength. Otherwise "
        "there is a warning, except in a frame.",
    )


class ColumnPlace(AxialLoadOptions):
    ground_storey: bool | None = Field(
        default=None,
        description="Whether the column stands on the base. By default it does if its `storey` is 1, and does not "
        "if that is another number or it has two `joints` that are not both in storey 1. Any other "
        "column is taken to be above the base, with a warning.",
    )
