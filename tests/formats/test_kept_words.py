"""The kept sample of word table format 1, as it is and as spreadsheets save it."""

import csv
import io
from pathlib import Path

import pytest

from dmi_app.storage.word_tables.tables import Tables
from dmi_app.words import OwnWords

SAMPLE = Path(__file__).parent / "v1-words" / "hu.csv"
CAB = {
    "Main": "Menü",
    "Over-\nride": "Felül-\nírás",
    "Driver ID": "Vezető azonosító",
    "%1 failed": "%1 hibás",
    "Yes": "Igen",
}
SENTENCES = {"Learn to drive": 'Tanulás; "vezetés", lépésenként', "And $count more.": "+ még $count."}


def test_the_kept_table_opens_whole():
    tables = Tables([SAMPLE])
    assert (tables.own_words(), tables.problems) == ({"hu": OwnWords("Magyar", CAB, SENTENCES)}, [])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1250"])
@pytest.mark.parametrize("delimiter", ",;\t")
def test_it_may_be_sorted_widened_and_saved_in_any_way(tmp_path, encoding, delimiter):
    headings, *rows = csv.reader(io.StringIO(SAMPLE.read_text("utf-8-sig")), delimiter=";")
    text = io.StringIO()
    changed = [
        ["Our words"],
        [],
        ["Note", *headings[::-1]],
        *(["ok", *row[::-1], ""] for row in sorted(rows)),
    ]
    csv.writer(text, delimiter=delimiter).writerows(changed)
    (path := tmp_path / "copy.csv").write_bytes(text.getvalue().encode(encoding))
    tables = Tables([path])
    assert (tables.own_words(), tables.problems) == ({"hu": OwnWords("Magyar", CAB, SENTENCES)}, [])
