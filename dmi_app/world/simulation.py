"""The on-board and the world around it as one value, which can be pickled and always runs the same way."""

from typing import Protocol

from dmi_app.errors import InputError
from dmi_app.storage.spelling import suggestion
from dmi_app.words import _
from dmi_app.world import actions
from dmi_app.world.actions import Action
from dmi_app.world.driver.caller import Caller
from dmi_app.world.driver.dialogue import AnswerDmi, Dialogue
from dmi_app.world.driver.governor import CLEAR_VIEW_M, FollowLimits, Governor, HoldSpeed
from dmi_app.world.driver.track_conditions import NO_SYMBOLS, REACH_M, ConditionWork
from dmi_app.world.faults import Fault
from dmi_app.world.limit_curves import Curves, PlannedCurves
from dmi_app.world.signaller.calls import CallAction, DriverCall, TakeCall
from dmi_app.world.signaller.decisions import Situation
from dmi_app.world.signaller.signaller import Signaller
from dmi_app.world.trace import TraceEntry, Tracer
from dmi_app.world.trackside.radio import Radio
from dmi_app.world.trackside.rbc import Rbc
from dmi_app.world.trackside.scenery import Obstacle, Zone
from dmi_app.world.trackside.track import Stretch, Track
from dmi_app.world.train.antenna import Antenna, read_at_once
from dmi_app.world.train.collision import Collision, run_into
from dmi_app.world.train.motion import Train
from dmi_app.world.train.odometer import Odometer
from dmi_app.world.train.vehicles import DEFAULT_VEHICLE, VEHICLES, Vehicle
from dmi_app.world.train.vicinity import Vicinity
from obu_core.interfaces import Cab, Event, Inputs, Outputs, TrainCommands, TrainDataChanged
from obu_core.language import CURRENT_VERSION, LanguageError, Message, decode_radio, message
from obu_core.onboard import Onboard
from obu_core.screen import Display
from obu_core.terms import CYCLE_MS, KMH


class Signalling(Protocol):
    def set_signal(self, name: str, at_stop: bool) -> None: ...


