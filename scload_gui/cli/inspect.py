"""`scload inspect`: tell what a file holds."""

import json
from argparse import ArgumentParser
from collections import Counter
from pathlib import Path

from scload_core.errors import InputError
from scload_core.formats import Imported
from scload_gui.cli.options.reading import add_options, file_warnings, read


def inspect(arguments: list[str]) -> None:
    parser = ArgumentParser(
        "scload inspect", description="Tell what a file holds.", allow_abbrev=False
    )
    parser.add_argument("file", type=Path, metavar="FILE")
    parser.add_argument("--json", action="store_true", help="print JSON, for scripts")
    add_options(parser)
    options = parser.parse_args(arguments)
    if len(options.profile) > 1:
        raise InputError("one file takes one --profile")
    imported = read(options.file, options, next(iter(options.profile), None))
    containers, groups = _count(imported)
    call = imported.project or imported
    if options.json:
        report = {
            "kind": imported.kind,
            "containers": containers,
            "groups": dict(sorted(groups.items())),
            "warnings": file_warnings(imported),
            "left_out": len(imported.left_out),
            "vessel": call.vessel,
            "voyage": call.voyage,
        }
        print(json.dumps(report, indent=2))
        return
    print(f"{imported.source}: {imported.kind.replace('_', ' ')}")
    print(_size(imported, containers))
    if call.vessel or call.voyage:
        print(f"vessel and voyage: {call.vessel} {call.voyage}".rstrip())
    width = max(map(len, groups), default=0)
    for group, count in sorted(groups.items()):
        print(f"  {group:{width}} {count:6,}")
    for line in file_warnings(imported):
        print(f"warning: {line}")


def _count(imported: Imported) -> tuple[int, Counter[str]]:
    """All containers read, and those for this ship by group. Of a project, its yard's."""
    yard = imported.project.problem.yard if imported.project else imported.yard
    if yard is not None:
        return len(yard.containers) or yard.totals().total(), yard.totals()
    groups = Counter(entry.group for entry in imported.stowage)
    groups += imported.schedule.totals() if imported.schedule else Counter()
    return groups.total(), groups


def _size(imported: Imported, containers: int) -> str:
    if imported.distances:
        return f"distances: {len(imported.distances):,}"
    if imported.layout:
        return f"blocks: {len(imported.layout.blocks):,}"
    return f"containers: {containers:,}"
