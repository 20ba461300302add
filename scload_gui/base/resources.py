"""Where the icons, examples, translations and manual are."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the checkout's two folders inside the package.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
MANUAL = _ROOT / "docs"
