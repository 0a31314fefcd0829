"""Picks the subcommand and turns bad input into one message and exit status 2."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from contextlib import nullcontext

from dmi_app.cli.output import discard, is_closed_pipe, outliving_the_reader
from dmi_app.collector import for_good
from dmi_app.errors import InputError
from dmi_app.product import VERSION
from dmi_app.storage.warnings import InputWarning, warnings_to

# Each is a module `commands.<name>` with `add_arguments(parser)` and `run(args) -> int`.
# Only the chosen one is imported, so headless commands never load Qt.
COMMANDS = {
    "open": "open the window (the default)",
    "list": "list the bundled scenarios",
    "export": "print a bundled scenario as a file to edit",
    "run": "run scenarios without a screen",
    "replay": "play a recording into a fresh core and compare",
    "records": "print the juridical records of a recording",
    "results": "print or save the trainees' results",
    "screenshot": "save a picture of the window at a scenario step or a moment of a recording",
    "decode": "show the variables in a telegram or radio message",
    "encode": "turn variables into a telegram or radio message",
    "unshape": "print the user bits of an air-gap telegram",
    "curves": "print or plot braking curves",
    "drive": "let the automatic driver take a train over a line",
    "words": "write or check a table of your own texts",
    "onboard": "run the bare core on JSON lines",
}
_ENDLESS = ("onboard",)  # it has no verdict, and ends when its reader does


def dispatch(argv: Sequence[str]) -> int:
    words = list(argv)
    if not words or _is_for_the_window(words[0]):
        words.insert(0, "open")
    _never_fail_on_output_encoding()
    # The cab repaints small areas, for which waking Qt's helper threads costs more than it saves.
    os.environ.setdefault("QT_NO_GUI_THREADPOOL", "1")
    with nullcontext() if words[0] in _ENDLESS else outliving_the_reader():
        return _run(words)


def _is_for_the_window(word: str) -> bool:
    """An option of `open`, or a file, as “Open with” gives it. Any other word is a mistyped command."""
    if word.startswith("-"):
        return word not in ("-h", "--help", "--version")
    return word not in COMMANDS and (os.path.isfile(word) or any(mark in word for mark in "./\\"))


def _run(words: list[str]) -> int:
    try:
        try:
            args = _parser(words[0]).parse_args(words)
            with warnings_to(_print_warning):
                status: int = args.run(args)
        finally:
            sys.stdout.flush()
    except InputError as error:
        print(f"etcs-dmi: {error}", file=sys.stderr)
        return 2
    except OSError as error:  # such as standard output on a full disk
        discard(sys.stdout)
        if words[0] in _ENDLESS and is_closed_pipe(error):
            return 0
        print(f"etcs-dmi: {error.filename or 'the output'}: {error.strerror or error}", file=sys.stderr)
        return 2
    return status


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="etcs-dmi", description="An ETCS cab on a desktop.")
    if chosen == "--version":
        parser.add_argument("--version", action="version", version=f"etcs-dmi {VERSION}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in [chosen] if chosen in COMMANDS else COMMANDS:
        command = commands.add_parser(
            name, help=COMMANDS[name], description=f"{COMMANDS[name].capitalize()}."
        )
        if name == chosen:
            path = f"dmi_app.cli.commands.{name}"
            with nullcontext() if path in sys.modules else for_good():
                module = importlib.import_module(path)
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def _print_warning(warning: InputWarning) -> None:
    print(f"etcs-dmi: warning: {warning}", file=sys.stderr)


def _never_fail_on_output_encoding() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
