"""A case for each key of a whole building. The grid has one storey and two bays, so that it is quickly checked."""

from pathlib import Path

from tests.properties.key_cases import SITES, WEAKER, cases
from tests.properties.plain import BEAM_SECTION, CIRCLE, COLUMN_SECTION, CONCRETE, HOOPS, STEEL, layer

MEMBERS, LOADS = ("aij-1990",), ("asce7-16",)
GRID = dict(bays_x=["6 m", "6 m"], bays_y=["5 m"], columns=COLUMN_SECTION, beams=BEAM_SECTION, slab="150 mm")
GRID |= dict(dead_load="1 kPa", live_load="3 kPa", drift_limit=0.001)  # a short push is a quick one
CURTAINS = dict(size="D12", spacing=200, curtains=2, steel=STEEL)
WALL = dict(thickness=200, concrete=CONCRETE, cover=30, vertical=CURTAINS, horizontal=CURTAINS)
EXAMPLES = Path(__file__).parents[2] / "examples"
MODEL = dict(file=str(EXAMPLES / "two-storeys.stb"), dead_load="1 kPa", live_load="3 kPa", drift_limit=0.001)
BARE_MIDDLE = BEAM_SECTION | dict(bars=[layer("2-D12", 65), layer("4-D20", 635)])


def on_grid(storeys=1, **keys):
    return SITES | dict(storeys=[dict(height=3600)] * storeys, grid=GRID | keys)


PLAIN, WALLED = on_grid(), on_grid(2, walls=[dict(wall=WALL, at="A")])
cases("Building", "building", PLAIN, "", LOADS, grid=GRID | dict(slab="200 mm"))
cases("Grid", "building", PLAIN, "grid", LOADS, bays_x=["7 m"], bays_y=["7 m"], columns=CIRCLE, slab="200 mm")
cases("Grid", "building", PLAIN, "grid", LOADS, edge_load="5 kN/m", changes=[dict(at="B", columns=False)])
cases("Grid", "building", PLAIN, "grid", LOADS, setbacks=[dict(at="A-B")], walls=[dict(wall=WALL, at="A")])
cases("Grid", "building", PLAIN, "grid", MEMBERS, beams=WEAKER, midspans=WEAKER)
cases("GridWall", "building", WALLED, "grid walls 0", LOADS, wall=WALL | dict(thickness=300), at="B", storeys=1)
cases("GridPart", "building", on_grid(2, setbacks=[dict(at="A-B")]), "grid setbacks 0", LOADS, at="A-C", storeys=2)
CHANGED = on_grid(2, changes=[dict(at="A-B", dead_load="2 kPa")])
cases(
    "GridChange",
    "building",
    CHANGED,
    "grid changes 0",
    LOADS,
    at="A-C",
    storeys=1,
    columns=CIRCLE,
    beams=BEAM_SECTION | dict(b=500),
)
cases("GridChange", "building", CHANGED, "grid changes 0", MEMBERS, midspans=WEAKER)
OBLONG = on_grid(columns=COLUMN_SECTION | dict(b=500), changes=[dict(at="A", turned=False)])
cases("GridChange", "building", OBLONG, "grid changes 0", LOADS, turned=True)
cases("GridChange", "building", CHANGED, "grid changes 0", LOADS, dead_load="3 kPa", live_load="5 kPa")
cases("GridChange", "building", on_grid(changes=[dict(at="A-B", floor=True)]), "grid changes 0", LOADS, floor=False)

cases("Grid", "building", on_grid(midspans=BARE_MIDDLE), "grid", ("aci318-89",), cutoffs=dict(top=0.02, bottom=0.02))

FROM_A_FILE, OTHER_FILE = SITES | dict(model=MODEL), str(EXAMPLES / "two-storeys.e2k")
cases("Building", "building", FROM_A_FILE, "", LOADS, model=dict(file=OTHER_FILE))
cases("ModelFile", "building", FROM_A_FILE, "model", LOADS, file=OTHER_FILE, patterns={"self weight": "live"})
for table, key, building in (("Grid", "grid", PLAIN), ("ModelFile", "model", FROM_A_FILE)):
    cases(table, "building", building, key, LOADS, dead_load="2 kPa", live_load="5 kPa", method="spectrum")
    cases(table, "building", building, key, MEMBERS, joint_hoops=[HOOPS], joint_concrete=[dict(fc=18)])
    cases(table, "building", building, key, MEMBERS, hook_projection=400)
    cases(table, "building", building, key, ("nzs4203-1984",), p_delta=True)
    cases(table, "building", building, key, LOADS, beam_stiffness=0.2, column_stiffness=0.3, drift_limit=0.002)
    cases(table, "building", building, key, ("nzs3101-1982",), roof_hinges="column")
    cases(table, "building", building, key, MEMBERS, loading="bsl-1981")
cases("Grid", "building", WALLED, "grid", LOADS, wall_stiffness=0.2)
cases("ModelFile", "building", FROM_A_FILE, "model", LOADS, wall_stiffness=0.2)
cases("ModelFile", "building", FROM_A_FILE, "model", ("aci318-89",), cutoffs=dict(top=0.02, bottom=0.02))
