"""A plan as files for other programs."""

from scload_core.formats.exports.plan_files import moves_csv, routes_csv, summary_json

__all__ = ["moves_csv", "routes_csv", "summary_json"]
