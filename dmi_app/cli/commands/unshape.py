"""`etcs-dmi unshape`: prints the user bits of an air-gap telegram."""

import argparse
import sys

from dmi_app.cli.bit_arguments import add_hex, read_hex
from dmi_app.errors import InputError
from obu_core.language import LanguageError, unshape


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_hex(parser)


def run(args: argparse.Namespace) -> int:
    try:
        unshaped = unshape(read_hex(args.hex))
    except LanguageError as error:
        raise InputError(str(error)) from None
    if unshaped.inverted:
        print("etcs-dmi: inversion bit set; the telegram was inverted before use", file=sys.stderr)
    print(unshaped.user_bits.hex().upper())
    return 0
