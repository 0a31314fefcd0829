"""Fonts, widths and line breaks, in cells (DMI 5.1.2 to 5.1.5)."""

from functools import cache, lru_cache
from typing import NamedTuple

from PySide6.QtGui import QFont, QFontMetricsF

FAMILIES = ["Arial", "Liberation Sans", "Arimo", "Helvetica"]
_CAPITAL_PER_EM = 0.7
_SMALLEST_HEIGHT = 5


class Face(NamedTuple):
    height: int = 12  # of a capital letter
    bold: bool = False


NORMAL = Face()
SMALL = Face(10)


@cache
def font(face: Face) -> QFont:
    result = QFont()
    result.setFamilies(FAMILIES)
    result.setStyleHint(QFont.StyleHint.SansSerif, QFont.StyleStrategy.NoSubpixelAntialias)
    # Unhinted text has the same width in cells at every scale.
    result.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    result.setPixelSize(round(face.height / _CAPITAL_PER_EM))
    result.setBold(face.bold)
    return result


@lru_cache(maxsize=2048)
def text_width(text: str, face: Face) -> float:
    return QFontMetricsF(font(face)).horizontalAdvance(text)


@lru_cache(maxsize=512)
def wrap(text: str, face: Face, width: float) -> tuple[str, ...]:
    """Breaks at spaces, and inside a word only where it is longer than a line."""
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(f"{lines[-1]} {word}", face) <= width:
            lines[-1] += f" {word}"
            continue
        lines.append("")
        for character in word:
            if lines[-1] and text_width(lines[-1] + character, face) > width:
                lines.append("")
            lines[-1] += character
    return tuple(lines)


@lru_cache(maxsize=512)
def fit(text: str, face: Face, width: float, height: float) -> tuple[tuple[str, ...], Face]:
    """The lines of a label in a box, in the largest face up to `face` that keeps its words whole."""
    while True:
        lines = tuple(line for paragraph in text.split("\n") for line in wrap(paragraph, face, width))
        whole = all(text_width(word, face) <= width for word in text.split())
        if (whole and (2 * len(lines) - 1) * face.height <= height) or face.height <= _SMALLEST_HEIGHT:
            return lines, face
        face = face._replace(height=face.height - 1)


def grouped(data: str) -> str:
    """Entered data in lines of 8 characters, each in two groups if longer than 5 (5.1.5)."""
    lines = (data[start : start + 8] for start in range(0, len(data), 8))
    return "\n".join(line if len(line) <= 5 else f"{line[:4]} {line[4:]}" for line in lines)


def time_of_day(clock_s: int) -> str:
    return f"{clock_s // 3600 % 24:02}:{clock_s // 60 % 60:02}:{clock_s % 60:02}"
