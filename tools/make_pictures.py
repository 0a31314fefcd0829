"""Makes the pictures in docs/pictures from the real window: `python tools/make_pictures.py`."""

from pathlib import Path

from PySide6.QtGui import QImage

from dmi_app.desk import screenshots
from dmi_app.desk.assembly import Desk
from dmi_app.desk.running import driver_controls
from dmi_app.desk.shell.open_and_save import subject_named
from dmi_app.world.actions import SetFault, SetSignal
from dmi_app.world.faults import Fault
from obu_core.terms import Status

FOLDER = Path(__file__).resolve().parents[1] / "docs" / "pictures"
_LONGEST_CYCLES = 10_000


def first_view(desk: Desk) -> None:
    controller = desk.controller
    controller.load(subject_named("5180500.3", "L2", "FS"))
    controller.advance(_LONGEST_CYCLES, lambda: "TC12" in controller.display.symbols.ids())
    controller.advance(10)


def free_drive(desk: Desk) -> None:
    controller = desk.controller
    desk.window.docks.choose("Trainer")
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
    desk.window.docks.choose("Review")
    controller.load(subject_named("ridge"))
    driver_controls.AUTOMATIC.operate(controller)
    controller.advance(1200)
    controller.apply(SetFault(Fault.SILENT_RBC, on=True))
    controller.advance(_LONGEST_CYCLES, lambda: controller.samples[-1].braking)
    controller.advance(120)
    for name in ("why", "messages"):
        desk.window.docks.reveal(name)


def main() -> None:
    for name, stage in (("window", first_view), ("free-drive", free_drive), ("review", review)):
        with screenshots.staged_desk() as desk:
            desk.window.show()
            stage(desk)
            image = screenshots.of_window(desk).convertToFormat(QImage.Format.Format_RGB888)
            screenshots.save(image, FOLDER / f"{name}.png")


if __name__ == "__main__":
    main()
