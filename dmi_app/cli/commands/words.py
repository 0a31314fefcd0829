"""`etcs-dmi words`: writes and checks the tables of a railway's own words."""

import argparse
import sys
from pathlib import Path

from dmi_app.errors import InputError
from dmi_app.storage.files import make_folder, word_tables, words_folder
from dmi_app.storage.spelling import quoted
from dmi_app.storage.word_tables.reading import CODE_WANTED, YOURS, language_code
from dmi_app.storage.word_tables.tables import Tables
from dmi_app.storage.word_tables.writing import write_table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    jobs = parser.add_subparsers(metavar="JOB", required=True)
    write = jobs.add_parser("write", help="write a table with every text, to fill in")
    write.add_argument(
        "language", metavar="LANGUAGE", help="a code, such as en or nl; a new one adds a language"
    )
    write.add_argument("--name", default="", help="what a new language calls itself")
    write.add_argument(
        "-o", "--output", type=Path, metavar="FILE", help="the default is in the folder of tables"
    )
    write.add_argument("--commas", action="store_true", help="part the cells by commas, not semicolons")
    write.set_defaults(job=_write)
    check = jobs.add_parser("check", help="say what is wrong with tables")
    check.add_argument("files", nargs="*", type=Path, metavar="FILE", help="the default is all in the folder")
    check.set_defaults(job=_check)


def run(args: argparse.Namespace) -> int:
    status: int = args.job(args)
    return status


def _write(args: argparse.Namespace) -> int:
    if not (code := language_code(args.language)):
        raise InputError(f"{quoted(args.language)} is no language; {CODE_WANTED}")
    path = args.output or make_folder(words_folder()) / f"{code}.csv"
    if path.is_file():
        raise InputError(f"{path} exists, and is left as it is; name another file with -o")
    write_table(path, code, args.name, commas=args.commas)
    print(f"Wrote {path}. Fill in the column '{YOURS}'. The window uses the tables in {words_folder()}.")
    return 0


def _check(args: argparse.Namespace) -> int:
    if not (paths := list(dict.fromkeys(args.files)) or word_tables()):
        raise InputError(f"there is no table in {words_folder()}; `etcs-dmi words write LANGUAGE` makes one")
    try:
        from dmi_app.desk.qt_application import application_without_screen
        from dmi_app.desk.table_check import use_and_check
    except ImportError as error:
        raise InputError(f"Qt, which measures the texts, cannot be loaded: {error}") from None
    application_without_screen()
    problems = use_and_check(tables := Tables(paths))
    for problem in problems:
        print(problem, file=sys.stderr)
    for table in tables.files:
        used = {it.line for it in tables.rows.get(table.language, {}).values() if it.source == table.source}
        kinds = [it.is_error for it in problems if it.source == table.source]
        counts = f"texts {len(used)}, errors {kinds.count(True)}, warnings {kinds.count(False)}"
        print(f"{table.source}: language {table.language or 'unknown'}, {counts}")
    return 2 if any(it.is_error for it in problems) else 0
