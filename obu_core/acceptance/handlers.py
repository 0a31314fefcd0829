"""Who uses each kind of information once it is accepted. Each handler says in a phrase what it did."""

from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

from obu_core.language import Packet
from obu_core.language.translation import values_under
from obu_core.phrases import group_name
from obu_core.position.origin import Rejected
from obu_core.terms import StatusMessage
from obu_core.track.information import Information
from obu_core.track.kinds import Kind

if TYPE_CHECKING:
    from obu_core.kernel import Kernel


def _note_malfunction(core: "Kernel", info: Information) -> str:
    """3.16.2.4.9"""
    core.status_messages.show_briefly(StatusMessage.TRACKSIDE_MALFUNCTION)
    return "the trackside equipment behind it has failed"


def _take_national_values(core: "Kernel", info: Information) -> str:
    """Their translation depends on the version operated now, after any wait in the buffer (6.6.3.2.2)."""
    assert isinstance(info.record, Packet)
    return core.national.store(replace(info, record=values_under(info.record, core.situation.version)))


def _note_infill(core: "Kernel", info: Information) -> str:
    assert info.origin.infill_group is not None
    return f"what follows is counted from {group_name(info.origin.infill_group)}"


def _assign_coordinates(core: "Kernel", info: Information) -> str:
    """Message 45 (3.4.2.3.3.6)."""
    group = info.origin.reference()
    nominal = info.record["Q_ORIENTATION"]
    group.orient(group.passed if nominal else -group.passed)
    return f"the LRBG was passed in its {'nominal' if nominal else 'reverse'} direction"


def _decline_outside_data(core: "Kernel", info: Information) -> str:
    raise Rejected(f"no application with NID_XUSER {info.record['NID_XUSER']} is on board", "7.4.2.11")


