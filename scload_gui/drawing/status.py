"""The simulator's activities as the views group and name them."""

from enum import Enum

from PySide6.QtCore import QCoreApplication

from scload_core.evaluation import Activity


class Status(Enum):
    """Each value lists its activities. Waiting for a trailer is not shown."""

    DRIVING = (Activity.DRIVING,)
    WORKING = (Activity.SETTING_UP, Activity.PICKING)
    REHANDLING = (Activity.REHANDLING,)
    WAITING_FOR_BAY = (Activity.WAITING_FOR_BAY,)
    CARRYING = (Activity.CARRYING,)
    WAITING_AT_QUAY = (Activity.WAITING_AT_QUAY,)
    SETTING_DOWN = (Activity.SETTING_DOWN,)
    LOADING = (Activity.LOADING,)
    CRANE_WAITING = (Activity.CRANE_WAITING,)
    DISCHARGING = (Activity.DISCHARGING,)
    GANTRY = (Activity.GANTRY,)
    WAITING_FOR_CRANE = (Activity.WAITING_FOR_CRANE,)
    OFF_DUTY = (Activity.ON_BREAK, Activity.NOT_DUE)

    @classmethod
    def of(cls, activity: Activity) -> "Status | None":
        return next((status for status in cls if activity in status.value), None)

    @property
    def label(self) -> str:
        return {
            Status.DRIVING: QCoreApplication.translate("Activity", "Driving"),
            Status.WORKING: QCoreApplication.translate("Activity", "Working"),
            Status.REHANDLING: QCoreApplication.translate("Activity", "Rehandling"),
            Status.WAITING_FOR_BAY: QCoreApplication.translate("Activity", "Waiting for a bay"),
            Status.LOADING: QCoreApplication.translate("Activity", "Crane loading"),
            Status.CRANE_WAITING: QCoreApplication.translate("Activity", "Crane waiting"),
            Status.CARRYING: QCoreApplication.translate("Activity", "Carrying to the quay"),
            Status.WAITING_AT_QUAY: QCoreApplication.translate("Activity", "Waiting at the quay"),
            Status.SETTING_DOWN: QCoreApplication.translate("Activity", "Setting down"),
            Status.DISCHARGING: QCoreApplication.translate("Activity", "Crane discharging"),
            Status.GANTRY: QCoreApplication.translate("Activity", "Crane travelling"),
            Status.WAITING_FOR_CRANE: QCoreApplication.translate("Activity", "Held up by a crane"),
            Status.OFF_DUTY: QCoreApplication.translate("Activity", "Break, or not yet due"),
        }[self]
