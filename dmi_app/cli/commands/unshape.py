"""`etcs-dmi unshape`: prints the user bits of an air-gap telegram."""

import argparse
import sys

from dmi_app.cli.bit_arguments import add_hex, as_bad_input, read_hex
from obu_core.language import unshape


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_hex(parser)


def run(args: argparse.Namespace) -> int:
    with as_bad_input():
        unshaped = unshape(read_hex(args.hex))
    if unshaped.inverted:
        print("etcs-dmi: inversion bit set; the telegram was inverted before use", file=sys.stderr)
    print(unshaped.user_bits.hex().upper())
    return 0
