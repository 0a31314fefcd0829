"""Who uses each kind of information once it is accepted. Each handler says in a phrase what it did."""

from collections.abc import Callable
from dataclasses import replace

from obu_core.acceptance.covers import Covers
from obu_core.language import Packet
from obu_core.language.translation import values_under
from obu_core.modes.levels import Levels
from obu_core.phrases import group_name
from obu_core.position.linking import Linking
from obu_core.position.origin import Rejected
from obu_core.procedures.authority_requests import AuthorityRequests
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.handover import Handover
from obu_core.procedures.infill import Infill
from obu_core.procedures.lssma import Lssma
from obu_core.procedures.rbc_calls import RbcCalls
from obu_core.procedures.reports import Reports
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.shortening import Shortening
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.procedures.stop_orders import StopOrders
from obu_core.procedures.system_version import SystemVersion
from obu_core.procedures.track_ahead_free import TrackAheadFree
from obu_core.procedures.train_data import TrainDataKeeper
from obu_core.procedures.trip import Trip
from obu_core.radio.session_orders import SessionOrders
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.terms import StatusMessage
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.conditions import TrackConditions
from obu_core.track.crossings import LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.geography import Geography
from obu_core.track.information import Information
from obu_core.track.kinds import Kind
from obu_core.track.national import NationalValueKeeper
from obu_core.track.restrictions import Restrictions
from obu_core.track.suitability import RouteSuitability
from obu_core.track.texts import Texts


