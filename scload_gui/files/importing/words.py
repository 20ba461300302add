"""The planner's words for forms, roles and outcomes."""

from PySide6.QtCore import QCoreApplication

from scload_core.formats.tables import Cause
from scload_core.model import Aboard, Block, Container, Discharge, Step, Stock, StowageEntry
from scload_core.reports import cargo_marks
from scload_gui.base.wording import kilograms


def form_titles() -> dict[str, str]:
    return {
        "containers": QCoreApplication.translate("Importing", "Yard, by container"),
        "stock": QCoreApplication.translate("Importing", "Yard, by bay"),
        "grid": QCoreApplication.translate("Importing", "Yard, drawn as a grid"),
        "load_list": QCoreApplication.translate("Importing", "Load list"),
        "selection": QCoreApplication.translate("Importing", "Loading order: numbers only"),
        "schedule": QCoreApplication.translate("Importing", "Work schedule"),
        "layout": QCoreApplication.translate("Importing", "Layout"),
        "distances": QCoreApplication.translate("Importing", "Distances, as a list"),
        "matrix": QCoreApplication.translate("Importing", "Distances, as a matrix"),
    }


def role_titles() -> dict[str, str]:
    return {
        "container": QCoreApplication.translate("Importing", "Container"),
        "position": QCoreApplication.translate("Importing", "Yard position"),
        "block": QCoreApplication.translate("Importing", "Block"),
        "bay": QCoreApplication.translate("Importing", "Bay"),
        "row": QCoreApplication.translate("Importing", "Row"),
        "tier": QCoreApplication.translate("Importing", "Tier"),
        "group": QCoreApplication.translate("Importing", "Group"),
        "quantity": QCoreApplication.translate("Importing", "Quantity"),
        "pod": QCoreApplication.translate("Importing", "Discharge port"),
        "size": QCoreApplication.translate("Importing", "Size"),
        "type": QCoreApplication.translate("Importing", "Type"),
        "iso_code": QCoreApplication.translate("Importing", "ISO code"),
        "vgm": QCoreApplication.translate("Importing", "VGM"),
        "weight": QCoreApplication.translate("Importing", "Weight"),
        "weight_unit": QCoreApplication.translate("Importing", "Unit of weight"),
        "empty": QCoreApplication.translate("Importing", "Full or empty"),
        "height": QCoreApplication.translate("Importing", "Height"),
        "reefer": QCoreApplication.translate("Importing", "Live reefer"),
        "temperature": QCoreApplication.translate("Importing", "Temperature"),
        "temperature_unit": QCoreApplication.translate("Importing", "Unit of temperature"),
        "imdg_class": QCoreApplication.translate("Importing", "IMDG class"),
        "un_number": QCoreApplication.translate("Importing", "UN number"),
        "dangerous": QCoreApplication.translate("Importing", "Dangerous goods"),
        "oversize": QCoreApplication.translate("Importing", "Oversize"),
        "bundle": QCoreApplication.translate("Importing", "Bundle"),
        "operator": QCoreApplication.translate("Importing", "Operator"),
        "stowage_code": QCoreApplication.translate("Importing", "Stowage code"),
        "weight_min": QCoreApplication.translate("Importing", "Least weight"),
        "weight_max": QCoreApplication.translate("Importing", "Greatest weight"),
        "weight_class": QCoreApplication.translate("Importing", "Weight class"),
        "not_before": QCoreApplication.translate("Importing", "Earliest time"),
        "pol": QCoreApplication.translate("Importing", "Load port"),
        "vessel": QCoreApplication.translate("Importing", "Vessel"),
        "voyage": QCoreApplication.translate("Importing", "Voyage"),
        "category": QCoreApplication.translate("Importing", "Category"),
        "crane": QCoreApplication.translate("Importing", "Crane"),
        "sequence": QCoreApplication.translate("Importing", "Step"),
        "move": QCoreApplication.translate("Importing", "Move"),
        "hatch": QCoreApplication.translate("Importing", "Hatch"),
        "cell": QCoreApplication.translate("Importing", "Ship cell"),
        "ship_bay": QCoreApplication.translate("Importing", "Ship bay"),
        "ship_row": QCoreApplication.translate("Importing", "Ship row"),
        "ship_tier": QCoreApplication.translate("Importing", "Ship tier"),
        "direction": QCoreApplication.translate("Importing", "Load or discharge"),
        "start_block": QCoreApplication.translate("Importing", "Start block"),
        "start_bay": QCoreApplication.translate("Importing", "Start bay"),
        "finish_block": QCoreApplication.translate("Importing", "Finish block"),
        "finish_bay": QCoreApplication.translate("Importing", "Finish bay"),
        "x": "x",
        "y": "y",
        "bays": QCoreApplication.translate("Importing", "Number of bays"),
        "bay_pitch": QCoreApplication.translate("Importing", "Bay pitch"),
        "from_block": QCoreApplication.translate("Importing", "From block"),
        "from_bay": QCoreApplication.translate("Importing", "From bay"),
        "to_block": QCoreApplication.translate("Importing", "To block"),
        "to_bay": QCoreApplication.translate("Importing", "To bay"),
        "metres": QCoreApplication.translate("Importing", "Metres"),
    }


