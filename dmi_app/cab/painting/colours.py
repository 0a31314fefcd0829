"""The palette."""

from enum import IntEnum


class Colour(IntEnum):
    """DMI Table 4, as 0xRRGGBB."""

    WHITE = 0xFFFFFF
    BLACK = 0x000000
    GREY = 0xC3C3C3
    MEDIUM_GREY = 0x969696
    DARK_GREY = 0x555555
    DARK_BLUE = 0x031122
    SHADOW = 0x081839
    YELLOW = 0xDFDF00
    ORANGE = 0xEA9100
    RED = 0xBF0002
    PASP_DARK = 0x21314A
    PASP_LIGHT = 0x294A6B
    # Not in the table, so that a trainee cannot take a hint for part of the DMI.
    HINT = 0x00C8FF
    CASING = 0x2B2D31  # round a screen with soft keys
