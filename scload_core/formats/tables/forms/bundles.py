"""Bundles in a yard list, where each unit may have a row of its own."""

from dataclasses import replace

from scload_core.formats.headings import heading_words
from scload_core.formats.tables.forms.rows import Rows
from scload_core.message import message
from scload_core.model import Container

_LEADING = {"parent", "master", "lead", "base", "to", "with"}


def with_bundles(rows: Rows, containers: list[Container]) -> list[Container]:
    """Each bundle under its lead unit. The others travel with it, so they are in no group.

    The column lists a unit's attached ones, or else gives every unit's lead.
    """
    named = {box.number: box.cargo.bundled for box in containers if any(box.cargo.bundled)}
    gives_lead = not _LEADING.isdisjoint(heading_words(rows.heading("bundle"))) or any(
        units == (number,) for number, units in named.items()
    )
    bundles: dict[str, list[str]] = {}
    attached: set[str] = set()
    for number, units in named.items():
        lead, others = (units[0], (number,)) if gives_lead else (number, units)
        if lead not in attached:  # units may list each other
            bundles.setdefault(lead, []).extend(unit for unit in others if unit != lead)
            attached.update(bundles[lead])

    def bundled(box: Container) -> Container:
        if box.number in attached:
            rows.warn(message("Part of a bundle, so not loaded by itself"), box.number)
            return replace(box, group="", cargo=replace(box.cargo, bundled=()))
        if box.number in bundles:
            units = tuple(bundles[box.number]) or ("",)
            return replace(box, cargo=replace(box.cargo, bundled=units))
        return box

    return list(map(bundled, containers))
