"""The choice of train, baseline and weather for a free drive."""

from collections.abc import Callable
from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QGridLayout

from dmi_app.desk.panels.following import FollowingPanel
from dmi_app.desk.running.baseline_choice import BaselineChoice
from dmi_app.desk.running.controller import Controller
from dmi_app.desk.running.driver_controls import give
from dmi_app.desk.running.subject import LineSubject
from dmi_app.desk.widgets.baseline_words import BASELINE, WHAT_BASELINE_IS
from dmi_app.desk.widgets.commands import chooser
from dmi_app.desk.widgets.language import LANGUAGE, tr
from dmi_app.storage.warnings import collected_warnings
from dmi_app.words import _
from dmi_app.world.actions import SetWeather
from dmi_app.world.trackside.scenery import Light, Weather
from dmi_app.world.train.vehicles import VEHICLES

_FOGS_M = (None, 400.0, 150.0, 60.0)
_LIGHTS = {Light.DAY: _("Day"), Light.DUSK: _("Dusk"), Light.NIGHT: _("Night")}


class TrainAndWeather(FollowingPanel):
    def __init__(self, controller: Controller, new_box: Callable[[str, str], QComboBox] = chooser) -> None:
        super().__init__(controller)
        self.train = new_box(_("Train"), _("Another train starts the drive afresh"))
        self.baseline = new_box(BASELINE, WHAT_BASELINE_IS)
        BaselineChoice.of(controller).offer_in(self.baseline)
        self.light = new_box(_("Time of day"), _("The light in the view"))
        self.fog = new_box(_("Fog"), _("How far you can see"))
        self._shown: Weather | None = None
        self._fogs_m = list(_FOGS_M)
        for name in VEHICLES:
            self.train.addItem("", name)
        self.light.addItems(list(Light))
        self._name_choices()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.addWidget(self.train, 0, 0)
        grid.addWidget(self.baseline, 0, 1)
        grid.addWidget(self.light, 1, 0)
        grid.addWidget(self.fog, 1, 1)
        for box in (self.train, self.baseline, self.light, self.fog):
            box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.train.activated.connect(self._choose_train)
        self.light.activated.connect(self._choose_weather)
        self.fog.activated.connect(self._choose_weather)
        LANGUAGE.changed.connect(self._name_choices)

    def start_again(self) -> None:
        if isinstance(subject := self.controller.subject, LineSubject):
            self.train.setCurrentIndex(self.train.findData(subject.vehicle))

    def catch_up(self) -> None:
        weather = self.controller.simulation.track.weather
        if weather != self._shown:
            self._shown, self._fogs_m = weather, list(dict.fromkeys((*_FOGS_M, weather.fog_m)))
            self.fog.clear()
            self.fog.addItems([tr(_fog_name(it)) for it in self._fogs_m])
            self.fog.setCurrentIndex(self._fogs_m.index(weather.fog_m))
            self.light.setCurrentIndex(list(Light).index(weather.light))

    def _name_choices(self) -> None:
        for box, names in (
            (self.train, [vehicle.title for vehicle in VEHICLES.values()]),
            (self.light, [_LIGHTS[light] for light in Light]),
            (self.fog, [_fog_name(it) for it in self._fogs_m]),
        ):
            for place, name in enumerate(names):
                box.setItemText(place, tr(name))

    def _choose_train(self) -> None:
        controller = self.controller
        if (
            isinstance(subject := controller.subject, LineSubject)
            and subject.vehicle != self.train.currentData()
        ):
            with collected_warnings() as warnings:  # of what this train cannot climb or brake for
                controller.load(replace(subject, vehicle=self.train.currentData()))
            controller.warned.emit("\n".join(map(str, warnings)))
            controller.play()

    def _choose_weather(self) -> None:
        weather = Weather(list(Light)[self.light.currentIndex()], self._fogs_m[self.fog.currentIndex()])
        self._shown = None
        give(self.controller, SetWeather(weather))
        self.catch_up()


def _fog_name(sight_m: float | None) -> str:
    return _("No fog") if sight_m is None else _("Fog, $sight m", sight=f"{sight_m:.0f}")
