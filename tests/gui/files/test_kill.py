import subprocess
import sys
import threading
from dataclasses import replace

import pytest

from scload_core.formats.project_file import open_project, save_project
from tests.core.formats.project_file.sample import sample
from tests.support import CASES


@pytest.mark.parametrize("moment", ["after-edit", "during-save"])
def test_a_kill_leaves_the_old_file_whole_and_the_edit_on_offer(
    moment, tmp_path, files, document, planner
):
    path = tmp_path / "call.scload"
    save_project(sample(), path)
    old = path.read_bytes()
    command = [sys.executable, "-m", "tests.gui.files.victim", moment, str(path)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=CASES.parents[1]) as program:
        watchdog = threading.Timer(120, program.kill)
        watchdog.start()
        try:
            assert program.stdout.readline().strip() == b"ready"
            files.offer_recovery()
            assert not planner.told, "its work is its own while it lives"
        finally:
            program.kill()
            watchdog.cancel()
            watchdog.join()
    assert path.read_bytes() == old

    planner.will("Recover")
    files.offer_recovery()
    assert "call.scload" in planner.told[0]
    assert (document.project, document.modified) == (replace(sample(), voyage="edited"), True)
    files.save_action.trigger()
    assert open_project(path).voyage == "edited"
