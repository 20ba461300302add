"""A mixed integer program, put together from whole arrays of columns and rows."""

import highspy
import numpy as np
from numpy.typing import ArrayLike, NDArray

Indices = NDArray[np.intp]


class Program:
    """Minimises the cost of columns that run from 0 to their limit."""

    def __init__(self) -> None:
        self.column_count = self._row_count = 0
        self._columns: list[NDArray[np.float64]] = []
        self._rows: list[NDArray[np.float64]] = []
        self._entries: list[NDArray[np.float64]] = []

    def columns(self, cost: ArrayLike, limit: ArrayLike, *, whole: bool) -> Indices:
        """New columns, in the shape that the arguments broadcast to."""
        numbers = _append(self._columns, cost, limit, whole) + self.column_count
        self.column_count += numbers.size
        return numbers

    def rows(self, low: ArrayLike, high: ArrayLike) -> Indices:
        """New rows, whose sums must lie between these limits."""
        numbers = _append(self._rows, low, high) + self._row_count
        self._row_count += numbers.size
        return numbers

    def add(self, rows: ArrayLike, columns: ArrayLike, factor: ArrayLike = 1) -> None:
        """Add each column, times its factor, to its row. No pair may come twice."""
        _append(self._entries, rows, columns, factor)

    def load_into(self, highs: highspy.Highs) -> None:
        cost, limit, whole = np.concatenate(self._columns, axis=1)
        low, high = np.concatenate(self._rows, axis=1)
        entries = np.concatenate(self._entries, axis=1)
        rows, columns, factors = entries[:, np.argsort(entries[1], kind="stable")]
        starts = np.searchsorted(columns, np.arange(len(cost)))
        status = highs.passModel(
            len(cost),
            len(low),
            len(factors),
            int(highspy.MatrixFormat.kColwise),
            int(highspy.ObjSense.kMinimize),
            0.0,
            cost,
            np.zeros_like(cost),
            limit,
            low,
            high,
            starts.astype(np.int32),
            rows.astype(np.int32),
            np.ascontiguousarray(factors),
            whole.astype(np.int32),
        )
        if status == highspy.HighsStatus.kError:
            raise RuntimeError("HiGHS refused the model")


def _append(blocks: list[NDArray[np.float64]], *fields: ArrayLike) -> Indices:
    """Keep the broadcast fields as one more block, and number its items."""
    block = np.array(np.broadcast_arrays(*fields), np.float64)
    blocks.append(block.reshape(len(fields), -1))
    return np.arange(block[0].size).reshape(block.shape[1:])
