"""What is noted while a lesson is driven: the speed, and each moment that the assessment rests on."""

from collections.abc import Collection, Sequence
from copy import copy
from enum import StrEnum, auto
from math import inf
from typing import NamedTuple

from dmi_app.scenario.steps.derived import inspection, is_braking
from dmi_app.scenario.steps.observation import Scene
from dmi_app.training.lesson import Cue
from dmi_app.training.rules.examiner import Examiner
from dmi_app.training.rules.glance import Breach
from dmi_app.training.rules.table import Key
from dmi_app.words import _
from dmi_app.world.simulation import Simulation
from dmi_app.world.trackside.track import Track
from obu_core.controls import Button, Field
from obu_core.interfaces import DriverInput, Enter, Press, Topic
from obu_core.screen import AcknowledgementArea, Display
from obu_core.terms import CYCLE_MS, KMH, Mode, Monitoring, Status, StatusMessage

_POINT_EVERY_MS = 500
_SAME_INTERVENTION_MS = 2000  # power against the brake makes it come and go
_TOO_FAST = (Status.OVERSPEED, Status.WARNING, Status.INTERVENTION)
# Each of these gives up supervision, or the mission.
_GRAVE_BUTTONS = {
    Button.SHUNTING: _("Shunting was selected without cause"),
    Button.NON_LEADING: _("Non-Leading was selected without cause"),
    Button.MAINTAIN_SHUNTING: _("Maintain Shunting was selected without cause"),
}
_GRAVE_MODES = {Mode.IS: _("The on-board was isolated"), Mode.NP: _("The on-board was switched off")}
_NOT_THE_DRIVERS_FAULT = (
    StatusMessage.BALISE_READ_ERROR,
    StatusMessage.COMMUNICATION_ERROR,
    StatusMessage.EMERGENCY_STOP,
    StatusMessage.NO_MA_AT_LEVEL_TRANSITION,
    StatusMessage.NO_TRACK_DESCRIPTION,
    StatusMessage.TRACKSIDE_NOT_COMPATIBLE,
    StatusMessage.TRAIN_DATA_CHANGED,
)
_REQUESTS = {
    AcknowledgementArea.ANNOUNCEMENT: _("The mode or level is to be acknowledged"),
    AcknowledgementArea.BRAKE: _("The brake release is to be acknowledged"),
    AcknowledgementArea.TEXT: _("The text is to be acknowledged"),
}


class Kind(StrEnum):
    TASK = auto()
    OVERSPEED = auto()  # amount: km/h above the permitted speed, at the peak
    INTERVENTION = auto()
    ACKNOWLEDGEMENT = auto()  # amount: seconds for which it waited
    WRONG_ACTION = auto()
    STOP = auto()
    COLLISION = auto()  # amount: km/h
    BREACH = auto()  # of an operating rule


class Note(NamedTuple):
    kind: Kind
    time_ms: int
    front_m: float
    speed_kmh: float
    display: Display
    text: str
    track: Track  # as it looked then
    facing: int
    amount: float = 0.0
    rule: Key | None = None  # of a breach
    detail: str = ""  # the on-board's own words, which are English


class Point(NamedTuple):
    time_ms: int
    front_m: float
    speed_kmh: float
    permitted_kmh: float | None
    intervention_kmh: float | None
    braking: bool  # the on-board commands a brake


