"""Find a container by any part of its number."""

from scload_core.model import Container, Move, Problem
from scload_core.result import Result


def find_containers(text: str, result: Result, problem: Problem) -> list[Move | Container]:
    """The moves that load a match, then the matches that the plan leaves in the yard."""
    wanted = _bare(text)
    if not wanted:
        return []
    moves = [move for move in result.evaluation.moves if wanted in _bare(move.pick.container)]
    planned = {move.pick.container for move in moves}
    spares = (box for box in problem.yard.containers if box.number not in planned)
    return [*moves, *(box for box in spares if wanted in _bare(box.number))]


def _bare(number: str) -> str:
    """People write TSTU 000001-5 for TSTU0000015."""
    return number.replace(" ", "").replace("-", "").casefold()
