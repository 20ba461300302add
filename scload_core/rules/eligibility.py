"""Which container may fill which cell.

A rule gives the reason that a container may not serve a move's order, or None. `check`, `verify`
and the planner's own edits apply every entry of `RULES`. Weights may have exceptions, so they are
not among these: see `weights.py`.
"""

from collections.abc import Callable
from functools import lru_cache

from scload_core.message import Message, message
from scload_core.model import Cargo, CargoRules, Container, Problem, Restrictions, YardBay
from scload_core.model.schedule import Order
from scload_core.rules.manifest import Manifest, manifest, special_kinds
from scload_core.rules.wording import detail, special_marks

Rule = Callable[[Problem, Order, Container], Message | None]

_ALWAYS_MATCHED = ("length_ft", "empty", "live_reefer")
_MATCHED_BY_CHOICE = {
    "height": ("high_cube", "half_height"),
    "temperature": ("temperature_c",),
    "operator": ("operator",),
    "stowage_code": ("stowage_codes",),
    "platform": ("platform",),
    "pallet_wide": ("pallet_wide",),
}


def why_ineligible(problem: Problem, order: Order, container: Container) -> Message | None:
    """The reason given by the first rule that the container breaks, or None."""
    for rule in RULES:
        if reason := rule(problem, order, container):
            return reason
    return None


def eligible_containers(problem: Problem, order: Order) -> list[Container]:
    own = (box for box in problem.yard.containers if box.group == order.group)
    return [box for box in own if not why_ineligible(problem, order, box)]


def why_wrong_cargo(problem: Problem, order: Order, container: Container) -> Message | None:
    """As `why_ineligible`, whatever the container's group and wherever it stands."""
    return _special_cargo(problem, order, container) or _same_details(problem, order, container)


def matched_details(rules: CargoRules) -> list[str]:
    """The fields of `Cargo` in which a container must agree with its cell."""
    chosen = (fields for name, fields in _MATCHED_BY_CHOICE.items() if name in rules.must_match)
    return [*_ALWAYS_MATCHED, *(field for fields in chosen for field in fields)]


def known_detail(cargo: Cargo, field: str) -> object:
    """The detail in a form to compare, or None if the file does not say."""
    value = getattr(cargo, field)
    if field == "half_height" and not value and cargo.high_cube is None:
        return None
    if value in ("", ()):
        return None
    return frozenset(value) if isinstance(value, tuple) else value


@lru_cache(maxsize=4096)
def why_unlike(rules: CargoRules, asked: Cargo, carried: Cargo) -> Message | None:
    """The first detail that both sides know, and in which they differ."""
    for field in matched_details(rules):
        wanted, actual = known_detail(asked, field), known_detail(carried, field)
        if wanted is not None and actual is not None and wanted != actual:
            return message(
                "the container is {actual}, and the cell is for one that is {wanted}",
                actual=detail(carried, field),
                wanted=detail(asked, field),
            )
    return None


def why_misplaced(known: Manifest, asked: Cargo, carried: Cargo) -> Message | None:
    """Why special cargo that no cell names may not go in this cell, or the cell needs other."""
    wanted, actual = special_kinds(asked), special_kinds(carried)
    if (actual & known.in_cells) - wanted or not _within_what_is_asked(asked, carried):
        return message(
            "the cell is not planned for this cargo ({marks})", marks=special_marks(carried)
        )
    if (wanted & known.in_yard) - actual:
        return message("the cell is kept for other cargo ({marks})", marks=special_marks(asked))
    return None


def imdg_classes(cargo: Cargo) -> set[str]:
    return {goods.imdg_class for goods in cargo.dangerous if goods.imdg_class}


def sticks_out_further(asked: Cargo, carried: Cargo) -> bool:
    if not (asked.oversize and carried.oversize and any(asked.oversize)):
        return False
    return any(cm > room for cm, room in zip(carried.oversize, asked.oversize, strict=True))


def why_closed(restrictions: Restrictions, bay: YardBay) -> Message | None:
    if bay.block in restrictions.closed_blocks:
        return message("block {block} is closed", block=bay.block)
    return message("bay {bay} is closed", bay=bay) if restrictions.closes(bay) else None


def _bay_is_open(problem: Problem, _order: Order, container: Container) -> Message | None:
    return why_closed(problem.restrictions, container.bay)


def _not_on_hold(problem: Problem, _order: Order, container: Container) -> Message | None:
    held = container.number in problem.restrictions.held
    return message("the container is on hold") if held else None


def why_other_group(_problem: Problem, order: Order, container: Container) -> Message | None:
    if container.group == order.group:
        return None
    return message(
        "the move needs {group}, and the container is {actual}",
        group=order.group,
        actual=container.group or message("not for this ship"),
    )


def _special_cargo(problem: Problem, order: Order, container: Container) -> Message | None:
    known, load = manifest(problem), order.load
    if not known.applies:
        return None
    if container.number in known.attached:
        return message("the container travels in a bundle")
    if own := known.reserved.get(container.number):
        if load and load.container == container.number:
            return None
        return message("the container is special cargo for cell {cell}", cell=own.cell)
    if load and load.container in known.reserved:
        return message("the cell is kept for {container}", container=load.container)
    if not (known.in_cells or known.in_yard):
        return None
    return why_misplaced(known, known.asked(load), known.carried(container))


def _same_details(problem: Problem, order: Order, container: Container) -> Message | None:
    known = manifest(problem)
    if not known.applies:
        return None
    asked, carried = known.asked(order.load), known.carried(container)
    return None if asked is carried else why_unlike(problem.cargo_rules, asked, carried)


def _within_what_is_asked(asked: Cargo, carried: Cargo) -> bool:
    wanted, actual = imdg_classes(asked), imdg_classes(carried)
    return not (wanted and actual and wanted != actual) and not sticks_out_further(asked, carried)


RULES: tuple[Rule, ...] = (_bay_is_open, _not_on_hold, why_other_group, why_wrong_cargo)
