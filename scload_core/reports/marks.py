"""The trade's short marks for special cargo, and the same in words."""

from scload_core.message import message
from scload_core.model import Cargo, DangerousGoods, Oversize


def cargo_marks(cargo: Cargo) -> tuple[str, ...]:
    """For example ("IMDG 3", "RF -18°C", "HC"), the most important first. Alike in any language."""
    marks = (
        cargo.dangerous and imdg_mark(cargo),
        cargo.oversize and "OOG",
        cargo.bundled and "BDL",
        cargo.live_reefer and f"RF {temperature(cargo)}".strip(),
        cargo.empty and "MT",
        cargo.high_cube and "HC",
    )
    return tuple(mark for mark in marks if isinstance(mark, str))


def cargo_words(cargo: Cargo) -> tuple[str, ...]:
    """A message for each thing that `cargo_marks` abbreviates."""
    words = [_dangerous(goods) for goods in dict.fromkeys(cargo.dangerous)]
    if cargo.oversize:
        words.append(oversize_words(cargo.oversize))
    if cargo.bundled:
        words.append(_detailed(message("Bundle"), list(cargo.bundled)))
    if cargo.live_reefer:
        words.append(_detailed(message("Live reefer"), [temperature(cargo)]))
    if cargo.empty:
        words.append(message("Empty container"))
    if cargo.high_cube:
        words.append(message("High cube"))
    return tuple(words)


def marks_key() -> str:
    return message(
        "IMDG: dangerous goods, with their class. OOG: oversize. BDL: bundle. RF: live reefer. "
        "MT: empty. HC: high cube."
    )


def imdg_mark(cargo: Cargo) -> str:
    return f"IMDG {imdg_classes(cargo)}".strip()


def imdg_classes(cargo: Cargo) -> str:
    """For example "3/6.1"; empty if a list only flags the container."""
    return "/".join(sorted({goods.imdg_class for goods in cargo.dangerous} - {""}))


def temperature(cargo: Cargo) -> str:
    return "" if cargo.temperature_c is None else f"{cargo.temperature_c:+g}°C"


def _dangerous(goods: DangerousGoods) -> str:
    imdg_class = goods.imdg_class and message("class {number}", number=goods.imdg_class)
    un_number = goods.un_number and f"UN {goods.un_number}"
    return _detailed(message("Dangerous goods"), [imdg_class, un_number])


def oversize_words(size: Oversize) -> str:
    sides = (
        (size.top_cm, message("{cm} cm on top", cm=size.top_cm)),
        (size.left_cm, message("{cm} cm to the left", cm=size.left_cm)),
        (size.right_cm, message("{cm} cm to the right", cm=size.right_cm)),
        (size.front_cm, message("{cm} cm in front", cm=size.front_cm)),
        (size.back_cm, message("{cm} cm behind", cm=size.back_cm)),
    )
    return _detailed(message("Oversize"), [text for cm, text in sides if cm])


def _detailed(name: str, details: list[str]) -> str:
    known = [detail for detail in details if detail]
    return message("{name}: {details}", name=name, details=known) if known else name
