"""A container or a cell as two sources describe it together. Where they differ, safety decides."""

from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from scload_core.message import Message, message
from scload_core.model import CellLoad, Container
from scload_core.model.cargo import NO_DETAILS, Cargo, DangerousGoods, Oversize
from scload_core.model.stowage import StowageEntry
from scload_core.model.yard import group_name

_DETAILS = tuple(field.name for field in fields(Cargo))
_SAME_WEIGHT_KG, _SAME_CELSIUS = 500, 0.15


def completed(box: Container, entry: StowageEntry) -> Container:
    """The container with what its list lacks. The list's own values stay."""
    pod, size, kind = box.pod or entry.pod, box.size or entry.size, box.type or entry.type
    told = entry.cargo
    if entry.type and (size, kind) != (entry.size, entry.type):  # the code contradicts the list
        told = replace(told, iso_code="", length_ft=None, high_cube=None)
    return replace(
        box,
        group=box.group if has_own_name(box) else group_name(pod, size, kind),
        pod=pod,
        size=size,
        type=kind,
        weight_kg=entry.weight_kg if box.weight_kg is None else box.weight_kg,
        cargo=joined_cargo(box.cargo, told),
    )


def completed_load(load: CellLoad, entry: StowageEntry) -> CellLoad:
    """A load list's cell with what the line's plan says of the same cell."""
    if load.container and entry.container not in ("", load.container):
        return load
    return replace(
        load,
        container=load.container or entry.container,
        cargo=joined_cargo(load.cargo, entry.cargo),
        weight_kg=entry.weight_kg if load.weight_kg is None else load.weight_kg,
    )


def without_outdated(box: Container, old: StowageEntry, new: StowageEntry) -> Container:
    """The container without the values that an earlier message gave and a later one changes.

    What makes it special stays until a fresh yard list comes: the list may have said so too.
    """

    def outdated(
        own: object, before: object, now: object, names: tuple[str, ...]
    ) -> dict[str, Any]:
        return {
            name: getattr(now, name)
            for name in names
            if getattr(own, name) == getattr(before, name) and getattr(now, name) not in (None, "")
        }

    plain = tuple(name for name in _DETAILS if name not in ("dangerous", "oversize", "bundled"))
    cargo = replace(box.cargo, **outdated(box.cargo, old.cargo, new.cargo, plain))
    fresh = replace(
        box, cargo=cargo, **outdated(box, old, new, ("pod", "size", "type", "weight_kg"))
    )
    return fresh if has_own_name(box) else replace(fresh, group="")


def joined_cargo(own: Cargo, told: Cargo) -> Cargo:
    """Dangerous, out of gauge, bundled or running in either source is so in both."""
    if own == NO_DETAILS or told in (own, NO_DETAILS):
        return told if own == NO_DETAILS else own
    lacking = {
        name: getattr(told, name) for name in _DETAILS if getattr(own, name) in (None, "", ())
    }
    oversize = own.oversize or told.oversize
    if own.oversize and told.oversize:
        oversize = Oversize(*map(max, own.oversize, told.oversize))
    return replace(
        replace(own, **lacking),
        half_height=own.half_height or (told.half_height and not own.iso_code),
        live_reefer=own.live_reefer
        or (own.live_reefer if told.live_reefer is None else told.live_reefer),
        dangerous=_joined_goods(own.dangerous, told.dangerous),
        oversize=oversize,
        bundled=tuple(dict.fromkeys(own.bundled + told.bundled)),
    )


def disagreements(box: Container, entry: StowageEntry, *, tells_special: bool) -> Iterator[Message]:
    """What the yard list and a message say differently, and which of them counts.

    `tells_special` says that the yard list marks dangerous goods at all.
    """
    own, told = box.cargo, entry.cargo
    if own.dangerous and not told.dangerous and entry.segments:
        yield message("dangerous goods in the yard list but not in the message; kept as dangerous")
    elif told.dangerous and not own.dangerous and tells_special:
        yield message("dangerous goods in the message but not in the yard list; kept as dangerous")
    elif told.dangerous and len(_joined_goods(own.dangerous, told.dangerous)) > len(told.dangerous):
        yield message("the yard list and the message give different dangerous goods; both count")
    if own.oversize and not told.oversize and entry.segments:
        yield message("out of gauge in the yard list but not in the message; kept as out of gauge")
    if {own.live_reefer, told.live_reefer} == {True, False}:
        yield message("a live reefer in only one of the yard list and the message; kept as live")
    if {own.empty, told.empty} == {True, False}:
        yield message("the yard list and the message differ on full or empty; the list counts")
    if _differ(own.temperature_c, told.temperature_c, _SAME_CELSIUS):
        yield message(
            "{own} °C in the yard list but {told} °C in the message; the list counts",
            own=own.temperature_c,
            told=told.temperature_c,
        )
    if _differ(box.weight_kg, entry.weight_kg, _SAME_WEIGHT_KG):
        yield message(
            "{own:,} kg in the yard list but {told:,} kg in the message; the list counts",
            own=box.weight_kg,
            told=entry.weight_kg,
        )
    pairs = ((box.pod, entry.pod), (box.size, entry.size), (box.type, entry.type))
    if any(first and second and first != second for first, second in pairs):
        yield message(
            "{own} in the yard list but {told} in the message; the list counts",
            own=group_name(box.pod, box.size, box.type),
            told=entry.group,
        )


def has_own_name(box: Container) -> bool:
    """Whether the list or the planner has named its group, rather than its port, size and type."""
    return box.group not in ("", group_name(box.pod, box.size, box.type))


def _joined_goods(
    own: tuple[DangerousGoods, ...], told: tuple[DangerousGoods, ...]
) -> tuple[DangerousGoods, ...]:
    """The substances of both, less those that only repeat another in less detail."""

    def is_part(goods: DangerousGoods, of: DangerousGoods) -> bool:
        return all(part in ("", whole) for part, whole in zip(goods, of, strict=True))

    extra = tuple(goods for goods in own if not any(is_part(goods, other) for other in told))
    return tuple(g for g in told if not any(is_part(g, other) for other in extra)) + extra


def _differ(first: float | None, second: float | None, tolerance: float) -> bool:
    return first is not None and second is not None and abs(first - second) > tolerance
