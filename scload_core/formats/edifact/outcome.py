"""What a file's messages come to together, and what the planner should know of it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from scload_core.formats.edifact.amendments import in_force
from scload_core.formats.edifact.entries import number_stem
from scload_core.formats.edifact.loads import PortReader
from scload_core.formats.imported import Imported
from scload_core.message import message
from scload_core.model.stowage import CANCEL, DELETE, StowageEntry, StowageMessage


def as_imported(
    read: Sequence[StowageMessage], reader: PortReader, ports: Counter[str], is_default_port: bool
) -> Imported:
    warnings, left_out = reader.warnings, reader.left_out
    remarks: list[str] = []
    standing = in_force(read, lambda _, text: remarks.append(text))
    # A lone amendment finds its original in the project, so only intake can tell what it does.
    amends = not any(whole.is_whole for whole in read)
    warnings += [message("the message amends an earlier one")] if amends else remarks
    entries = _joined([whole for whole in standing if whole.selects])
    if loads := _joined([whole for whole in standing if whole.is_plan]):
        placed = {number_stem(entry.container) for entry in loads}
        left_out += [
            message("{place}: {cause}", place=entry.container, cause=message("it has no cell"))
            for entry in entries
            if entry.container and number_stem(entry.container) not in placed
        ]
        entries = loads
        read = [m for m in read if not m.selects or m.function in (DELETE, CANCEL)]
    warnings += _gaps(entries)
    most = max(ports.values(), default=0)
    if not entries and not amends:
        warnings.append(_why_nothing(read, standing, reader, ports))
    elif entries and is_default_port and ports[reader.port] < most:
        warnings.append(_other_ports(reader.port, ports))
    return Imported(
        source=reader.source,
        kind="load_list",
        stowage=tuple(entries),
        discharges=tuple(filter(None, (e.as_discharge() for m in standing for e in m.discharges))),
        aboard=tuple(filter(None, (e.as_aboard() for m in standing for e in m.aboard))),
        vessel=read[-1].vessel,
        voyage=read[-1].voyage,
        port=reader.port,
        messages=tuple(_dated_in_order(read)),
        warnings=tuple(dict.fromkeys(warnings)),
        left_out=tuple(left_out),
    )


def _joined(standing: Sequence[StowageMessage]) -> list[StowageEntry]:
    """Where two list a container, the later counts."""
    entries = (entry for whole in standing for entry in whole.entries)
    return list({entry.container or index: entry for index, entry in enumerate(entries)}.values())


def _dated_in_order(read: Sequence[StowageMessage]) -> Iterator[StowageMessage]:
    """Files are put in order by date, which must not reorder the messages within one."""
    date = ""
    for whole in read:
        date = max(date, whole.date)
        yield replace(whole, date=date)


def _gaps(entries: Sequence[StowageEntry]) -> Iterator[str]:
    def first(lacking: list[StowageEntry]) -> str:
        return lacking[0].container or str(lacking[0].cell or lacking[0].group)

    if lacking := [entry for entry in entries if not entry.pod]:
        yield message(
            "{count} containers have no discharge port, first at {place}",
            count=len(lacking),
            place=first(lacking),
        )
    if lacking := [entry for entry in entries if not entry.type]:
        yield message(
            "{count} containers have no size and type, first at {place}",
            count=len(lacking),
            place=first(lacking),
        )


def _why_nothing(
    read: Sequence[StowageMessage],
    standing: Sequence[StowageMessage],
    reader: PortReader,
    ports: Counter[str],
) -> str:
    discharges = sum(len(whole.discharges) for whole in standing)
    if any(whole.arrival for whole in standing):
        return message(
            "it is the arrival plan for {port}: {discharges} containers to discharge, "
            "{aboard} that stay aboard, and nothing to load",
            port=reader.port,
            discharges=discharges,
            aboard=sum(len(whole.aboard) for whole in standing),
        )
    if any(whole.entries for whole in read):
        return message("later messages withdraw all of its containers")
    if ports and not ports[reader.port]:
        return _other_ports(reader.port, ports)
    if reader.left_out:
        return message("all of its containers were left out, first {row}", row=reader.left_out[0])
    if read[-1].kind == "MOVINS":
        return message("it has no cell in a section of loads (HAN+LOA)")
    if read[-1].selects:
        return message("it lists no container (EQD)")
    return message("it lists no cell (LOC+147)")


def _other_ports(port: str, ports: Counter[str]) -> str:
    others = [
        message("{count} at {port}", count=count, port=name or message("no named port"))
        for name, count in ports.most_common()
        if name != port
    ]
    if not ports[port]:
        return message(
            "no containers are loaded at {port}; the message has {others}",
            port=port or message("no named port"),
            others=others,
        )
    return message(
        "{count} containers are loaded at {port}; the message has {others}",
        count=ports[port],
        port=port,
        others=others,
    )
