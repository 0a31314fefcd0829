"""Mistakes that the author of an on-board could make, each as a change to the real core.

A defect is a function of pytest's `monkeypatch`. It may reach across the floors, through `parts`.
"""

from dataclasses import replace

from obu_core.acceptance import exceptions, tables
from obu_core.acceptance.filter import Acceptance
from obu_core.display.condition_symbols import ConditionSymbols
from obu_core.juridical.recorder import Recorder
from obu_core.language import Medium, train_packet
from obu_core.national_values import NationalValues
from obu_core.position.link import LinkReaction
from obu_core.position.linking import Linking
from obu_core.position.train_position import TrainEnd
from obu_core.procedures.handover import Handover, Transition
from obu_core.procedures.missions import Missions
from obu_core.procedures.reports import Reports
from obu_core.radio import sender
from obu_core.radio.contact import Contact
from obu_core.radio.events import PositionReported
from obu_core.radio.sender import Sender
from obu_core.radio.session import Indication
from obu_core.radio.sessions import Sessions
from obu_core.supervision.protections import Protections
from obu_core.terms import Level, Mode
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.conditions import TrackConditions
from obu_core.track.kinds import Kind
from obu_core.track.national import NationalValueKeeper

parts = None  # of the on-board under test
_ACCEPTED, _REJECTED = tables.Cell(True, ()), tables.Cell(False, ())


def _wrap(patch, owner, name, wrapper):
    """The wrapper gets the real method before its own arguments."""
    real = getattr(owner, name)
    patch.setattr(owner, name, lambda *values, **named: wrapper(real, *values, **named))


def _skip(patch, owner, name, when=lambda *_: True, result=None):
    _wrap(patch, owner, name, lambda real, *values: result if when(*values) else real(*values))


def _then(patch, owner, name, afterwards):
    def both(real, *values):
        result = real(*values)
        afterwards(*values)
        return result

    _wrap(patch, owner, name, both)


def _fill(patch, row, columns, cell):
    for column in columns:
        patch.setitem(row, column, cell)


# RBC handover


def no_buffer_for_the_accepting_rbc(patch):
    _wrap(patch, TransitionBuffer, "hold", lambda real, buffer, for_level, _: real(buffer, for_level, []))


def accepting_rbc_obeyed_before_the_border(patch):
    _skip(
        patch,
        Acceptance,
        "_waits_for_handover",
        lambda part, info: info.origin.peer == parts.handover.accepting,
    )


def handing_over_rbc_obeyed_beyond_the_border(patch):
    _skip(
        patch,
        Acceptance,
        "_waits_for_handover",
        lambda part, info: info.origin.peer == parts.handover.handing_over,
    )


def _beyond_border_m(order):
    return parts.position.front_m - order.border.start.m


def border_reported_at_the_estimated_front(patch):
    patch.setattr(Transition, "front_is_beyond", lambda order: _beyond_border_m(order) >= 0)


def rear_reported_at_the_front(patch):
    patch.setattr(Transition, "rear_is_beyond", lambda order: order.border.entered(TrainEnd.MIN_FRONT))


def rear_reported_without_the_doubt(patch):
    def estimated_rear_beyond(order):
        return _beyond_border_m(order) >= parts.position.length_m

    patch.setattr(Transition, "rear_is_beyond", estimated_rear_beyond)


def no_train_data_for_the_accepting_rbc(patch):
    _skip(patch, Sender, "send_train_data", lambda part, session: session.peer == parts.handover.accepting)


def train_data_sent_by_a_led_engine(patch):
    def send_anyway(part, session):
        train = parts.data.train.value
        if train is not None and parts.situation.mode in (Mode.SL, Mode.NL):
            part.send(session, 129, packets=[train_packet(11, sender.train_data_variables(train))])

    _then(patch, Sender, "send_train_data", send_anyway)


def reports_for_the_supervising_rbc_only(patch):
    def send(real, part, session, number, *values, **named):
        if number == 136 and session.peer != parts.sessions.supervising:
            parts.events.publish(PositionReported(session.peer))
            return session.sent_stamp
        return real(part, session, number, *values, **named)

    _wrap(patch, Sender, "send", send)


def end_of_mission_for_one_rbc_only(patch):
    _skip(
        patch,
        Sender,
        "send_until",
        lambda part, session, number, _: number == 150 and session.peer != parts.sessions.supervising,
    )


def first_transition_order_kept(patch):
    _skip(patch, Handover, "store", lambda part, _: part.order is not None, "an order is stored")


def session_of_a_replaced_order_kept(patch):
    _skip(patch, Sessions, "terminate", lambda _part, _session, _why, clause: clause == "3.5.3.5.2")


def second_call_with_one_radio(patch):
    patch.setattr(Sessions, "_has_terminal", lambda *_: True)
    _then(patch, Handover, "store", lambda part, _: part.order and part._contact(part.order))


def border_group_cancels_the_rear_report(patch):
    def start_afresh(part, info):
        if part.crossing is not None and info.origin.medium is Medium.BALISE:
            part.crossing.rear_passed = True

    _then(patch, Handover, "store", start_afresh)


def connection_symbol_follows_the_old_rbc(patch):
    def indication(real, sessions, infill_unit):
        crossing = parts.handover.crossing
        if crossing is not None and sessions.current(crossing.handing_over) is None:
            return Indication.NO_CONNECTION
        return real(sessions, infill_unit)

    _wrap(patch, Sessions, "indication", indication)


def report_parameters_ignored(patch):
    _skip(patch, Reports, "_parameters_call", result=False)


# Linking


def linking_not_stored(patch):
    _skip(patch, Linking, "store", result="nothing is stored")


