"""The bays of a repair, in a yard that has only counts."""

from collections import defaultdict
from functools import partial

from scload_core.engines.repair.old_plan import OldPlan
from scload_core.model import YardBay
from scload_core.rules.matching.graph import MoveIndex
from scload_core.rules.pins import move_pins


def repair_bays(old: OldPlan) -> dict[MoveIndex, YardBay]:
    """Where a bay runs short its latest moves give way, each to the bay with the least detour."""
    problem, left, stocked = old.problem, old.problem.open_stock(), defaultdict(list)
    for bay, group in left:
        stocked[group].append(bay)
    chosen: dict[MoveIndex, YardBay] = {}

    def group_of(key: MoveIndex) -> str:
        return problem.schedule.by_name[key[0]].orders[key[1]].group

    def take(key: MoveIndex, bay: YardBay) -> None:
        if key not in chosen and left[bay, group_of(key)] > 0:
            chosen[key] = bay
            left[bay, group_of(key)] -= 1

    def detour_s(key: MoveIndex, bay: YardBay) -> float:
        """A run of changed moves stays in one bay while it can."""
        before = key[0], key[1] - 1
        return 0.0 if before in changed and chosen[before] == bay else old.visit_s(key, bay)

    for pin in move_pins(problem):
        if pin.bay:
            take((pin.crane, pin.move - 1), pin.bay)
    for key in sorted(old.moves, key=lambda key: (key not in old.next, old.moves[key].start_s)):
        take(key, old.moves[key].bay)
    changed = set(old.open) - chosen.keys()
    for key in sorted(changed):
        bays = (bay for bay in stocked[group_of(key)] if left[bay, group_of(key)] > 0)
        take(key, min(bays, key=partial(detour_s, key)))
    return chosen
