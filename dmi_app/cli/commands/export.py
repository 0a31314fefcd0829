"""`etcs-dmi export`: a bundled scenario as a file to edit."""

import argparse
import sys

from dmi_app.catalogue.loading import export_text


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("id", metavar="ID", help="a bundled scenario, as 'list' shows it")


def run(args: argparse.Namespace) -> int:
    sys.stdout.write(export_text(args.id))
    return 0
