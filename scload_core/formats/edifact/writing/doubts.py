"""What the planner should know of a BAPLIE before it is sent."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from scload_core.formats.edifact.writing.unit import MAX_REPEATS
from scload_core.message import message
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.project import Project


def plan_warnings(project: Project, standing: Sequence[StowageMessage]) -> Iterator[str]:
    if project.out_of_date:
        yield message("The plan is out of date: the project has been edited since it was made")
    for heading, _ in project.result.evaluation.findings.sections() if project.result else ():
        yield heading
    if not (project.problem.vessel.aboard or any(m.kind == "BAPLIE" for m in standing)):
        yield message(
            "The cargo already aboard is not known, so the BAPLIE shows only what is loaded here. "
            "Import the arrival BAPLIE to complete it"
        )


def cargo_warnings(
    loaded: Sequence[StowageEntry], through: Sequence[StowageEntry]
) -> Iterator[str]:
    """Nothing is made up: what is not known stays blank, and is listed."""
    tests: dict[str, Callable[[StowageEntry], object]] = {
        message("no number"): lambda u: not u.container,
        message("no weight"): lambda u: not u.weight_kg,
        message("no discharge port"): lambda u: not u.pod,
        message("no known size and type"): lambda u: u.cargo.iso_code.endswith("999"),
        message("nothing that says full or empty"): lambda u: u.cargo.empty is None,
        message("a running reefer but no temperature"): lambda u: (
            u.cargo.live_reefer and u.cargo.temperature_c is None
        ),
        message("dangerous goods without a class or UN number"): lambda u: (
            not all(map(all, u.cargo.dangerous))
        ),
        message("oversize cargo without measurements"): lambda u: (
            u.cargo.oversize and not any(u.cargo.oversize)
        ),
        message("more attached units than the nine that are written"): lambda u: (
            len(u.cargo.bundled) > MAX_REPEATS
        ),
    }
    from_lists = [unit for unit in through if not unit.segments]
    found = {what: list(filter(test, (*loaded, *from_lists))) for what, test in tests.items()}
    numbers = Counter(unit.container for unit in (*loaded, *through))
    found[message("no load port")] = from_lists
    found[message("a number that is also aboard in another cell")] = [
        unit for unit in loaded if unit.container and numbers[unit.container] > 1
    ]
    for what, units in found.items():
        if units:
            yield message(
                "Containers with {what}: {count}, first in cell {cell}",
                count=len(units),
                what=what,
                cell=units[0].cell,
            )
