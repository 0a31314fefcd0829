"""What light, distance and fog make of a colour."""

from collections.abc import Callable
from functools import lru_cache
from math import exp, sqrt
from typing import NamedTuple

from PySide6.QtGui import QColor

from dmi_app.world.trackside.scenery import Light, Weather

SIGHT_M = 1500.0  # in clear air
_LEAST_SIGHT_M = 5.0
_STEPS = 40  # of distance, each with its own shades
_FADING = 0.25  # the last part of the sight, in which things fade in and do not just appear

Gain = tuple[float, float, float]


class Mood(NamedTuple):
    zenith: str
    horizon: str
    haze: str  # the colour that far things take
    fog: str
    half_hazed_m: float
    on_land: Gain
    on_track: Gain  # where the headlights reach


MOODS = {
    Light.DAY: Mood("#6ba7dd", "#dcebf2", "#c5d9e0", "#ccd2d5", 1100, (1, 1, 1), (1, 1, 1)),
    Light.DUSK: Mood("#39447c", "#f6b982", "#9a8294", "#8d8794", 1000, (0.6, 0.54, 0.58), (0.76, 0.7, 0.7)),
    Light.NIGHT: Mood("#060b1c", "#1d2a4a", "#090f1c", "#171c27", 70, (0.17, 0.2, 0.3), (0.86, 0.84, 0.76)),
}
_REFLECTING_M = 6  # times as far as the headlights show other things


class Shades(dict[str, QColor]):
    """Each colour, such as "#86a566", as it appears at one distance."""

    def __init__(self, gain: Gain, haze: QColor, veil: float, opacity: float) -> None:
        self._gain, self._haze, self._veil, self.opacity = gain, haze, veil, opacity

    def __missing__(self, name: str) -> QColor:
        own, haze, veil = QColor(name), self._haze, self._veil
        channels = zip(_rgb(own), self._gain, _rgb(haze), strict=True)
        red, green, blue = (round(it * gain * (1 - veil) + hazy * veil) for it, gain, hazy in channels)
        self[name] = colour = QColor(red, green, blue, round(own.alpha() * self.opacity))
        return colour


Lighting = Callable[[float], Shades]  # from the distance


class Air:
    def __init__(self, weather: Weather) -> None:
        self.light, self.mood = weather.light, MOODS[weather.light]
        self.fog_m = None if weather.fog_m is None else max(weather.fog_m, _LEAST_SIGHT_M)
        self.sight_m = min(self.fog_m or SIGHT_M, SIGHT_M)
        self.haze = QColor(self.mood.fog if self.fog_m else self.mood.haze)
        self.veil_colour = lru_cache(maxsize=128)(self._veil_colour)
        self.land = self._lighting(self.mood.on_land, self.veil)
        self.lineside = self._lighting(self.mood.on_track, self.veil)
        self.lamplit = self._lighting(
            (0.62, 0.58, 0.48), lambda distance_m: self.veil(distance_m, _REFLECTING_M)
        )
        self.sign = self._lighting((1, 1, 1), lambda distance_m: self.veil(distance_m, _REFLECTING_M))
        self.lamp = self._lighting((1, 1, 1), lambda distance_m: 1 - self._through_fog(distance_m) ** 0.5)

    def veil(self, distance_m: float, reach: float = 1) -> float:
        """From 0 to 1: how much of a colour has become haze."""
        return 1 - exp(-0.69 * distance_m / (reach * self.mood.half_hazed_m)) * self._through_fog(distance_m)

    def _veil_colour(self, distance_m: float, least: float = 0.0) -> QColor:
        colour = QColor(self.haze)
        colour.setAlphaF(least + (1 - least) * self.veil(distance_m))
        return colour

    def _through_fog(self, distance_m: float) -> float:
        return float(max(0.0, 1 - distance_m / self.fog_m) ** 1.4) if self.fog_m else 1.0

    def _lighting(self, gain: Gain, veil: Callable[[float], float]) -> Lighting:
        steps: dict[int, Shades] = {}
        per_root_m = _STEPS / sqrt(self.sight_m)

        def at(distance_m: float) -> Shades:
            step = int(sqrt(distance_m) * per_root_m)
            if (shades := steps.get(step)) is None:
                middle_m = ((step + 0.5) / per_root_m) ** 2
                opacity = max(0.0, min(1.0, (1 - middle_m / self.sight_m) / _FADING))
                shades = steps[step] = Shades(gain, self.haze, veil(middle_m), opacity)
            return shades

        return at


@lru_cache(maxsize=8)
def air_in(weather: Weather) -> Air:
    return Air(weather)


def _rgb(colour: QColor) -> tuple[int, int, int]:
    return colour.red(), colour.green(), colour.blue()
