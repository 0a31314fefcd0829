import pytest

from dmi_app.cab.painting import labels
from dmi_app.cab.render import render_image
from dmi_app.words import CAB, catalogue
from obu_core.screen import LANGUAGES, Settings, TextKind
from tests.dmi_app.cab.pixels import has_text
from tests.dmi_app.cab.states import with_texts

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize("language", list(LANGUAGES.values())[1:])
def test_every_label_is_translated(language):
    translated = {english for english, text in catalogue(CAB, language).items() if text}
    assert {*labels.STATUS_MESSAGES, *labels.FIXED_TEXTS, *labels.TITLES.values()} < translated


def test_the_status_messages_are_spelt_as_in_the_standard(shared):
    table = (shared / "dmi" / "FACTS_messages_sounds.md").read_text(encoding="utf-8").split("## 2.")[0]
    rows = [line.split("|") for line in table.splitlines() if line.startswith("|")]
    assert tuple(row[2].strip() for row in rows if row[1].strip().isdigit()) == labels.STATUS_MESSAGES


@pytest.mark.parametrize(
    ("kind", "sent", "seen"),
    [
        (TextKind.STATUS, "Emergency stop", "Nothalt"),
        (TextKind.STATUS, "PZB failed", "PZB gestört"),
        (TextKind.STATUS, "SH request failed", "SH-Anfrage fehlgeschlagen"),
        (TextKind.FIXED, "Acknowledgement", "Quittierung"),
        (TextKind.PLAIN, "Emergency stop", "Emergency stop"),
    ],
)
def test_messages_follow_the_language_except_plain_text(kind, sent, seen):
    image = render_image(with_texts(sent, kind=kind)._replace(settings=Settings("de")))
    assert has_text(image, seen, "E5-E9")
    assert has_text(image, "Menü", "F1")
