"""`python -m scload_gui` is the `scload` command."""

import sys

from scload_gui.cli import main

if __name__ == "__main__":
    sys.exit(main())
