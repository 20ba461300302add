"""Where scload keeps a user's own files."""

import os
from pathlib import Path

import platformdirs


def home() -> Path:
    """The folder for preferences, import profiles, logs and recovery files. It may not exist."""
    return Path(
        os.environ.get("SCLOAD_HOME") or platformdirs.user_data_dir("scload", appauthor=False)
    )