def missed_group_does_not_trip(patch):
    _wrap(
        patch,
        Linking,
        "_react",
        lambda real, part, link, *rest: real(part, link._replace(reaction=LinkReaction.NO_REACTION), *rest),
    )


def linking_accepted_before_train_data_are_acknowledged(patch):
    _fill(patch, tables.FROM_RBC[Kind.LINKING], (Level.L2, Level.L3), _ACCEPTED)


def linking_by_balise_accepted_in_any_level(patch):
    _fill(patch, tables.NOT_FROM_RBC[Kind.LINKING], Level, _ACCEPTED)


def linking_by_radio_accepted_in_any_level(patch):
    _fill(patch, tables.FROM_RBC[Kind.LINKING], (Level.L0, Level.LNTC, Level.L1), _ACCEPTED)


def linking_buffered_without_an_announcement(patch):
    for number, levels in exceptions.STORED_IF_ANNOUNCED.items():
        patch.setitem(exceptions.STORED_IF_ANNOUNCED, number, {*levels, None})


def linking_by_loop_ignored(patch):
    _skip(patch, Linking, "store", lambda _, __, origin: origin.medium is Medium.LOOP, "nothing is stored")


def linking_rejected_without_an_authority(patch):
    _fill(patch, tables.BY_MODE[Kind.LINKING], (Mode.SB, Mode.SR, Mode.PT), _REJECTED)


def linking_accepted_in_trip(patch):
    _fill(patch, tables.BY_MODE[Kind.LINKING], (Mode.TR,), _ACCEPTED)


def no_buffer_for_the_announced_level(patch):
    _wrap(patch, TransitionBuffer, "hold", lambda real, buffer, _, for_rbc: real(buffer, [], for_rbc))


# National Values


def values_ignored(patch):
    _skip(patch, NationalValueKeeper, "store", result="nothing is stored")


def values_by_radio_accepted_in_any_level(patch):
    _fill(patch, tables.FROM_RBC[Kind.NATIONAL_VALUES], Level, _ACCEPTED)


def values_accepted_in_level_1_post_trip(patch):
    _fill(patch, tables.BY_MODE[Kind.NATIONAL_VALUES], (Mode.PT,), _ACCEPTED)


def values_lost_at_a_change_of_mode(patch):
    _then(patch, Missions, "on_mode_entered", lambda part, _: parts.national._take(NationalValues()))


def driver_id_always_allowed_while_running(patch):
    _wrap(
        patch, NationalValueKeeper, "_take", lambda real, part, new: real(part, replace(new, m_nvderun=True))
    )


def post_trip_distance_counted_from_the_new_values(patch):
    _then(patch, NationalValueKeeper, "_take", lambda part, _: parts.protections.restart())


def post_trip_distance_not_supervised(patch):
    _skip(patch, Protections, "_supervise_post_trip_distance")


# Shunting


def _repeating(patch, count):
    def count_down_from(_part, session, _number, awaited):
        session.repetitions[awaited].left = count

    _then(patch, Sender, "send_until", count_down_from)


def two_repetitions(patch):
    _repeating(patch, 2)


def four_repetitions(patch):
    _repeating(patch, 4)


def repetitions_every_14_s(patch):
    patch.setattr(sender, "REPETITION_WAIT_MS", 14_000)


def end_of_mission_without_a_mission(patch):
    def enter(real, part, event):
        part.on_going = True
        real(part, event)

    _wrap(patch, Missions, "on_mode_entered", enter)


def driver_actions_not_recorded(patch):
    _skip(patch, Recorder, "driver_action")


# Radio holes


def _blind_to_radio_holes(patch, owner, name):
    def outside(real, part, *values):
        conditions = parts.conditions
        inside, conditions.in_radio_hole = conditions.in_radio_hole, False
        real(part, *values)
        conditions.in_radio_hole = inside

    _wrap(patch, owner, name, outside)


def contact_supervised_in_a_radio_hole(patch):
    _blind_to_radio_holes(patch, Contact, "update")


def calls_from_a_radio_hole(patch):
    def hide_the_symbol(part, session):
        if parts.conditions.in_radio_hole:
            session.indicate(Indication.NO_CONNECTION)

    _blind_to_radio_holes(patch, Sessions, "_restore")
    _then(patch, Sessions, "_restore", hide_the_symbol)


def radio_hole_ignored(patch):
    _then(patch, TrackConditions, "update", lambda part: part.clear_general())


def contact_time_not_restarted_after_the_hole(patch):
    _skip(patch, Contact, "count_from_now")


def contact_time_counted_from_the_rear(patch):
    def wait_for_the_rear(part):
        if any(area.left_ms > parts.situation.now_ms for area in part.stored):
            parts.contact.count_from_now()

    _then(patch, TrackConditions, "update", wait_for_the_rear)


def connection_counts_as_a_message(patch):
    _then(patch, Sessions, "on_connected", lambda part, _: parts.contact.count_from_now())


def system_version_is_no_sign_of_life(patch):
    _skip(patch, Contact, "note_message", lambda _part, session, _time_ms: not session.established)


def session_outlasts_any_hole(patch):
    _skip(patch, Sessions, "_expire", result=True)


def session_ends_with_its_connection(patch):
    patch.setattr("obu_core.radio.sessions.SESSION_WITHOUT_CONNECTION_MS", 0)


def radio_hole_symbol_removed_at_the_front(patch):
    _skip(patch, ConditionSymbols, "_symbol", lambda _, area, __: area.site.left(TrainEnd.FRONT))


def radio_silence_does_not_brake(patch):
    _skip(patch, Contact, "_react")
