"""The paper's Table 1 on pusan-qc2, and its section 6 at default settings."""

from itertools import product
from statistics import mean

from scload_core.engines.routes import paper
from scload_core.engines.routes.remaining import RemainingProblem
from scload_core.evaluation import evaluate
from scload_core.model import Settings
from scload_core.search.budget import SearchBudget
from tests.support import load_case

SEEDS = range(1, 6)
PUBLISHED = {"pusan-qc1": "750 m, 389 s", "pusan-qc2": "765 m, 420 s"}
FIGURES = "Mean m | Worst m | Best m | Seconds a run"


def figures(name, **settings):
    work = RemainingProblem(load_case(name))
    metres, seconds = [], []
    for seed in SEEDS:
        budget = SearchBudget(Settings(engine="paper", generations=1000, seed=seed, **settings))
        visits = paper.run(work.arrays, budget)
        seconds.append(budget.elapsed_s)
        metres.append(evaluate(work.problem, work.plan(visits)).travel_m)
    return f"{mean(metres):.1f} | {max(metres):.0f} | {min(metres):.0f} | {mean(seconds):.2f}"


def main():
    paper.compile_kernels()
    print(f"| Case | Published | {FIGURES} |\n{'|---' * 6}|")
    for name, published in PUBLISHED.items():
        print(f"| {name} | {published} | {figures(name)} |", flush=True)
    print(f"\n| Population | Crossover | Mutation | {FIGURES} |\n{'|---' * 7}|")
    for size, crossover, mutation in product((200, 600), (0.5, 0.7, 0.9), (0.05, 0.15, 0.25)):
        row = figures("pusan-qc2", population=size, crossover=crossover, mutation=mutation)
        print(f"| {size} | {crossover} | {mutation} | {row} |", flush=True)


if __name__ == "__main__":
    main()
