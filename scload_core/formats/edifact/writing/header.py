"""The header of a BAPLIE: what the project knows of it, what it lacks, and its segments."""

import re
from collections.abc import Iterator
from dataclasses import asdict
from datetime import datetime

from scload_core.formats.edifact.writing.fields import level_a, segment
from scload_core.message import message
from scload_core.model.stowage import CallHeader
from scload_core.project import Project

_NOT_KNOWN = "UNKNOWN"
_IMO_NUMBER = re.compile(r"[0-9]{7}")


def known_header(project: Project) -> CallHeader:
    """What the planner has typed, and for the rest what the messages say, the plan above all."""
    headers = [*(listing.header for listing in project.messages), project.header]
    port = next((header.port for header in reversed(headers) if header.port), "")
    values: dict[str, str] = {}
    for header in headers:
        own = asdict(header)
        if header.port not in ("", port):  # another port's time and next port do not hold
            own = {name: own[name] for name in ("carrier", "ship_id")}
        values |= {name: value for name, value in own.items() if value}
    return CallHeader(**values)


def header_lacks(project: Project) -> list[str]:
    """Which of vessel, voyage and port are not known in Latin letters. No default can stand in."""
    needed = {
        "vessel": project.vessel,
        "voyage": project.voyage,
        "port": known_header(project).port,
    }
    return [name for name, value in needed.items() if not level_a(value)]


def header_warnings(header: CallHeader) -> Iterator[str]:
    blanks = [
        name
        for name, value in (
            (message("the call sign or IMO number"), header.ship_id),
            (message("the carrier"), header.carrier),
            (message("the next port"), header.next_port),
            (message("the time of departure"), header.departure),
        )
        if not level_a(value)
    ]
    if blanks:
        yield message("Not known, and left blank in the header: {names}", names=blanks)
    if not (level_a(header.sender) and level_a(header.recipient)):
        sender, recipient = _parties(header)
        yield message(
            "The interchange goes from {sender} to {recipient}, for want of agreed codes",
            sender=sender,
            recipient=recipient,
        )


def interchange_header(header: CallHeader, now: datetime, reference: str) -> str:
    return segment(
        "UNB", ("UNOA", "2"), *_parties(header), (f"{now:%y%m%d}", f"{now:%H%M}"), reference
    )


def heading(project: Project, header: CallHeader, now: datetime) -> Iterator[str]:
    """The segments between BGM and the first cell."""
    yield segment("DTM", ("137", f"{now:%y%m%d%H%M}", "201"))
    ship_id = level_a(header.ship_id).removeprefix("IMO ")
    directory = ("146", "11") if _IMO_NUMBER.fullmatch(ship_id) else ("103", "ZZZ")
    ship = (ship_id, *(directory if ship_id else ("", "")), project.vessel)
    carrier = (header.carrier, "172", "ZZZ") if level_a(header.carrier) else ""
    yield segment("TDT", "20", project.voyage, "", "", carrier, "", "", ship)
    yield segment("LOC", "5", (header.port, "139", "6"))
    if level_a(header.next_port):
        yield segment("LOC", "61", (header.next_port, "139", "6"))
    time = header.departure[2:]
    yield segment("DTM", ("133", time, {6: "101", 10: "201"}.get(len(time), "")))


def _parties(header: CallHeader) -> tuple[str, str]:
    sender = level_a(header.sender) or level_a(header.port)
    return sender, level_a(header.recipient) or level_a(header.carrier) or _NOT_KNOWN
