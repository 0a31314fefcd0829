"""Pictures of the cab for HTML pages, which hold them as data. They need Qt, but no window."""

from base64 import b64encode
from collections.abc import Sequence
from hashlib import blake2b
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage

from dmi_app.cab.render import render_image
from dmi_app.desk.application import application_without_screen
from dmi_app.scenario.reports.page import Tile, report_page
from dmi_app.scenario.results import RunResult
from dmi_app.storage.files import write_atomically
from obu_core.display.value import Display

# Cut where the cab's areas change apart from each other: x, y, width and height.
_CUTS = (
    (0, 0, 54, 315),  # A
    (54, 0, 280, 270),  # the dial
    (54, 270, 280, 45),  # the symbols under it
    (0, 315, 334, 50),  # C
    (0, 365, 334, 115),  # E
    (334, 0, 246, 315),  # D
    (334, 315, 246, 100),  # G
    (334, 415, 246, 65),  # the clock
    (580, 0, 60, 480),  # F
)
_OVERLAP = 1  # or a browser that scales the tiles leaves hairlines between them


def data_uri(image: QImage) -> str:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return "data:image/png;base64," + b64encode(buffer.data().data()).decode()


def cab_picture(display: Display) -> str:
    return data_uri(render_image(display))


class TiledPictures:
    def __init__(self) -> None:
        self.tiles: list[Tile] = []
        self._numbers: dict[tuple[int, int, bytes], int] = {}
        self._pictures: dict[Display, tuple[int, ...]] = {}

    def tiles_of(self, display: Display) -> tuple[int, ...]:
        if display not in self._pictures:
            image = render_image(display)
            self._pictures[display] = tuple(self._tile(image, *cut) for cut in _CUTS)
        return self._pictures[display]

    def _tile(self, image: QImage, x: int, y: int, width: int, height: int) -> int:
        part = image.copy(x, y, width + _OVERLAP, height + _OVERLAP)
        key = (x, y, blake2b(part.constBits(), digest_size=16).digest())
        if key not in self._numbers:
            self._numbers[key] = len(self.tiles)
            indexed = part.convertToFormat(QImage.Format.Format_Indexed8)
            self.tiles.append(Tile(x, y, part.width(), part.height(), data_uri(indexed)))
        return self._numbers[key]


def write_report(results: Sequence[RunResult], path: Path) -> None:
    application_without_screen()
    write_atomically(path, report_page(results, TiledPictures()))
