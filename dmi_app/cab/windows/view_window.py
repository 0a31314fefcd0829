"""The Data view and System version windows (DMI 10.5, 11.5). A menu is such a window without items."""

from dmi_app.cab.painting.colours import Colour
from dmi_app.cab.painting.labels import FIELDS, VBC_ITEM, translate
from dmi_app.cab.painting.picture import Scene
from dmi_app.cab.windows.frame_and_menus import ROW_PITCH, add_row, add_title, shown_value
from dmi_app.cab.windows.technology import Technology
from obu_core.controls import Field, Item, Window

# Table 45: an empty line parts the topics. What is not listed is train data.
_TOPICS = {
    Field.DRIVER_ID: "driver",
    Field.TRAIN_RUNNING_NUMBER: "number",
    Field.RADIO_NETWORK: "radio",
    Field.RBC_ID: "radio",
    Field.RBC_PHONE: "radio",
    Field.VBC_CODE: "covers",
}
_ROWS_PER_PAGE = 14
_Row = tuple[str, str]  # a label and its value


def add_view(scene: Scene, technology: Technology, window: Window, page: int) -> None:
    pages = _pages(window.items, scene.language)
    page = min(page, len(pages) - 1)
    add_title(scene, window, page, len(pages))
    technology.add_window_buttons(scene, window, page, len(pages), can_turn=True)
    for index, (label, value) in enumerate(pages[page]):
        line = scene.layout.areas["window"]._replace(y=59 + ROW_PITCH * index, height=ROW_PITCH)
        add_row(scene, line, scene.layout.view_label_width, label, value, Colour.GREY, Colour.GREY)


def _pages(items: tuple[Item, ...], language: str) -> list[list[_Row]]:
    pages: list[list[_Row]] = [[]]
    topic, cover_number = "", 0
    for field, value in items:
        label = translate(FIELDS[field], language)
        if field is Field.VBC_CODE:
            cover_number += 1
            label = translate(VBC_ITEM, language).replace("%1", str(cover_number))
        first, *rest = shown_value(field, value, language).split("\n")
        rows = [(label, first), *(("", line) for line in rest)]
        previous_topic, topic = topic, _TOPICS.get(field, "train")
        gap = [("", "")] if previous_topic not in ("", topic) else []
        starts_second_page = gap and topic == "radio"
        if starts_second_page or len(pages[-1] + gap + rows) > _ROWS_PER_PAGE:
            pages.append(rows)
        else:
            pages[-1] += gap + rows
    return pages
