"""Compares names as people type them, and suggests the one they meant."""

from collections.abc import Iterable

_MAX_NAMES_LISTED = 24
_MAX_QUOTED_LENGTH = 60


def folded(name: str) -> str:
    """The form in which `Max speed`, `max-speed` and `MAX_SPEED` are equal."""
    return "_".join(name.casefold().replace("-", " ").split())


def quoted(text: str) -> str:
    """The user's text for a one-line message."""
    return repr(text if len(text) <= _MAX_QUOTED_LENGTH else text[:_MAX_QUOTED_LENGTH] + "…")


def suggestion(written: str, names: Iterable[str]) -> str:
    """The end of a message: `did you mean 'speed'?`, or else the possible names."""
    import difflib  # only when something is wrong: it adds to the launch time

    by_folded = {folded(name): name for name in names}
    if close := difflib.get_close_matches(folded(written[:_MAX_QUOTED_LENGTH]), by_folded, n=1):
        return f"did you mean '{by_folded[close[0]]}'?"
    if not by_folded:
        return "none is expected here"
    listed = ", ".join(list(by_folded.values())[:_MAX_NAMES_LISTED])
    return f"expected one of {listed}" + (", …" if len(by_folded) > _MAX_NAMES_LISTED else "")
