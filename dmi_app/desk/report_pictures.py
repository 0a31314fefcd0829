"""Pictures of the cab and the view for HTML pages, which hold them as data. They need Qt, but no window."""

from base64 import b64encode
from collections.abc import Sequence
from hashlib import sha256
from pathlib import Path

from PySide6.QtCore import QBuffer, QRect, QSize
from PySide6.QtGui import QImage

from dmi_app.cab.painting.picture import Part
from dmi_app.cab.render import GRID, Viewport, render_image, scene_at_rest
from dmi_app.desk.qt_application import application_without_screen
from dmi_app.scenario.reports.page import Tile, report_page
from dmi_app.scenario.results import RunResult
from dmi_app.storage.files import write_atomically
from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.world.trackside.track import Track
from obu_core.screen import Display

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
_VIEW, _VIEW_QUALITY = QSize(960, 480), 85  # as high as the cab
_OVERLAP = 1  # or a browser that scales the tiles leaves hairlines between them


def data_uri(image: QImage) -> str:
    """A PNG, with a palette where that loses no colour."""
    buffer, indexed = QBuffer(), image.convertToFormat(QImage.Format.Format_Indexed8)
    smallest = indexed if indexed.convertToFormat(image.format()) == image else image
    smallest.save(buffer, "PNG")  # type: ignore[call-overload]
    return "data:image/png;base64," + b64encode(buffer.data().data()).decode()


def cab_picture(display: Display, soft_keys: bool = False) -> str:
    return data_uri(render_image(display, soft_keys=soft_keys))


def view_picture(track: Track, front_m: float, facing: int) -> str:
    buffer = QBuffer()
    image = Outlook(Landscape(track), front_m, facing).image(_VIEW)
    if not image.save(buffer, "JPEG", _VIEW_QUALITY):  # type: ignore[call-overload]
        return data_uri(image)  # Qt's plug-in for JPEG is missing
    return "data:image/jpeg;base64," + b64encode(buffer.data().data()).decode()


class TiledPictures:
    """A tile is painted only if the parts of the scene that touch it are new."""

    def __init__(self) -> None:
        self.tiles: list[Tile] = []
        self._viewport = Viewport(GRID)
        self._cuts = [QRect(*cut).adjusted(0, 0, _OVERLAP, _OVERLAP) for cut in _CUTS]
        self._pictures: dict[Display, tuple[int, ...]] = {}
        self._by_parts: dict[tuple[QRect, tuple[Part, ...]], int] = {}
        self._by_pixels: dict[tuple[QRect, bytes], int] = {}

    def tiles_of(self, display: Display) -> tuple[int, ...]:
        if display not in self._pictures:
            parts = [(part, self._viewport.reach(part.area)) for part in scene_at_rest(display).parts]
            self._pictures[display] = tuple(
                self._number(cut, tuple(part for part, reach in parts if cut.intersects(reach)))
                for cut in self._cuts
            )
        return self._pictures[display]

    def _number(self, cut: QRect, parts: tuple[Part, ...]) -> int:
        number = self._by_parts.get((cut, parts))
        if number is None:
            image = self._viewport.image(cut, parts)
            number = self._by_pixels.setdefault((cut, sha256(image.constBits()).digest()), len(self.tiles))
            if number == len(self.tiles):
                self.tiles.append(Tile(cut.x(), cut.y(), cut.width(), cut.height(), data_uri(image)))
            self._by_parts[cut, parts] = number
        return number


def write_report(results: Sequence[RunResult], path: Path) -> None:
    application_without_screen()
    write_atomically(path, report_page(results, TiledPictures()))