class Logbook:
    def __init__(
        self,
        simulation: Simulation,
        wrong: Sequence[Cue] = (),
        called_for: Collection[Button | Mode] = (),
        waived: Collection[Key] = (),
        excuses_faults: bool = False,
    ) -> None:
        """With `excuses_faults`, a brake that the driver could not have avoided is not noted."""
        self.began_ms = simulation.now_ms
        self.points = [_point(simulation)]
        self.notes: list[Note] = []
        self._simulation = simulation
        self._wrong_cues = wrong
        self._wrong_buttons = {it: text for it, text in _GRAVE_BUTTONS.items() if it not in called_for}
        self._wrong_modes = {it: text for it, text in _GRAVE_MODES.items() if it not in called_for}
        self._excuses_faults = excuses_faults
        self._may_raise_sr_speed = Button.SR_DATA in called_for
        self._has_entered_sr_speed = False  # unasked
        self._examiner = Examiner(simulation, waived)
        self._standing = not simulation.train.speed_mps
        self._braking = is_braking(simulation)
        self._shown = simulation.display  # in the cycle before
        self._calm_from_ms = 0
        self._wrong_now: list[str] = []
        # Indexes of the notes that still grow.
        self._overspeed: int | None = None
        self._request: int | None = None

    @property
    def is_asking_first(self) -> bool:
        return self._examiner.is_asking_first

    def of_kind(self, kind: Kind) -> list[Note]:
        return [note for note in self.notes if note.kind is kind]

    def note(self, kind: Kind, text: str) -> int:
        self.notes.append(self._now(kind, text))
        return len(self.notes) - 1

    def follow(self, scene: Scene, also_wrong: Sequence[str]) -> None:
        """After each cycle. `also_wrong` names what is amiss now, beside the lesson's own cues."""
        simulation, display = self._simulation, self._simulation.outputs.display
        self._follow_speed(display)
        self._follow_request(display)
        self._follow_actions(scene, also_wrong)
        self._note_breaches(self._examiner.follow())
        braking, standing = is_braking(simulation), not simulation.train.speed_mps
        if (
            braking
            and not self._braking
            and simulation.now_ms >= self._calm_from_ms
            and not self._is_excused()
        ):
            reasons = (str(it) for it in simulation.outputs.explanations if it.topic is Topic.BRAKE)
            braked = self._now(Kind.INTERVENTION, _("The on-board commands the brake"))
            self.notes.append(braked._replace(detail=next(reasons, "")))
        if braking:
            self._calm_from_ms = simulation.now_ms + _SAME_INTERVENTION_MS
        if (hit := simulation.collision) and not self.of_kind(Kind.COLLISION):
            kmh = hit.speed_mps / KMH
            self.notes.append(self._now(Kind.COLLISION, hit.words)._replace(speed_kmh=kmh, amount=kmh))
        elif standing and not self._standing:
            self.note(Kind.STOP, _("The train comes to a stand"))
        has_changed = braking != self._braking or standing != self._standing
        if has_changed or simulation.now_ms % _POINT_EVERY_MS == 0:
            self.points.append(_point(simulation))
        self._braking, self._standing, self._shown = braking, standing, display

    def close(self) -> None:
        """The drive has come to its proper end."""
        self._note_breaches(self._examiner.left_undone())

    def _is_excused(self) -> bool:
        display = self._simulation.display
        if not self._excuses_faults or (display.limits and display.limits.status is Status.INTERVENTION):
            return False
        bygone = self._shown.texts if display.mode is Mode.PT else ()  # 3.6.0 still shows the trip's reason
        reasons = (it.text for it in display.texts if it not in bygone)
        return display.mode is Mode.SF or any(it in _NOT_THE_DRIVERS_FAULT for it in reasons)

    def _note_breaches(self, breaches: Sequence[Breach]) -> None:
        """A press has changed the display by now, so it is pictured as the driver had it."""
        for rule, text in breaches:
            note = self._now(Kind.BREACH, text)._replace(rule=rule)
            is_pressed = any(isinstance(event, DriverInput) for event in self._simulation.inputs.events)
            self.notes.append(note._replace(display=self._shown) if is_pressed else note)

    def _follow_speed(self, display: Display) -> None:
        limits = display.limits
        national_kmh = self._national_kmh() if display.mode is Mode.SR and display.speed_kmh else inf
        if not (
            limits and display.speed_kmh and (limits.status in _TOO_FAST or display.speed_kmh > national_kmh)
        ):
            self._overspeed = None
            return
        is_released = limits.monitoring is Monitoring.RSM or (limits.release_kmh or 0) > limits.permitted_kmh
        released = is_released and limits.release_kmh
        allowed_kmh = released or min(limits.permitted_kmh, national_kmh)
        excess_kmh = round(display.speed_kmh - allowed_kmh, 1)
        if excess_kmh <= (0 if self._overspeed is None else self.notes[self._overspeed].amount):
            return
        if self._overspeed is None:
            self._overspeed = self.note(Kind.OVERSPEED, "")
        excess, allowed = f"{excess_kmh:g}", f"{allowed_kmh:.0f}"
        peak = self._now(
            Kind.OVERSPEED,
            _("$excess km/h above the release speed of $allowed km/h", excess=excess, allowed=allowed)
            if released
            else _("$excess km/h above the permitted speed of $allowed km/h", excess=excess, allowed=allowed),
        )
        self.notes[self._overspeed] = peak._replace(amount=excess_kmh)

    def _national_kmh(self) -> float:
        """6.14: to enter a higher speed for Staff Responsible gives no right to it."""
        if not self._has_entered_sr_speed:
            return inf
        return inspection(self._simulation).national_values.v_nvstff / KMH

    def _follow_request(self, display: Display) -> None:
        if self._request is not None:
            note = self.notes[self._request]
            waited_s = 0.0 if self.is_asking_first else round(note.amount + CYCLE_MS / 1000, 1)
            self.notes[self._request] = note._replace(amount=waited_s)
            if _request_of(display) != _request_of(note.display):
                self._request = None
        if display.acknowledgement and self._request is None:
            self._request = self.note(Kind.ACKNOWLEDGEMENT, _REQUESTS[display.acknowledgement])

    def _follow_actions(self, scene: Scene, also_wrong: Sequence[str]) -> None:
        for event in self._simulation.inputs.events:
            if isinstance(event, Press) and (text := self._wrong_buttons.get(event.button)):
                self.note(Kind.WRONG_ACTION, text)
            elif isinstance(event, Enter) and Field.SR_SPEED in dict(event.values):
                self._has_entered_sr_speed = not self._may_raise_sr_speed
        if self._simulation.core.mode is Mode.SF:  # 6.49, 6.52: it may now be switched off
            self._wrong_modes = {}
        wrong = [*also_wrong]
        if self._wrong_cues:
            wrong += [cue.say for cue in self._wrong_cues if cue.applies(scene)]
        if grave := self._wrong_modes.get(self._simulation.core.mode):
            wrong.append(grave)
        for amiss in wrong:
            if amiss not in self._wrong_now:
                self.note(Kind.WRONG_ACTION, amiss)
        self._wrong_now = wrong

    def _now(self, kind: Kind, text: str) -> Note:
        simulation = self._simulation
        track = copy(simulation.track)
        track.signals = list(track.signals)  # a line changes them in place
        return Note(kind, *_point(simulation)[:3], simulation.display, text, track, simulation.train.facing)


def _request_of(display: Display) -> object:
    """What is asked for; one request may follow another without a pause."""
    match display.acknowledgement:
        case AcknowledgementArea.ANNOUNCEMENT:
            return display.symbols.announcement
        case AcknowledgementArea.TEXT:
            return display.texts[:1]
    return display.acknowledgement


def _point(simulation: Simulation) -> Point:
    train, limits = simulation.train, simulation.display.limits
    return Point(
        simulation.now_ms,
        train.front_m,
        abs(train.speed_mps) / KMH,
        limits.permitted_kmh if limits else None,
        limits.intervention_kmh if limits else None,
        is_braking(simulation),
    )
