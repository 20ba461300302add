"""Cargo in a planner's words."""

from collections.abc import Sequence

from scload_core.message import Message, message
from scload_core.model import Cargo, Cell, Move


def place_of(move: Move) -> Message:
    if move.cell:
        return message("cell {cell}", cell=move.cell)
    return message("{crane} move {move}", crane=move.crane, move=move.number)


def about_move(move: Move, what: Message) -> Message:
    return message(
        "{place}, {container}: {what}",
        place=place_of(move),
        container=move.pick.container,
        what=what,
    ).capitalised()


def over_gap(cell: Cell, gap: Cell) -> Message:
    return message("{cell} would stand over {gap}, which stays empty", cell=cell, gap=gap)


def segregation_disclaimer() -> Message:
    return message("scload does not check IMDG segregation.")


def some_of(names: Sequence[str], most: int = 4) -> Message:
    """The first few names, and how many more there are."""
    if len(names) <= most:
        return message("{names}", names=list(names))
    return message("{names} and {count} more", names=list(names[:most]), count=len(names) - most)


def special_marks(cargo: Cargo) -> list[Message]:
    marks = []
    for goods in dict.fromkeys(cargo.dangerous):
        mark = message("Dangerous")
        if goods.imdg_class:
            mark = message("{code}", code=f"IMDG {goods.imdg_class}")
        if goods.un_number:
            mark = message("{mark} {code}", mark=mark, code=f"UN{goods.un_number}")
        marks.append(mark)
    if cargo.oversize:
        marks.append(message("Oversize"))
    if cargo.bundled:
        marks.append(message("Bundle"))
    return marks


def detail(cargo: Cargo, field: str) -> Message:
    """One known detail, as it completes "the container is"."""
    value = getattr(cargo, field)
    match field:
        case "length_ft":
            return message("{feet} feet long", feet=value)
        case "high_cube":
            return message("high cube") if value else message("not high cube")
        case "half_height":
            return message("half height") if value else message("not half height")
        case "empty":
            return message("empty") if value else message("full")
        case "live_reefer":
            return message("a live reefer") if value else message("not a live reefer")
        case "temperature_c":
            return message("set to {degrees:g} °C", degrees=value)
        case "operator":
            return message("operated by {operator}", operator=value)
        case "platform":
            return message("a platform") if value else message("not a platform")
        case "pallet_wide":
            return message("pallet-wide") if value else message("not pallet-wide")
    return message("coded {codes}", codes=list(value))
