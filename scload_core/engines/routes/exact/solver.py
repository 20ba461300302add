"""The solver's process: it reads one request and writes updates until HiGHS is done."""

import os
import pickle
import time
from collections.abc import Callable

import highspy
import numpy as np

from scload_core.child import end_with_parent
from scload_core.engines.routes.exact.messages import Request, SolverUpdate
from scload_core.engines.routes.exact.model import Model

STDIN, STDOUT, STDERR = range(3)
UPDATE_EVERY_S = 0.05

MARGIN = 1e-7
"""The share by which an unfinished bound is lowered, for the tolerances of HiGHS."""


def serve() -> None:
    # By number, since a windowed program has no sys.stdin or sys.stdout.
    requests, updates = os.fdopen(os.dup(STDIN), "rb"), os.fdopen(os.dup(STDOUT), "wb")
    os.dup2(STDERR, STDOUT)
    request = pickle.load(requests)

    def send(item: SolverUpdate) -> None:
        pickle.dump(item, updates)
        updates.flush()

    end_with_parent()
    solve(request, send)


def solve(request: Request, send: Callable[[SolverUpdate], None]) -> None:
    model = Model(request.arrays)
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("random_seed", request.seed % 2**31)
    if request.max_nodes is not None:
        highs.setOptionValue("mip_max_nodes", request.max_nodes)
    model.program.load_into(highs)
    start = highspy.HighsSolution()
    start.col_value = model.values(request.start).tolist()
    highs.setSolution(start)
    sent_at = 0.0

    def on_plan(event: highspy.HighsCallbackEvent) -> None:
        visits = model.visits(np.array(event.data_out.mip_solution))
        send(SolverUpdate(event.data_out.mip_node_count, 0.0, visits))

    def on_progress(event: highspy.HighsCallbackEvent) -> None:
        nonlocal sent_at
        if time.monotonic() >= sent_at + UPDATE_EVERY_S:
            sent_at = time.monotonic()
            send(
                SolverUpdate(
                    event.data_out.mip_node_count, event.data_out.mip_dual_bound * (1 - MARGIN)
                )
            )

    highs.cbMipImprovingSolution.subscribe(on_plan)
    highs.cbMipInterrupt.subscribe(on_progress)
    highs.run()
    info, solution, status = highs.getInfo(), highs.getSolution(), highs.getModelStatus()
    proved = status == highspy.HighsModelStatus.kOptimal
    if not proved and status != highspy.HighsModelStatus.kSolutionLimit:
        raise RuntimeError(f"HiGHS ended with: {highs.modelStatusToString(status)}")
    visits = model.visits(np.array(solution.col_value)) if solution.value_valid else None
    send(SolverUpdate(info.mip_node_count, info.mip_dual_bound * (1 - MARGIN), visits, proved))


if __name__ == "__main__":
    serve()
