"""The line beneath the timeline."""

from PySide6.QtCore import QCoreApplication

from scload_core.model import Move
from scload_core.reports import Clock
from scload_gui.base import wording
from scload_gui.base.document import Selection
from scload_gui.drawing.status import Status
from scload_gui.views.timeline.chart import Chart


def describe(move: Move, clock: Clock) -> str:
    parts = [
        QCoreApplication.translate(
            "TimelineView", "{crane} move {move}: {what} from {bay} at {start}, lifted at {lift}."
        ).format(
            crane=move.crane,
            move=move.number,
            what=move.container.number if move.container else move.group,
            bay=move.bay,
            start=clock.time(move.start_s),
            lift=clock.time(move.lift_s),
        )
    ]
    if move.pooled_machine:
        parts.append(
            QCoreApplication.translate("TimelineView", "Fetched by {machine}.").format(
                machine=move.machine
            )
        )
    if move.drop_s is not None:
        parts.append(
            QCoreApplication.translate("TimelineView", "Set down at {time}.").format(
                time=clock.time(move.drop_s)
            )
        )
    if move.blockers:
        parts.append(
            QCoreApplication.translate("TimelineView", "Rehandles: {count}.").format(
                count=len(move.blockers)
            )
        )
    for text, seconds in (
        (QCoreApplication.translate("TimelineView", "Waits {time} for the bay."), move.bay_wait_s),
        (QCoreApplication.translate("TimelineView", "The crane waits {time}."), move.crane_wait_s),
    ):
        if seconds >= 0.5:
            parts.append(text.format(time=wording.duration(seconds)))
    return " ".join(parts)


def totals(chart: Chart, selection: Selection) -> str:
    """The finish and the waiting of the selected crane or machine, or else of all."""
    rows = dict(enumerate(chart.rows))
    name = selection.crane or selection.machine
    chosen = {
        index: row
        for index, row in rows.items()
        if row.name == name and (row.crane if selection.crane else row.machine)
    }
    shown = chosen or rows
    finish_s = max((r.finish_s for r in shown.values() if r.crane or chosen), default=0)

    def total(status: Status) -> str:
        by_row = chart.intervals[status]
        return wording.duration(sum(by_row[index].total_s for index in by_row.keys() & shown))

    text = QCoreApplication.translate(
        "TimelineView",
        "{who}: finish at {finish}. Waiting for bays: {bays}. Crane waiting: {idle}.",
    )
    if not any(row.machine for row in shown.values()):
        text = QCoreApplication.translate(
            "TimelineView", "{who}: finish at {finish}. Crane waiting: {idle}."
        )
    elif not any(row.crane for row in shown.values()):
        text = QCoreApplication.translate(
            "TimelineView", "{who}: finish at {finish}. Waiting for bays: {bays}."
        )
    return text.format(
        who=name if chosen else QCoreApplication.translate("TimelineView", "All cranes"),
        finish=chart.clock.time(finish_s),
        bays=total(Status.WAITING_FOR_BAY),
        idle=total(Status.CRANE_WAITING),
    )
