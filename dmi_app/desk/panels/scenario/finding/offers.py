"""The bundled scenarios and lines and the user's own files, each with the words that find it.

No file is parsed for this. Only its beginning is read, so a damaged or huge one is listed like any other.
"""

import json
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from dmi_app.catalogue import course
from dmi_app.catalogue.loading import Entry, entries
from dmi_app.desk.panels.scenario.finding.search import Searchable, searchable
from dmi_app.desk.running.live_recording import recordings_folder
from dmi_app.desk.running.scenario_subject import heading
from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_lines
from dmi_app.paths import RESOURCES
from dmi_app.storage import kinds
from dmi_app.storage.decoding import decode_text
from dmi_app.storage.files import user_folder
from dmi_app.words import ENGLISH, _, joined, sentence, translate
from obu_core.language import language

FREE_DRIVE, RECENT, OWN = _("Free drive"), _("Recent files"), _("Your files")
RECORDED_RUNS = _("Recorded runs")
_GROUPS = {course.GROUP: _("Lessons"), "driving": _("Driving"), "functions": _("Functions")}
_SUFFIXES = (".yaml", ".yml", ".json", kinds.RECORDING_SUFFIX)
_BYTES_READ = 32 * 1024
_MOST_NAMES, _MOST_FILES = 5000, 200  # of one folder
_LONGEST_TITLE, _LONGEST_SUMMARY = 120, 600


class Offer(NamedTuple):
    group: str
    text: str
    summary: str
    words: Searchable
    path: Path
    entry: Entry | None = None  # of a bundled scenario
    chapter: str = ""  # of a lesson in the course


@cache
def bundled_offers(code: str = ENGLISH) -> tuple[Offer, ...]:
    """They are found by their words in that language, and in English."""
    offers = []
    for name, path in bundled_lines().items():
        content = _beginning(path)
        offers.append(
            _offer(FREE_DRIVE, sentence(_value("title", content) or name), name, content, path, code)
        )
    taught = [(chapter.title, entry) for chapter in course.chapters() for entry in chapter.lessons]
    for number, (chapter, entry) in enumerate(taught, 1):
        offer = _bundled(entry, joined((f"{number}.", entry.title)), code)
        offers.append(offer._replace(chapter=_("Lessons: $chapter", chapter=chapter)))
    listed = {offer.path for offer in offers}
    offers += [_bundled(it, heading(it.id, it.title), code) for it in entries() if it.path not in listed]
    return tuple(offers)


def _bundled(entry: Entry, text: str, code: str) -> Offer:
    group = _GROUPS.get(entry.group) or entry.group.replace("-", " ").capitalize()
    return _offer(group, text, entry.id, _beginning(entry.path), entry.path, code)._replace(entry=entry)


def own_offers(recent: Iterable[str]) -> list[Offer]:
    """The recent files, and all beside them, in the user folder and in the folders that it holds."""
    recent_paths, home, runs = [Path(name) for name in recent], user_folder(), recordings_folder()
    groups: dict[Path, str] = dict.fromkeys(recent_paths, RECENT)
    inner = [Path(found.path) for found in _listing(home) if os.path.isdir(found)]
    folders = dict.fromkeys((*(path.parent for path in recent_paths), home, *inner))
    for folder in sorted(folders, key=lambda folder: folder == runs):
        if not folder.is_relative_to(RESOURCES):
            for path in _files_in(folder):
                groups.setdefault(path, RECORDED_RUNS if folder == runs else OWN)
    return [offer for path, group in groups.items() if (offer := _own_offer(group, path))]


def _listing(folder: Path) -> list[os.DirEntry[str]]:
    try:
        with os.scandir(folder) as listing:
            return [found for found in islice(listing, _MOST_NAMES) if not found.name.startswith(".")]
    except (OSError, ValueError):
        return []


def _files_in(folder: Path) -> Iterator[Path]:
    """The newest first."""
    times = {}
    for found in _listing(folder):
        if found.name.lower().endswith(_SUFFIXES):
            with suppress(OSError):
                times[found.path] = found.stat().st_mtime
    return map(Path, sorted(times, key=lambda name: (-times[name], name))[:_MOST_FILES])


def _own_offer(group: str, path: Path) -> Offer | None:
    if not os.path.isfile(path):  # it has gone, or is a pipe, which would never answer
        return None
    content = _beginning(path)
    kind = _kind(path, content)
    if not (kind or group == RECENT):
        return None
    title = _value("title", content)[:_LONGEST_TITLE]
    text = f"{path.name}: {title}" if title else path.name
    offer = _offer(group, text, kind, "" if kind == "recording" else content, path)
    return offer._replace(summary=f"{path}\n{offer.summary}".strip())


def _kind(path: Path, content: str) -> str:
    """Nothing for other programs' files."""

    def has(*keys: str) -> bool:
        return any(re.search(_key(key, content), content, re.MULTILINE) for key in keys)

    if kinds.is_recording(path):
        return "recording"
    if has("steps") and has("format", "combinations"):
        return "lesson" if has("lesson") else "scenario"
    return "line" if has("format") and has(*kinds.LINE.telling_keys) else ""


def _offer(group: str, text: str, name: str, content: str, path: Path, code: str = ENGLISH) -> Offer:
    summary, packets = sentence(_value("summary", content)[:_LONGEST_SUMMARY]), language().track_packets
    numbers = map(int, re.findall(r'\bpacket"?: *(\d{1,3})\b', content))
    titles = " ".join(packets[number].title for number in numbers if number in packets)
    title, about = (
        " ".join(translate(it, each) for each in dict.fromkeys((ENGLISH, code)))
        for it in (text, joined((group, summary)))
    )
    words = searchable(f"{title} {name}", about, f"{content} {titles}")
    return Offer(group, text, summary, words, path)


def _beginning(path: Path) -> str:
    try:
        with open(path, "rb") as file:
            data = file.read(_BYTES_READ)
    except OSError:
        return ""
    try:
        return decode_text(data, str(path))
    except InputError:  # damaged, or cut inside a character
        return data.decode(errors="ignore")


def _key(name: str, content: str) -> str:
    """In YAML, only at the top level."""
    return rf'"{name}" *: *' if content.lstrip().startswith("{") else rf"^{name} *: *"


def _value(name: str, content: str) -> str:
    """A text in quotes, or the rest of the line with the indented lines below it."""
    value = r"""(?:"((?:[^"\\]|\\.)*)"|'([^'\n]*)' *$|(?:[>|][-+]?)?(.*(?:\n[ \t].*)*))"""
    found = re.search(_key(name, content) + value, content, re.MULTILINE)
    if not found:
        return ""
    text = found[2] or found[3] or ""
    if found[1]:
        text = found[1]
        with suppress(ValueError):
            text = json.loads(f'"{text}"', strict=False)
    return " ".join(text.split())
