"""Warnings about a user's file: it opens, but may not mean what its author meant.

A reader calls `Node.warn` or `warn`. Whoever opens the file listens with `collected_warnings` or
`warnings_to`. Only the innermost listener of the same thread hears; without one, warnings are dropped.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple


class InputWarning(NamedTuple):
    place: str  # the file, and the line if it is known
    message: str  # quotes the user's text, so it is never markup

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"


_listener: ContextVar[Callable[[InputWarning], None] | None] = ContextVar("listener", default=None)


def warn(place: str, message: str) -> None:
    if listener := _listener.get():
        listener(InputWarning(place, message))


@contextmanager
def warnings_to(report: Callable[[InputWarning], None]) -> Iterator[None]:
    """Reports each warning when it is first given, however often the same text is read."""
    heard: set[InputWarning] = set()

    def report_once(warning: InputWarning) -> None:
        if warning not in heard:
            heard.add(warning)
            report(warning)

    token = _listener.set(report_once)
    try:
        yield
    finally:
        _listener.reset(token)


@contextmanager
def collected_warnings() -> Iterator[list[InputWarning]]:
    """A list that fills with the warnings given inside the block."""
    found: list[InputWarning] = []
    with warnings_to(found.append):
        yield found
