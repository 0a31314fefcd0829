"""The one table of who reacts to which event, and in what order."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar

import obu_core.interfaces as outside
from obu_core.modes import events as modes
from obu_core.onboard.parts import Parts
from obu_core.position import events as position
from obu_core.procedures import events as procedures
from obu_core.radio import events as radio
from obu_core.situation import events as situation
from obu_core.track import events as track

E = TypeVar("E")


def _on(event: type[E], *in_order: Callable[[E], None]) -> dict[type, situation.Reactions]:
    return {event: in_order}


def _just(action: Callable[[], object]) -> Callable[[object], None]:
    """For a reaction that needs nothing from the event."""
    return partial(_without_event, action)


def _without_event(action: Callable[[], object], _: object) -> None:
    action()


def reactions(p: Parts) -> dict[type, situation.Reactions]:
    rows = (
        _on(outside.BaliseTelegram, p.recorder.on_telegram, p.balises.receive),
        _on(outside.LoopMessage, p.recorder.on_loop_message, p.loops.receive),
        _on(outside.RadioMessage, p.recorder.on_radio_message, p.receiver.receive),
        _on(outside.Connected, p.sessions.on_connected),
        _on(outside.Disconnected, p.sessions.on_disconnected),
        _on(outside.Registered, p.network.take_answer),
        _on(outside.Press, p.driver.press),
        _on(outside.Enter, p.driver.enter),
        _on(outside.TrainDataChanged, p.train_data.take_external),
        _on(situation.PoweredUp, p.recorder.on_powered_up, p.missions.on_powered_up, p.levels.on_powered_up),
        _on(
            situation.SignalsChanged,
            p.recorder.on_signals_changed,
            p.protections.on_signals_changed,
            p.brakes.on_signals_changed,
            p.missions.on_signals_changed,
            p.reports.on_signals_changed,
        ),
        _on(situation.TrainTurned, p.deletion.on_train_turned, _just(p.protections.restart)),
        _on(
            situation.ModeEntered,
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
            situation.LevelEntered,
            p.recorder.on_level_entered,
            _just(p.proposal.withdraw),  # the mode was proposed for the former level
            _just(p.version.follow_rbc),
            p.contact.on_level_entered,
            p.override.on_level_entered,
            p.reports.on_level_entered,
            p.deletion.on_level_entered,
        ),
        _on(situation.CommandsChanged, p.recorder.on_commands_changed),
        _on(situation.BrakeReleasedByItself, p.presenter.on_brake_released),
        _on(situation.StoppedForAnError, p.authority.on_stopped_for_an_error),
        _on(position.BaliseErrorFound, p.recorder.on_balise_error, p.reports.on_balise_error),
        _on(position.GroupLeftBehind, p.infill.on_group_left_behind),
        _on(
            track.AuthorityReceived,
            p.mode_profile.on_authority_received,
            p.shunting.on_authority_received,
            p.lssma.on_authority_received,
            p.restrictions.on_authority_received,
            _just(p.authority_requests.stop),
            p.override.on_authority_received,
        ),
        _on(track.AuthorityShortened, p.deletion.on_authority_shortened),
        _on(track.DescriptionLost, p.authority_requests.on_description_lost),
        _on(track.CountryEntered, p.version.on_country_entered),
        _on(track.RadioHoleLeft, _just(p.contact.count_from_now), p.missions.on_radio_hole_left),
        _on(track.TextShown, p.recorder.on_text_shown),
        _on(track.TextAcknowledged, p.recorder.on_text_acknowledged, p.reports.on_text_acknowledged),
        _on(track.TextRemoved, p.recorder.on_text_removed),
        _on(radio.MessageSent, p.recorder.on_message_sent),
        _on(radio.PositionReported, p.handover.on_position_reported),
        _on(
            radio.SessionEstablished,
            p.version.on_session_established,
            p.start_of_mission.on_session_established,
            p.missions.on_session_established,
        ),
        _on(radio.SupervisingRbcLost, p.start_of_mission.on_rbc_lost),
        _on(radio.SessionEnded, p.deletion.on_session_ended),
        _on(radio.RadioErrorFound, p.recorder.on_radio_error, p.reports.on_radio_error),
        _on(procedures.AnswerAwaited, p.dialogue.on_answer_awaited),
        _on(procedures.WindowsDue, p.dialogue.on_windows_due),
        _on(procedures.StartOfMissionAbandoned, p.deletion.on_start_of_mission_abandoned),
        _on(
            procedures.StaffResponsibleAuthorised,
            _just(p.authority_requests.stop),
            _just(p.dialogue.end_wait_for_authority),
        ),
        _on(procedures.TrainDataTaken, p.recorder.on_train_data_taken),
        _on(procedures.VersionChanged, _just(p.recorder.general)),
        _on(procedures.FaultTolerated, _just(p.recorder.safety_critical_fault)),
        _on(
            procedures.SupervisionHandedOver,
            _just(p.contact.note_new_supervisor),
            _just(p.version.follow_rbc),
            _just(p.acceptance.release_for_handover),
        ),
        _on(modes.InformationReleased, p.acceptance.on_information_released),
    )
    return {event: in_order for row in rows for event, in_order in row.items()}
