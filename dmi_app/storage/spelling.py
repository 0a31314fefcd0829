"""Compares names as people type them, and suggests the one they meant."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

_MAX_NAMES_LISTED = 24
_MAX_QUOTED_LENGTH = 60
_LEVEL = re.compile(r"(?:etcs_?)?(?:level|l)?_?([0-3]|ntc)")


@lru_cache(maxsize=4096)
def folded(name: str) -> str:
    """The form in which `Max speed`, `max-speed` and `MAX_SPEED` are equal."""
    return "_".join(unicodedata.normalize("NFKC", name).casefold().replace("-", " ").split())


def level_code(text: str) -> str | None:
    """`L2` for `Level 2`, `l 2` or `2`, and `LNTC` for `level NTC` or `NTC`."""
    level = _LEVEL.fullmatch(folded(text))
    return f"L{level[1].upper()}" if level else None


def quoted(text: str, from_end: bool = False) -> str:
    """The user's text for a one-line message."""
    if len(text) <= _MAX_QUOTED_LENGTH:
        return repr(text)
    return repr("…" + text[-_MAX_QUOTED_LENGTH:] if from_end else text[:_MAX_QUOTED_LENGTH] + "…")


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
