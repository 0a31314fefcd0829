"""The option `--seed`, as each command that plays a lesson takes it."""

import argparse


def add_seed_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--seed", type=int, metavar="N", help="vary the lessons; the same seed gives the same run"
    )
