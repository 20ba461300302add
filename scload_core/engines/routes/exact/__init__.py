"""The paper's integer program, strengthened and solved by HiGHS. See docs/proof.md."""

from scload_core.engines.routes.exact.engine import ENGINE, fits, run

__all__ = ["ENGINE", "fits", "run"]
