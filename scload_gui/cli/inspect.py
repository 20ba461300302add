"""`scload inspect`: tell what a file holds."""

import json
from argparse import Namespace
from collections import Counter

from scload_core.errors import InputError
from scload_core.formats.imported import Imported
from scload_gui.cli.reading import doubts, read


def inspect(options: Namespace) -> None:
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
            "warnings": doubts(imported),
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
    for line in doubts(imported):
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
