"""The planner's changes to a project, as pure functions."""

from scload_core.editing.arranged import confirm_layout
from scload_core.editing.cargo_rules import enforce_cargo_rules, set_stack_limits
from scload_core.editing.choices import containers_for, pin_other_container
from scload_core.editing.close_up import close_stacks
from scload_core.editing.corrections import mark_not_done, took_other_container
from scload_core.editing.crane_plan import (
    MAX_CRANES,
    crane_finishes,
    enough_cranes,
    has_given_times,
    plan_cranes,
    planned_moves,
)
from scload_core.editing.cranes import (
    add_crane,
    add_steps,
    delete_crane,
    free_crane_name,
    number_cranes,
    rename_crane,
    return_to_start,
    set_common_positions,
    set_crane_times,
)
from scload_core.editing.fleet import in_service, set_out_of_service, use_own_carriers, use_pool
from scload_core.editing.hatch_transfer import give_hatch
from scload_core.editing.kept_plans import (
    can_restore,
    can_restore_data,
    delete_plan,
    keep_plan,
    listed_plans,
    rename_plan,
)
from scload_core.editing.leave_out import leave_out_impossible
from scload_core.editing.plan import (
    RestrictionEntry,
    hold,
    lift_restrictions,
    pin_container,
    pin_stop,
    release,
    reorder_stops,
    restrict,
    restrictions_in_force,
    unpin,
)
from scload_core.editing.progress import mark_done, refresh_yard
from scload_core.editing.quay import (
    blocks_under_ship,
    first_quay,
    last_ship_bay,
    quay_is_guessed,
    set_quay,
    turn_ship,
)
from scload_core.editing.remedies import (
    can_leave_out,
    release_needed,
    remove_unmet_pins,
    reopen_needed,
)
from scload_core.editing.repair import is_under_way, repair_project
from scload_core.editing.restore import restore_left_out
from scload_core.editing.revisions import (
    adopt_result,
    as_next_revision,
    hand_out,
    last_revision,
    use_plan,
    with_history,
    with_plan,
)
from scload_core.editing.special_cargo import (
    Place,
    hold_undecided,
    let_scload_place,
    place_by_hand,
    place_undecided,
    places_for,
)
from scload_core.editing.steps import (
    change_step,
    delete_steps,
    give_steps,
    locked_steps,
    move_steps,
)
from scload_core.editing.times import set_now, set_start
from scload_core.editing.yard.blocks import (
    add_block,
    change_block,
    extend_layout,
    next_block,
    off_layout,
    remove_block,
)
from scload_core.editing.yard.closures import close_bay, close_block, reopen_bay, reopen_block
from scload_core.editing.yard.losses import bays_beyond, losses
from scload_core.editing.yard.positions import set_positions
from scload_core.editing.yard.stacking import bay_size
from scload_core.editing.yard.stock import move_containers, move_stock, set_containers, set_stock
from scload_core.editing.yard_changes import YardChanges

__all__ = [
    "MAX_CRANES",
    "Place",
    "RestrictionEntry",
    "YardChanges",
    "add_block",
    "add_crane",
    "add_steps",
    "adopt_result",
    "as_next_revision",
    "bay_size",
    "bays_beyond",
    "blocks_under_ship",
    "can_leave_out",
    "can_restore",
    "can_restore_data",
    "change_block",
    "change_step",
    "close_bay",
    "close_block",
    "close_stacks",
    "confirm_layout",
    "containers_for",
    "crane_finishes",
    "delete_crane",
    "delete_plan",
    "delete_steps",
    "enforce_cargo_rules",
    "enough_cranes",
    "extend_layout",
    "first_quay",
    "free_crane_name",
    "give_hatch",
    "give_steps",
    "hand_out",
    "has_given_times",
    "hold",
    "hold_undecided",
    "in_service",
    "is_under_way",
    "keep_plan",
    "last_revision",
    "last_ship_bay",
    "leave_out_impossible",
    "let_scload_place",
    "lift_restrictions",
    "listed_plans",
    "locked_steps",
    "losses",
    "mark_done",
    "mark_not_done",
    "move_containers",
    "move_steps",
    "move_stock",
    "next_block",
    "number_cranes",
    "off_layout",
    "pin_container",
    "pin_other_container",
    "pin_stop",
    "place_by_hand",
    "place_undecided",
    "places_for",
    "plan_cranes",
    "planned_moves",
    "quay_is_guessed",
    "refresh_yard",
    "release",
    "release_needed",
    "remove_block",
    "remove_unmet_pins",
    "rename_crane",
    "rename_plan",
    "reopen_bay",
    "reopen_block",
    "reopen_needed",
    "reorder_stops",
    "repair_project",
    "restore_left_out",
    "restrict",
    "restrictions_in_force",
    "return_to_start",
    "set_common_positions",
    "set_containers",
    "set_crane_times",
    "set_now",
    "set_out_of_service",
    "set_positions",
    "set_quay",
    "set_stack_limits",
    "set_start",
    "set_stock",
    "took_other_container",
    "turn_ship",
    "unpin",
    "use_own_carriers",
    "use_plan",
    "use_pool",
    "with_history",
    "with_plan",
]