class Handlers:
    def __init__(
        self,
        situation: Situation,
        status_messages: StatusMessages,
        linking: Linking,
        description: TrackDescription,
        restrictions: Restrictions,
        authority: AuthorityKeeper,
        conditions: TrackConditions,
        crossings: LevelCrossings,
        suitability: RouteSuitability,
        texts: Texts,
        national: NationalValueKeeper,
        geography: Geography,
        session_orders: SessionOrders,
        staff_responsible: StaffResponsible,
        reversing: Reversing,
        lssma: Lssma,
        shunting: Shunting,
        stop_orders: StopOrders,
        trip: Trip,
        emergency: EmergencyStops,
        shortening: Shortening,
        track_ahead_free: TrackAheadFree,
        reports: Reports,
        authority_requests: AuthorityRequests,
        handover: Handover,
        infill: Infill,
        version: SystemVersion,
        rbc_calls: RbcCalls,
        start_of_mission: StartOfMission,
        train_data: TrainDataKeeper,
        levels: Levels,
        covers: Covers,
    ) -> None:
        self._situation, self._status_messages = situation, status_messages
        self._linking, self._national = linking, national
        self.by_kind: dict[Kind, Callable[[Information], str]] = {
            Kind.NATIONAL_VALUES: self._take_national_values,
            Kind.LINKING: self._take_linking,
            Kind.SIGNALLING_SPEED: restrictions.store_signalling,
            Kind.MOVEMENT_AUTHORITY: authority.store,
            Kind.REPOSITIONING: authority.reposition,
            Kind.GRADIENTS: description.store_gradients,
            Kind.STATIC_SPEEDS: description.store_speeds,
            Kind.AXLE_LOAD_SPEEDS: description.store_axle_loads,
            Kind.LEVEL_ORDER: levels.store,
            Kind.CONDITIONAL_LEVEL_ORDER: levels.store_conditional,
            Kind.SESSION_ORDER: rbc_calls.manage_session,
            Kind.NETWORK_ORDER: session_orders.select_network,
            Kind.MA_REQUEST_PARAMETERS: authority_requests.store,
            Kind.REPORT_PARAMETERS: reports.store,
            Kind.SR_AUTHORISATION: staff_responsible.authorise,
            Kind.STOP_IF_IN_SR: stop_orders.take_stop_order,
            Kind.SR_DISTANCE_FROM_LOOP: staff_responsible.take_loop_distance,
            Kind.TSR: restrictions.store,
            Kind.TSR_REVOCATION: restrictions.revoke,
            Kind.TSR_INHIBITION: restrictions.inhibit,
            Kind.TSR_GRADIENT: restrictions.store_gradient,
            Kind.ROUTE_SUITABILITY: suitability.store,
            Kind.ADHESION: description.store_adhesion,
            Kind.PLAIN_TEXT: texts.store,
            Kind.FIXED_TEXT: texts.store,
            Kind.GEOGRAPHICAL_POSITION: geography.store,
            Kind.RBC_TRANSITION: handover.store,
            Kind.DANGER_FOR_SHUNTING: stop_orders.take_danger,
            Kind.STOP_SHUNTING: shunting.store_stop_on_desk_opening,
            Kind.RADIO_INFILL_AREA: infill.announce_area,
            Kind.NEIGHBOURING_RIU: infill.manage_neighbour,
            Kind.LOOP_MARKER: infill.announce_loop,
            Kind.COORDINATE_SYSTEM: _assign_coordinates,
            Kind.INFILL_REFERENCE: _note_infill,
            Kind.TRACK_CONDITIONS: conditions.store,
            Kind.STOPPING_AND_HORN_CONDITIONS: conditions.store,
            Kind.BIG_METAL_MASSES: conditions.store,
            Kind.TRIP_EXIT_RECOGNITION: trip.take_recognition,
            Kind.TRAIN_DATA_ACKNOWLEDGEMENT: train_data.take_acknowledgement,
            Kind.SHORTENING_REQUEST: shortening.consider,
            Kind.UNCONDITIONAL_STOP: emergency.stop_unconditionally,
            Kind.CONDITIONAL_STOP: emergency.stop_conditionally,
            Kind.STOP_REVOCATION: emergency.revoke,
            Kind.SHUNTING_REFUSED: shunting.take_refusal,
            Kind.SHUNTING_AUTHORISED: shunting.take_authorisation,
            Kind.SYSTEM_VERSION: session_orders.take_version,
            Kind.VERSION_ORDER: version.order,
            Kind.TRACK_AHEAD_FREE_REQUEST: track_ahead_free.store,
            Kind.RUNNING_NUMBER: train_data.take_running_number,
            Kind.SESSION_INITIATION: session_orders.take_initiation,
            Kind.TERMINATION_ACKNOWLEDGEMENT: session_orders.take_termination,
            Kind.TRAIN_REJECTED: start_of_mission.take_rejection,
            Kind.TRAIN_ACCEPTED: start_of_mission.take_acceptance,
            Kind.POSITION_CONFIRMED: start_of_mission.take_confirmation,
            Kind.REVERSING_AREA: reversing.store_area,
            Kind.REVERSING_SUPERVISION: reversing.store_limits,
            Kind.DEFAULT_INFORMATION: self._note_malfunction,
            Kind.TRACK_FREE_TO_BORDER: authority_requests.track_ahead_free,
            Kind.PERMITTED_BRAKING_DISTANCE: description.store_braking_distances,
            Kind.LEVEL_CROSSING: crossings.store,
            Kind.COVER_ORDER: covers.order,
            Kind.LS_MARKER: lssma.store_marker,
            Kind.LSSMA_ON: lssma.toggle_on,
            Kind.LSSMA_OFF: lssma.toggle_off,
            Kind.OUTSIDE_DATA: _decline_outside_data,
        }

    def _note_malfunction(self, info: Information) -> str:
        """3.16.2.4.9"""
        self._status_messages.show_briefly(StatusMessage.TRACKSIDE_MALFUNCTION)
        return "the trackside equipment behind it has failed"

    def _take_national_values(self, info: Information) -> str:
        """Their translation depends on the version operated now, after any wait in the buffer (6.6.3.2.2)."""
        assert isinstance(info.record, Packet)
        return self._national.store(replace(info, record=values_under(info.record, self._situation.version)))

    def _take_linking(self, info: Information) -> str:
        return self._linking.store(info.record, info.origin)


def _note_infill(info: Information) -> str:
    assert info.origin.infill_group is not None
    return f"what follows is counted from {group_name(info.origin.infill_group)}"


def _assign_coordinates(info: Information) -> str:
    """Message 45 (3.4.2.3.3.6)."""
    group = info.origin.reference()
    nominal = info.record["Q_ORIENTATION"]
    group.orient(group.passed if nominal else -group.passed)
    return f"the LRBG was passed in its {'nominal' if nominal else 'reverse'} direction"


def _decline_outside_data(info: Information) -> str:
    raise Rejected(f"no application with NID_XUSER {info.record['NID_XUSER']} is on board", "7.4.2.11")
