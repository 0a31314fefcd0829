"""Gathers telegrams into balise group messages and passes on those that may be used (A.3.3)."""

from contextlib import suppress

from obu_core.acceptance.covers import Covers
from obu_core.acceptance.filter import Acceptance
from obu_core.acceptance.unpacking import Unpacker
from obu_core.baseline.radio import RadioRules
from obu_core.interfaces import BaliseTelegram, Topic
from obu_core.language import (
    LanguageError,
    Medium,
    balise_telegram,
    consistency_error,
    decode_balise,
    decode_header,
    is_supported,
)
from obu_core.modes.deletion import Deletion
from obu_core.phrases import group_name
from obu_core.position.balise_group import Balise, Fault, GroupReading
from obu_core.position.events import BaliseError, BaliseErrorFound
from obu_core.position.linking import Linking
from obu_core.position.origin import Origin
from obu_core.position.train_position import Group, TrainPosition
from obu_core.procedures.infill import Infill
from obu_core.procedures.reports import Reports
from obu_core.procedures.staff_responsible import StaffResponsible
from obu_core.procedures.stop_orders import StopOrders
from obu_core.procedures.system_version import SystemVersion
from obu_core.situation.brakes import Brakes, Cause
from obu_core.situation.events import Events, ModeEntered
from obu_core.situation.functions import OUT_OF_SERVICE
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.situation.situation import Situation
from obu_core.supervision.protections import Protections
from obu_core.terms import UNEQUIPPED_LEVELS, Mode, StatusMessage, major, modes
from obu_core.track.geography import Geography
from obu_core.track.national import NationalValueKeeper

_MAX_BALISE_SPACING_M = 12.0  # 3.16.2.1.3 a
_NO_CONSISTENCY_BRAKE = modes("SL PT NL RV PS TR")  # 4.4.6.1.12 and its like; TR brakes anyway