def cause_titles() -> dict[Cause, str]:
    return {
        Cause.FILTERED: QCoreApplication.translate("Importing", "Left out by the row filter"),
        Cause.OTHER_VESSEL: QCoreApplication.translate("Importing", "For another vessel"),
        Cause.OTHER_PORT: QCoreApplication.translate("Importing", "Loaded at another port"),
        Cause.NO_POSITION: QCoreApplication.translate("Importing", "No position"),
        Cause.NOT_A_SLOT: QCoreApplication.translate("Importing", "Not a yard slot"),
        Cause.NO_QUANTITY: QCoreApplication.translate("Importing", "The quantity is 0"),
        Cause.REPEATED: QCoreApplication.translate("Importing", "Repeats an earlier row"),
        Cause.NOT_DATA: QCoreApplication.translate("Importing", "A total, a note or a header"),
        Cause.FAULTY: QCoreApplication.translate("Importing", "Cannot be read"),
    }


def describe(made: object) -> str:
    """What a row became, so that the planner can check the reading against the cells."""
    match made:
        case Container():
            group = made.group or _no_group(made)
            return _joined(made.slot, group, kilograms(made.weight_kg), *_marks(made))
        case StowageEntry():
            weight = _weight_class(made) or kilograms(made.weight_kg)
            place = str(made.cell or made.container)
            return _joined(place, made.group, weight, *_marks(made))
        case Discharge():
            return _joined(str(made.cell), QCoreApplication.translate("Importing", "discharge"))
        case Aboard():
            return _joined(str(made.cell), QCoreApplication.translate("Importing", "stays aboard"))
        case Stock():
            return _joined(str(made.bay), f"{made.group} ×{made.quantity}")
        case Step():
            return f"{made.group} ×{made.quantity}"
        case Block():
            return _joined(
                made.name, f"({made.x:g}, {made.y:g})", f"{made.bays} × {made.bay_pitch:g} m"
            )
        case list():
            return f"×{sum(stock.quantity for stock in made)}"
    return QCoreApplication.translate("Importing", "Read")


def _no_group(container: Container) -> str:
    if container.pod:
        return QCoreApplication.translate("Importing", "not for this ship")
    return QCoreApplication.translate("Importing", "no port")


def _marks(made: Container | StowageEntry) -> list[str]:
    return [mark for mark in cargo_marks(made.cargo) if mark != made.type]


def _weight_class(entry: StowageEntry) -> str:
    if entry.weight_max_kg is None:
        return "" if entry.weight_min_kg is None else f"≥ {kilograms(entry.weight_min_kg)}"
    return f"{entry.weight_min_kg or 0:,}–{kilograms(entry.weight_max_kg)}"


def _joined(*parts: str) -> str:
    return "  ".join(filter(None, parts))
