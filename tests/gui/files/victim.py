"""The real program, made to edit its project and say when it is ready to be killed."""

import os
import sys
import threading
from dataclasses import replace

from PySide6.QtCore import QTimer

from scload_core.folders import home
from scload_gui.cli import main
from scload_gui.shell import app

MOMENT, PATH = sys.argv[1:]


def ready():
    print("ready", flush=True)


def stall_half_way(descriptor):
    os.ftruncate(descriptor, os.fstat(descriptor).st_size // 2)
    ready()
    threading.Event().wait()


def act(window):
    document = window.document
    if document.path and not document.modified:
        document.edit("Rename", replace(document.project, voyage="edited"))
    if not list((home() / "recovery").glob("*.scload")):
        QTimer.singleShot(20, lambda: act(window))
    elif MOMENT == "during-save":
        os.fsync = stall_half_way
        window.files.save_action.trigger()
    else:
        ready()


def open_window(real=app.open_window):
    window = real()
    window.warm_up = lambda: None  # compiling has no part in this
    act(window)
    return window


app.open_window = open_window
main([PATH])
