"""What the whole window costs while it plays, rests, and runs the catalogue."""

from dmi_app.storage.files import user_folder
from tests.benchmarks.figures import Figure
from tests.benchmarks.lines import write_line
from tests.benchmarks.trainer import Trainer

_SIXTY = 59.5  # a count over some seconds may miss a frame at either end


def window(seconds=10):
    trainer = Trainer()
    controller = trainer.controller
    trainer.start_driving(write_line(40))

    def play_from(goal):
        controller.advance(10_000, goal)
        controller.play()
        trainer.watch(seconds / 10)
        return trainer.watch(seconds)

    gaining = play_from(lambda: (controller.display.speed_kmh or 0) > 60)
    steady = play_from(lambda: controller.simulation.train.front_m > 11_500)
    controller.pause()
    trainer.watch(seconds / 10)
    paused = trainer.watch(seconds)
    size = f"{trainer.window.width()}x{trainer.window.height()}"
    trainer.window.close()
    return [
        Figure(f"{size} at 1x, pointer moving", gaining.frames_a_second, "frames/s", at_least=_SIXTY),
        Figure(f"{size} at 1x, pointer moving", gaining.core_percent, "% of core", at_most=35),
        Figure(f"{size} at 1x, steady speed", steady.frames_a_second, "frames/s"),
        Figure(f"{size} at 1x, steady speed", steady.core_percent, "% of core", at_most=35),
        Figure(f"{size}, paused", paused.core_percent, "% of core", at_most=2),
    ]


def run_all():
    trainer = Trainer()
    desk = trainer.desk
    (action,) = (
        it for it in trainer.window.menus["Run"].actions() if "Run all" in it.text().replace("&", "")
    )
    trainer.watch(0.5)
    running = trainer.wait(action.trigger, lambda: not desk.run_all.batch.running)
    figures = [Figure("Run all", running.elapsed_s, "s"), running.gap("Run all")]
    for name, file in (("HTML report", "report.html"), ("JUnit report", "report.xml")):
        path = user_folder() / file
        writing = trainer.wait(lambda path=path: desk.run_all._write(path), desk.run_all.save.isEnabled)
        assert path.exists()
        figures += [Figure(name, writing.elapsed_s, "s"), writing.gap(name)]
    trainer.window.close()
    return figures