class BaliseReader:
    def __init__(
        self,
        situation: Situation,
        mode_conditions: ModeConditions,
        brakes: Brakes,
        position: TrainPosition,
        linking: Linking,
        national: NationalValueKeeper,
        geography: Geography,
        protections: Protections,
        staff_responsible: StaffResponsible,
        stop_orders: StopOrders,
        reports: Reports,
        infill: Infill,
        version: SystemVersion,
        deletion: Deletion,
        covers: Covers,
        acceptance: Acceptance,
        unpacker: Unpacker,
        rules: RadioRules,
        events: Events,
    ) -> None:
        self._situation, self._mode_conditions, self._brakes = situation, mode_conditions, brakes
        self._position, self._linking, self._national = position, linking, national
        self._geography, self._protections = geography, protections
        self._staff_responsible, self._stop_orders, self._reports = staff_responsible, stop_orders, reports
        self._infill, self._version, self._deletion, self._covers = infill, version, deletion, covers
        self._acceptance, self._unpacker, self._events = acceptance, unpacker, events
        self._rules = rules
        self.reading: GroupReading | None = None

    def receive(self, reading: BaliseTelegram) -> None:
        self.finish_if_left_behind(reading.position_m)
        if (balise := _decoded(reading, self._rules.system_version)) is None:
            self._add(reading, None)
            return
        header = balise.telegram
        if not self._version_is_usable(header["M_VERSION"]) or self._covers.hide(header, reading.data):
            return
        if self.reading and not self.reading.belongs(balise.telegram):
            self._finish(self.reading)
        self._add(reading, balise)

    def finish_if_left_behind(self, odometer_m: float) -> None:
        if self.reading and abs(odometer_m - self.reading.last_odometer_m) > _MAX_BALISE_SPACING_M:
            self._finish(self.reading)

    def on_mode_entered(self, event: ModeEntered) -> None:
        if event.new in OUT_OF_SERVICE:
            self.reading = None

    def _add(self, reading: BaliseTelegram, balise: Balise | None) -> None:
        situation = self._situation
        if self.reading is None:
            travel = situation.running_direction * situation.orientation
            self.reading = GroupReading(
                situation.now_ms, reading.position_m, travel, self._rules.counts_unused_duplicates
            )
        self.reading.last_odometer_m = reading.position_m
        if balise is None:
            self.reading.unreadable += 1
        else:
            self.reading.balises.append(balise)
        if self.reading.is_complete():
            self._finish(self.reading)

    def _version_is_usable(self, version: int) -> bool:
        """3.17.3.5"""
        if is_supported(version):
            return True
        why = f"the balise is of system version {major(version)}, which is not supported"
        self._situation.explain(Topic.REJECTED, f"Telegram ignored: {why}", "3.17.3.5")
        if major(version) > 0 and self._situation.level not in UNEQUIPPED_LEVELS:
            self._mode_conditions.fulfil(65, why, StatusMessage.TRACKSIDE_NOT_COMPATIBLE)
        return False

    def _finish(self, reading: GroupReading) -> None:
        self.reading = None
        passed = reading.travel * self._situation.orientation
        if self._protections.is_reverse_movement(passed):
            text = "Balise group ignored: it was passed in a reverse movement"
            self._situation.explain(Topic.REJECTED, text, "3.14.3.6")
            return
        check = self._check_linked if reading.linked else self._check_without_linking
        if (group := check(reading, passed)) is not None:
            self._use(reading, group)

    def _check_linked(self, reading: GroupReading, passed: int) -> Group | None:
        linking, measured = self._linking, self._measured(reading, passed)
        supervised = self._situation.active.check_linking
        in_use = supervised and linking.in_use_at(measured)
        if supervised:
            linking.check_cross_talk(reading, measured)
        if in_use:
            group = linking.check(reading, measured)
        elif (group := self._check_without_linking(reading, passed)) is not None:
            linking.apply_unchecked(group)
        if group is None:
            linking.note_rejected(measured)
        else:
            linking.note_new_lrbg()
        return group

    def _measured(self, reading: GroupReading, passed: int) -> Group:
        nominal, reference = reading.passed_nominally, reading.reference
        return Group(
            reading.identity,
            self._position.antenna_at(reference.position_m),
            0 if nominal is None else passed if nominal else -passed,
            passed,
            self._situation.national_values.q_nvlocacc,
            reference.position_m,
            reference.doubt_m,
        )

    def _check_without_linking(self, reading: GroupReading, passed: int) -> Group | None:
        if (fault := reading.fault_without_linking()) is not None:
            self._react(reading, fault)
            return None
        return self._measured(reading, passed)

    def _react(self, reading: GroupReading, fault: Fault) -> None:
        identity = reading.identity if reading.balises else None
        error = BaliseError.LINKED_MESSAGE if reading.linked else BaliseError.UNLINKED_MESSAGE
        clause = "3.16.2.4.4" if reading.linked else "3.16.2.5.1"
        why = f"{group_name(identity) if identity else 'a balise group'} is faulty: {fault.text}"
        self._situation.explain(Topic.REJECTED, f"Message rejected, as {why}", clause)
        self._events.publish(BaliseErrorFound(error, identity))
        inhibited = fault.balise_missing and reading.inhibits_reaction()
        if self._situation.mode not in _NO_CONSISTENCY_BRAKE and not inhibited:
            self._brakes.demand(Cause.BALISE_ERROR, why, clause)

    def _use(self, reading: GroupReading, group: Group) -> None:
        telegrams = reading.message()
        version = max(telegram["M_VERSION"] for telegram in telegrams)
        self._national.check_country(group.identity[0], version)
        self._covers.check_country(group.identity[0])
        self._version.note_trackside(version)
        if self._situation.mode is not Mode.SB or self._situation.desk_open:  # 4.8.4.2 Location Identity [2]
            self._locate(reading, group)
        origin = Origin(Medium.BALISE, group.identity[0], reading.first_ms, version, group)
        self._stop_orders.check_expected(group.identity)
        self._staff_responsible.pass_group(group.identity)
        self._infill.pass_group(group.identity)
        self._acceptance.evaluate(self._unpacker.of_telegrams(telegrams, origin))
        self._geography.pass_group(group)
        self._deletion.forget_behind()

    def _locate(self, reading: GroupReading, group: Group) -> None:
        position = self._position
        if reading.linked:
            position.take_as_lrbg(group)
            doubt_m = position.max_front_m - position.front_m
            text = f"The LRBG is now {group_name(group.identity)}; the position is known to ±{doubt_m:.0f} m"
            self._situation.explain(Topic.POSITION, text, "3.6.2.2.2")
            self._reports.note_new_lrbg()
        else:
            position.pass_unlinked(group)


def _decoded(reading: BaliseTelegram, highest: int) -> Balise | None:
    """Of a faulty telegram the header alone is kept. None if even that cannot be read."""
    try:
        telegram = decode_balise(reading.data, highest)
        return Balise(reading, telegram, consistency_error(telegram))
    except LanguageError as error:
        with suppress(LanguageError):
            return Balise(reading, balise_telegram(decode_header(reading.data).to_dict(), ()), str(error))
    return None
