"""Gathers telegrams into balise group messages and passes on those that may be used (A.3.3)."""

from typing import TYPE_CHECKING

from obu_core.acceptance.unpacking import unpack_telegrams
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
from obu_core.part import Part
from obu_core.phrases import group_name
from obu_core.position.balise_group import Balise, Fault, GroupReading
from obu_core.position.events import BaliseError, BaliseErrorFound
from obu_core.position.origin import Origin
from obu_core.position.train_position import Group
from obu_core.situation.brakes import Cause
from obu_core.situation.events import ModeEntered
from obu_core.situation.functions import OUT_OF_SERVICE, Function
from obu_core.terms import UNEQUIPPED_LEVELS, Mode, StatusMessage, major, modes

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

MAX_BALISE_SPACING_M = 12.0  # 3.16.2.1.3 a
_NO_CONSISTENCY_BRAKE = modes("SL PT NL RV PS TR")  # 4.4.6.1.12 and its like; TR brakes anyway


class BaliseReader(Part):
    def __init__(self, core: "Kernel") -> None:
        super().__init__(core)
        self.reading: GroupReading | None = None

    def receive(self, reading: BaliseTelegram) -> None:
        if reading.data:
            self.core.recorder.balise_telegram(reading.data)
        self._finish_if_left_behind(reading.position_m)
        try:
            header = decode_header(reading.data)
        except LanguageError:
            self._add(reading, None)
            return
        if not self._version_is_usable(header["M_VERSION"]):
            return
        try:
            telegram = decode_balise(reading.data)
            balise = Balise(reading, telegram, consistency_error(telegram))
        except LanguageError as error:
            balise = Balise(reading, balise_telegram(header.to_dict(), ()), str(error))
        if self.core.covers.hide(header, reading.data):
            return
        if self.reading and not self.reading.belongs(balise.telegram):
            self._finish()
        self._add(reading, balise)

    def update(self) -> None:
        self._finish_if_left_behind(self.core.situation.odometry.position_m)
        if self.reading is None:
            self.core.linking.update()

    def _finish_if_left_behind(self, odometer_m: float) -> None:
        if self.reading and abs(odometer_m - self.reading.last_odometer_m) > MAX_BALISE_SPACING_M:
            self._finish()

    def on_mode_entered(self, event: ModeEntered) -> None:
        if event.new in OUT_OF_SERVICE:
            self.reading = None

    def _add(self, reading: BaliseTelegram, balise: Balise | None) -> None:
        core = self.core
        if self.reading is None:
            travel = core.situation.running_direction * core.situation.orientation
            self.reading = GroupReading(core.situation.now_ms, reading.position_m, travel)
        self.reading.last_odometer_m = reading.position_m
        if balise is None:
            self.reading.unreadable += 1
        else:
            self.reading.balises.append(balise)
        if self.reading.is_complete():
            self._finish()

    def _version_is_usable(self, version: int) -> bool:
        """3.17.3.5"""
        core = self.core
        if is_supported(version):
            return True
        why = f"the balise is of system version {major(version)}, which is not supported"
        core.situation.explain(Topic.REJECTED, f"Telegram ignored: {why}", "3.17.3.5")
        if major(version) > 0 and core.situation.level not in UNEQUIPPED_LEVELS:
            core.mode_conditions.fulfil(65, why, StatusMessage.TRACKSIDE_NOT_COMPATIBLE)
        return False

    def _finish(self) -> None:
        core, reading = self.core, self.reading
        assert reading is not None
        self.reading = None
        passed = reading.travel * core.situation.orientation
        if core.protections.is_reverse_movement(passed):
            core.situation.explain(
                Topic.REJECTED, "Balise group ignored: it was passed in a reverse movement", "3.14.3.6"
            )
            return
        check = self._check_linked if reading.linked else self._check_without_linking
        group = check(reading, passed)
        if group is not None:
            self._use(reading, group)

    def _check_linked(self, reading: GroupReading, passed: int) -> Group | None:
        core, measured = self.core, self._measured(reading, passed)
        supervised = core.situation.is_active(Function.CHECK_LINKING)
        in_use = supervised and core.linking.in_use_at(measured)
        if supervised:
            core.linking.check_cross_talk(reading, measured)
        if in_use:
            group = core.linking.check(reading, measured)
        elif (group := self._check_without_linking(reading, passed)) is not None:
            core.linking.apply_unchecked(group)
        if group is None:
            core.linking.note_rejected(measured)
        else:
            core.linking.note_new_lrbg()
        return group

    def _measured(self, reading: GroupReading, passed: int) -> Group:
        nominal, reference = reading.passed_nominally, reading.reference
        return Group(
            reading.identity,
            self.core.position.antenna_at(reference.position_m),
            0 if nominal is None else passed if nominal else -passed,
            passed,
            self.core.situation.national_values.q_nvlocacc,
            reference.position_m,
            reference.doubt_m,
        )

    def _check_without_linking(self, reading: GroupReading, passed: int) -> Group | None:
        fault = reading.fault_without_linking()
        if fault is not None:
            self._react(reading, fault)
            return None
        return self._measured(reading, passed)

    def _react(self, reading: GroupReading, fault: Fault) -> None:
        core = self.core
        identity = reading.identity if reading.balises else None
        error, clause = (
            (BaliseError.LINKED_MESSAGE, "3.16.2.4.4")
            if reading.linked
            else (BaliseError.UNLINKED_MESSAGE, "3.16.2.5.1")
        )
        why = f"{group_name(identity) if identity else 'a balise group'} is faulty: {fault.text}"
        core.situation.explain(Topic.REJECTED, f"Message rejected, as {why}", clause)
        core.events.publish(BaliseErrorFound(error, identity))
        inhibited = fault.balise_missing and reading.inhibits_reaction()
        if core.situation.mode not in _NO_CONSISTENCY_BRAKE and not inhibited:
            core.brakes.demand(Cause.BALISE_ERROR, why, clause)

    def _use(self, reading: GroupReading, group: Group) -> None:
        core = self.core
        telegrams = reading.message()
        version = max(telegram["M_VERSION"] for telegram in telegrams)
        core.national.check_country(group.identity[0], version)
        core.covers.check_country(group.identity[0])
        core.version.note_trackside(version)
        if core.situation.mode is not Mode.SB or core.situation.desk_open:  # 4.8.4.2 Location Identity [2]
            self._locate(reading, group)
        origin = Origin(Medium.BALISE, group.identity[0], reading.first_ms, version, group)
        core.stop_orders.check_expected(group.identity)
        core.staff_responsible.pass_group(group.identity)
        core.infill.pass_group(group.identity)
        core.acceptance.evaluate(unpack_telegrams(core, telegrams, origin))
        core.geography.pass_group(group)
        core.deletion.forget_behind()

    def _locate(self, reading: GroupReading, group: Group) -> None:
        core, position = self.core, self.core.position
        if reading.linked:
            position.take_as_lrbg(group)
            doubt_m = position.max_front_m - position.front_m
            text = f"The LRBG is now {group_name(group.identity)}; the position is known to ±{doubt_m:.0f} m"
            core.situation.explain(Topic.POSITION, text, "3.6.2.2.2")
            core.reports.note_new_lrbg()
        else:
            position.pass_unlinked(group)
