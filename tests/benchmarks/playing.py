"""What the whole window costs while it plays, rests, and runs the catalogue."""

from PySide6.QtCore import QSize

from dmi_app.storage.files import user_folder
from tests.benchmarks.figures import Figure
from tests.benchmarks.lines import write_line
from tests.benchmarks.trainer import Trainer

_SIXTY = 59.5  # a count over some seconds may miss a frame at either end


def window(seconds=10):
    trainer = Trainer(QSize(1920, 1080))
    controller = trainer.controller
    trainer.start_driving(write_line(40, scenery=True))

    def play_from(goal):
        controller.advance(10_000, goal)
        controller.play()
        trainer.watch(seconds / 10)
        return trainer.watch(seconds)

    gaining = play_from(lambda: (controller.display.speed_kmh or 0) > 60)
    at_station = play_from(lambda: controller.simulation.train.front_m > 12_200)
    trainer.window.docks.choose("Trainer")
    trainer.desk.view_link.set_overlay(True)
    with_desk = play_from(lambda: controller.simulation.train.front_m > 22_200)
    controller.pause()
    trainer.watch(seconds / 10)
    paused = trainer.watch(seconds)
    size = f"{trainer.window.width()}x{trainer.window.height()}"
    trainer.window.close()
    figures = [Figure(f"{size}, gaining speed: the cab", gaining.cab_frames_a_second, "frames/s", _SIXTY)]
    for what, load in (("gaining speed", gaining), ("through a station", at_station)):
        figures.append(Figure(f"{size}, {what}: the view", load.view_frames_a_second, "frames/s", _SIXTY))
        figures.append(Figure(f"{size}, {what}", load.core_percent, "% of core", at_most=60))
    return [
        *figures,
        Figure(f"{size}, Trainer layout with overlay: the view", with_desk.view_frames_a_second, "frames/s"),
        Figure(f"{size}, Trainer layout with overlay", with_desk.core_percent, "% of core"),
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
