"""Builds the parts from the ground floor up. Nothing outside this package sees them together."""

from obu_core.acceptance.antenna_alarm import AntennaAlarm
from obu_core.acceptance.balise_reader import BaliseReader
from obu_core.acceptance.covers import Covers
from obu_core.acceptance.exceptions import Exceptions
from obu_core.acceptance.filter import Acceptance
from obu_core.acceptance.handlers import Handlers
from obu_core.acceptance.loop_reader import LoopReader
from obu_core.acceptance.radio_receiver import Receiver
from obu_core.acceptance.unpacking import Unpacker
from obu_core.baseline import BASELINES
from obu_core.configuration import Configuration
from obu_core.display.acknowledging import Acknowledging
from obu_core.display.condition_symbols import ConditionSymbols
from obu_core.display.dialogue import Dialogue
from obu_core.display.drafts import Drafts
from obu_core.display.driver import Driver
from obu_core.display.entries import Entries
from obu_core.display.forms import Forms
from obu_core.display.menus import Menus
from obu_core.display.planning import Planner
from obu_core.display.preferences import Preferences
from obu_core.display.presenter import Presenter
from obu_core.juridical.recorder import Recorder
from obu_core.modes.deletion import Deletion
from obu_core.modes.levels import Levels
from obu_core.modes.manager import Modes
from obu_core.position.linking import Linking
from obu_core.position.report import Integrity
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.authority_requests import AuthorityRequests
from obu_core.procedures.emergency import EmergencyStops
from obu_core.procedures.handover import Handover
from obu_core.procedures.infill import Infill
from obu_core.procedures.lssma import Lssma
from obu_core.procedures.missions import Missions
from obu_core.procedures.mode_profile import ModeProfile
from obu_core.procedures.network_choice import NetworkChoice
from obu_core.procedures.override import Override
from obu_core.procedures.proposal import ModeProposal
from obu_core.procedures.rbc_calls import RbcCalls
from obu_core.procedures.reports import Reports
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.shortening import Shortening
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.procedures.stop_orders import StopOrders
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.procedures.system_version import SystemVersion
from obu_core.procedures.track_ahead_free import TrackAheadFree
from obu_core.procedures.train_data import TrainDataKeeper
from obu_core.procedures.trip import Trip
from obu_core.radio.contact import Contact
from obu_core.radio.network import Network
from obu_core.radio.sender import Sender
from obu_core.radio.session_orders import SessionOrders
from obu_core.radio.sessions import Sessions
from obu_core.situation.acknowledgements import Acknowledgements
from obu_core.situation.brakes import Brakes
from obu_core.situation.events import Events
from obu_core.situation.mission_data import MissionData
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.situation.status_messages import StatusMessages
from obu_core.supervision.driving import Driving
from obu_core.supervision.protections import Protections
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.buffer import TransitionBuffer
from obu_core.track.condition_output import ConditionOutput
from obu_core.track.conditions import TrackConditions
from obu_core.track.crossings import LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.geography import Geography
from obu_core.track.national import NationalValueKeeper
from obu_core.track.restrictions import Restrictions
from obu_core.track.suitability import RouteSuitability
from obu_core.track.texts import Texts


class Parts:
    """Each is given what its constructor names by type: rules of the baseline, and parts before it here."""

    events: Events
    situation: Situation
    data: MissionData
    mode_conditions: ModeConditions
    status_messages: StatusMessages
    acknowledgements: Acknowledgements
    brakes: Brakes

    position: TrainPosition
    linking: Linking
    integrity: Integrity

    buffer: TransitionBuffer
    description: TrackDescription
    restrictions: Restrictions
    authority: AuthorityKeeper
    conditions: TrackConditions
    condition_output: ConditionOutput
    crossings: LevelCrossings
    suitability: RouteSuitability
    texts: Texts
    national: NationalValueKeeper
    geography: Geography

    network: Network
    sender: Sender
    sessions: Sessions
    session_orders: SessionOrders
    contact: Contact

    driving: Driving
    protections: Protections

    proposal: ModeProposal
    mode_profile: ModeProfile
    staff_responsible: StaffResponsible
    reversing: Reversing
    supervised_track: SupervisedTrack
    lssma: Lssma
    override: Override
    shunting: Shunting
    stop_orders: StopOrders
    trip: Trip
    emergency: EmergencyStops
    shortening: Shortening
    track_ahead_free: TrackAheadFree
    reports: Reports
    authority_requests: AuthorityRequests
    handover: Handover
    infill: Infill
    version: SystemVersion
    rbc_calls: RbcCalls
    missions: Missions
    network_choice: NetworkChoice
    start_of_mission: StartOfMission
    train_data: TrainDataKeeper

    levels: Levels
    deletion: Deletion
    modes: Modes

    covers: Covers
    antenna_alarm: AntennaAlarm
    exceptions: Exceptions
    handlers: Handlers
    acceptance: Acceptance
    unpacker: Unpacker
    balises: BaliseReader
    loops: LoopReader
    receiver: Receiver

    recorder: Recorder

    preferences: Preferences
    drafts: Drafts
    forms: Forms
    menus: Menus
    dialogue: Dialogue
    entries: Entries
    acknowledging: Acknowledging
    condition_symbols: ConditionSymbols
    planner: Planner
    presenter: Presenter
    driver: Driver

    def __init__(self, configuration: Configuration) -> None:
        built: dict[type, object] = {Configuration: configuration}
        built |= {type(rules): rules for rules in BASELINES[configuration.baseline]}
        for name, kind in Parts.__annotations__.items():
            try:
                given = [built[need] for need in kind.__init__.__annotations__.values() if need is not None]
            except KeyError as need:
                raise TypeError(f"{kind.__name__} asks for {need}, which is no part before it") from None
            built[kind] = kind(*given)
            setattr(self, name, built[kind])
