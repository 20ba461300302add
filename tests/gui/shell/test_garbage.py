import gc
import threading
import weakref

import pytest
from PySide6.QtCore import QObject

from scload_gui.shell.garbage import GarbageCollector


class Cycle:
    def __init__(self):
        self.me = self


@pytest.fixture
def collector(qapp):
    owner = QObject()
    yield GarbageCollector(owner, busy=lambda: False)
    gc.enable()


def test_a_workers_garbage_is_collected_on_the_gui_thread(qtbot, collector):
    threads = set()

    def litter():
        for _ in range(5000):
            weakref.finalize(Cycle(), lambda: threads.add(threading.current_thread()))

    worker = threading.Thread(target=litter)
    worker.start()
    worker.join()
    qtbot.waitUntil(lambda: bool(threads))
    assert threads == {threading.main_thread()}
