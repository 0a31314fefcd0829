"""`--level`, spelt in any of the ways that a file may."""

import argparse

from dmi_app.storage.spelling import level_code
from obu_core.terms import Level


def add_level_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--level", type=lambda text: level_code(text) or text, choices=[level.value for level in Level]
    )
