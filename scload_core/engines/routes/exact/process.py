"""Run the solver in a process of its own.

HiGHS cannot be interrupted in presolve or in a relaxation, which may last minutes, but a process
can be killed at once.
"""

import logging
import pickle
import subprocess
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from tempfile import TemporaryFile
from threading import Thread
from typing import IO

from scload_core.child import start_child
from scload_core.engines.routes.exact.messages import Request, SolverUpdate

SOLVER_MODULE = "scload_core.engines.routes.exact.solver"

POLL_S = 0.02


@contextmanager
def solver_updates(
    request: Request, on_death: Callable[[], None]
) -> Iterator[Iterator[SolverUpdate | None]]:
    """The solver's updates, with None whenever it has been silent for a moment.

    If its process dies, as it may when memory runs out, they end and the cause is logged.
    """
    inbox: SimpleQueue[SolverUpdate | None] = SimpleQueue()
    with (
        TemporaryFile() as errors,
        start_child(SOLVER_MODULE, errors=errors) as process,
    ):
        reader = Thread(target=_exchange, args=(process, request, inbox), name="scload-exact")
        reader.start()
        try:
            yield _read(process, inbox, errors, on_death)
        finally:
            process.kill()
            reader.join()


def _exchange(
    process: subprocess.Popen[bytes], request: Request, inbox: SimpleQueue[SolverUpdate | None]
) -> None:
    """Send the request and pass on the updates. None marks their end, whatever its cause."""
    assert process.stdin
    assert process.stdout
    try:
        with suppress(OSError, EOFError, pickle.UnpicklingError), process.stdin:
            pickle.dump(request, process.stdin)
            process.stdin.flush()
            while True:
                inbox.put(pickle.load(process.stdout))
    finally:
        inbox.put(None)


def _read(
    process: subprocess.Popen[bytes],
    inbox: SimpleQueue[SolverUpdate | None],
    errors: IO[bytes],
    on_death: Callable[[], None],
) -> Iterator[SolverUpdate | None]:
    while True:
        try:
            update = inbox.get(timeout=POLL_S)
        except Empty:
            yield None
            continue
        if update is None:
            break
        yield update
    while process.poll() is None:
        with suppress(subprocess.TimeoutExpired):
            process.wait(POLL_S)
        yield None
    if process.returncode:
        on_death()
        errors.seek(0)
        cause = errors.read().decode(errors="replace")
        logging.getLogger(__name__).warning(
            "The exact solver ended with status %s. The best plan so far is kept.\n%s",
            process.returncode,
            cause,
        )
