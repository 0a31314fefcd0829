"""The on-board as its surroundings see it: inputs in, outputs out, once a cycle.

Most parts have nothing to watch most of the time, so the cycle calls them only when they have.
"""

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
from obu_core.position.place import FAR_AHEAD
from obu_core.situation.functions import OUT_OF_SERVICE
from obu_core.supervision.monitoring.monitor import SpeedMonitor
from obu_core.terms import RADIO_LEVELS, Level, Mode
from obu_core.validation import require

_LATEST_MS = 10**12
_SB, _SR, _TR, _RV = Mode.SB, Mode.SR, Mode.TR, Mode.RV  # asked for in every cycle


class Onboard:
    """An ETCS on-board unit. It starts without power; the same inputs always give the same outputs."""

    def __init__(self, configuration: Configuration | None = None) -> None:
        self._parts = Parts(configuration or Configuration())
        self._parts.events.deliver_by(reactions(self._parts))

    def step(self, now_ms: int, inputs: Inputs) -> Outputs:
        """One cycle, every 100 ms of the train's time. After a ValueError nothing has changed."""
        parts, situation = self._parts, self._parts.situation
        odometry, signals, events = inputs.odometry, inputs.signals, inputs.events
        if events or not situation.now_ms <= now_ms < _LATEST_MS:
            _check(situation.now_ms, now_ms, events)
        situation.begin_cycle(now_ms, odometry)
        parts.position.update()
        if signals is not situation.signals and signals != situation.signals:
            situation.take_signals(signals)
            parts.modes.settle()
            if situation.mode is _SB:
                parts.start_of_mission.update()
        for event in events:
            self._receive(event)
            parts.modes.settle()
        if situation.mode not in OUT_OF_SERVICE:
            self._follow_track()
            parts.modes.settle()
            self._communicate()
            if situation.explanations or len(parts.mode_profile.areas) > 1:  # else it would find the same
                parts.modes.settle()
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
                why = f"An input is ignored in mode {parts.situation.mode}"
                parts.situation.explain(Topic.REJECTED, why, "4.8.4.2")
        elif isinstance(event, Event):  # what the parts tell each other cannot come from outside
            parts.events.publish(event)

    def _follow_track(self) -> None:
        """Whatever the train's position, or the time, sets off."""
        parts, situation = self._parts, self._parts.situation
        if parts.balises.reading:
            parts.balises.finish_if_left_behind(situation.odometry.position_m)
        if not parts.balises.reading:
            parts.linking.update()
        if parts.national.announced:
            parts.national.update()
        if parts.levels.order or parts.levels.to_acknowledge or parts.levels.exit_border:
            parts.levels.update()
        if situation.level_switching:  # 3.6.5.1.8: no report may show the new level with the former mode
            parts.modes.settle()
        if parts.authority.timed:
            parts.authority.update()
        if parts.conditions.stored or parts.conditions.in_radio_hole:
            parts.conditions.update()
        if parts.crossings.stored:
            parts.crossings.note_passed()
        if parts.suitability.demands:
            parts.suitability.update()
        if situation.signals.antenna_alarm or parts.antenna_alarm.since_m is not None:
            parts.antenna_alarm.update()
        if parts.handover.order or parts.handover.crossing:
            parts.handover.update()
        if parts.infill.ahead or parts.infill.area:
            parts.infill.update()
        if parts.geography.ahead or parts.geography.applicable:
            parts.geography.update()
        if situation.override_active or parts.override.former_end is not FAR_AHEAD:
            parts.override.update()
        if situation.mode is _SR:
            parts.staff_responsible.update()
        if situation.level in RADIO_LEVELS or parts.contact.reconnect_ms is not None:
            parts.contact.update()
        if parts.brakes.demands:
            parts.brakes.end_at_standstill()

    def _communicate(self) -> None:
        parts = self._parts
        if parts.emergency.answers:
            parts.emergency.send_answers()
        if parts.network.registering:
            parts.network_choice.watch_registration()
        if parts.sessions.have_work():
            parts.sessions.update(parts.handover.handing_over, parts.start_of_mission.on_going)
        if parts.shunting.asked:
            parts.shunting.watch_request(parts.shunting.asked)
        if parts.situation.mode is _SB:
            parts.start_of_mission.update()
        parts.authority_requests.update()
        parts.reports.update()
        if parts.handover.crossing:
            parts.handover.switch_supervision(parts.handover.crossing)

    def _supervise(self) -> None:
        parts, situation = self._parts, self._parts.situation
        parts.supervised_track.update()
        parts.driving.update()
        if parts.mode_conditions.fulfilled:
            parts.modes.settle()
        parts.protections.update()
        if situation.now_ms >= parts.mode_profile.overdue_ms:
            parts.mode_profile.brake_for_acknowledgement()
        if parts.crossings.stored:
            parts.driving.indicate_crossing()
        if situation.mode is _RV:
            parts.reversing.supervise_distance()
        if parts.reversing.area or parts.reversing.permitted:
            parts.reversing.update()
        if situation.mode is _TR:
            parts.trip.update()
        if parts.train_data.unsent or parts.train_data.waiting:
            parts.train_data.update()
        if parts.track_ahead_free.area:
            parts.track_ahead_free.update(parts.track_ahead_free.area)
        if parts.texts.stored:
            parts.texts.update()
        if parts.dialogue.window:
            parts.dialogue.update()

    def _present(self) -> Outputs:
        parts, situation = self._parts, self._parts.situation
        if parts.status_messages.showing:
            parts.status_messages.update()
        if parts.acknowledgements.queue:
            parts.acknowledging.update()
        display = parts.presenter.present()
        sounds = situation.sounds if situation.sounds and display.lit else ()
        ahead = parts.condition_output.for_train() if parts.conditions.stored else ()
        records = parts.recorder.finish_cycle(display, sounds, ahead)
        radio = parts.network.take_outgoing() if parts.network.outgoing else ()
        outputs = parts.brakes.commands, display, radio, records, sounds, situation.explanations, ahead
        return tuple.__new__(Outputs, outputs)  # for speed


def _check(last_ms: int, now_ms: int, events: tuple[Event, ...]) -> None:
    require("the time", last_ms <= now_ms < _LATEST_MS, f"from {last_ms} ms, the last cycle's, to 10^12 ms")
    for event in events:
        if isinstance(event, RadioMessage | Connected | Disconnected):
            country, number, _ = event.peer
            fits = 0 <= country < 2**10 and 0 <= number < 2**14
            require("a peer", fits, "a NID_C and a NID_RBC or NID_RIU")
