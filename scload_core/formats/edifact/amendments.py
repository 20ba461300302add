"""What is in force once messages have added to, changed, replaced and cancelled each other."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from scload_core.formats.edifact.entries import cleared, without
from scload_core.message import message
from scload_core.model.stowage import (
    ADD,
    CANCEL,
    DELETE,
    ORIGINAL,
    REPLACE,
    StowageMessage,
)

_Note = Callable[[StowageMessage, str], None]


@dataclass
class _Standing:
    """A message in force, and the references of all that went into it."""

    message: StowageMessage
    references: set[str]


def names_all(plan: StowageMessage) -> bool:
    """Whether every cell has a container number. Containers that it omits then stay behind."""
    return all(entry.container for entry in plan.entries)


def in_force(
    messages: Iterable[StowageMessage], note: _Note = lambda _about, _text: None
) -> list[StowageMessage]:
    """The messages with their amendments worked in, in order.

    An amendment waits for the message that it amends. If that never comes, it stands by itself.
    `withdrawn` then holds the containers that must stay behind although no order leaves them out.
    """
    standing: list[_Standing] = []
    waiting: list[StowageMessage] = []
    for new in _without_void(messages, note):
        if new.function == ORIGINAL:
            _add_original(standing, new, note)
        else:
            waiting.append(new)
        while ready := next((m for m in waiting if _targets(standing, m, exact=True)), None):
            waiting.remove(ready)
            _amend(standing, ready, _targets(standing, ready, exact=True), note)
    for new in waiting:
        if targets := _targets(standing, new, exact=False):
            _amend(standing, new, targets, note)
        elif new.function in (DELETE, CANCEL):
            note(new, message("the message takes back an earlier one, which is not here"))
            gone = replace(new, entries=(), aboard=(), discharges=(), withdrawn=new.entries)
            standing.append(_Standing(gone, set()))
        else:
            if new.function != REPLACE:
                cause = message(
                    "the message only amends an earlier one, so it may not list every load"
                )
                note(new, cause)
            _add_original(standing, replace(new, function=ORIGINAL), note)
    return [item.message for item in standing]


def is_copy(new: StowageMessage, old: StowageMessage) -> bool:
    """Whether it only sends the old one again. A copy refers to its own reference."""
    is_marked = new.function == ORIGINAL and new.refers_to == new.reference == old.reference != ""
    return (
        is_marked and (new.line, new.entries) == (old.line, old.entries) and _is_same_call(old, new)
    )


def _without_void(messages: Iterable[StowageMessage], note: _Note) -> list[StowageMessage]:
    """The messages without copies, and without cancelled additions and their cancellations."""
    kept: list[StowageMessage] = []
    for new in messages:
        named = [
            old
            for old in kept
            if old.reference == new.refers_to != ""
            and old.line == new.line
            and _is_same_call(old, new)
        ]
        if any(is_copy(new, old) for old in named):
            note(new, message("the message is a copy of an earlier one, and changes nothing"))
        elif (
            new.function == CANCEL
            and [old.function for old in named] == [ADD]
            and ({e.container for e in new.entries} <= {e.container for e in named[0].entries})
        ):
            kept.remove(named[0])
            note(
                new, message("a message withdraws {count} containers", count=len(named[0].entries))
            )
        else:
            kept.append(new)
    return kept


def _add_original(standing: list[_Standing], new: StowageMessage, note: _Note) -> None:
    """Adds a message. One plan may be split over several messages of a file, which are joined."""
    if not new.selects:
        for old in standing:
            if old.message.source == new.source and _is_same_call(old.message, new):
                _amend(standing, new, [old], note)
                return
    whole = replace(new, entries=without(new.entries, new.withdrawn), withdrawn=())
    standing.append(_Standing(whole, {new.reference}))


def _targets(standing: Sequence[_Standing], new: StowageMessage, *, exact: bool) -> list[_Standing]:
    """What the message amends: what it refers to, or else all that its line has sent."""
    alike = [
        old
        for old in standing
        if old.message.function == ORIGINAL and _is_same_call(old.message, new)
    ]
    if new.selects:
        own = [old for old in alike if old.message.line in ("", new.line) or not new.line]
    else:
        own = alike  # a ship has one plan, whoever sends it
    for candidates in (own, alike):
        named = [old for old in candidates if new.refers_to and new.refers_to in old.references]
        if named and (candidates is own or not exact):
            return named
    if new.refers_to and exact:
        return []
    same = [old for old in own if new.reference and new.reference in old.references]
    return (same if new.function in (REPLACE, CANCEL) else []) or own


def _is_same_call(old: StowageMessage, new: StowageMessage) -> bool:
    def agree(first: str, second: str) -> bool:
        return not (first and second) or first.casefold() == second.casefold()

    is_same_kind = old.selects == new.selects and (
        old.arrival == new.arrival or (not new.is_whole and old.kind == new.kind)
    )
    pairs = (old.vessel, new.vessel), (old.voyage, new.voyage), (old.header.port, new.header.port)
    return is_same_kind and all(agree(*pair) for pair in pairs)


def _amend(
    standing: list[_Standing],
    new: StowageMessage,
    targets: Sequence[_Standing],
    note: _Note,
) -> None:
    listed = [entry for old in targets for entry in old.message.entries]
    before, withdrawn = len(listed), targets[-1].message.withdrawn
    is_named = any({new.refers_to, new.reference} & old.references - {""} for old in targets)
    cancels = new.function == CANCEL and (is_named or not new.entries)
    removes = new.function in (DELETE, CANCEL)
    for old in targets:
        if cancels or new.function == REPLACE:
            old.message = replace(old.message, entries=(), aboard=(), discharges=())
        else:
            old.message = cleared(old.message, new, removes)
    last = targets[-1]
    last.references.add(new.reference)
    if new.function == REPLACE:
        last.message = replace(new, function=ORIGINAL, withdrawn=())
        note(
            new, message("the message replaces an earlier one of {count} containers", count=before)
        )
    elif not removes:
        kept = last.message
        last.message = replace(
            kept,
            entries=kept.entries + without(new.entries, new.withdrawn),
            aboard=kept.aboard + new.aboard,
            discharges=kept.discharges + new.discharges,
        )
    if not new.selects and (removes or (new.function == REPLACE and names_all(new))):
        # Containers that the plan drops must not be chosen for its other cells.
        left = {entry.container for old in targets for entry in old.message.entries}
        withdrawn += tuple(e for e in listed if e.container and e.container not in left)
        last.message = replace(last.message, withdrawn=withdrawn)
    if removes or new.withdrawn:
        lost = before - sum(len(old.message.entries) for old in targets)
        count = lost if removes else len(new.withdrawn)
        note(new, message("a message withdraws {count} containers", count=count))
    if removes and new.selects and not cancels:
        # The line may have listed them in another order too.
        for other in standing:
            if other.message.selects and other.message.line == new.line:
                numbered = [entry for entry in new.entries if entry.container]
                rest = without(other.message.entries, numbered)
                other.message = replace(other.message, entries=rest)
