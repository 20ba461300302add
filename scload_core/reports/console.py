"""A plan in a few lines of English, for the command line."""

from collections.abc import Iterator, Sequence

from scload_core.reports.changes import Amendment
from scload_core.reports.checks import Checks
from scload_core.reports.headlines import bounds, headline, inversions_line, minimises_travel
from scload_core.reports.wording import discharges_note, duration, metres
from scload_core.result import Result

_MOST_LISTED = 10


def plan_summary(result: Result) -> list[str]:
    problem, checks = result.problem, Checks(result)
    lines = [headline(result), *_holders(result)]
    if problem.yard.containers and minimises_travel(result):
        lines.append(f"Rehandles: {result.evaluation.rehandles:,}")
    if problem.yard.containers and problem.schedule.loads:
        lines.append(inversions_line(result))
    lines += bounds(result)
    if not result.repaired:
        lines.append(
            f"Engine {result.engine_ran}, objective {result.settings.objective_for(problem)}: "
            f"{result.generations:,} generations in {result.search_s:.1f} s"
        )
    lines += [*result.notes, f"Revision {result.label}"]
    for heading, texts in checks.cargo.shortfall():
        lines += [heading, *_first_few(texts)]
    if any(crane.discharges for crane in problem.schedule.cranes):
        lines.append(discharges_note())
    if approvals := checks.cargo.approvals:
        lines.append(f"Cells that need the ship's approval: {len(approvals):,}")
        lines += [f"  {approval.text}" for approval in approvals]
    if exceptions := checks.cargo.exceptions:
        lines.append(f"Weight exceptions: {len(exceptions):,}")
        lines += _first_few([exception.text for exception in exceptions])
    return [*lines, *checks.cargo.caveats, *(warning.text for warning in checks.cranes)]


def change_lines(found: Amendment) -> list[str]:
    texts = [change.text for change in found.changes]
    return [found.summary, *_first_few(texts, "--amendment lists")]


def _holders(result: Result) -> Iterator[str]:
    """A line for each crane, with its own carrier's metres, and one for a pool."""
    evaluation, pooled = result.evaluation, bool(result.problem.fleet.pool)
    width = max((len(route.crane) for route in evaluation.routes), default=0)
    for route in evaluation.routes:
        travel = "" if pooled else f" {metres(route.travel_m):>11}"
        yield (
            f"  {route.crane:{width}} {len(route.moves):6,} moves{travel}"
            f"   done after {duration(route.finish_s)}"
        )
    if pooled:
        counts = [len(machine.moves) for machine in evaluation.machines]
        yield f"  Pool of {len(counts)}: {min(counts):,} to {max(counts):,} moves a machine"


def _first_few(texts: Sequence[str], whole: str = "--pdf and --xlsx list") -> Iterator[str]:
    yield from (f"  {text}" for text in texts[:_MOST_LISTED])
    if len(texts) > _MOST_LISTED:
        yield f"  and {len(texts) - _MOST_LISTED:,} more; {whole} them all"
