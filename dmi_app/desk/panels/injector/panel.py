"""The injector: presets and the form, above what became of each injection."""

from PySide6.QtWidgets import QTabWidget

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.panels.injector.form_page import FormPage
from dmi_app.desk.panels.injector.outcomes import Outcomes
from dmi_app.desk.panels.injector.preset_page import PresetPage
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.widgets.boxes import column, split
from dmi_app.errors import InputError
from dmi_app.world.actions import Action, SceneryAction
from dmi_app.world.injection.delivery import Bits, Delivery, bits_of
from dmi_app.world.injection.presets.preset import Injection
from dmi_app.world.injection.train_situation import Situation

_CYCLES_TO_ARRIVE = 10
_OUTCOME_LINES = 3


class InjectorPanel(FollowingPanel):
    def __init__(self, controller: Controller) -> None:
        super().__init__(controller)
        self.presets = PresetPage(lambda: controller.simulation)
        self.composer = FormPage(lambda: controller.simulation)
        self.outcomes = Outcomes(controller)
        self.pages = QTabWidget(documentMode=True)
        self.pages.addTab(self.presets, "Presets")
        self.pages.addTab(self.composer, "Form and hex")
        self.pages.currentChanged.connect(self.catch_up)
        self.presets.sending.connect(self._send_preset)
        self.presets.opening.connect(self._open)
        self.composer.sending.connect(self._send)
        controller.reset.connect(self.outcomes.forget_all)
        controller.rewound.connect(self.outcomes.forget_later)
        self.outcomes.setMinimumHeight(_OUTCOME_LINES * self.fontMetrics().height() + 10)
        halves = split(self.pages, self.outcomes, (4000, 1000), stacked=True)
        halves.setChildrenCollapsible(False)
        column(halves, on=self)

    def catch_up(self) -> None:
        (self.presets if self.pages.currentWidget() is self.presets else self.composer).check()
        self.outcomes.catch_up()

    def _open(self, injection: Injection) -> None:
        self.composer.open(injection)
        self.pages.setCurrentWidget(self.composer)

    def _send_preset(self, title: str, injection: Injection) -> None:
        bits = bits_of(injection.draft, injection.sender) if injection.draft else None
        self._send(title, bits, injection.actions, None)

    def _send(self, title: str, bits: Bits | None, beside: tuple[Action, ...], ahead_m: int | None) -> None:
        controller, situation = self.controller, Situation(self.controller.simulation)
        actions = list(beside)
        try:
            if bits:
                sending = bits.sent_now(situation) if ahead_m is None else bits.placed(situation, ahead_m)
                actions.append(sending)
        except InputError as error:
            controller.refused.emit(str(error))
            return
        if not all(map(controller.apply, actions)):
            return
        placed_m = None if ahead_m is None else situation.on_track_m(ahead_m)
        delivery = Delivery(title, controller.now_ms, bits, placed_m)
        if bits is None and all(isinstance(action, SceneryAction) for action in beside):
            delivery.only_seen, delivery.arrived_ms = True, controller.now_ms
            controller.react(1)
        self.outcomes.add(delivery)
        for _ in range(_CYCLES_TO_ARRIVE if ahead_m is None and controller.paused else 0):
            if delivery.arrived_ms is None:
                controller.react(1)
                self.outcomes.catch_up()
