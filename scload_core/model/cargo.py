"""What is known of a container's cargo, or asked of it by a cell, and the planner's cargo rules."""

from dataclasses import dataclass
from typing import NamedTuple

from scload_core.errors import InputError
from scload_core.message import message
from scload_core.model.validation import MAX_KG, require_range

MATCHES = ("height", "temperature", "operator", "stowage_code", "platform", "pallet_wide")
"""The details that the planner may require to be the same in a cell and its container."""


class DangerousGoods(NamedTuple):
    """One dangerous substance. Both parts are empty where a list only flags the container."""

    imdg_class: str = ""
    un_number: str = ""


class Oversize(NamedTuple):
    """How far cargo sticks out of its container. All are 0 where a list only flags it."""

    front_cm: int = 0
    back_cm: int = 0
    left_cm: int = 0
    right_cm: int = 0
    top_cm: int = 0


@dataclass(frozen=True, slots=True, kw_only=True)
class Cargo:
    """The details that a group's name leaves out. None means that the file does not say.

    `bundled` lists the units that are attached to this one and travel with it.
    """

    iso_code: str = ""
    length_ft: int | None = None
    high_cube: bool | None = None
    half_height: bool = False
    platform: bool | None = None
    pallet_wide: bool | None = None
    empty: bool | None = None
    live_reefer: bool | None = None
    temperature_c: float | None = None
    dangerous: tuple[DangerousGoods, ...] = ()
    oversize: Oversize | None = None
    bundled: tuple[str, ...] = ()
    operator: str = ""
    stowage_codes: tuple[str, ...] = ()

    @property
    def is_special(self) -> bool:
        """Whether it is dangerous, out of gauge or a bundle, and so has a cell of its own."""
        return bool(self.dangerous or self.oversize or self.bundled)


NO_DETAILS = Cargo()


@dataclass(frozen=True, kw_only=True)
class CargoRules:
    """The planner's choices about which container may fill which cell.

    `weight_tolerance_kg` is how far a container may be from its cell's planned weight; None turns
    that rule off. The deck's and the hold's tolerance say how much heavier than the one beneath a
    container may be before it is an inversion. `place_special` lets scload place special cargo of
    which the cells say nothing. `enforced` is false in a project from before these rules.
    """

    weight_tolerance_kg: int | None = 2500
    deck_tolerance_kg: int = 2000
    hold_tolerance_kg: int = 2000
    must_match: frozenset[str] = frozenset({"height"})
    place_special: bool = False
    enforced: bool = True

    def __post_init__(self) -> None:
        require_range(
            message("the weight tolerance in kg"), self.weight_tolerance_kg or 0, 0, MAX_KG
        )
        require_range(message("the deck's tolerance in kg"), self.deck_tolerance_kg, 0, MAX_KG)
        require_range(message("the hold's tolerance in kg"), self.hold_tolerance_kg, 0, MAX_KG)
        if unknown := self.must_match.difference(MATCHES):
            raise InputError(
                message("{name} is not one of {names}", name=min(unknown), names=list(MATCHES))
            )
