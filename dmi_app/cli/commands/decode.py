"""`etcs-dmi decode`: shows the variables in a telegram or radio message."""

import argparse
import json
from collections.abc import Iterator

from dmi_app.cli.bit_arguments import add_hex, add_kind, as_bad_input, read_hex, system_version
from obu_core import language
from obu_core.language import BALISE_USER_BITS, CURRENT_VERSION, Medium, Message, Telegram


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_kind(parser)
    add_hex(parser)
    parser.add_argument("--json", action="store_true", help="print the variables as JSON, for `encode`")


def run(args: argparse.Namespace) -> int:
    version = system_version(args.system_version or str(CURRENT_VERSION))
    with as_bad_input():
        decoded = _decode(args.kind, data := read_hex(args.hex), version)
    if args.json:
        stated = {"system_version": version} if args.kind == "radio" and version != CURRENT_VERSION else {}
        print(json.dumps({"fields": decoded.fields, **stated}))
    else:
        print(language.summary(decoded), *_table(decoded), *_remarks(decoded), sep="\n")
        if args.kind == "radio" and (evident := language.evident_version(data, version)) != version:
            name = language.meaning("M_VERSION", evident)
            print(f"\nThis is a message of {name}: add --system-version {evident}.")
    return 0


def _decode(kind: str, data: bytes, version: int) -> Telegram | Message:
    if kind == "radio":
        return language.decode_radio(data, version)
    if kind == "loop":
        return language.decode_loop(data)
    return language.decode_balise(language.user_bits_of(data))


def _table(decoded: Telegram | Message) -> Iterator[str]:
    rows = [("Bit", "Variable", "Raw", "Meaning", "")]
    rows += [(str(f.offset), f.name, str(f.raw), f.meaning, f.title) for f in language.describe(decoded)]
    _, name_width, raw_width, meaning_width, _ = (max(map(len, column)) for column in zip(*rows, strict=True))
    for offset, name, raw, words, title in rows:
        if name in ("Variable", "NID_PACKET"):
            yield ""
        value = f"{raw:>{raw_width}}  {words:{meaning_width}}"
        yield f"{offset:>4}  {name:{name_width}}  {value}  {title}".rstrip()


def _remarks(decoded: Telegram | Message) -> Iterator[str]:
    for packet in decoded.packets:
        if "X_TEXT" in packet:
            yield f"\nText: {packet.text!r}"
    if not language.is_supported(decoded.version):
        version = language.meaning("M_VERSION", decoded.version)
        yield f"\nAn on-board does not read {version} (3.17.3.5); this is how the nearest version reads."
    elif error := language.consistency_error(decoded):
        yield f"\nInconsistent: {error}."
    is_balise = isinstance(decoded, Telegram) and decoded.medium is Medium.BALISE
    if is_balise and decoded.bit_length > BALISE_USER_BITS:
        yield f"\nToo long: {decoded.bit_length} bits, and a balise holds {BALISE_USER_BITS}."
