"""python -m benchmarks [GROUP ...] prints a Markdown table. It needs the `bench` extra."""

import importlib
import sys

GROUPS = (
    "clauses",
    "sections",
    "response",
    "frames",
    "space",
    "space_pushover",
    "whole_buildings",
    "frame_walls",
    "slabs",
    "plates",
    "solid",
    "scale",
    "walls",
    "reports",
    "worksheet",
)

print("| Job | codecheck | Peer | Ratio | Target |\n|---|---|---|---|---|")
for group in sys.argv[1:] or GROUPS:
    importlib.import_module(f"benchmarks.{group}").run()
