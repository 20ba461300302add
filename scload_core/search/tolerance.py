"""When two costs count as equal. Kernels use this, so a change here recompiles them."""

TOLERANCE = 1e-6
