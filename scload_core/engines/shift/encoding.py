"""From a problem and a valid plan to arrays, and from genes back to a plan."""

from collections.abc import Sequence

import numpy as np

from scload_core.engines.shift.arrays import (
    MOVE,
    NEVER,
    NONE,
    PICK,
    RATES,
    Draft,
    Genes,
    Ints,
    Records,
    Tables,
    new_draft,
)
from scload_core.engines.shift.cargo_tables import CargoTables
from scload_core.engines.shift.lift_tables import LiftTables
from scload_core.evaluation import Evaluation
from scload_core.evaluation.simulator import MachineState, Simulator
from scload_core.model import Assignment, Pick, Plan, Problem, Route, YardBay
from scload_core.search.rng import Rng
from scload_core.search.roads import NOWHERE, build_roads


class Encoding:
    """The open moves of a problem as `tables`, and the given plan as `genes`.

    With `metres_only`, nothing costs but driving. With `keep_bays`, every move stays in its bay.
    """

    def __init__(
        self, problem: Problem, plan: Plan, figures: Evaluation, metres_only: bool, keep_bays: bool
    ) -> None:
        self._problem, simulator = problem, Simulator(problem)
        done, out = problem.done_by_crane, problem.fleet.out
        self.moves = [m for route in figures.routes for m in route.moves[len(done[route.crane]) :]]
        self._machines = [s for name, s in simulator.machines.items() if name not in out]
        places = [bay for state in self._machines for bay in (state.bay, state.machine.finish)]
        self._bays = sorted(problem.yard.bays.union(filter(None, places)))
        self._bay_row = {bay: row for row, bay in enumerate(self._bays)}
        moves = np.zeros(len(self.moves) + 2 * len(self._machines), MOVE)
        self._cargo = CargoTables(problem, plan, self.moves, self._bay_row, moves)
        if keep_bays:
            moves["fixed_bay"][: len(self.moves)] = self._cargo.boxes["bay"][self._cargo.chosen]
        self._lifts = LiftTables(problem, simulator.quayside.lifts, figures, moves)
        self._add_places(moves)
        areas: dict[YardBay | str, int] = {}
        area_of_bay = [areas.setdefault(simulator.area(bay), len(areas)) for bay in self._bays]
        self.tables = Tables(
            rates=self._rates(metres_only),
            moves=moves,
            boxes=self._cargo.boxes,
            fits=self._cargo.fits,
            edges=self._lifts.edges,
            breaks=self._lifts.breaks,
            shares=self._cargo.shares,
            room_kg=self._cargo.room_kg,
            area_of_bay=np.array(area_of_bay, np.int64),
            area_free_s=np.array([simulator.area_free_s.get(area, 0.0) for area in areas]),
            roads=build_roads(problem.layout, self._bays, (), 0.0),
        )
        row = {state.machine.name: index for index, state in enumerate(self._machines)}
        machine = np.array([row[move.machine] for move in self.moves], np.int64)
        self.genes = Genes(self._first_order(), self._cargo.chosen, machine)
        self._picks = self._blank_picks()

    def new_draft(self, rng: Rng) -> Draft:
        return new_draft(self.tables, self._picks, self._lifts.lifts, len(self.genes.order), rng)

    def plan(self, genes: Genes) -> Plan:
        done = self._problem.done_by_crane
        picks = {crane: [move.pick for move in own] for crane, own in done.items()}
        bays, numbers = self.tables.boxes["bay"][genes.box].tolist(), self._cargo.numbers
        for move, box, bay in zip(self.moves, genes.box.tolist(), bays, strict=True):
            picks[move.crane].append(Pick(move.step, self._bays[bay], numbers[box]))
        names, machine = [state.machine.name for state in self._machines], genes.machine.tolist()
        dispatch = tuple(
            Assignment(self.moves[node].crane, self.moves[node].number, names[machine[node]])
            for node in genes.order[genes.order >= 0].tolist()
        )
        routes = tuple(Route.from_picks(crane, own) for crane, own in picks.items())
        return Plan(routes, dispatch=dispatch)

    def _add_places(self, moves: Records) -> None:
        """Note where each move leaves its machine, and where done work has left each."""
        problem, count = self._problem, len(self.moves)
        direct, worked = problem.fleet.is_direct, {move.machine for move in problem.done}
        ship_bays = [move.cell.bay if direct and move.cell else None for move in self.moves]
        ship_bays += [state.ship_bay for state in self._machines]
        moves["has_worked"][:count] = True
        for row, state in enumerate(self._machines, count):
            moves["has_worked"][row] = state.machine.name in worked
        if quay := problem.layout.quay:
            rows = [row for row, bay in enumerate(ship_bays) if bay is not None]
            moves["at_quay"][rows] = True
            moves[["quay_x", "quay_y"]][rows] = [quay.point(ship_bays[row] or 0) for row in rows]

    def _blank_picks(self) -> Records:
        picks = np.zeros(len(self.tables.moves), PICK)
        for name in ("box", "area", "prev", "next", "area_prev", "area_next", "saved"):
            picks[name] = NONE
        picks["node"] = np.arange(len(picks))
        starts, finishes = picks[len(self.moves) :].reshape(2, -1)
        starts["key"], finishes["key"], finishes["tail_s"] = NEVER, -NEVER, NEVER
        starts["machine"] = np.arange(len(starts))
        starts["free_s"] = [state.free_s for state in self._machines]
        starts["bay"] = self._rows([state.bay for state in self._machines])
        finishes["bay"] = self._rows([state.machine.finish for state in self._machines])
        return picks

    def _rows(self, bays: Sequence[YardBay | None]) -> list[int]:
        return [self._bay_row[bay] if bay else NOWHERE for bay in bays]

    def _first_order(self) -> Ints:
        """By time. A machine that drives to the quay may start before its gate, but not here."""
        lifts, count = self._lifts, len(self.moves)
        start_s = np.array([move.start_s for move in self.moves])
        gate_s = lifts.lifts["start_s"][self.tables.moves["gate"][:count]]
        nodes = np.concatenate([~lifts.open, np.arange(count)])
        lift_s = lifts.lifts["start_s"][lifts.open]
        keys = np.concatenate([lift_s, np.maximum(start_s, gate_s)])
        order = np.lexsort((np.concatenate([lift_s, start_s]), nodes >= 0, keys))
        return nodes[order].astype(np.int64)

    def _rates(self, metres_only: bool) -> Records:
        problem, rates, price = self._problem, np.zeros(1, RATES), float(not metres_only)
        equipment, machines = problem.equipment, self._machines
        own = {
            "moves": len(self.moves),
            "machines": len(machines),
            "direct": problem.fleet.is_direct,
            "same_finish": _same_finish(machines),
            "reach": 2 * equipment.trailers * len(problem.schedule.cranes),
            "stride": max(16, len(machines)),
            "done_finish_s": self._lifts.done_finish_s,
            "setup_price": price,
            "rehandle_cost": price * equipment.rehandle_s,
            "inversion_cost": price * problem.inversion_s,
            "finish_price": price * problem.finish_price,
        }
        for name in RATES.names or ():
            rates[name] = own[name] if name in own else getattr(equipment, name)
        return rates


def _same_finish(machines: Sequence[MachineState]) -> bool:
    return len({state.machine.finish for state in machines}) == 1
