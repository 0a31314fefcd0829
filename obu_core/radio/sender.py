"""Sends messages to the trackside, and repeats those that need an answer."""

from collections.abc import Mapping, Sequence

from obu_core.baseline.radio import RadioRules
from obu_core.fixed_values import REPETITION_WAIT_MS
from obu_core.interfaces import RadioMessage, Topic
from obu_core.language import LATEST_VERSION, Packet, digits_to_raw, encode, train_packet
from obu_core.language.outgoing import message_for
from obu_core.position.report import Integrity, position_packet
from obu_core.position.train_position import TrainPosition
from obu_core.radio.events import MessageSent, PositionReported
from obu_core.radio.network import Network
from obu_core.radio.session import Awaited, Connection, Repetition, Session, SessionState
from obu_core.situation.events import Events
from obu_core.situation.mission_data import MissionData
from obu_core.situation.situation import Situation
from obu_core.terms import KMH, Mode
from obu_core.train import TrainData

_WITHOUT_POSITION = (146, 154, 155, 156, 159)  # 8.4.4.7.2


class Sender:
    def __init__(
        self,
        situation: Situation,
        data: MissionData,
        position: TrainPosition,
        integrity: Integrity,
        network: Network,
        rules: RadioRules,
        events: Events,
    ) -> None:
        self._situation, self._data, self._position, self._integrity = situation, data, position, integrity
        self._network, self._rules, self._events = network, rules, events

    def send(
        self,
        session: Session,
        number: int,
        values: Mapping[str, int] | None = None,
        packets: Sequence[Packet] = (),
    ) -> int:
        """Returns the time stamp. Without a connection the message counts as sent (3.5.4.5)."""
        situation = self._situation
        stamp = session.next_stamp(situation.now_ms)
        if session.state is SessionState.TERMINATING and number != 156:  # 3.5.5.3
            return stamp
        if number not in _WITHOUT_POSITION:
            packets = [position_packet(situation, self._position, self._integrity), *packets]
            self._position.note_reported()
            self._events.publish(PositionReported(session.peer))
        if session.connection is Connection.UP:
            header = {"T_TRAIN": stamp, "NID_ENGINE": situation.configuration.engine_id, **(values or {})}
            running_number = digits_to_raw("NID_OPERATIONAL", self._data.running_number.value or "")
            outgoing = message_for(number, header, packets, session.version, running_number)
            if outgoing is not None:
                sent = RadioMessage(session.peer, encode(outgoing))
                self._network.transmit(sent)
                self._events.publish(MessageSent(sent))
        return stamp

    def send_train_data(self, session: Session) -> None:
        """3.18.3.4, 3.15.1.3.3"""
        train = self._data.train.if_valid
        if train is not None and self._situation.mode not in (Mode.SL, Mode.NL):
            stamp = self.send(session, 129, packets=[train_packet(11, train_data_variables(train))])
            session.await_train_data_answer(stamp)

    def send_session_established(self, session: Session) -> None:
        """With the versions that we can operate, or with our numbers if either side is older (6.6.4.1.2)."""
        rules, fitted = self._rules, self._situation.configuration
        if min(session.version, rules.system_version) >= LATEST_VERSION:
            versions = [{"M_VERSION": version} for version in rules.operated_versions.values()]
            packet = train_packet(2, {"versions": versions}, LATEST_VERSION)
        else:
            numbers = (digits_to_raw("NID_RADIO", n) for n in fitted.phone_numbers[: fitted.radio_sessions])
            packet = train_packet(3, {"numbers": [{"NID_RADIO": number} for number in numbers]})
        self.send(session, 159, packets=[packet])

    def running_number(self) -> list[Packet]:
        if not (number := self._data.running_number.if_valid):
            return []
        return [train_packet(5, {"NID_OPERATIONAL": digits_to_raw("NID_OPERATIONAL", number)})]

    def send_until(self, session: Session, number: int, awaited: Awaited) -> None:
        self.await_answer(session, number, self.send(session, number), awaited)

    def await_answer(self, session: Session, number: int, stamp: int, awaited: Awaited) -> None:
        due_ms = self._situation.now_ms + REPETITION_WAIT_MS
        session.repeat_until(awaited, Repetition(number, due_ms, [stamp]))

    def repeat(self, session: Session) -> Awaited | None:
        """Tells which answer has failed to come after the last repetition."""
        for awaited, repetition in tuple(session.repetitions.items()):
            if self._situation.now_ms < repetition.due_ms:
                continue
            if not repetition.left:
                return awaited
            text = f"Message {repetition.number} is repeated: {session.peer} has not answered within 15 s"
            self._situation.explain(Topic.RADIO, text, self._rules.cite(awaited.value))
            repetition.note_sent(self.send(session, repetition.number), REPETITION_WAIT_MS)
        return None


def train_data_variables(train: TrainData) -> dict[str, object]:
    systems = [
        {"M_VOLTAGE": voltage, "NID_CTRACTION": country} if voltage else {"M_VOLTAGE": 0}
        for voltage, country in train.traction_systems
    ]
    return {
        "NC_CDTRAIN": train.nc_cdtrain,
        "NC_TRAIN": train.nc_train,
        "L_TRAIN": round(train.length_m),
        "V_MAXTRAIN": round(train.max_speed_mps / KMH) // 5,
        "M_LOADINGGAUGE": train.loading_gauge,
        "M_AXLELOADCAT": train.axle_load_category,
        "M_AIRTIGHT": int(train.airtight),
        "N_AXLE": train.axles,
        "tractions": systems,
        "ntcs": [{"NID_NTC": system} for system in train.national_systems],
    }
