"""The 640x480 grid and its areas (DMI 6.3). Units are cells, from the top left."""

from typing import NamedTuple


class Area(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> tuple[float, float]:
        return self.x + self.width / 2, self.y + self.height / 2

    def contains(self, x: float, y: float) -> bool:
        return self.x <= x < self.right and self.y <= y < self.bottom

    def inset(self, cells: float) -> "Area":
        return Area(self.x + cells, self.y + cells, self.width - 2 * cells, self.height - 2 * cells)


def span(first: Area, last: Area) -> Area:
    """From the top left of one area to the bottom right of another."""
    return Area(first.x, first.y, last.right - first.x, last.bottom - first.y)


SCREEN = Area(0, 0, 640, 480)
HALF_WINDOW = Area(334, 15, 306, 450)

AREAS = {
    "A": Area(0, 15, 54, 300),
    "A1": Area(0, 15, 54, 54),
    "A2": Area(0, 69, 54, 30),
    "A3": Area(0, 99, 54, 191),
    "A4": Area(0, 290, 54, 25),
    "B": Area(54, 15, 280, 300),
    "B0": Area(69, 40, 250, 250),
    "B1": Area(169, 140, 50, 50),
    "B2": Area(57, 28, 274, 274),
    "B3": Area(140, 271, 36, 36),
    "B4": Area(176, 271, 36, 36),
    "B5": Area(212, 271, 36, 36),
    "B6": Area(62, 271, 36, 36),
    "B7": Area(290, 271, 36, 36),
    "C": Area(0, 315, 334, 50),
    "C1": Area(165, 315, 58, 50),
    "C2": Area(54, 315, 37, 50),
    "C3": Area(91, 315, 37, 50),
    "C4": Area(128, 315, 37, 50),
    "C5": Area(223, 315, 37, 50),
    "C6": Area(260, 315, 37, 50),
    "C7": Area(297, 315, 37, 50),
    "C8": Area(0, 315, 54, 25),
    "C9": Area(0, 340, 54, 25),
    "D": Area(334, 15, 246, 300),
    "D1": Area(334, 30, 40, 270),
    "D2": Area(374, 30, 25, 270),
    "D3": Area(399, 30, 25, 270),
    "D4": Area(424, 30, 25, 270),
    "D5": Area(449, 30, 18, 270),
    "D6": Area(467, 30, 14, 270),
    "D7": Area(481, 30, 93, 270),
    "D8": Area(574, 30, 6, 270),
    "D9": Area(334, 300, 40, 15),
    "D12": Area(334, 15, 40, 15),
    "D14": Area(540, 15, 40, 15),
    "E": Area(0, 365, 334, 100),
    **{f"E{row + 1}": Area(0, 365 + 25 * row, 54, 25) for row in range(4)},
    **{f"E{row + 5}": Area(54, 365 + 20 * row, 234, 20) for row in range(5)},
    "E10": Area(288, 365, 46, 50),
    "E11": Area(288, 415, 46, 50),
    "F": Area(580, 15, 60, 450),
    **{f"F{row + 1}": Area(580, 15 + 50 * row, 60, 50) for row in range(9)},
    "G": Area(334, 315, 246, 150),
    "G11": Area(334, 415, 63, 50),
    "G12": Area(397, 415, 120, 50),
    "G13": Area(517, 415, 63, 50),
    "screen": SCREEN,
    "window": HALF_WINDOW,
}
# Neighbours that act as one.
AREAS |= {
    name: span(*(AREAS[end] for end in name.split("-")))
    for name in ("A-B", "A2-A3", "B3-B5", "C2-C4", "C3-C4", "C8-E1", "D2-D4", "D7-D8", "E5-E9")
}
