"""The on-board's parts."""

from obu_core.acceptance.antenna_alarm import AntennaAlarm
from obu_core.acceptance.balise_reader import BaliseReader
from obu_core.acceptance.covers import Covers
from obu_core.acceptance.exceptions import Exceptions
from obu_core.acceptance.filter import Acceptance
from obu_core.acceptance.handlers import Handlers
from obu_core.acceptance.loop_reader import LoopReader
from obu_core.acceptance.radio_receiver import Receiver
from obu_core.acceptance.unpacking import Unpacker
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
from obu_core.track.conditions import TrackConditions
from obu_core.track.crossings import LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.geography import Geography
from obu_core.track.national import NationalValueKeeper
from obu_core.track.restrictions import Restrictions
from obu_core.track.suitability import RouteSuitability
from obu_core.track.texts import Texts


class Kernel:
    def __init__(self, configuration: Configuration) -> None:
        self.events: Events = Events()
        self.situation: Situation = Situation(configuration, self.events)
        self.data: MissionData = MissionData(configuration)
        self.mode_conditions: ModeConditions = ModeConditions()
        self.status_messages: StatusMessages = StatusMessages(self.situation)
        self.acknowledgements: Acknowledgements = Acknowledgements()
        self.brakes: Brakes = Brakes(
            self.situation, self.data, self.status_messages, self.acknowledgements, self.events
        )
        self.position: TrainPosition = TrainPosition(self.situation, self.data)
        self.linking: Linking = Linking(
            self.situation, self.mode_conditions, self.brakes, self.position, self.events
        )
        self.integrity: Integrity = Integrity(self.situation, self.data, self.position)
        self.buffer: TransitionBuffer = TransitionBuffer()
        self.description: TrackDescription = TrackDescription(self.position)
        self.restrictions: Restrictions = Restrictions(self.situation, self.mode_conditions, self.position)
        self.authority: AuthorityKeeper = AuthorityKeeper(
            self.situation, self.position, self.linking, self.description, self.events
        )
        self.conditions: TrackConditions = TrackConditions(self.situation, self.position, self.events)
        self.crossings: LevelCrossings = LevelCrossings(self.situation, self.position)
        self.suitability: RouteSuitability = RouteSuitability(
            self.situation, self.data, self.status_messages, self.position
        )
        self.texts: Texts = Texts(
            self.situation, self.acknowledgements, self.brakes, self.position, self.events
        )
        self.national: NationalValueKeeper = NationalValueKeeper(
            self.situation, self.data, self.position, self.events
        )
        self.geography: Geography = Geography(self.position)
        self.network: Network = Network(self.situation)
        self.sender: Sender = Sender(
            self.situation, self.data, self.position, self.integrity, self.network, self.events
        )
        self.sessions: Sessions = Sessions(
            self.situation,
            self.data,
            self.status_messages,
            self.conditions,
            self.network,
            self.sender,
            self.events,
        )
        self.session_orders: SessionOrders = SessionOrders(self.sessions)
        self.contact: Contact = Contact(
            self.situation, self.mode_conditions, self.brakes, self.conditions, self.sessions, self.events
        )
        self.driving: Driving = Driving(
            self.situation,
            self.data,
            self.mode_conditions,
            self.status_messages,
            self.brakes,
            self.position,
            self.description,
            self.authority,
            self.crossings,
        )
        self.protections: Protections = Protections(self.situation, self.brakes)
        self.proposal: ModeProposal = ModeProposal(self.mode_conditions, self.acknowledgements)
        self.mode_profile: ModeProfile = ModeProfile(
            self.situation,
            self.data,
            self.mode_conditions,
            self.acknowledgements,
            self.brakes,
            self.position,
            self.authority,
            self.proposal,
        )
        self.staff_responsible: StaffResponsible = StaffResponsible(
            self.situation, self.mode_conditions, self.position, self.proposal, self.events
        )
        self.reversing: Reversing = Reversing(
            self.situation, self.mode_conditions, self.acknowledgements, self.brakes, self.position
        )
        self.supervised_track: SupervisedTrack = SupervisedTrack(
            self.situation,
            self.data,
            self.position,
            self.description,
            self.restrictions,
            self.authority,
            self.conditions,
            self.crossings,
            self.suitability,
            self.driving,
            self.mode_profile,
            self.staff_responsible,
            self.reversing,
        )
        self.lssma: Lssma = Lssma(
            self.situation, self.data, self.position, self.authority, self.driving, self.supervised_track
        )
        self.override: Override = Override(
            self.situation, self.mode_conditions, self.position, self.staff_responsible, self.supervised_track
        )
        self.shunting: Shunting = Shunting(
            self.situation,
            self.mode_conditions,
            self.status_messages,
            self.position,
            self.sender,
            self.sessions,
            self.events,
        )
        self.stop_orders: StopOrders = StopOrders(
            self.situation, self.mode_conditions, self.staff_responsible, self.override, self.shunting
        )
        self.trip: Trip = Trip(
            self.situation,
            self.data,
            self.mode_conditions,
            self.status_messages,
            self.acknowledgements,
            self.sessions,
        )
        self.emergency: EmergencyStops = EmergencyStops(
            self.situation,
            self.mode_conditions,
            self.status_messages,
            self.position,
            self.authority,
            self.sender,
            self.sessions,
        )
        self.shortening: Shortening = Shortening(
            self.authority, self.sessions, self.driving, self.supervised_track
        )
        self.track_ahead_free: TrackAheadFree = TrackAheadFree(self.situation, self.position, self.sessions)
        self.reports: Reports = Reports(
            self.situation, self.position, self.integrity, self.sender, self.sessions
        )
        self.authority_requests: AuthorityRequests = AuthorityRequests(
            self.situation,
            self.position,
            self.authority,
            self.sender,
            self.sessions,
            self.driving,
            self.supervised_track,
        )
        self.handover: Handover = Handover(
            self.situation,
            self.data,
            self.position,
            self.buffer,
            self.restrictions,
            self.network,
            self.sessions,
            self.reports,
            self.events,
        )
        self.infill: Infill = Infill(self.situation, self.position, self.network, self.sender, self.sessions)
        self.version: SystemVersion = SystemVersion(self.situation, self.sessions, self.handover, self.events)
        self.rbc_calls: RbcCalls = RbcCalls(
            self.situation, self.data, self.network, self.sessions, self.handover
        )
        self.missions: Missions = Missions(
            self.situation,
            self.data,
            self.position,
            self.network,
            self.sender,
            self.sessions,
            self.trip,
            self.reports,
            self.authority_requests,
            self.handover,
            self.infill,
            self.rbc_calls,
            self.events,
        )
        self.start_of_mission: StartOfMission = StartOfMission(
            self.situation,
            self.data,
            self.status_messages,
            self.position,
            self.network,
            self.sender,
            self.sessions,
            self.proposal,
            self.authority_requests,
            self.rbc_calls,
            self.events,
        )
        self.train_data: TrainDataKeeper = TrainDataKeeper(
            self.situation,
            self.data,
            self.status_messages,
            self.acknowledgements,
            self.brakes,
            self.position,
            self.buffer,
            self.description,
            self.authority,
            self.sender,
            self.sessions,
            self.start_of_mission,
            self.events,
        )
        self.levels: Levels = Levels(
            self.situation,
            self.data,
            self.mode_conditions,
            self.acknowledgements,
            self.brakes,
            self.position,
            self.buffer,
            self.authority,
            self.sender,
            self.sessions,
            self.emergency,
            self.reports,
            self.events,
        )
        self.deletion: Deletion = Deletion(
            self.situation,
            self.data,
            self.position,
            self.linking,
            self.integrity,
            self.buffer,
            self.description,
            self.restrictions,
            self.authority,
            self.conditions,
            self.crossings,
            self.suitability,
            self.texts,
            self.national,
            self.geography,
            self.sessions,
            self.mode_profile,
            self.staff_responsible,
            self.reversing,
            self.lssma,
            self.shunting,
            self.emergency,
            self.track_ahead_free,
            self.reports,
            self.authority_requests,
            self.handover,
            self.infill,
            self.levels,
        )
        self.modes: Modes = Modes(
            self.situation, self.mode_conditions, self.mode_profile, self.shunting, self.events
        )
        self.covers: Covers = Covers(self.situation)
        self.antenna_alarm: AntennaAlarm = AntennaAlarm(self.situation, self.mode_conditions, self.conditions)
        self.exceptions: Exceptions = Exceptions(
            self.situation,
            self.data,
            self.restrictions,
            self.authority,
            self.texts,
            self.sessions,
            self.mode_profile,
            self.trip,
            self.emergency,
            self.levels,
        )
        self.handlers: Handlers = Handlers(
            self.situation,
            self.status_messages,
            self.linking,
            self.description,
            self.restrictions,
            self.authority,
            self.conditions,
            self.crossings,
            self.suitability,
            self.texts,
            self.national,
            self.geography,
            self.session_orders,
            self.staff_responsible,
            self.reversing,
            self.lssma,
            self.shunting,
            self.stop_orders,
            self.trip,
            self.emergency,
            self.shortening,
            self.track_ahead_free,
            self.reports,
            self.authority_requests,
            self.handover,
            self.infill,
            self.version,
            self.rbc_calls,
            self.start_of_mission,
            self.train_data,
            self.levels,
            self.covers,
        )
        self.acceptance: Acceptance = Acceptance(
            self.situation,
            self.data,
            self.linking,
            self.buffer,
            self.sessions,
            self.supervised_track,
            self.emergency,
            self.authority_requests,
            self.handover,
            self.levels,
            self.exceptions,
            self.handlers,
        )
        self.unpacker: Unpacker = Unpacker(self.situation, self.position, self.emergency)
        self.balises: BaliseReader = BaliseReader(
            self.situation,
            self.mode_conditions,
            self.brakes,
            self.position,
            self.linking,
            self.national,
            self.geography,
            self.protections,
            self.staff_responsible,
            self.stop_orders,
            self.reports,
            self.infill,
            self.version,
            self.deletion,
            self.covers,
            self.acceptance,
            self.unpacker,
            self.events,
        )
        self.loops: LoopReader = LoopReader(
            self.situation, self.national, self.infill, self.version, self.acceptance, self.unpacker
        )
        self.receiver: Receiver = Receiver(
            self.situation,
            self.position,
            self.sender,
            self.sessions,
            self.contact,
            self.acceptance,
            self.unpacker,
            self.events,
        )
        self.recorder: Recorder = Recorder(
            self.situation, self.data, self.status_messages, self.position, self.network
        )
        self.preferences: Preferences = Preferences()
        self.drafts: Drafts = Drafts(self.situation, self.data, self.train_data)
        self.forms: Forms = Forms(
            self.situation,
            self.data,
            self.position,
            self.network,
            self.staff_responsible,
            self.train_data,
            self.levels,
            self.covers,
            self.preferences,
            self.drafts,
        )
        self.menus: Menus = Menus(
            self.situation, self.data, self.network, self.sessions, self.trip, self.emergency, self.covers
        )
        self.dialogue: Dialogue = Dialogue(
            self.situation,
            self.status_messages,
            self.acknowledgements,
            self.brakes,
            self.authority,
            self.network,
            self.sessions,
            self.shunting,
            self.missions,
            self.start_of_mission,
            self.drafts,
            self.forms,
            self.menus,
        )
        self.entries: Entries = Entries(
            self.situation,
            self.data,
            self.sessions,
            self.staff_responsible,
            self.start_of_mission,
            self.train_data,
            self.levels,
            self.covers,
            self.recorder,
            self.preferences,
            self.drafts,
            self.forms,
            self.dialogue,
        )
        self.acknowledging: Acknowledging = Acknowledging(
            self.situation,
            self.acknowledgements,
            self.brakes,
            self.texts,
            self.protections,
            self.proposal,
            self.mode_profile,
            self.reversing,
            self.trip,
            self.start_of_mission,
            self.levels,
            self.recorder,
            self.dialogue,
        )
        self.condition_symbols: ConditionSymbols = ConditionSymbols(
            self.situation, self.position, self.conditions, self.crossings, self.driving, self.preferences
        )
        self.planner: Planner = Planner(
            self.position,
            self.description,
            self.authority,
            self.conditions,
            self.driving,
            self.supervised_track,
            self.condition_symbols,
        )
        self.presenter: Presenter = Presenter(
            self.situation,
            self.data,
            self.status_messages,
            self.acknowledgements,
            self.brakes,
            self.position,
            self.description,
            self.texts,
            self.geography,
            self.sessions,
            self.driving,
            self.reversing,
            self.lssma,
            self.trip,
            self.track_ahead_free,
            self.infill,
            self.levels,
            self.preferences,
            self.dialogue,
            self.condition_symbols,
            self.planner,
        )
        self.driver: Driver = Driver(
            self.situation,
            self.data,
            self.mode_conditions,
            self.status_messages,
            self.acknowledgements,
            self.integrity,
            self.override,
            self.shunting,
            self.track_ahead_free,
            self.reports,
            self.start_of_mission,
            self.recorder,
            self.preferences,
            self.drafts,
            self.dialogue,
            self.entries,
            self.acknowledging,
            self.presenter,
        )
