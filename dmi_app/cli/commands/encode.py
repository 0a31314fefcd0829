"""`etcs-dmi encode`: turns a list of variables into a telegram or radio message."""

import argparse

from dmi_app.cli.bit_arguments import add_kind, as_bad_input, system_version
from dmi_app.errors import InputError
from dmi_app.storage.files import source_name
from dmi_app.storage.kinds import FIELDS, read_file
from dmi_app.storage.node import Node
from obu_core.language import CURRENT_VERSION, Medium, encode, message_from_fields, telegram_from_fields


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_kind(parser)
    parser.add_argument("file", metavar="FILE", help="JSON as `decode --json` prints it; - is standard input")


def run(args: argparse.Namespace) -> int:
    keys = read_file(args.file, FIELDS).mapping(required=("fields",), optional=("system_version",))
    fields = [_field(node) for node in keys["fields"].list()]
    in_file = keys["system_version"].text() if "system_version" in keys else str(CURRENT_VERSION)
    version = system_version(args.system_version or in_file)
    with as_bad_input(source_name(args.file)):
        if args.kind == "radio":
            data = encode(message_from_fields(fields, version))
        else:
            data = encode(telegram_from_fields(fields, Medium(args.kind)))
    print(data.hex().upper())
    return 0


def _field(node: Node) -> tuple[str, int | None]:
    pair = node.list()
    if len(pair) != 2:
        raise node.error('a field is a name and a raw value, such as ["Q_DIR", 1]')
    name, raw = pair
    try:
        return name.text(), None if raw.is_null else raw.integer()
    except InputError:
        raise node.error(f"{name.text():.40} needs a whole number, not {raw.plain()!r:.40}") from None
