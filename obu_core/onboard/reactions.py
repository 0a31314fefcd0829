"""The one table of who reacts to which event, and in what order."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from obu_core.interfaces import (
    BaliseTelegram,
    Connected,
    Disconnected,
    Enter,
    LoopMessage,
    Press,
    RadioMessage,
    Registered,
    TrainDataChanged,
)
from obu_core.modes.events import InformationReleased
from obu_core.position.events import BaliseErrorFound, GroupLeftBehind
from obu_core.procedures.events import (
    AnswerAwaited,
    FaultTolerated,
    StaffResponsibleAuthorised,
    StartOfMissionAbandoned,
    SupervisionHandedOver,
    TrainDataTaken,
    VersionChanged,
    WindowsDue,
)
from obu_core.radio.events import (
    MessageSent,
    PositionReported,
    RadioErrorFound,
    SessionEnded,
    SessionEstablished,
    SupervisingRbcLost,
)
from obu_core.situation.events import (
    BrakeReleasedByItself,
    CommandsChanged,
    LevelEntered,
    ModeEntered,
    PoweredUp,
    Reactions,
    SignalsChanged,
    StoppedForAnError,
    TrainTurned,
)
from obu_core.track.events import (
    AuthorityReceived,
    AuthorityShortened,
    CountryEntered,
    DescriptionLost,
    RadioHoleLeft,
    TextAcknowledged,
    TextRemoved,
    TextShown,
)

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

E = TypeVar("E")


def _on(event: type[E], *in_order: Callable[[E], None]) -> dict[type, Reactions]:
    return {event: in_order}


def _just(action: Callable[[], object]) -> Callable[[object], None]:
    """For a reaction that needs nothing from the event."""
    return partial(_without_event, action)


def _without_event(action: Callable[[], object], _: object) -> None:
    action()


def reactions(p: "Kernel") -> dict[type, Reactions]:
    rows = (
        # From outside
        _on(BaliseTelegram, p.recorder.on_telegram, p.balises.receive),
        _on(LoopMessage, p.recorder.on_loop_message, p.loops.receive),
        _on(RadioMessage, p.recorder.on_radio_message, p.receiver.receive),
        _on(Connected, p.sessions.on_connected),
        _on(Disconnected, p.sessions.on_disconnected),
        _on(Registered, p.network.take_answer),
        _on(Press, p.driver.press),
        _on(Enter, p.driver.enter),
        _on(TrainDataChanged, p.train_data.take_external),
        # From within
        _on(PoweredUp, p.recorder.on_powered_up, p.missions.on_powered_up, p.levels.on_powered_up),
        _on(
            SignalsChanged,
            p.recorder.on_signals_changed,
            p.protections.on_signals_changed,
            p.brakes.on_signals_changed,
            p.missions.on_signals_changed,
            p.reports.on_signals_changed,
        ),
        _on(TrainTurned, p.deletion.on_train_turned, _just(p.protections.restart)),
        _on(
            ModeEntered,
            _just(p.position.update_length),
            _just(p.recorder.general),
            p.mode_profile.on_mode_entered,
            p.start_of_mission.on_mode_entered,
            p.shunting.on_mode_entered,
            p.staff_responsible.on_mode_entered,
            p.override.on_mode_entered,
            p.trip.on_mode_entered,
            p.reversing.on_mode_entered,
            _just(p.protections.restart),
            p.brakes.on_mode_entered,  # keeps a command before speed monitoring can revoke it
            p.driving.on_mode_entered,
            p.missions.on_mode_entered,  # reports the mode before its data are deleted
            p.balises.on_mode_entered,
            p.deletion.on_mode_entered,
            p.train_data.on_mode_entered,
            p.dialogue.on_mode_entered,
            p.preferences.on_mode_entered,
            p.presenter.on_mode_entered,
            p.levels.on_mode_entered,
            p.missions.call_to_report_mode,
        ),
        _on(
            LevelEntered,
            p.recorder.on_level_entered,
            _just(p.proposal.withdraw),  # the mode was proposed for the former level
            _just(p.version.follow_rbc),
            p.contact.on_level_entered,
            p.deletion.on_level_entered,
        ),
        _on(CommandsChanged, p.recorder.on_commands_changed),
        _on(BrakeReleasedByItself, p.presenter.on_brake_released),
        _on(StoppedForAnError, p.authority.on_stopped_for_an_error),
        _on(BaliseErrorFound, p.recorder.on_balise_error, p.reports.on_balise_error),
        _on(GroupLeftBehind, p.infill.on_group_left_behind),
        _on(
            AuthorityReceived,
            p.mode_profile.on_authority_received,
            p.shunting.on_authority_received,
            p.lssma.on_authority_received,
            p.restrictions.on_authority_received,
            _just(p.authority_requests.stop),
            p.override.on_authority_received,
        ),
        _on(AuthorityShortened, p.deletion.on_authority_shortened),
        _on(DescriptionLost, p.authority_requests.on_description_lost),
        _on(CountryEntered, p.version.on_country_entered),
        _on(RadioHoleLeft, _just(p.contact.count_from_now), p.missions.on_radio_hole_left),
        _on(TextShown, p.recorder.on_text_shown),
        _on(TextAcknowledged, p.recorder.on_text_acknowledged, p.reports.on_text_acknowledged),
        _on(TextRemoved, p.recorder.on_text_removed),
        _on(MessageSent, p.recorder.on_message_sent),
        _on(PositionReported, p.handover.on_position_reported),
        _on(
            SessionEstablished,
            p.version.on_session_established,
            p.start_of_mission.on_session_established,
            p.missions.on_session_established,
        ),
        _on(SupervisingRbcLost, p.start_of_mission.on_rbc_lost),
        _on(SessionEnded, p.deletion.on_session_ended),
        _on(RadioErrorFound, p.recorder.on_radio_error, p.reports.on_radio_error),
        _on(AnswerAwaited, p.dialogue.on_answer_awaited),
        _on(WindowsDue, p.dialogue.on_windows_due),
        _on(StartOfMissionAbandoned, p.deletion.on_start_of_mission_abandoned),
        _on(
            StaffResponsibleAuthorised,
            _just(p.authority_requests.stop),
            _just(p.dialogue.end_wait_for_authority),
        ),
        _on(TrainDataTaken, p.recorder.on_train_data_taken),
        _on(VersionChanged, _just(p.recorder.general)),
        _on(FaultTolerated, _just(p.recorder.safety_critical_fault)),
        _on(
            SupervisionHandedOver,
            _just(p.contact.note_new_supervisor),
            _just(p.version.follow_rbc),
            _just(p.acceptance.release_for_handover),
        ),
        _on(InformationReleased, p.acceptance.on_information_released),
    )  # end
    return {event: in_order for row in rows for event, in_order in row.items()}
