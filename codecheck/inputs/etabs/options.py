"""The keys of the `[etabs]` table."""

from typing import Any

from pydantic import Field

from codecheck.model.base import Confirmable, Model
from codecheck.model.fields import Length, Several, Text


class Drifts(Model):
    """This table says which of the export's storey drifts go to which building and code."""

    building: Text = Field(description="The building that takes the drifts.")
    code: Text = Field(description="The identifier of the code whose table takes them.")
    X: Text = Field(default="", description="The load case that gives the drifts along X.")
    Y: Text = Field(default="", description="The load case that gives the drifts along Y.")
    storeys: Several[Text] = Field(
        default=(), description="The export's storeys to use, from the bottom up. By default all are used."
    )


class Options(Confirmable):
    """The `[etabs]` table names an export of an analysis's results, and says how its members are read."""

    file: Several[Text] = Field(description="The exported workbook or text file, or a list of them.")
    sections: dict[str, Any] = Field(
        default={}, description="For each of the export's frame sections, the name of a section or a section's table."
    )
    cases: Several[Text] = Field(
        default=(), description="The load cases to use. By default they are all the combinations."
    )
    beam: dict[str, Any] = Field(default={}, description="Keys that every beam of the export takes.")
    column: dict[str, Any] = Field(default={}, description="Keys that every column of the export takes.")
    piers: dict[str, Any] = Field(
        default={},
        description='The wall that gives each pier its bars, by name or as a table. A key is a label such as "W1", a '
        'label with storeys such as "W1/L1..L5", or "*" for any label.',
    )
    spandrels: dict[str, Any] = Field(
        default={}, description="The coupling beam that gives each spandrel its bars, with keys like those of piers."
    )
    loads: dict[str, Any] = Field(
        default={},
        description='The unfactored cases for piers and spandrels, each with its type, such as "dead", or a table '
        "with its type and direction. Each code then combines them, and the export's combinations are not used.",
    )
    storeys: dict[str, Length] = Field(
        default={}, description="The height of each storey, from the bottom up, where the export does not give it."
    )
    base: Text = Field(default="", description="The storey at whose bottom the walls hinge. By default, the lowest.")
    turned: Several[Text] = Field(default=(), description="The piers whose local axis 2 runs across their web.")
    oriented: bool = Field(
        default=False,
        description="True if each wall has end 1 towards its pier's positive 2 axis, and its right side towards "
        "positive 3. Otherwise an unsymmetric wall takes its moments in both senses.",
    )
    drifts: Several[Drifts] = Field(default=(), description="The storey drifts to read.")
    partial: bool = Field(default=False, description="True if members are left out on purpose.")
    beams_in_plane: bool = Field(
        default=False, description="True to leave out the beams' M2 and V3, as a floor slab takes them."
    )
