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
    LOADING = (Activity.LOADING,)
    CRANE_WAITING = (Activity.CRANE_WAITING,)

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
        }[self]
