"""The `scload` command. Qt is imported only for the window and for a PDF."""

import io
import sys
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout, suppress
from typing import TextIO

from scload_core.errors import InputError

DONE, FAULT, BAD_INPUT, INTERRUPTED = 0, 1, 2, 130


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    arguments = list(sys.argv[1:] if argv is None else argv)
    has_console = sys.stderr is not None
    with redirect_stdout(_safe(sys.stdout)), redirect_stderr(_safe(sys.stderr)):
        try:
            return _run(arguments, has_console)
        except SystemExit as leaving:  # argparse's way to end, after help or a wrong option
            return BAD_INPUT if leaving.code else DONE
        except InputError as error:
            print(f"scload: {error}", file=sys.stderr)
            return BAD_INPUT
        except BrokenPipeError:  # the reader, such as `head`, has seen enough
            with suppress(OSError):
                sys.stdout.close()
            return DONE
        except KeyboardInterrupt:
            return INTERRUPTED
        except Exception as error:
            from scload_gui.base.error_log import log_error

            log = log_error(error)
            print(f"scload: unexpected error: {error!r}", file=sys.stderr)
            print(f"scload: the details are in {log}" if log else "", file=sys.stderr)
            return FAULT


def _run(arguments: list[str], has_console: bool) -> int:
    if arguments[:1] == ["plan"]:
        from scload_gui.cli.plan import plan

        plan(arguments[1:])
    elif arguments[:1] == ["inspect"]:
        from scload_gui.cli.inspect import inspect

        inspect(arguments[1:])
    else:
        from scload_gui.cli.window import open_window

        return open_window(arguments, has_console)
    sys.stdout.flush()
    return DONE


def _safe(stream: TextIO | None) -> TextIO:
    """A windowed Windows build has no streams, and a legacy console cannot show every letter."""
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")
    return stream or io.StringIO()
