"""What is said of a plan as a whole, the same in the window, on paper and on the command line."""

import math

from scload_core.message import message
from scload_core.model import Problem
from scload_core.reports.wording import NEGLIGIBLE_SHARE, duration, metres, percent
from scload_core.result import Result


def headline(result: Result) -> str:
    """What the search priced, each figure against the yardstick.

    For `travel`: "27,900 m, 42% less than nearest-bay, at most 9% above the optimum". Otherwise:
    "Loaded in 9 h 10 min (nearest-bay: 9 h 55 min), 5 rehandles (150), 9,100 m driven (4,970 m)".
    """
    if minimises_travel(result):
        parts = [part for part in (metres(result.travel_m), saving(result), proof(result)) if part]
    else:
        (first, against), *others = _priced_figures(result)
        yardstick = yardstick_name(result.problem)
        parts = [message("{own} ({name}: {other})", own=first, name=yardstick, other=against)]
        parts += [message("{own} ({other})", own=own, other=other) for own, other in others]
    return message("{parts}", parts=parts)


def minimises_travel(result: Result) -> bool:
    return result.settings.objective_for(result.problem) == "travel"


def _priced_figures(result: Result) -> list[tuple[str, str]]:
    """Each figure in words, with the yardstick's. A finish that had no price comes last."""
    own, other, problem = result.evaluation, result.nearest_evaluation, result.problem
    figures: list[tuple[str, str]] = []
    if problem.yard.containers or own.rehandles:
        count = message("{count} rehandles", count=f"{own.rehandles:,}")
        figures.append(
            (message("1 rehandle") if own.rehandles == 1 else count, f"{other.rehandles:,}")
        )
    figures.append(
        (message("{metres} driven", metres=metres(own.travel_m)), metres(other.travel_m))
    )
    finish, against = message("loaded in {time}", time=duration(own.finish_s)), other.finish_s
    if problem.finish_price:
        return [(finish.capitalised(), duration(against)), *figures]
    return [*figures, (finish, duration(against))]


def yardstick_name(problem: Problem) -> str:
    """The simple rule that a plan is measured against, as it is called within a sentence."""
    return message("nearest-bay") if problem.fleet.as_in_paper else message("the dispatcher")


def yardstick_title(problem: Problem) -> str:
    """The same as a heading."""
    return message("Nearest-bay") if problem.fleet.as_in_paper else message("Dispatcher")


def yardstick_note(problem: Problem) -> str:
    if not problem.fleet.as_in_paper:
        return message(
            "The dispatcher is the rule of serving the crane that is furthest behind, "
            "with the machine and the container that can be there soonest."
        )
    return message(
        "Nearest-bay is the rule of always driving to the nearest bay that has the group."
    )


def saving(result: Result) -> str:
    """How the plan's travel compares with the yardstick's."""
    yardstick, share = yardstick_name(result.problem), percent(abs(result.saving))
    if abs(result.saving) < NEGLIGIBLE_SHARE:
        return message("the same as {yardstick}", yardstick=yardstick)
    if result.saving > 0:
        return message("{share} less than {yardstick}", share=share, yardstick=yardstick)
    return message("{share} more than {yardstick}", share=share, yardstick=yardstick)


def proof(result: Result) -> str:
    """What is proved about the metres, if they are what was minimised; otherwise empty."""
    if result.proved == "travel":
        return message("proved optimal")
    if result.gap is None or not minimises_travel(result):
        return ""
    # "At most" stays true only if the gap is rounded up.
    steps = 1000 if result.gap < 0.01 else 100
    gap = math.ceil(round(result.gap * steps, 6)) / steps
    if not gap:
        return message("no plan drives less")
    return message("at most {share} above the optimum", share=percent(gap))


def bounds(result: Result) -> list[str]:
    """Sentences on what no plan can beat. Each names its own quantity."""
    lines: list[str] = []
    if not minimises_travel(result) and result.problem.finish_price:
        # A bound stays true only if it is rounded down.
        soonest = duration(result.finish_bound_s // 60 * 60)
        lines.append(
            message(
                "With this work schedule and fleet, no plan ends in under {time}.", time=soonest
            )
        )
    if result.proved == "machine_time":
        lines.append(message("No plan needs less time for driving and set-ups."))
    elif result.proved == "objective":
        lines.append(message("No plan has a lower total cost."))
    if result.lower_bound_m and result.proved != "travel":
        least = metres(math.floor(result.lower_bound_m))
        lines.append(message("No plan drives less than {metres}.", metres=least))
    return lines


def inversions_line(result: Result) -> str:
    return message(
        "Heavy containers over light ones in the ship: {own} ({name}: {other})",
        own=f"{result.evaluation.inversions:,}",
        name=yardstick_name(result.problem),
        other=f"{result.nearest_evaluation.inversions:,}",
    )
