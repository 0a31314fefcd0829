"""An hour's drive in the window: playing it at 100x, its memory, rewinding it, and opening its recording."""

import random
import shutil
import sys
import time

from dmi_app.desk.running.subject import Subject
from dmi_app.storage.files import user_folder
from tests.benchmarks.figures import Figure
from tests.benchmarks.lines import write_line
from tests.benchmarks.long_line import SAME_COST
from tests.benchmarks.trainer import Trainer


def hour(length_ms=3_600_000):
    trainer = Trainer()
    trainer.start_driving(write_line(200))
    figures = [*_play(trainer, length_ms), *_memory(), *_rewind(trainer), *_ageing(trainer), *_open(trainer)]
    trainer.window.close()
    return figures


def _play(trainer, length_ms):
    controller = trainer.controller
    controller.set_speed(100)
    playing = trainer.wait(
        lambda: controller.play_until(lambda: controller.now_ms >= length_ms),
        lambda: controller.now_ms >= length_ms,
    )
    shutil.copy(controller.recording_path, user_folder() / "hour.etcsrec")
    return [
        Figure("Speed reached at 100x", length_ms / 1000 / playing.elapsed_s, "times"),
        playing.gap("100x"),
    ]


def _memory():
    if sys.platform == "win32":
        return []
    import resource

    peak_bytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (
        1 if sys.platform == "darwin" else 1024
    )
    return [Figure("Peak memory after the hour", peak_bytes / 1e6, "MB", at_most=300)]


def _rewind(trainer):
    """To moments at random, and to the last two seconds, which leave the panels most to take in."""
    controller, times_s = trainer.controller, []
    end_ms = controller.end_ms
    moments_ms = random.Random(0).sample(range(0, end_ms, 100), min(60, end_ms // 100))
    for time_ms in (*moments_ms, *range(end_ms - 2000, end_ms, 100)):
        began_s = time.perf_counter()
        controller.seek(time_ms)
        trainer.qt.processEvents()
        times_s.append(time.perf_counter() - began_s)
    return [Figure(f"Rewind and repaint, slowest of {len(times_s)}", max(times_s), "s", at_most=0.2)]


def _ageing(trainer):
    """The same ten kilometres of the line, early and late in the run."""
    controller = trainer.controller
    last_lap = int(controller.samples[-1].front_m // 10_000)

    def cycle_s(lap):
        controller.seek(next(it.time_ms for it in controller.samples if it.front_m >= lap * 10_000))
        began_s, began_ms = time.process_time(), controller.now_ms
        while controller.simulation.train.front_m < (lap + 1) * 10_000:
            controller.advance(50)
        return (time.process_time() - began_s) / (controller.now_ms - began_ms)

    if last_lap < 2:
        return []
    late_s = min(cycle_s(last_lap) for _ in range(5))
    early_s = min(cycle_s(1) for _ in range(5))
    return [
        Figure("A cycle after an hour against one after 5 min", late_s / early_s, "times", at_most=SAME_COST)
    ]


def _open(trainer):
    controller, path = trainer.controller, user_folder() / "hour.etcsrec"
    controller.load(Subject())
    began_s = time.perf_counter()
    trainer.desk.documents.open(path)
    trainer.qt.processEvents()
    opened_s = time.perf_counter() - began_s
    assert controller.course.finished
    return [
        Figure("Its recording", path.stat().st_size / 1e6, "MB"),
        Figure("Opening it at its end, and repainting", opened_s, "s", at_most=1),
        *(figure._replace(what=f"In it: {figure.what.lower()}") for figure in _rewind(trainer)),
    ]
