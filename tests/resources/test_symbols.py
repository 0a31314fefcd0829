import functools
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from dmi_app.paths import RESOURCES

pytestmark = pytest.mark.usefixtures("qapp")

FOLDER = RESOURCES / "symbols"
DARK_BLUE, GREY, DARK_GREY, YELLOW, RED = "#031122", "#C3C3C3", "#555555", "#DFDF00", "#BF0002"
SHAPES = {"svg", "title", "path", "rect", "circle", "ellipse"}
# Lines one cell wide score lowest, because the official ones are staircases.
LEAST_OVERLAP = 0.55


def numbered(family, *numbers):
    return [f"{family}{number:02}" for number in numbers]


# Chapter 13. A later row overrides an earlier one.
SIZES = {
    symbol: size
    for size, symbols in [
        ((32, 32), numbered("MO", *range(1, 23)) + numbered("TC", *range(1, 38))),
        ((32, 32), [*numbered("NA", 2, *range(7, 24)), "NA18.2"]),
        ((32, 32), [*numbered("SE", 1, 2, 3, 4), "ST06", *numbered("DR", 1, 3, 4, 5), "LX01"]),
        ((52, 21), numbered("LE", *range(1, 8)) + numbered("ST", 1, 2, 3, 4)),
        ((54, 25), numbered("LE", *range(8, 16))),
        ((20, 20), [*numbered("PL", *range(1, 37)), "PL23-3.6.0", "ST05"]),
        ((12, 12), numbered("NA", 1, 3, 4, 5, 6)),
        ((46, 46), ["MO10"]),
        ((75, 46), ["DR02"]),
        ((50, 50), ["LS01"]),
    ]
    for symbol in symbols
}
COLOURS = {
    symbol: colours
    for colours, symbols in [
        ({GREY}, SIZES),
        ({YELLOW}, numbered("LE", 7, 9, 11, 13, 15) + numbered("MO", 2, 5, 8, 10, 15, 17, 20, 22)),
        ({YELLOW}, numbered("TC", 3, 5, 7, 9, 11, 14, 16, 18, 21, 22, 24, 26, 28, 30, 32, 34, 35, 37)),
        ({YELLOW}, numbered("PL", 2, 4, 6, 8, 9, 12, 14, 16, 19, 20, 24, 26, 28, 30, 32, 34, 36)),
        ({YELLOW}, ["PL23-3.6.0", "DR04"]),
        ({DARK_GREY}, [*numbered("NA", 5, 6, 9, 10, 12, 15, 16, 19, 22), "NA18.2"]),
        ({GREY, RED}, ["MO04", "MO18", "ST01", "ST04"]),
        ({GREY, DARK_GREY}, ["DR02"]),
    ]
    for symbol in symbols
}


def pixels(image):
    rgba = image.convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(rgba.constBits()).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


@functools.cache
def painted(symbol):
    image = QImage(*SIZES[symbol], QImage.Format.Format_RGB32)
    image.fill(QColor(DARK_BLUE))
    with QPainter(image) as painter:
        QSvgRenderer(str(FOLDER / f"{symbol}.svg")).render(painter)
    return pixels(image)


def overlap(ours, official):
    """Intersection over union of what stands out from the background, colour included."""
    background = official[0, 0]
    union = np.maximum(abs(ours - background), abs(official - background)).sum()
    return 1 - abs(ours - official).sum() / union


def test_the_folder_holds_the_symbols_of_both_layouts_and_nothing_else():
    assert {path.name for path in FOLDER.iterdir()} == {f"{symbol}.svg" for symbol in SIZES}


@pytest.mark.parametrize("symbol", SIZES)
def test_a_symbol_is_a_small_drawing_of_the_standard_size_and_colours(symbol):
    path = FOLDER / f"{symbol}.svg"
    renderer = QSvgRenderer(str(path))
    elements = list(ElementTree.parse(path).iter())
    paints = {element.get(name, "none") for element in elements for name in ("fill", "stroke")}

    assert renderer.isValid()
    assert renderer.viewBoxF().getRect() == (0, 0, *SIZES[symbol])
    assert {element.tag.rpartition("}")[2] for element in elements} <= SHAPES
    assert paints - {"none"} == COLOURS[symbol]
    assert path.stat().st_size < 1200


@pytest.mark.parametrize("symbol", ["LE08", "LE09"])
def test_the_ntc_announcement_has_an_arrow_that_can_be_drawn_without_the_name(symbol):
    renderer = QSvgRenderer(str(FOLDER / f"{symbol}.svg"))
    assert 0 < renderer.boundsOnElement("arrow").right() < renderer.boundsOnElement("name").left()


def test_no_official_symbol_is_missing(shared):
    lines = (shared / "dmi" / "symbols.md").read_text(encoding="utf-8").splitlines()
    rows = [line for line in lines if line.startswith("| ")][1:]
    needed = {row.split()[1] for row in rows if "Example of" not in row}
    assert needed | {"PL23-3.6.0"} == set(SIZES)


@pytest.mark.parametrize("symbol", SIZES)
def test_a_symbol_covers_its_official_picture_and_no_other_symbol_does_as_well(symbol, shared):
    name, _, version = symbol.partition("-")
    folder = shared / "dmi" / "standard" / version if version else shared / "dmi"
    official = pixels(QImage(str(folder / "symbols" / f"{name}.png")))
    rivals = [other for other in SIZES if other != symbol and SIZES[other] == SIZES[symbol]]
    own = overlap(painted(symbol), official)

    assert own > LEAST_OVERLAP
    assert [rival for rival in rivals if overlap(painted(rival), official) >= own] == []


def test_the_application_icon_is_square():
    renderer = QSvgRenderer(str(RESOURCES / "icon.svg"))
    assert renderer.viewBoxF().width() == renderer.viewBoxF().height() > 0


def test_the_contact_sheet_shows_a_symbol_beside_its_reference(tmp_path):
    reference = QImage(32, 32, QImage.Format.Format_RGB32)
    reference.fill(QColor("#00FF00"))
    reference.save(str(tmp_path / "MO04.png"))
    tool = RESOURCES.parent / "tools" / "contact_sheet.py"
    sheet_path = tmp_path / "sheet.png"

    subprocess.run([sys.executable, tool, sheet_path, "--beside", tmp_path, "--only", "MO04"], check=True)

    sheet = pixels(QImage(str(sheet_path)))
    reference_columns = (sheet == (0, 255, 0)).all(axis=2).nonzero()[1]
    symbol_columns = (sheet == QColor(RED).getRgb()[:3]).all(axis=2).nonzero()[1]
    assert reference_columns.max() < symbol_columns.min()
