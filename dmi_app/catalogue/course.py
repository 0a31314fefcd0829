"""The course: the bundled lessons in their chapters, in the order in which they are taken."""

from functools import cache
from typing import NamedTuple

from dmi_app.catalogue.loading import Entry, entries
from dmi_app.paths import RESOURCES
from dmi_app.storage.document import read_document
from dmi_app.words import Phrase, sentence

GROUP = "lessons"


class Chapter(NamedTuple):
    title: Phrase
    lessons: tuple[Entry, ...]


@cache
def chapters() -> tuple[Chapter, ...]:
    bundled = {it.id: it._replace(title=sentence(it.title)) for it in entries() if it.group == GROUP}
    listed = read_document(RESOURCES / "course.yaml").mapping(("format", "chapters"))["chapters"].list()
    return tuple(
        Chapter(
            sentence(keys["title"].text()),
            tuple(bundled[it.text()] for it in keys["lessons"].list()),
        )
        for keys in (node.mapping(("title", "lessons")) for node in listed)
    )


def lessons() -> list[Entry]:
    return [entry for chapter in chapters() for entry in chapter.lessons]
