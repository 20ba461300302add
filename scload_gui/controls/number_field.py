"""A spin box that does not change a value merely by showing it."""

from PySide6.QtWidgets import QDoubleSpinBox


class NumberField(QDoubleSpinBox):
    """A project may hold more decimals, or a wider range, than the box shows."""

    def __init__(
        self, number: float, low: float, high: float, unit: str = "", decimals: int = 0
    ) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setSingleStep(0.1 if decimals and high <= 1000 else 1)
        self.setSuffix(f" {unit}" if unit else "")
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 18)
        self.set_number(number)

    def set_number(self, number: float) -> None:
        self.setValue(number)
        self._given, self._shown = number, self.value()

    def number(self) -> float:
        return self._given if self.value() == self._shown else self.value()
