"""The paper's integer program, strengthened and solved by HiGHS. See docs/proof.md."""

from scload_core.engines.routes.exact.engine import fits, run

__all__ = ["fits", "run"]