HANDLERS: dict[Kind, Callable[["Kernel", Information], str]] = {
    Kind.NATIONAL_VALUES: _take_national_values,
    Kind.LINKING: lambda core, info: core.linking.store(info.record, info.origin),
    Kind.SIGNALLING_SPEED: lambda core, info: core.restrictions.store_signalling(info),
    Kind.MOVEMENT_AUTHORITY: lambda core, info: core.authority.store(info),
    Kind.REPOSITIONING: lambda core, info: core.authority.reposition(info),
    Kind.GRADIENTS: lambda core, info: core.description.store_gradients(info),
    Kind.STATIC_SPEEDS: lambda core, info: core.description.store_speeds(info),
    Kind.AXLE_LOAD_SPEEDS: lambda core, info: core.description.store_axle_loads(info),
    Kind.LEVEL_ORDER: lambda core, info: core.levels.store(info),
    Kind.CONDITIONAL_LEVEL_ORDER: lambda core, info: core.levels.store_conditional(info),
    Kind.SESSION_ORDER: lambda core, info: core.rbc_calls.manage_session(info),
    Kind.NETWORK_ORDER: lambda core, info: core.session_orders.select_network(info),
    Kind.MA_REQUEST_PARAMETERS: lambda core, info: core.authority_requests.store(info),
    Kind.REPORT_PARAMETERS: lambda core, info: core.reports.store(info),
    Kind.SR_AUTHORISATION: lambda core, info: core.staff_responsible.authorise(info),
    Kind.STOP_IF_IN_SR: lambda core, info: core.stop_orders.take_stop_order(info),
    Kind.SR_DISTANCE_FROM_LOOP: lambda core, info: core.staff_responsible.take_loop_distance(info),
    Kind.TSR: lambda core, info: core.restrictions.store(info),
    Kind.TSR_REVOCATION: lambda core, info: core.restrictions.revoke(info),
    Kind.TSR_INHIBITION: lambda core, info: core.restrictions.inhibit(info),
    Kind.TSR_GRADIENT: lambda core, info: core.restrictions.store_gradient(info),
    Kind.ROUTE_SUITABILITY: lambda core, info: core.suitability.store(info),
    Kind.ADHESION: lambda core, info: core.description.store_adhesion(info),
    Kind.PLAIN_TEXT: lambda core, info: core.texts.store(info),
    Kind.FIXED_TEXT: lambda core, info: core.texts.store(info),
    Kind.GEOGRAPHICAL_POSITION: lambda core, info: core.geography.store(info),
    Kind.RBC_TRANSITION: lambda core, info: core.handover.store(info),
    Kind.DANGER_FOR_SHUNTING: lambda core, info: core.stop_orders.take_danger(info),
    Kind.STOP_SHUNTING: lambda core, info: core.shunting.store_stop_on_desk_opening(),
    Kind.RADIO_INFILL_AREA: lambda core, info: core.infill.announce_area(info),
    Kind.NEIGHBOURING_RIU: lambda core, info: core.infill.manage_neighbour(info),
    Kind.LOOP_MARKER: lambda core, info: core.infill.announce_loop(info),
    Kind.COORDINATE_SYSTEM: _assign_coordinates,
    Kind.INFILL_REFERENCE: _note_infill,
    Kind.TRACK_CONDITIONS: lambda core, info: core.conditions.store(info),
    Kind.STOPPING_AND_HORN_CONDITIONS: lambda core, info: core.conditions.store(info),
    Kind.BIG_METAL_MASSES: lambda core, info: core.conditions.store(info),
    Kind.TRIP_EXIT_RECOGNITION: lambda core, info: core.trip.take_recognition(info),
    Kind.TRAIN_DATA_ACKNOWLEDGEMENT: lambda core, info: core.train_data.take_acknowledgement(info),
    Kind.SHORTENING_REQUEST: lambda core, info: core.shortening.consider(info),
    Kind.UNCONDITIONAL_STOP: lambda core, info: core.emergency.stop_unconditionally(info),
    Kind.CONDITIONAL_STOP: lambda core, info: core.emergency.stop_conditionally(info),
    Kind.STOP_REVOCATION: lambda core, info: core.emergency.revoke(info),
    Kind.SHUNTING_REFUSED: lambda core, info: core.shunting.take_refusal(info),
    Kind.SHUNTING_AUTHORISED: lambda core, info: core.shunting.take_authorisation(info),
    Kind.SYSTEM_VERSION: lambda core, info: core.session_orders.take_version(info),
    Kind.VERSION_ORDER: lambda core, info: core.version.order(info),
    Kind.TRACK_AHEAD_FREE_REQUEST: lambda core, info: core.track_ahead_free.store(info),
    Kind.RUNNING_NUMBER: lambda core, info: core.train_data.take_running_number(info),
    Kind.SESSION_INITIATION: lambda core, info: core.session_orders.take_initiation(info),
    Kind.TERMINATION_ACKNOWLEDGEMENT: lambda core, info: core.session_orders.take_termination(info),
    Kind.TRAIN_REJECTED: lambda core, info: core.start_of_mission.take_rejection(),
    Kind.TRAIN_ACCEPTED: lambda core, info: core.start_of_mission.take_acceptance(),
    Kind.POSITION_CONFIRMED: lambda core, info: core.start_of_mission.take_confirmation(),
    Kind.REVERSING_AREA: lambda core, info: core.reversing.store_area(info),
    Kind.REVERSING_SUPERVISION: lambda core, info: core.reversing.store_limits(info),
    Kind.DEFAULT_INFORMATION: _note_malfunction,
    Kind.TRACK_FREE_TO_BORDER: lambda core, info: core.authority_requests.track_ahead_free(info),
    Kind.PERMITTED_BRAKING_DISTANCE: lambda core, info: core.description.store_braking_distances(info),
    Kind.LEVEL_CROSSING: lambda core, info: core.crossings.store(info),
    Kind.COVER_ORDER: lambda core, info: core.covers.order(info),
    Kind.LS_MARKER: lambda core, info: core.lssma.store_marker(),
    Kind.LSSMA_ON: lambda core, info: core.lssma.toggle_on(info),
    Kind.LSSMA_OFF: lambda core, info: core.lssma.toggle_off(),
    Kind.OUTSIDE_DATA: _decline_outside_data,
}
