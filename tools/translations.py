"""Keeps resources/translations up to date, and takes translations in. See docs/translations.md."""

import argparse
import ast
import re
import sys
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT))

from dmi_app import words  # noqa: E402
from dmi_app.errors import InputError  # noqa: E402
from dmi_app.storage.document import read_document  # noqa: E402
from dmi_app.storage.files import read_text  # noqa: E402
from dmi_app.storage.node import Node  # noqa: E402

LOCALES = ("de_DE", "fr_FR", "nl_NL", "it_IT", "es_ES", "pl_PL", "cs_CZ", "sv_SE", "da_DK")
LANGUAGES = {locale[:2]: locale for locale in LOCALES}
PARTS = (words.CAB, *words.PARTS)
# By the first of these beginnings that a file's path under dmi_app has.
_PART_OF_CODE = {
    "cab/painting/labels.py": words.CAB,
    "cab/screen_reader/": words.CAB,
    "cab/": "help",
    "world/": "signaller",
    "scenario/": "signaller",
    "desk/phone/": "signaller",
    "desk/forms/": "signaller",
    "desk/panels/signaller/": "signaller",
    "training/": "training",
    "desk/school/": "training",
    "desk/panels/lessons/": "training",
    "": "window",
}
Sources = dict[str, str]  # each pattern, and the file that it first stands in


@cache
def sources() -> dict[str, Sources]:
    """By part. What several parts say belongs to the one that is searched first; the cab stands apart."""
    found: dict[str, Sources] = {part: {} for part in PARTS}
    for part, path, pattern in (*_in_code(), *_in_resources()):
        if words.has_words(pattern):
            found[part].setdefault(pattern, path.relative_to(ROOT).as_posix())
    taken: set[str] = set()
    for part in words.PARTS:
        found[part] = {pattern: place for pattern, place in found[part].items() if pattern not in taken}
        taken.update(found[part])
    return found


def _in_code() -> Iterator[tuple[str, Path, str]]:
    for path in sorted((ROOT / "dmi_app").rglob("*.py"), key=Path.as_posix):
        name = path.relative_to(ROOT / "dmi_app").as_posix()
        part = next(part for start, part in _PART_OF_CODE.items() if name.startswith(start))
        yield from ((part, path, pattern) for pattern in marked(read_text(path), name))


def marked(code: str, name: str) -> Iterator[str]:
    nodes = ast.walk(ast.parse(code)) if re.search(r"\b_\(", code) else ()
    calls = (it for it in nodes if isinstance(it, ast.Call) and getattr(it.func, "id", "") == "_")
    for call in sorted(calls, key=lambda it: (it.lineno, it.col_offset)):
        match call.args:
            case [ast.Constant(str(pattern))]:
                yield pattern
            case _:
                raise InputError(f"{name}:{call.lineno}: `_` needs one literal text, or it cannot be found")


def _in_resources() -> Iterator[tuple[str, Path, str]]:
    resources = ROOT / "resources"
    for path in sorted((resources / "lines").glob("*.yaml")):
        yield from (("window", path, pattern) for pattern in _heading(read_document(path)))
    course = resources / "course.yaml"
    for _, chapters in _entries(read_document(course), "chapters"):
        yield from (("window", course, pattern) for it in chapters.list() for pattern in _heading(it))
    for path in sorted(
        (resources / "scenarios/lessons").glob("*.yaml"), key=lambda it: (len(it.name), it.name)
    ):
        yield from (("lessons", path, pattern) for pattern in lesson_patterns(read_document(path)))


def _heading(root: Node) -> Iterator[str]:
    yield from (words.sentence(it.text()).pattern for key in ("title", "summary") if (it := root.get(key)))


def lesson_patterns(root: Node) -> Iterator[str]:
    yield from _heading(root)
    for section, content in root.items():
        for key, node in _entries(content, "briefing", "say", "hint", "tell"):
            said = node.get("say") if node.is_mapping else None  # a `tell` may have other keys beside it
            for text in (words.phrase(it, {}) for it in _texts(said or node, root)):
                is_divided = section == "lesson" or key == "tell"
                yield from (
                    it.pattern for it in (words.paragraphs(text) if is_divided else [words.sentence(text)])
                )


def _entries(node: Node, *keys: str) -> Iterator[tuple[str, Node]]:
    """Those with one of the keys, at any depth."""
    if node.is_mapping:
        for key, child in node.items():
            yield from [(key, child)] if key in keys else _entries(child, *keys)
    elif node.is_list:
        for child in node.list():
            yield from _entries(child, *keys)


