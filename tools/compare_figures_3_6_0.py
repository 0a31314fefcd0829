"""Draws the states of the figures of DMI 3.6.0, touch and soft key, beside those figures.

python tools/compare_figures_3_6_0.py ERA_ERTMS_015560_v360.pdf OUTPUT_FOLDER
"""

import os
import sys
from pathlib import Path

import numpy as np
from compare_figures import RBC, STANDING, TRAIN, ahead, running, window
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QGuiApplication, QImage, QPainter
from PySide6.QtPdf import QPdfDocument

from dmi_app.cab.render import GRID, render_image
from obu_core.controls import Button, Field, WindowId
from obu_core.screen import AcknowledgementArea, Display, Shown, Symbols, Text, TextKind
from obu_core.terms import BaselineName, Mode

_PIXELS_A_POINT = 2.05  # makes the screen of a figure 640 pixels wide
_GAP = 12


def _limited(display: Display, **changes: object) -> Display:
    assert display.limits
    return display._replace(limits=display.limits._replace(**changes))  # type: ignore[arg-type]


def by_page() -> dict[int, Display]:
    cruising = running("CSM NoS", 133, 140, planning=ahead())
    nearing = cruising._replace(planning=ahead((760, 60), indication=60)._replace(indication_for=1))
    informed = {
        "target_kmh": 60,
        "target_distance_m": 760,
        "shown": Shown(True, False, False, False, True, True),
    }
    on_sight = running("TSM IndS", 36, 40, 0, 160, 20, mode=Mode.OS, symbols=Symbols("MO07", "LE03"))
    messages = {"Entering FS": 33, "Train data changed": 28, "No MA received at level transition": 22}
    texts = tuple(Text(TextKind.STATUS, text, True, 61_200 + 60 * at) for text, at in messages.items())
    slow = STANDING._replace(speed_kmh=36)
    changes = ahead((100, 120), (200, 80), (400, 60), (700, 40), (2000, 140), (3000, 0), indication=50)
    train = list(TRAIN.items())
    start_up = (Button.TRAIN_RUNNING_NUMBER, Button.SETTINGS)
    identity = [(Field.DRIVER_ID, "1234"), (Field.TRAIN_RUNNING_NUMBER, "5678")]
    return {
        56: nearing,
        57: running("TSM OvS", 143, 133, 40, 760, sbi=148, planning=ahead((760, 40))),
        58: _limited(nearing, **informed),
        62: _limited(on_sight, shown=Shown(False, True, True, True, False, True))._replace(
            planning=ahead((160, 0))
        ),
        72: running("TSM IntS", 88, 72, 0, 290, sbi=87, planning=ahead((290, 0))),
        75: _limited(nearing, time_to_indication=5),
        82: slow._replace(symbols=Symbols("MO09", "LE04", radio="ST03"), track_ahead_free=True),
        84: cruising._replace(speed_kmh=36, texts=texts),
        85: slow._replace(
            symbols=Symbols("MO21", "LE03"),
            texts=(Text(TextKind.FIXED, "Acknowledgement", False, STANDING.clock_s),),
            acknowledgement=AcknowledgementArea.TEXT,
        ),
        91: cruising._replace(symbols=Symbols("MO11", "LE03", tunnel="TC37"), tunnel_distance_m=2348),
        97: cruising._replace(set_speed_kmh=135),
        105: cruising._replace(planning=changes._replace(indication_for=3)),
        114: cruising._replace(geographical_position_on=True),
        151: window(WindowId.MAIN, buttons=[Button.RADIO_DATA], disabled=[Button.MAINTAIN_SHUNTING]),
        157: window(WindowId.SETTINGS),
        159: window(WindowId.RADIO_DATA),
        162: window(WindowId.LEVEL, {Field.LEVEL: "Level 1"}, disabled=[Button.CLOSE]),
        164: window(
            WindowId.DRIVER_ID, {Field.DRIVER_ID: "1234567"}, buttons=start_up, disabled=[Button.CLOSE]
        ),
        167: window(WindowId.RBC_DATA, RBC),
        173: window(WindowId.TRAIN_DATA, TRAIN),
        177: window(WindowId.TRAIN_DATA, {Field.TRAIN_TYPE: "type 1"}, buttons=[Button.ENTER_DATA]),
        185: window(WindowId.VALIDATE_TRAIN_DATA, {Field.CONFIRM: "Yes"}, train),
        190: window(WindowId.DATA_VIEW, items=identity + train + list(RBC.items())),
    }


def figures_on(document: QPdfDocument, page: int) -> QImage:
    """The part of the page that is dark blue, with room for the hard keys."""
    image = QImage((document.pagePointSize(page - 1) * _PIXELS_A_POINT).toSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        painter.drawImage(0, 0, document.render(page - 1, image.size()))
    blue, _, red, _ = np.array(image.constBits()).reshape(image.height(), -1, 4).transpose(2, 0, 1)
    rows, columns = np.nonzero((red < 10) & (blue > 25) & (blue < 45))
    left, top = int(columns.min()), int(rows.min())
    return image.copy(QRect(left, top, int(columns.max()) - left + 70, int(rows.max()) - top + 70))


def beside(figures: QImage, display: Display) -> QImage:
    height = max(figures.height(), 2 * GRID.height() + _GAP)
    result = QImage(figures.width() + _GAP + GRID.width(), height, QImage.Format.Format_RGB32)
    result.fill(Qt.GlobalColor.white)
    with QPainter(result) as painter:
        painter.drawImage(0, 0, figures)
        for soft_keys in (False, True):
            ours = render_image(display._replace(baseline=BaselineName.V3_6_0), soft_keys=soft_keys)
            painter.drawImage(figures.width() + _GAP, soft_keys * (GRID.height() + _GAP), ours)
    return result


def main(pdf: Path, output: Path) -> None:
    document = QPdfDocument()
    if document.load(str(pdf)) is not QPdfDocument.Error.None_:
        sys.exit(f"{pdf} cannot be read as a PDF")
    output.mkdir(parents=True, exist_ok=True)
    for page, display in by_page().items():
        beside(figures_on(document, page), display).save(str(output / f"page-{page:03}.png"))


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QGuiApplication([])
    main(Path(sys.argv[1]), Path(sys.argv[2]))
