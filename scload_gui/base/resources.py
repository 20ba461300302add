"""Where the icons, examples, translations and manual are."""

from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
# A wheel carries the checkout's two folders inside the package.
_ROOT = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
MANUAL = _ROOT / "docs"
TRANSLATIONS = RESOURCES / "translations"
# Each under its own name, so that it can be found from any other.
LANGUAGES = {"en": "English", "ko": "한국어"}


def catalogue(language: str) -> Path | None:
    """The file that translates the core's messages. English needs none."""
    return None if language == "en" else TRANSLATIONS / f"scload_{language}.ts"
