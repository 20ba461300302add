from datetime import datetime

from scload_core.reports import Clock
from scload_core.rules.crane_clashes import Clash


def test_a_clash_gives_the_time_of_day_once_the_call_has_a_start():
    clash = Clash("QC1", "QC2", 2, 6, 5 * 3600 + 33 * 60, 4)
    assert "after 5 h 33 min" in Clock().warning(clash)
    assert "at Tue 03:33 " in Clock(datetime(2026, 3, 2, 22)).warning(clash)
