"""Sends messages to the trackside, and repeats those that need an answer."""

from collections.abc import Mapping, Sequence

from obu_core.fixed_values import REPETITION_WAIT_MS
from obu_core.interfaces import RadioMessage, Topic
from obu_core.language import Packet, digits_to_raw, encode_radio, for_version, message, train_packet
from obu_core.part import Part
from obu_core.position.report import position_packet
from obu_core.radio.session import Awaited, Connection, Repetition, Session, SessionState
from obu_core.terms import KMH, Mode
from obu_core.train import TrainData

STAMP_RANGE = 2**32
_WITHOUT_POSITION = (146, 154, 155, 156, 159)  # 8.4.4.7.2


class Sender(Part):
    def send(
        self,
        session: Session,
        number: int,
        values: Mapping[str, int] | None = None,
        packets: Sequence[Packet] = (),
    ) -> int:
        """Returns the time stamp. Without a connection the message counts as sent (3.5.4.5)."""
        core = self.core
        session.sent_stamp = max(core.situation.now_ms // 10, session.sent_stamp + 1)  # 3.16.3.3.2
        stamp = session.sent_stamp % (STAMP_RANGE - 1)
        if session.state is SessionState.TERMINATING and number != 156:  # 3.5.5.3
            return stamp
        if number not in _WITHOUT_POSITION:
            packets = [position_packet(core.situation, core.position, core.integrity), *packets]
            core.position.note_reported()
            core.handover.note_report(session)
        if session.connection is Connection.UP:
            header = {
                "T_TRAIN": stamp,
                "NID_ENGINE": core.situation.configuration.engine_id,
                **(values or {}),
            }
            running_number = digits_to_raw("NID_OPERATIONAL", core.data.running_number.value or "")
            outgoing = for_version(message(number, header, packets), session.version, running_number)
            if outgoing is not None:
                data = encode_radio(outgoing)
                core.radio_out.append(RadioMessage(session.peer, data))
                core.recorder.radio_sent(session.peer, data)
        return stamp

    def send_to_supervising_rbc(self, number: int, values: Mapping[str, int] | None = None) -> None:
        session = self.core.sessions.with_supervising_rbc()
        if session is not None:
            self.send(session, number, values)

    def send_train_data(self, session: Session) -> None:
        """3.18.3.4, 3.15.1.3.3"""
        train = self.core.data.train.if_valid
        if train is not None and self.core.situation.mode not in (Mode.SL, Mode.NL):
            session.train_data_stamp = self.send(
                session, 129, packets=[train_packet(11, train_data_variables(train))]
            )

    def send_until(self, session: Session, number: int, awaited: Awaited) -> None:
        self.await_answer(session, number, self.send(session, number), awaited)

    def await_answer(self, session: Session, number: int, stamp: int, awaited: Awaited) -> None:
        session.repetitions[awaited] = Repetition(
            number, self.core.situation.now_ms + REPETITION_WAIT_MS, [stamp]
        )

    def repeat(self, session: Session) -> None:
        core = self.core
        for awaited, repetition in tuple(session.repetitions.items()):
            if core.situation.now_ms < repetition.due_ms:
                continue
            if not repetition.left:
                self._give_up(session, awaited, repetition.number)
                return
            repetition.left -= 1
            repetition.due_ms += REPETITION_WAIT_MS
            text = f"Message {repetition.number} is repeated: {session.peer} has not answered within 15 s"
            core.situation.explain(Topic.RADIO, text, awaited.value)
            repetition.stamps.append(self.send(session, repetition.number))

    def _give_up(self, session: Session, awaited: Awaited, number: int) -> None:
        why = f"the last repetition of message {number} went unanswered"
        if awaited is Awaited.TERMINATION_ACKNOWLEDGEMENT:
            self.core.sessions.close(session, why, "3.5.5.3.2")
        else:
            self.core.sessions.terminate(session, why, awaited.value)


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
