"""The option `--baseline`, as each command that runs an on-board takes it."""

import argparse

from obu_core.terms import BaselineName


def add_baseline_option(parser: argparse.ArgumentParser, default: str = BaselineName.V3_4_0) -> None:
    """`default` only words the help: an option that is left out is None."""
    parser.add_argument(
        "--baseline",
        type=_named,
        metavar="|".join(BaselineName),
        help=f"the version of the SRS that the on-board follows (default: {default})",
    )


def _named(text: str) -> BaselineName:
    if text not in tuple(BaselineName):
        raise argparse.ArgumentTypeError(f"{text!r} is no baseline; choose {' or '.join(BaselineName)}")
    return BaselineName(text)
