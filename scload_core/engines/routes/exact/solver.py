"""The solver's process: it reads one request and writes news until HiGHS is done."""

import os
import pickle
import time
from collections.abc import Callable

import highspy
import numpy as np

from scload_core.engines.routes.exact.messages import Request, SolverUpdate
from scload_core.engines.routes.exact.model import Model
from scload_core.child import end_with_parent

STDIN, STDOUT, STDERR = range(3)
NEWS_EVERY_S = 0.05

MARGIN = 1e-7
"""The share by which an unfinished bound is lowered, for the tolerances of HiGHS."""


def serve() -> None:
    # By number, since a windowed program has no sys.stdin or sys.stdout.
    requests, news = os.fdopen(os.dup(STDIN), "rb"), os.fdopen(os.dup(STDOUT), "wb")
    os.dup2(STDERR, STDOUT)
    request = pickle.load(requests)

    def tell(item: SolverUpdate) -> None:
        pickle.dump(item, news)
        news.flush()

    end_with_parent()
    solve(request, tell)


def solve(request: Request, tell: Callable[[SolverUpdate], None]) -> None:
    model = Model(request.arrays)
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.silent()
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("random_seed", request.seed % 2**31)
    if request.most_nodes is not None:
        highs.setOptionValue("mip_max_nodes", request.most_nodes)
    model.program.load_into(highs)
    start = highspy.HighsSolution()
    start.col_value = model.values(request.start).tolist()
    highs.setSolution(start)
    told_at = 0.0

    def on_plan(event: highspy.HighsCallbackEvent) -> None:
        visits = model.visits(np.array(event.data_out.mip_solution))
        tell(SolverUpdate(event.data_out.mip_node_count, 0.0, visits))

    def on_progress(event: highspy.HighsCallbackEvent) -> None:
        nonlocal told_at
        if time.monotonic() >= told_at + NEWS_EVERY_S:
            told_at = time.monotonic()
            tell(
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
    tell(SolverUpdate(info.mip_node_count, info.mip_dual_bound * (1 - MARGIN), visits, proved))


if __name__ == "__main__":
    serve()