class Simulation:
    """It starts with the power on, the desk closed, the direction in neutral and the brake applied."""

    def __init__(self, vehicle: Vehicle = VEHICLES[DEFAULT_VEHICLE], position_m: float = 0.0) -> None:
        self.core = Onboard(vehicle.configuration)
        self.train = Train(vehicle, position_m)
        self.odometer = Odometer()
        self.track = Track()
        self.radio = Radio()
        self.signalling: Signalling | None = None
        self.governor: Governor | None = None
        self.dialogue: Dialogue | None = None
        self.caller: Caller | None = None
        self.signaller = Signaller()
        self.condition_work = ConditionWork()
        self.faults: frozenset[Fault] = frozenset()
        self.collision: Collision | None = None
        # The last cycle: its time, the actions that led up to it, and what went in and came out.
        self.now_ms = 0
        self.applied: tuple[Action, ...] = ()
        self.inputs = Inputs()
        self.outputs = Outputs(TrainCommands(), Display())
        self.entries: list[TraceEntry] = []
        self._antenna = Antenna()
        self._obstacles = Vicinity[Obstacle](CLEAR_VIEW_M)
        self._tracer = Tracer(vehicle.configuration.baseline)
        self._actions: tuple[Action, ...] = ()
        self._events: tuple[Event, ...] = ()

    @property
    def display(self) -> Display:
        return self.outputs.display

    @property
    def curves(self) -> Curves | None:
        """The limits that the on-board supervises."""
        return PlannedCurves(self.core.monitor.plan) if self.display.limits else None

    @property
    def situation(self) -> Situation:
        return Situation(self.now_ms, self.display, self.train, self.track, self.curves)

    def on_track_m(self, on_board_m: float) -> float:
        """The place on the track that is as far from the train as the on-board takes this location to be."""
        return self.train.front_m + self.train.facing * (on_board_m - self.core.location.estimated_m)

    def step(self) -> list[TraceEntry]:
        """Runs one cycle, and returns all that crossed an interface in it."""
        self.now_ms = now_ms = self.now_ms + CYCLE_MS
        self.applied, self._actions = self._actions, ()
        events, self._events = self._events, ()
        train, track, odometer, last = self.train, self.track, self.odometer, self.outputs
        if self.dialogue and (answer := self.dialogue.answer(now_ms, last.display, train)):
            events += (answer,)
        obstacles = track.obstacles and self._obstacles.near(track.obstacles, train)
        if self.governor:
            self.governor.drive(last.display, train, track, obstacles)
        if (work := self.condition_work).is_heeded:
            near = work.zones.near(zones, train) if (zones := track.scenery.zones) else ()
            is_told = (told := last.track_conditions) and told[0].to_start_m <= REACH_M  # nearest first
            if near or is_told or work.is_busy or last.display.symbols.track_conditions != NO_SYMBOLS:
                work.attend(now_ms, last, train, near, self.governor is not None)

        from_m, before = train.position_m, odometer.reading
        per_mille = track.mean_gradient(from_m - train.length_m, from_m) if track.gradients else 0.0
        distance_m = train.move(last.commands, per_mille)
        if obstacles and distance_m and (hit := run_into(obstacles, train, from_m, now_ms)):
            self.collision, distance_m = hit, train.position_m - from_m
        odometry = odometer.measure(distance_m, train.speed_mps, train.acceleration_mps2)
        to_m, front_m = train.position_m, train.front_m
        if distance_m and (passages := track.passed(from_m, to_m)):
            events += self._antenna.read_balises(passages, from_m, to_m, before, odometry)
        loop, has_radio = track.reception(to_m) if track.loops or track.radio_holes else (None, True)
        if track.loops:
            events += self._antenna.read_loop(now_ms, loop)
        events += self.radio.exchange(now_ms, front_m, has_radio)

        self.inputs = inputs = tuple.__new__(Inputs, (odometry, train.signals, events))  # for speed
        self.outputs = outputs = self.core.step(now_ms, inputs)
        if outputs.radio:
            self.radio.take(now_ms, outputs.radio)
        self.entries = self._tracer.entries(now_ms, front_m, inputs, outputs)
        if self.signaller.is_on_duty:
            self._follow_calls()
        return self.entries

    def apply(self, action: Action) -> None:
        """Takes effect in the next cycle. An action that cannot be done raises InputError."""
        if isinstance(action, actions.DirectInput):
            self._events += (action,)
            if isinstance(action, TrainDataChanged):
                self.train.sheet = action.train
        elif isinstance(action, actions.CabAction):
            self._in_cab(action)
        elif isinstance(action, actions.TrackAction):
            self._on_track(action)
        elif isinstance(action, actions.SceneryAction):
            self._in_scenery(action)
        elif isinstance(action, actions.RbcAction):
            self._at_rbc(action)
        elif isinstance(action, CallAction):
            self._in_call(action)
        elif isinstance(action, actions.AddRbc):
            rbc = self.radio.rbcs.setdefault(action.peer, Rbc(action.peer, action.version))
            rbc.heed_contact_time(action.t_nvcontact_s)
        else:
            self._set_faults(self.faults | {action.fault} if action.on else self.faults - {action.fault})
        self._actions += (action,)

    def _in_call(self, action: CallAction) -> None:
        self.signaller.take(action, self.situation)
        if isinstance(action, DriverCall):
            self.caller = Caller(action.report, self.now_ms) if isinstance(action, TakeCall) else None

    def _follow_calls(self) -> None:
        signaller, situation = self.signaller, self.situation
        signaller.attend(situation, self.inputs.events)
        if caller := self.caller:
            if words := caller.next_words(signaller, situation):
                signaller.take(words, situation)
            self.caller = None if caller.is_done else caller
        if self.governor:
            self.governor.instructions = signaller.held

    def _in_cab(self, action: actions.CabAction) -> None:
        train = self.train
        match action:
            case actions.SetLever(position):
                self.governor = None
                train.move_lever(max(-1.0, min(1.0, position)))
            case actions.SetCruiseControl(speed_mps):
                self._set_cruise_control(speed_mps)
            case actions.SetDirection(direction):
                train.set_signals(train.signals._replace(direction=direction))
            case actions.SetCab(cab):
                if cab is not train.signals.cab:
                    train.set_cruise_control(None)
                train.set_signals(train.signals._replace(cab=cab))
            case actions.SetSwitch(switch, on):
                train.set_signals(train.signals._replace(**{switch.value: on}))  # type: ignore[arg-type]
                if not train.signals.powered:
                    self.radio.switch_off()
            case actions.SetDevice(device, on):
                train.set_device(device, on)
                self.condition_work.moved_by_hand(device, on)
            case HoldSpeed():
                train.set_cruise_control(None)
                self.governor = Governor(action)
            case FollowLimits():
                train.set_cruise_control(None)
                self.governor = Governor(action)
                self.governor.instructions = self.signaller.held
                self.condition_work.make_ready(train)
            case AnswerDmi():
                self.dialogue = Dialogue(action)
            case actions.StopAnswering():
                self.dialogue = None

    def _set_cruise_control(self, speed_mps: float | None) -> None:
        train, commands = self.train, self.outputs.commands
        if speed_mps is not None:
            if train.signals.cab is Cab.NONE:
                raise InputError(_("The cruise control needs an open desk."))
            if commands.service_brake or commands.emergency_brake:
                raise InputError(_("The cruise control cannot be set while ETCS brakes."))
            most_kmh = train.vehicle.max_kmh
            if not 0 < round(speed_mps / KMH) <= most_kmh:
                raise InputError(f"the cruise control takes from 1 to {most_kmh} km/h")
            self.governor = None
        train.set_cruise_control(speed_mps)

    def _on_track(self, action: actions.TrackAction) -> None:
        match action:
            case actions.PlaceGroup(group):
                self.track.place(group)
            case actions.RemoveGroup(country, number):
                self.track.remove((country, number))
            case actions.SendGroup(group):
                speed_mps = self.train.speed_mps or self.train.facing
                self._events += read_at_once(group, self.odometer.reading, 1 if speed_mps > 0 else -1)
            case actions.PlaceLoop(loop):
                self.track.lay_loop(loop)
            case actions.SetGradients(gradients):
                self.track.set_gradients(sorted(gradients))
            case actions.AddRadioHole(start_m, end_m):
                self.track.add_radio_hole(Stretch(start_m, end_m))
            case actions.SetSignal(name, at_stop):
                self._set_signal(name, at_stop)

    def _set_signal(self, name: str, at_stop: bool) -> None:
        signals = {signal.name: signal for signal in self.track.signals}
        if self.signalling:
            self.signalling.set_signal(name, at_stop)
        elif name in signals:
            self.track.put_up(signals[name]._replace(at_stop=at_stop))
        else:
            hint = suggestion(name, list(signals)) if signals else "this track has no signals"
            raise InputError(f"there is no signal '{name}': {hint}")

    def _in_scenery(self, action: actions.SceneryAction) -> None:
        track = self.track
        match action:
            case actions.PlaceSignal(signal):
                if self.signalling:
                    raise InputError(f"signal '{signal.name}' cannot be put up: a line has its own signals")
                track.put_up(signal)
            case actions.Build(fixtures):
                track.set_scenery(track.scenery.with_fixtures(fixtures))
                self.condition_work.is_heeded |= any(isinstance(it, Zone) for it in fixtures)
            case actions.ClearTrack(start_m, end_m):
                track.set_scenery(track.scenery.cleared(start_m, end_m))
            case actions.SetWeather(weather):
                track.weather = weather

    def _at_rbc(self, action: actions.RbcAction) -> None:
        rbc = self.radio.rbcs.get(action.peer)
        if rbc is None:
            known = ", ".join(map(str, self.radio.rbcs)) or "none"
            raise InputError(f"there is no {action.peer}; this track has {known}")
        match action:
            case actions.SetAnswer(_, answer, on):
                rbc.withheld = rbc.withheld - {answer} if on else rbc.withheld | {answer}
            case actions.SendMessage(_, data, version, given):
                rbc.send_message(_draft(rbc, data, version), given)
            case actions.SendMessageAt(_, data, version, location_m, given):
                rbc.send_message_at(_draft(rbc, data, version), location_m, self.train.front_m, given)
            case actions.SendBits(_, data):
                rbc.send_bits(data)
            case actions.DropConnection(peer):
                self.radio.drop(peer)
            case actions.CallTrain(peer):
                self.radio.call_train(peer)

    def _set_faults(self, faults: frozenset[Fault]) -> None:
        self.faults = self.radio.faults = self._antenna.faults = faults
        self.odometer.slipping = Fault.WHEEL_SLIP in faults
        self.train.slippery_rail = Fault.POOR_ADHESION in faults
        signals = self.train.signals._replace(
            failed=Fault.ONBOARD_FAILURE in faults,
            service_brake_failed=Fault.SERVICE_BRAKE_FAILURE in faults,
            antenna_alarm=Fault.ANTENNA_ALARM in faults,
        )
        self.train.set_signals(signals)


def _draft(rbc: Rbc, data: bytes, version: int) -> Message:
    """A message in the language of the RBC that is to send it."""
    try:
        given = decode_radio(data, min(version, CURRENT_VERSION))
        if given.from_train:
            raise LanguageError(f"message {given.number} is one that the train sends")
        return message(given.number, given.to_dict(), given.packets, rbc.layouts)
    except LanguageError as error:
        raise InputError(f"{rbc.peer} cannot send this message: {error}") from None
