"""The on-board as its surroundings see it: inputs in, outputs out, once a cycle."""

from obu_core.configuration import Configuration
from obu_core.inspection import Inspection, Location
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
from obu_core.onboard.inspector import inspect
from obu_core.onboard.parts import Parts
from obu_core.onboard.reactions import reactions
from obu_core.situation.functions import OUT_OF_SERVICE
from obu_core.supervision.monitor import SpeedMonitor
from obu_core.terms import Level, Mode
from obu_core.validation import require

_LATEST_MS = 10**12


class Onboard:
    """An ETCS on-board unit. It starts without power; the same inputs always give the same outputs."""

    def __init__(self, configuration: Configuration | None = None) -> None:
        self._parts = Parts(configuration or Configuration())
        self._parts.events.deliver_by(reactions(self._parts))

    def step(self, now_ms: int, inputs: Inputs) -> Outputs:
        """One cycle, every 100 ms of the train's time. After a ValueError nothing has changed."""
        parts, situation = self._parts, self._parts.situation
        odometry, signals, events = inputs
        if events or not situation.now_ms <= now_ms < _LATEST_MS:
            _check(situation.now_ms, now_ms, events)
        situation.begin_cycle(now_ms, odometry)
        parts.position.update()
        if signals is not situation.signals and signals != situation.signals:
            situation.take_signals(signals)
            parts.modes.settle()
            parts.start_of_mission.update()
        for event in events:
            self._receive(event)
            parts.modes.settle()
        if situation.mode not in OUT_OF_SERVICE:
            self._follow_track()
            parts.modes.settle()
            self._communicate()
            self._supervise()
        parts.brakes.update()
        return self._present()

    @property
    def mode(self) -> Mode:
        return self._parts.situation.mode

    @property
    def level(self) -> Level | None:
        """None until the level is known."""
        return self._parts.situation.level

    @property
    def location(self) -> Location:
        return self._parts.position.location()

    @property
    def monitor(self) -> SpeedMonitor:
        """For the application's charts. It is not part of the promised interface."""
        return self._parts.driving.monitor

    def inspect(self) -> Inspection:
        return inspect(self._parts)

    def _receive(self, event: Event) -> None:
        parts = self._parts
        if parts.situation.mode in OUT_OF_SERVICE:
            if not isinstance(event, Disconnected | Registered):
                parts.situation.explain(
                    Topic.REJECTED, f"An input is ignored in mode {parts.situation.mode}", "4.8.4.2"
                )
        elif isinstance(event, Event):  # what the parts tell each other cannot come from outside
            parts.events.publish(event)

    def _follow_track(self) -> None:
        """Whatever the train's position, or the time, sets off."""
        parts = self._parts
        parts.balises.update()
        parts.national.update()
        parts.levels.update()
        # 3.6.5.1.8: no report may show the new level with the former mode
        if parts.situation.level_switching:
            parts.modes.settle()
        parts.authority.update()
        parts.conditions.update()
        parts.crossings.note_passed()
        parts.suitability.update()
        parts.antenna_alarm.update()
        parts.handover.update()
        parts.infill.update()
        parts.geography.update()
        parts.override.update()
        parts.staff_responsible.update()
        parts.contact.update()
        parts.brakes.end_at_standstill()

    def _communicate(self) -> None:
        parts = self._parts
        parts.emergency.send_answers()
        parts.sessions.update(parts.handover.handing_over, parts.start_of_mission.on_going)
        parts.shunting.update()
        parts.start_of_mission.update()
        parts.authority_requests.update()
        parts.reports.update()
        parts.handover.switch_supervision()

    def _supervise(self) -> None:
        parts = self._parts
        parts.modes.settle()
        parts.supervised_track.update()
        parts.driving.update()
        parts.modes.settle()
        parts.protections.update()
        parts.mode_profile.update()
        parts.driving.indicate_crossing()
        parts.reversing.update()
        parts.trip.update()
        parts.train_data.update()
        parts.track_ahead_free.update()
        parts.texts.update()
        parts.dialogue.update()

    def _present(self) -> Outputs:
        parts = self._parts
        parts.status_messages.update()
        parts.acknowledging.update()
        display = parts.presenter.present()
        sounds = parts.situation.sounds if display.lit else ()
        records = parts.recorder.finish_cycle(display, sounds)
        radio, explanations = parts.network.take_outgoing(), parts.situation.explanations
        conditions = parts.conditions.for_train() if parts.conditions.stored else ()
        return Outputs(parts.brakes.commands, display, radio, records, sounds, explanations, conditions)


def _check(last_ms: int, now_ms: int, events: tuple[Event, ...]) -> None:
    require("the time", last_ms <= now_ms < _LATEST_MS, f"from {last_ms} ms, the last cycle's, to 10^12 ms")
    for event in events:
        if isinstance(event, RadioMessage | Connected | Disconnected):
            country, number, _ = event.peer
            require(
                "a peer", 0 <= country < 2**10 and 0 <= number < 2**14, "a NID_C and a NID_RBC or NID_RIU"
            )
