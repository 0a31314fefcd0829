"""The on-board's parts, and what they all need to know in a cycle."""

from obu_core.acceptance.filter import Acceptance
from obu_core.configuration import Configuration
from obu_core.display.acknowledgements import Acknowledgements
from obu_core.display.dialogue import Dialogue
from obu_core.display.driver import Driver
from obu_core.display.entries import Entries
from obu_core.display.presenter import Presenter
from obu_core.display.status_messages import StatusMessages
from obu_core.interfaces import Explanation, Odometry, RadioOutput, Topic, TrainSignals
from obu_core.juridical.recorder import Recorder
from obu_core.modes.functions import Function, functions_of
from obu_core.modes.levels import Levels
from obu_core.modes.manager import Modes
from obu_core.national_values import NationalValues
from obu_core.position.antenna_alarm import AntennaAlarm
from obu_core.position.balise_reader import BaliseReader
from obu_core.position.covers import Covers
from obu_core.position.geography import Geography
from obu_core.position.linking import Linking
from obu_core.position.report import Integrity
from obu_core.position.train_position import TrainPosition
from obu_core.procedures.mission_data import MissionData
from obu_core.procedures.missions import Missions
from obu_core.procedures.override import Override
from obu_core.procedures.reversing import Reversing
from obu_core.procedures.shunting import Shunting
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.start_of_mission import StartOfMission
from obu_core.procedures.track_ahead_free import TrackAheadFree
from obu_core.procedures.train_data import TrainDataKeeper
from obu_core.procedures.trip import Trip
from obu_core.radio.authority_requests import AuthorityRequests
from obu_core.radio.contact import Contact
from obu_core.radio.handover import Handover
from obu_core.radio.infill import Infill
from obu_core.radio.network import Network
from obu_core.radio.receiver import Receiver
from obu_core.radio.reports import Reports
from obu_core.radio.sender import Sender
from obu_core.radio.session_orders import SessionOrders
from obu_core.radio.sessions import Sessions
from obu_core.screen import Sound
from obu_core.supervision.brakes import Brakes
from obu_core.supervision.driving import Driving
from obu_core.supervision.protections import Protections
from obu_core.terms import Level, Mode
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.conditions import TrackConditions
from obu_core.track.crossings import LevelCrossings
from obu_core.track.description import TrackDescription
from obu_core.track.emergency import EmergencyStops
from obu_core.track.lssma import Lssma
from obu_core.track.mode_profile import ModeProfile
from obu_core.track.national import NationalValueKeeper
from obu_core.track.restrictions import Restrictions
from obu_core.track.suitability import RouteSuitability
from obu_core.track.system_version import SystemVersion
from obu_core.track.texts import Texts

_DAY_S = 86_400


class Kernel:
    def __init__(self, configuration: Configuration) -> None:
        self.configuration = configuration
        self.now_ms = 0
        self.odometry = Odometry()
        self.signals: TrainSignals = TrainSignals(powered=False)
        self.desk_open = False
        self.speed_mps = 0.0  # never negative
        self.running_direction = 1  # on the axis; at a standstill, that of the last movement
        self.standstill: bool = True
        self.just_stopped = False

        self.mode: Mode = Mode.NP
        self.functions = functions_of(Mode.NP)
        self.level: Level | None = None
        self.national_values = NationalValues()
        self.track_changed = True  # speed monitoring and planning need their inputs again

        self.radio_out: list[RadioOutput] = []
        self.sounds: list[Sound] = []
        self.explanations: list[Explanation] = []

        self.position: TrainPosition = TrainPosition(self)
        self.balises: BaliseReader = BaliseReader(self)
        self.antenna_alarm: AntennaAlarm = AntennaAlarm(self)
        self.linking: Linking = Linking(self)
        self.covers: Covers = Covers(self)
        self.geography: Geography = Geography(self)
        self.integrity: Integrity = Integrity(self)

        self.network: Network = Network(self)
        self.sessions: Sessions = Sessions(self)
        self.session_orders: SessionOrders = SessionOrders(self)
        self.sender: Sender = Sender(self)
        self.receiver: Receiver = Receiver(self)
        self.reports: Reports = Reports(self)
        self.handover: Handover = Handover(self)
        self.contact: Contact = Contact(self)
        self.authority_requests: AuthorityRequests = AuthorityRequests(self)
        self.infill: Infill = Infill(self)

        self.acceptance: Acceptance = Acceptance(self)
        self.authority: AuthorityKeeper = AuthorityKeeper(self)
        self.description: TrackDescription = TrackDescription(self)
        self.restrictions: Restrictions = Restrictions(self)
        self.mode_profile: ModeProfile = ModeProfile(self)
        self.conditions: TrackConditions = TrackConditions(self)
        self.crossings: LevelCrossings = LevelCrossings(self)
        self.suitability: RouteSuitability = RouteSuitability(self)
        self.emergency: EmergencyStops = EmergencyStops(self)
        self.texts: Texts = Texts(self)
        self.lssma: Lssma = Lssma(self)
        self.national: NationalValueKeeper = NationalValueKeeper(self)
        self.version: SystemVersion = SystemVersion(self)

        self.modes: Modes = Modes(self)
        self.levels: Levels = Levels(self)
        self.data: MissionData = MissionData(self)
        self.train_data: TrainDataKeeper = TrainDataKeeper(self)
        self.missions: Missions = Missions(self)
        self.start_of_mission: StartOfMission = StartOfMission(self)
        self.shunting: Shunting = Shunting(self)
        self.staff_responsible: StaffResponsible = StaffResponsible(self)
        self.override: Override = Override(self)
        self.trip: Trip = Trip(self)
        self.reversing: Reversing = Reversing(self)
        self.track_ahead_free: TrackAheadFree = TrackAheadFree(self)

        self.driving: Driving = Driving(self)
        self.protections: Protections = Protections(self)
        self.brakes: Brakes = Brakes(self)

        self.driver: Driver = Driver(self)
        self.dialogue: Dialogue = Dialogue(self)
        self.entries: Entries = Entries(self)
        self.acknowledgements: Acknowledgements = Acknowledgements(self)
        self.status_messages: StatusMessages = StatusMessages(self)
        self.presenter: Presenter = Presenter(self)
        self.recorder: Recorder = Recorder(self)

    @property
    def clock_s(self) -> int:
        """The local time of day."""
        fitted = self.configuration
        return (fitted.start_time_s + fitted.utc_offset_s + self.now_ms // 1000) % _DAY_S

    def is_active(self, function: Function) -> bool:
        return function in self.functions

    def explain(self, topic: Topic, text: str, clause: str) -> None:
        self.explanations.append(Explanation(topic, text, clause))

    def play(self, sound: Sound) -> None:
        if sound not in self.sounds:
            self.sounds.append(sound)
