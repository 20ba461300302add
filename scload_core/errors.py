"""The errors that scload raises on purpose."""


class InputError(ValueError):
    """Input that cannot be used. The message names the file, the row and the cause, where known."""

    def __init__(self, cause: str, source: str | None = None, row: int | None = None) -> None:
        self.cause, self.source, self.row = cause, source, row
        where = ", ".join(filter(None, (source, None if row is None else f"row {row}")))
        super().__init__(f"{where}: {cause}" if where else cause)


class InvalidPlanError(ValueError):
    """A plan that does not carry out the work schedule from the yard's stock."""
