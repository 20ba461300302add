"""A project from the JSON values that `writing` makes."""

from collections.abc import Callable
from typing import TypeVar

from scload_core.errors import InvalidPlanError
from scload_core.formats.project_file.node import DamageError, Node
from scload_core.model import (
    Block,
    Cell,
    CellLoad,
    Container,
    Crane,
    Equipment,
    Layout,
    Move,
    PinnedContainer,
    PinnedStop,
    Plan,
    Problem,
    Restrictions,
    Route,
    Schedule,
    Settings,
    Step,
    Stock,
    Stop,
    Yard,
    YardBay,
)
from scload_core.model.stowage import StowageEntry, StowageMessage
from scload_core.model.validation import MAX_CONTAINERS, require_range
from scload_core.project import Project
from scload_core.result import Result

T = TypeVar("T")


def read_project(node: Node) -> Project:
    problem = node["problem"].read(_problem)
    return Project(
        problem=problem,
        settings=node["settings"].read(_settings),
        result=node["plan"].optional(lambda plan: _result(plan, problem)),
        kept=node["kept_plans"].each(lambda plan: _result(plan, problem)),
        vessel=node["vessel"].text(),
        voyage=node["voyage"].text(),
        group_names={pair["from"].text(): pair["to"].text() for pair in node["group_names"]},
        messages=node["messages"].each(_message),
        stack_limit_kg=node["stack_limit_kg"].whole(),
    )


def _problem(node: Node, base: Problem | None = None) -> Problem:
    """A problem. With a `base`, the parts that are not given are the base's."""

    def part(key: str, reader: Callable[[Node], T], shared: Callable[[Problem], T]) -> T:
        return shared(base) if base and key not in node else node[key].read(reader)

    return Problem(
        part("layout", _layout, lambda p: p.layout),
        part("yard", _yard, lambda p: p.yard),
        part("cranes", lambda cranes: Schedule(cranes.each(_crane)), lambda p: p.schedule),
        equipment=part("equipment", _equipment, lambda p: p.equipment),
        restrictions=part("restrictions", _restrictions, lambda p: p.restrictions),
        done=part("done", lambda moves: moves.each(_move), lambda p: p.done),
        inversion_s=part("inversion_s", Node.number, lambda p: p.inversion_s),
    )


def _bay(node: Node) -> YardBay:
    return YardBay(node["block"].text(), node["bay"].whole())


def _cell(node: Node) -> Cell:
    return Cell.parse(node.text())


def _layout(node: Node) -> Layout:
    distances = {(_bay(d["from"]), _bay(d["to"])): d["metres"].number() for d in node["distances"]}
    return Layout(node["blocks"].each(_block), distances, node["guessed"].flag())


def _block(node: Node) -> Block:
    x, y = node["x"].number(), node["y"].number()
    return Block(node["name"].text(), x, y, node["bays"].whole(), node["bay_pitch"].number())


def _yard(node: Node) -> Yard:
    counts = node["stock"].each(lambda s: Stock(_bay(s), s["group"].text(), s["quantity"].whole()))
    return Yard(counts, node["containers"].each(_container))


def _container(node: Node) -> Container:
    return Container(
        number=node["number"].text(),
        bay=_bay(node),
        row=node["row"].whole(),
        tier=node["tier"].whole(),
        group=node["group"].text(),
        pod=node["pod"].text(),
        size=node["size"].text(),
        type=node["type"].text(),
        weight_kg=node["weight_kg"].optional(Node.whole),
    )


def _crane(node: Node) -> Crane:
    return Crane(
        name=node["name"].text(),
        steps=node["steps"].each(_step),
        start=node["start"].optional(_bay),
        finish=node["finish"].optional(_bay),
        sequences=node["sequences"].each(Node.whole),
    )


def _step(node: Node) -> Step:
    loads = node["cells"].each(lambda load: CellLoad(_cell(load["cell"]), load["container"].text()))
    return Step(node["group"].text(), node["quantity"].whole(), loads)


