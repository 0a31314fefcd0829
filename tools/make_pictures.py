"""Makes the pictures in docs/pictures from the real window: `python tools/make_pictures.py`."""

from pathlib import Path

from PySide6.QtCore import QPoint, QSize
from PySide6.QtGui import QImage, QPainter

from dmi_app.catalogue.loading import find
from dmi_app.desk import screenshots
from dmi_app.desk.assembly import Desk
from dmi_app.desk.running import driver_controls
from dmi_app.desk.running.scenario_subject import ScenarioSubject
from dmi_app.desk.shell.open_and_save import subject_named
from dmi_app.view.landscape import Landscape
from dmi_app.view.picture import Outlook
from dmi_app.world.actions import SetFault, SetSignal
from dmi_app.world.faults import Fault
from dmi_app.world.signaller.calls import Saying, Stage
from dmi_app.world.trackside.scenery import Light, Obstacle, Weather
from dmi_app.world.trackside.track import LinesideSignal
from obu_core.terms import BaselineName, Status

FOLDER = Path(__file__).resolve().parents[1] / "docs" / "pictures"
_LONGEST_CYCLES = 10_000
_AT_LINGMOOR_M = 9_079
_SIGHTS = (
    (17_345, Weather()),
    (7_062, Weather(Light.DUSK)),
    (14_160, Weather(Light.NIGHT)),
    (22_862, Weather(fog_m=160)),
)


def station(desk: Desk) -> None:
    controller = desk.controller
    controller.load(subject_named("heath"))
    controller.apply(SetSignal("S4", at_stop=True))
    driver_controls.AUTOMATIC.operate(controller)
    controller.advance(_LONGEST_CYCLES, lambda: controller.simulation.train.front_m > _AT_LINGMOOR_M)
    driver_controls.set_lever(controller, -0.2)
    controller.advance(1)


def call(desk: Desk) -> None:
    controller = desk.controller
    lesson = find("lesson.22")[0]
    controller.load(ScenarioSubject(lesson, lesson.combinations[0]))

    def is_dictated_rightly() -> bool:
        signaller = controller.simulation.signaller
        return signaller.stage is Stage.DICTATED and Saying.QUERY_UPHELD in [
            it.saying for it in signaller.log
        ]

    controller.advance(_LONGEST_CYCLES, is_dictated_rightly)


def weathers() -> QImage:
    track = subject_named("heath").begin().simulation.track
    track.put_up(LinesideSignal(14_200, True, "S6"))
    track.set_scenery(track.scenery.with_fixtures([Obstacle(22_900, 22_990)]))
    size = QSize(680, 260)
    image = QImage(size * 2, QImage.Format.Format_RGB888)
    with QPainter(image) as painter:
        for number, (front_m, track.weather) in enumerate(_SIGHTS):
            corner = QPoint(number % 2 * size.width(), number // 2 * size.height())
            painter.drawImage(corner, Outlook(Landscape(track), front_m).image(size))
    return image


def free_drive(desk: Desk) -> None:
    controller = desk.controller
    desk.choose_layout("Trainer")
    controller.load(subject_named("heath"))
    controller.apply(SetSignal("S3", at_stop=True))
    driver_controls.AUTOMATIC.operate(controller)

    def brakes_for_the_signal() -> bool:
        limits = controller.display.limits
        return limits is not None and limits.status is Status.INDICATION and limits.target_kmh == 0

    controller.advance(_LONGEST_CYCLES, brakes_for_the_signal)
    controller.advance(150)
    desk.window.docks.reveal("inject")


def review(desk: Desk) -> None:
    controller = desk.controller
    desk.choose_layout("Review")
    controller.load(subject_named("ridge"))
    driver_controls.AUTOMATIC.operate(controller)
    controller.advance(1200)
    controller.apply(SetFault(Fault.SILENT_RBC, on=True))
    controller.advance(_LONGEST_CYCLES, lambda: controller.samples[-1].braking)
    controller.advance(120)
    for name in ("why", "messages"):
        desk.window.docks.reveal(name)


def side_by_side(desk: Desk) -> None:
    controller = desk.controller
    controller.load(subject_named("heath").in_baseline(BaselineName.V3_6_0))
    desk.side_by_side.item.trigger()
    driver_controls.AUTOMATIC.operate(controller)

    def is_yellow_at_speed() -> bool:
        limits = controller.display.limits
        return limits is not None and limits.status is Status.INDICATION and limits.permitted_kmh > 100

    controller.advance(_LONGEST_CYCLES, is_yellow_at_speed)
    if second := desk.side_by_side.second:
        second.cab.settle()


def main() -> None:
    stages = {"window": station, "call": call, "free-drive": free_drive, "review": review}
    for name, stage in (*stages.items(), ("side-by-side", side_by_side)):
        with screenshots.staged_desk() as desk:
            desk.window.show()
            stage(desk)
            desk.controller.play()  # or the station would say that it is paused
            image = screenshots.of_window(desk).convertToFormat(QImage.Format.Format_RGB888)
            screenshots.save(image, FOLDER / f"{name}.png")
    screenshots.save(weathers(), FOLDER / "view.png")


if __name__ == "__main__":
    main()
