"""The on-board as its surroundings see it: inputs in, outputs out, once a cycle."""

from obu_core.configuration import Configuration
from obu_core.inspection import Inspection, Location
from obu_core.inspector import inspect
from obu_core.interfaces import (
    Connected,
    Disconnected,
    Event,
    Inputs,
    Outputs,
    RadioMessage,
    Registered,
    Topic,
)
from obu_core.kernel import Kernel
from obu_core.onboard.reactions import reactions
from obu_core.situation.functions import OUT_OF_SERVICE
from obu_core.supervision.monitor import SpeedMonitor
from obu_core.terms import Level, Mode
from obu_core.validation import require

_LATEST_MS = 10**12


class Onboard:
    """An ETCS on-board unit. It starts without power; the same inputs always give the same outputs."""

    def __init__(self, configuration: Configuration | None = None) -> None:
        self._core = Kernel(configuration or Configuration())
        self._core.events.deliver_by(reactions(self._core))

    def step(self, now_ms: int, inputs: Inputs) -> Outputs:
        """One cycle, every 100 ms of the train's time. After a ValueError nothing has changed."""
        core = self._core
        if inputs.events or not core.situation.now_ms <= now_ms < _LATEST_MS:
            _check(core.situation.now_ms, now_ms, inputs)
        core.situation.begin_cycle(now_ms, inputs.odometry)
        core.position.update()
        if inputs.signals != core.situation.signals:
            core.situation.take_signals(inputs.signals)
            core.modes.settle()
            core.start_of_mission.update()
        for event in inputs.events:
            self._receive(event)
            core.modes.settle()
        if core.situation.mode not in OUT_OF_SERVICE:
            self._follow_track()
            core.modes.settle()
            self._communicate()
            self._supervise()
        core.brakes.update()
        return self._present()

    @property
    def mode(self) -> Mode:
        return self._core.situation.mode

    @property
    def level(self) -> Level | None:
        """None until the level is known."""
        return self._core.situation.level

    @property
    def location(self) -> Location:
        return self._core.position.location()

    @property
    def monitor(self) -> SpeedMonitor:
        """For the application's charts. It is not part of the promised interface."""
        return self._core.driving.monitor

    def inspect(self) -> Inspection:
        return inspect(self._core)

    def _receive(self, event: Event) -> None:
        core = self._core
        if core.situation.mode in OUT_OF_SERVICE:
            if not isinstance(event, Disconnected | Registered):
                core.situation.explain(
                    Topic.REJECTED, f"An input is ignored in mode {core.situation.mode}", "4.8.4.2"
                )
        elif isinstance(event, Event):  # what the parts tell each other cannot come from outside
            core.events.publish(event)

    def _follow_track(self) -> None:
        """Whatever the train's position, or the time, sets off."""
        core = self._core
        core.balises.update()
        core.national.update()
        core.levels.update()
        if core.situation.level_switching:  # 3.6.5.1.8: no report may show the new level with the former mode
            core.modes.settle()
        core.authority.update()
        core.conditions.update()
        core.crossings.note_passed()
        core.suitability.update()
        core.antenna_alarm.update()
        core.handover.update()
        core.infill.update()
        core.geography.update()
        core.override.update()
        core.staff_responsible.update()
        core.contact.update()
        core.brakes.end_at_standstill()

    def _communicate(self) -> None:
        core = self._core
        core.emergency.send_answers()
        core.sessions.update(core.handover.handing_over, core.start_of_mission.on_going)
        core.shunting.update()
        core.start_of_mission.update()
        core.authority_requests.update()
        core.reports.update()
        core.handover.switch_supervision()

    def _supervise(self) -> None:
        core = self._core
        core.modes.settle()
        core.supervised_track.update()
        core.driving.update()
        core.modes.settle()
        core.protections.update()
        core.mode_profile.update()
        core.driving.indicate_crossing()
        core.reversing.update()
        core.trip.update()
        core.train_data.update()
        core.track_ahead_free.update()
        core.texts.update()
        core.dialogue.update()

    def _present(self) -> Outputs:
        core = self._core
        core.status_messages.update()
        core.acknowledging.update()
        display = core.presenter.present()
        sounds = core.situation.sounds if display.lit else ()
        records = core.recorder.finish_cycle(display, sounds)
        radio, explanations = core.network.take_outgoing(), core.situation.explanations
        conditions = core.conditions.for_train() if core.conditions.stored else ()
        outputs = Outputs(core.brakes.commands, display, radio, records, sounds, explanations, conditions)
        return outputs


def _check(last_ms: int, now_ms: int, inputs: Inputs) -> None:
    require("the time", last_ms <= now_ms < _LATEST_MS, f"from {last_ms} ms, the last cycle's, to 10^12 ms")
    for event in inputs.events:
        if isinstance(event, RadioMessage | Connected | Disconnected):
            country, number, _ = event.peer
            require(
                "a peer", 0 <= country < 2**10 and 0 <= number < 2**14, "a NID_C and a NID_RBC or NID_RIU"
            )