def _texts(node: Node, root: Node, followed: tuple[str, ...] = ()) -> Iterator[str]:
    """All that it can be: each of a `by_` choice, and each value of a parameter that stands for the whole."""
    if node.is_mapping or node.is_list:
        for child in [it for _, it in node.items()] if node.is_mapping else node.list():
            yield from _texts(child, root, followed)
    elif node.is_scalar and (gap := words.GAP.fullmatch(node.text())):
        if (name := gap[1] or gap[2]) not in followed:
            for _, value in _entries(root, name):
                yield from _texts(value, root, (*followed, name))
    elif node.is_scalar:
        yield node.text()


def parts_of(language: str) -> tuple[str, ...]:
    return PARTS if language in words.TRANSLATED else (words.CAB,)


def stored(folder: Path, part: str, language: str) -> dict[str, str]:
    return words.read_catalogue(folder / f"{part}_{language}.ts")


def update(folder: Path, language: str, parts: tuple[str, ...] = ()) -> None:
    """Drops what is no longer said. A text that has moved to another part takes its translation along."""
    before = {part: stored(folder, part, language) for part in PARTS}
    shared = {source: text for part in words.PARTS for source, text in before[part].items() if text}
    for part in parts or parts_of(language):
        known = before[part] if part == words.CAB else shared
        _write(folder, part, language, {source: known.get(source, "") for source in sources()[part]})


def missing(folder: Path, language: str, part: str) -> Iterator[str]:
    """Numbered by their place in the file, so that they can be added in several goes."""
    update(folder, language, (part,))
    place = ""
    for number, (source, text) in enumerate(stored(folder, part, language).items(), 1):
        if not text:
            if place != (place := sources()[part][source]):
                yield f"# {place}"
            yield f"{number} " + source.replace("\n", r"\n")


def add(folder: Path, language: str, part: str, lines: str) -> list[str]:
    """Takes the good lines, and says what is wrong with each of the others."""
    messages = stored(folder, part, language)
    numbered, refusals = {str(number): source for number, source in enumerate(messages, 1)}, []
    for place, line in enumerate(lines.splitlines(), 1):
        if not line.strip() or line.startswith("#"):
            continue
        number, *rest = line.split(maxsplit=1)
        text = "".join(rest).strip().replace(r"\n", "\n")
        if number not in numbered or not text:
            refusals.append(
                f"line {place}: write a number from 1 to {len(numbered)}, a space and the translation"
            )
        elif why := words.gap_fault(numbered[number], text):
            refusals.append(f"line {place}: {why}, for {number} {numbered[number]}")
        else:
            messages[numbered[number]] = (
                _french_spaces(text) if language == "fr" and part != words.CAB else text
            )
    _write(folder, part, language, messages)
    return refusals


def _french_spaces(text: str) -> str:
    """No line is to break before a colon or the like, nor inside guillemets."""
    return re.sub(r" (?=[:;?!»])|(?<=«) ", "\N{NO-BREAK SPACE}", text)


def _write(folder: Path, part: str, language: str, messages: Mapping[str, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>"]
    lines += ["<!-- Model-made. No railway has approved this wording. -->"]
    lines += [f'<TS version="2.1" language="{LANGUAGES[language]}">', "<context>", "    <name></name>"]
    for source, text in messages.items():
        state = "" if text else ' type="unfinished"'
        lines += ["    <message>", f"        <source>{escape(source)}</source>"]
        lines += [f"        <translation{state}>{escape(text)}</translation>", "    </message>"]
    content = "\n".join((*lines, "</context>", "</TS>", ""))
    (folder / f"{part}_{language}.ts").write_text(content, encoding="utf-8", newline="\n")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    updating = commands.add_parser("update", help="bring the files up to date, and count what is missing")
    updating.add_argument("language", nargs="?", choices=LANGUAGES)
    listing = commands.add_parser("missing", help="bring one file up to date, and number what it lacks")
    adding = commands.add_parser("add", help="take lines of a number, a space and the translation")
    for command in (listing, adding):
        command.add_argument("language", choices=LANGUAGES)
        command.add_argument("part", choices=PARTS)
    adding.add_argument("file", type=Path)
    return parser


def main(folder: Path = words.TRANSLATIONS) -> str | None:
    args = _parser().parse_args()
    if args.command != "update" and args.part not in parts_of(args.language):
        return f"{args.language} has only the part {words.CAB}"
    if args.command == "add":
        return "\n".join(add(folder, args.language, args.part, read_text(args.file))) or None
    if args.command == "missing":
        print(*missing(folder, args.language, args.part), sep="\n")
        return None
    for language in [args.language] if args.language else LANGUAGES:
        update(folder, language)
        for part in parts_of(language):
            texts = list(stored(folder, part, language).values())
            print(f"{part}_{language}.ts: {texts.count('')} of {len(texts)} missing")
    return None


if __name__ == "__main__":
    try:
        sys.exit(main())
    except InputError as error:
        sys.exit(str(error))
