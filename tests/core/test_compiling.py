from subprocess import DEVNULL

from scload_core.planning import compiling
from scload_core.search.child import start_child


def test_the_second_compiler_ends_with_the_program(tmp_path, monkeypatch):
    monkeypatch.setenv("SCLOAD_CACHE", str(tmp_path))
    with start_child(compiling.__name__, "hybrid", errors=DEVNULL) as child:
        child.stdin.close()
        assert child.wait(60) == 0
    assert not list(tmp_path.rglob("anneal*.nbc"))
