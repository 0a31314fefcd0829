import pytest

from dmi_app.cab.painting import labels
from dmi_app.cab.painting.canvas import Canvas
from dmi_app.cab.painting.touch_targets import Local
from dmi_app.cab.painting.typography import Face, fit, wrap
from dmi_app.cab.render import render_image
from dmi_app.cab.state import Panel
from dmi_app.cab.windows.frame_and_menus import MENUS, WITH_QUESTION
from dmi_app.words import CAB, catalogue
from obu_core.controls import Button, Field, Item, WindowId
from obu_core.screen import Settings, TextKind
from obu_core.terms import Mode
from tests.dmi_app.cab.pixels import has_text
from tests.dmi_app.cab.states import CONFIRM, LEVEL, STANDING, TRAIN_DATA, dedicated, window, with_texts

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.mark.parametrize("language", ["de", "fr"])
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


def every_window():
    yield STANDING._replace(track_ahead_free=True, mode=Mode.IS)
    yield from (window(name) for name in MENUS)
    yield window(WindowId.MAIN, more=[Button.EXIT_SHUNTING])
    yield window(WindowId.DRIVER_ID, CONFIRM, more=[Button.TRAIN_RUNNING_NUMBER])
    yield window(WindowId.TRAIN_DATA, *TRAIN_DATA.window.fields, more=[Button.SELECT_TYPE, Button.ENTER_DATA])
    yield LEVEL
    yield window(WindowId.ADHESION, dedicated(Field.ADHESION, *labels.VALUES[Field.ADHESION]))
    yield from (window(name, CONFIRM) for name in set(WindowId) - set(MENUS))
    yield from (window(name, dedicated(field, "1")) for name in WITH_QUESTION for field in Field)
    yield from (window(WindowId.DATA_VIEW, items=(Item(field, "1"),)) for field in Field)


@pytest.mark.parametrize("language", ["en", "de", "fr"])
def test_labels_fit_their_boxes_at_full_size(language):
    too_large = set()
    for display in every_window():
        panel = Panel()
        panel.show(display._replace(settings=Settings(language)), 0)
        parts = panel.scene(0).parts
        if panel.entry and panel.entry.pages > 1:
            panel.activate(Local.NEXT, 0)
            parts += panel.scene(0).parts
        for area, text, _, face, _, indent in (
            part.arguments for part in parts if part.paint is Canvas.label
        ):
            if fit(text, face, area.width - indent - 2, area.height)[1] != face:
                too_large.add(text)
    assert too_large == set()


@pytest.mark.parametrize("language", ["en", "de", "fr"])
def test_no_message_breaks_inside_a_word(language):
    for english in (*labels.STATUS_MESSAGES, *labels.FIXED_TEXTS):
        message = labels.translate(english, language)
        assert " ".join(wrap(message, Face(bold=True), 183)) == message
