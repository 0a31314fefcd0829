"""The arguments that `decode`, `encode` and `unshape` share."""

import argparse
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager

from dmi_app.errors import InputError
from dmi_app.storage.files import STANDARD_INPUT, read_text, source_name
from obu_core.language import LanguageError, is_supported, parse_hex

KINDS = ("balise", "loop", "radio")
_MAX_HEX_FILE_BYTES = 1024 * 1024


def add_kind(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", choices=KINDS, type=str.lower)
    parser.add_argument(
        "--system-version",
        metavar="N",
        help="for radio: the raw M_VERSION, 16 (1.0), 17 (1.1), 32 (2.0, the default) or 33 (2.1)",
    )


def add_hex(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "hex", metavar="HEX", nargs="+", help="hex digits, a file that holds them, or - for standard input"
    )


@contextmanager
def as_bad_input(place: str = "") -> Iterator[None]:
    try:
        yield
    except LanguageError as error:
        raise InputError(f"{place}: {error}" if place else str(error)) from None


def read_hex(words: list[str]) -> bytes:
    text = " ".join(words)
    try:
        return parse_hex(text)
    except LanguageError as error:
        if text != STANDARD_INPUT and not os.path.isfile(text):
            raise InputError(f"HEX: {error}") from None
    with as_bad_input(source_name(text)):
        return parse_hex(read_text(text, _MAX_HEX_FILE_BYTES))


def system_version(text: str) -> int:
    """The raw M_VERSION, from that number or from the version as people say it."""
    if match := re.fullmatch(r"([0-9]{1,3})(?:\.([0-9]))?", text.strip()):
        version = int(match[1]) * 16 + int(match[2]) if match[2] else int(match[1])
        if is_supported(version):
            return version
    raise InputError(
        f"system version {text!r:.40} is not supported: give 16 (1.0), 17 (1.1), 32 (2.0) or 33 (2.1)"
    )
