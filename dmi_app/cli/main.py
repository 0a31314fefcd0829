"""The entry point. It imports nothing at first, so that Ctrl+C finds no unguarded moment."""

import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence


def main(argv: "Sequence[str] | None" = None) -> int:
    """Without `argv` it is the program itself, and takes charge of Ctrl+C."""
    try:
        if argv is None:
            from dmi_app.cli.interrupts import end_quietly_on_interrupt

            end_quietly_on_interrupt()
        from dmi_app.cli.dispatch import dispatch

        return dispatch(sys.argv[1:] if argv is None else argv)
    except KeyboardInterrupt:
        return 130
