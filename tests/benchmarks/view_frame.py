"""One frame of the view at 1280x400, on a short line and a long one, and in each weather."""

import time
from statistics import mean, quantiles

from PySide6.QtGui import QImage, QPainter

from dmi_app.desk.qt_application import application
from dmi_app.lines.catalogue import find_line
from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.view.widget import SIZE
from dmi_app.world.trackside.scenery import Light, Weather
from tests.benchmarks.figures import Figure
from tests.benchmarks.lines import write_line
from tests.benchmarks.long_line import SAME_COST

_STRETCH_M, _STEP_M = 10_000, 4
_STRIDE_M = 0.7  # of a frame at 150 km/h


def frame(rounds=3):
    application()
    short, long = (find_line(write_line(km, scenery=True)).simulation().track for km in (40, 1000))
    runs = [(_costs_ms(short, 20_000), _costs_ms(long, 980_000)) for _ in range(rounds)]
    on_short, on_long = (min(costs, key=mean) for costs in zip(*runs, strict=True))
    figures = [
        Figure("A frame on a line of 40 km", mean(on_short), "ms", at_most=4),
        Figure("The same in the first round, with nothing drawn before", mean(runs[0][0]), "ms"),
        Figure("99 % of the frames take less than", quantiles(on_short, n=100)[-1], "ms"),
        Figure("A frame at the end of 1,000 km", mean(on_long), "ms", at_most=4),
        Figure("1,000 km against 40 km", mean(on_long) / mean(on_short), "times", at_most=SAME_COST),
    ]
    for words, short.weather in (("at night", Weather(Light.NIGHT)), ("in fog", Weather(fog_m=200))):
        best_ms = min(mean(_costs_ms(short, 20_000)) for _ in range(rounds))
        figures.append(Figure(f"A frame {words}", best_ms, "ms", at_most=4))
    return figures


def _costs_ms(track, from_m):
    landscape, image, costs_ms = Landscape(track), QImage(SIZE, QImage.Format.Format_RGB32), []
    for front_m in range(from_m, from_m + _STRETCH_M, _STEP_M):
        began_s = time.process_time()
        with QPainter(image) as painter:
            Outlook(landscape, front_m).paint(painter, SIZE, _STRIDE_M)
        costs_ms.append(1000 * (time.process_time() - began_s))
    return costs_ms
