"""Draws all symbols on one PNG sheet, each optionally to the right of a reference picture."""

import argparse
import os
from pathlib import Path

from PySide6.QtCore import QPoint, QRect, QSize
from PySide6.QtGui import QColor, QGuiApplication, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from dmi_app.paths import RESOURCES

SHEET_WIDTH_PX = 1500
GAP_PX = 10
LABEL_HEIGHT_PX = 16
SHEET_COLOUR = "#30343F"
DARK_BLUE = "#031122"


def draw_tile(symbol: Path, reference_folder: Path | None, scale: int) -> QImage:
    """One symbol under its name. The reference is enlarged without smoothing, to show its cells."""
    renderer = QSvgRenderer(str(symbol))
    size = renderer.defaultSize() * scale
    reference = QImage(str(reference_folder / f"{symbol.stem}.png")) if reference_folder else QImage()
    left_px = 0 if reference.isNull() else reference.width() * scale + 2
    tile = QImage(QSize(left_px, LABEL_HEIGHT_PX) + size, QImage.Format.Format_RGB32)
    tile.fill(QColor(SHEET_COLOUR))
    box = QRect(QPoint(left_px, LABEL_HEIGHT_PX), size)
    with QPainter(tile) as painter:
        painter.setPen(QColor("white"))
        painter.drawText(0, LABEL_HEIGHT_PX - 3, symbol.stem)
        painter.drawImage(QRect(QPoint(0, LABEL_HEIGHT_PX), reference.size() * scale), reference)
        painter.fillRect(box, QColor(DARK_BLUE))
        renderer.render(painter, box)
    return tile


def draw_sheet(tiles: list[QImage]) -> QImage:
    width_px = max(SHEET_WIDTH_PX, *(tile.width() + 2 * GAP_PX for tile in tiles))
    corners = []
    x_px = y_px = bottom_px = GAP_PX
    for tile in tiles:
        if x_px + tile.width() + GAP_PX > width_px:
            x_px, y_px = GAP_PX, bottom_px
        corners.append(QPoint(x_px, y_px))
        x_px += tile.width() + GAP_PX
        bottom_px = max(bottom_px, y_px + tile.height() + GAP_PX)
    sheet = QImage(width_px, bottom_px, QImage.Format.Format_RGB32)
    sheet.fill(QColor(SHEET_COLOUR))
    with QPainter(sheet) as painter:
        for corner, tile in zip(corners, tiles, strict=True):
            painter.drawImage(corner, tile)
    return sheet


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path, help="the PNG file to write")
    parser.add_argument("--beside", type=Path, metavar="FOLDER", help="a folder of <ID>.png to compare with")
    parser.add_argument("--only", nargs="+", default=[""], metavar="PREFIX", help="for example: MO TC12")
    parser.add_argument(
        "--scale", type=int, default=3, choices=range(1, 17), metavar="1..16", help="pixels a cell"
    )
    args = parser.parse_args()
    if args.beside and not args.beside.is_dir():
        parser.error(f"--beside: {args.beside} is not a folder")
    symbols = sorted(p for p in (RESOURCES / "symbols").glob("*.svg") if p.stem.startswith(tuple(args.only)))
    if not symbols:
        parser.error(f"--only: no symbol starts with {' or '.join(args.only)}")

    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    _application = QGuiApplication([])  # The labels need its fonts.
    sheet = draw_sheet([draw_tile(symbol, args.beside, args.scale) for symbol in symbols])
    if not sheet.save(str(args.output)):
        parser.error(f"cannot write {args.output}: its folder must exist and its name end in .png")


if __name__ == "__main__":
    main()
