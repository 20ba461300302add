from threading import Event

from scload_gui.base.background import Chore, Task


def test_chores_take_turns_and_hold_up_no_other_task(qapp):
    began, may_end = Event(), Event()
    first, second = Chore(lambda: began.set() or may_end.wait()), Chore(may_end.is_set)
    first.launch()
    began.wait()
    second.launch()
    other = Task(may_end.is_set)
    other.launch()
    assert other.result() is False
    assert not second.wait(50)
    may_end.set()
    assert (first.result(), second.result()) == (True, True)