def _equipment(node: Node) -> Equipment:
    return Equipment(
        speed_m_s=node["speed_m_s"].number(),
        setup_s=node["setup_s"].number(),
        handling_s=node["handling_s"].number(),
        rehandle_s=node["rehandle_s"].number(),
        trailer_s=node["trailer_s"].number(),
        trailers=node["trailers"].whole(),
        crane_moves_per_hour=node["crane_moves_per_hour"].number(),
    )


def _restrictions(node: Node) -> Restrictions:
    return Restrictions(
        pinned_stops=node["pinned_stops"].each(_pinned_stop),
        pinned_containers=node["pinned_containers"].each(_pinned_container),
        closed_bays=frozenset(node["closed_bays"].each(_bay)),
        closed_blocks=frozenset(node["closed_blocks"].each(Node.text)),
        held=frozenset(node["held"].each(Node.text)),
        keep_named=node["keep_named"].flag(),
    )


def _pinned_stop(node: Node) -> PinnedStop:
    quantity = node["quantity"].whole()
    return PinnedStop(node["crane"].text(), node["move"].whole(), quantity, _bay(node))


def _pinned_container(node: Node) -> PinnedContainer:
    return PinnedContainer(node["crane"].text(), node["move"].whole(), node["container"].text())


def _move(node: Node) -> Move:
    return Move(
        crane=node["crane"].text(),
        number=node["move"].whole(),
        step=node["step"].whole() - 1,
        group=node["group"].text(),
        bay=_bay(node),
        container=node["container"].optional(_container),
        cell=node["cell"].optional(_cell),
        blockers=node["blockers"].each(Node.text),
        metres=node["metres"].number(),
        leave_s=node["leave_s"].number(),
        bay_wait_s=node["bay_wait_s"].number(),
        start_s=node["start_s"].number(),
        end_s=node["end_s"].number(),
        lift_s=node["lift_s"].number(),
        crane_wait_s=node["crane_wait_s"].number(),
    )


def _message(node: Node) -> StowageMessage:
    return StowageMessage(
        source=node["source"].text(),
        vessel=node["vessel"].text(),
        selects=node["selects"].flag(),
        entries=node["containers"].each(_entry),
    )


def _entry(node: Node) -> StowageEntry:
    return StowageEntry(
        container=node["number"].text(),
        pod=node["pod"].text(),
        size=node["size"].text(),
        type=node["type"].text(),
        weight_kg=node["weight_kg"].optional(Node.whole),
    )


def _settings(node: Node) -> Settings:
    return Settings(
        engine=node["engine"].text(),
        objective=node["objective"].optional(Node.text),
        seconds=node["seconds"].optional(Node.number),
        generations=node["generations"].optional(Node.whole),
        seed=node["seed"].whole(),
        population=node["population"].whole(),
        crossover=node["crossover"].number(),
        mutation=node["mutation"].number(),
    )


def _result(node: Node, base: Problem) -> Result:
    result = Result(
        problem=node["problem"].read(lambda parts: _problem(parts, base)),
        plan=node["routes"].read(_plan),
        nearest=node["nearest_routes"].read(_plan),
        settings=node["settings"].read(_settings),
        lower_bound_m=node["lower_bound_m"].optional(Node.number),
        optimal=node["optimal"].flag(),
        generations=node["generations"].whole(),
        search_s=node["search_s"].number(),
        name=node["name"].text(),
        revision=node["revision"].whole(),
    )
    try:
        _ = result.evaluation, result.nearest_evaluation
    except InvalidPlanError as error:
        raise DamageError(f"{node.path} is not a valid plan: {error}") from error
    except KeyError as error:
        raise DamageError(f"{node.path} uses block {error}, which its layout lacks") from error
    return result


def _plan(node: Node) -> Plan:
    routes = node.each(lambda route: Route(route["crane"].text(), route["stops"].each(_stop)))
    picks = sum(stop.quantity for route in routes for stop in route.stops)
    require_range("the number of picks", picks, 0, MAX_CONTAINERS)
    return Plan(routes)


def _stop(node: Node) -> Stop:
    containers = node["containers"].each(Node.text)
    return Stop(node["step"].whole() - 1, _bay(node), node["quantity"].whole(), containers)
