"""A plan in a few lines of English, for the command line."""

from scload_core.reports.headlines import engine_used, headline
from scload_core.reports.wording import duration, metres
from scload_core.result import Result


def plan_summary(result: Result) -> list[str]:
    evaluation, settings = result.evaluation, result.settings
    lines = [headline(result)]
    width = max((len(route.crane) for route in evaluation.routes), default=0)
    for route in evaluation.routes:
        lines.append(
            f"  {route.crane:{width}} {len(route.moves):6,} moves {metres(route.travel_m):>11}"
            f"   done after {duration(route.finish_s)}"
        )
    if result.problem.yard.containers:
        lines.append(f"{evaluation.rehandles} rehandles, {evaluation.inversions} weight inversions")
    lines.append(
        f"Engine {engine_used(result)}, objective {settings.objective_for(result.problem)}: "
        f"{result.generations:,} generations in {result.search_s:.1f} s"
    )
    return lines
