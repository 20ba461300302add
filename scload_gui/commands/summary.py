"""A plan in a few lines of English. The window's wording would need Qt."""

import math

from scload_core.result import Result


def summary(result: Result) -> list[str]:
    evaluation, settings = result.evaluation, result.settings
    headline = f"{result.travel_m:,.0f} m", _saving(result), _proof(result)
    lines = [", ".join(filter(None, headline))]
    width = max((len(route.crane) for route in evaluation.routes), default=0)
    for route in evaluation.routes:
        hours, minutes = divmod(round(route.finish_s / 60), 60)
        lines.append(
            f"  {route.crane:{width}} {len(route.moves):6,} moves {route.travel_m:9,.0f} m"
            f"   done after {hours} h {minutes:02d} min"
        )
    if result.problem.yard.containers:
        lines.append(f"{evaluation.rehandles} rehandles, {evaluation.inversions} weight inversions")
    lines.append(
        f"Engine {settings.engine}, objective {settings.objective_for(result.problem)}: "
        f"{result.generations:,} generations in {result.search_s:.1f} s"
    )
    return lines


def _saving(result: Result) -> str:
    if abs(result.saving) < 0.0005:
        return "the same as nearest-bay"
    return (
        f"{_percent(abs(result.saving))} {'less' if result.saving > 0 else 'more'} than nearest-bay"
    )


def _proof(result: Result) -> str:
    if result.optimal:
        return "proved optimal"
    if result.gap is None:
        return ""
    # "At most" stays true only if the gap is rounded up.
    steps = 1000 if result.gap < 0.01 else 100
    gap = math.ceil(round(result.gap * steps, 6)) / steps
    return f"at most {_percent(gap)} above the optimum" if gap else "no plan drives less"


def _percent(share: float) -> str:
    return f"{share:.1%}" if share < 0.0095 else f"{share:.0%}"
