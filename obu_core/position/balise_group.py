"""The telegrams read from one balise group, and whether they make a consistent message (3.16.2.4)."""

from dataclasses import field
from typing import NamedTuple

from obu_core.data_classes import mutable
from obu_core.interfaces import BaliseTelegram
from obu_core.language import Telegram
from obu_core.position.train_position import GroupId

_DUPLICATE_OFFSET = {1: 1, 2: -1}  # M_DUP: of the next balise, of the previous one
_NEVER_FITS, _ALWAYS_FITS = 254, 255
_DEFAULT_INFORMATION = 254
_INHIBIT_REACTION = 145
_OUTSIDE_ETCS = 44


class Balise(NamedTuple):
    reading: BaliseTelegram
    telegram: Telegram
    invalid: str | None  # why its content is not valid ETCS language


class Fault(NamedTuple):
    text: str
    balise_missing: bool  # only then may packet 145 inhibit the reaction


@mutable
class GroupReading:
    first_ms: int
    last_odometer_m: float
    travel: int  # +1 if the odometer was rising
    counts_unused_duplicates: bool = True
    balises: list[Balise] = field(default_factory=list)  # in the order of passing
    unreadable: int = 0

    @property
    def header(self) -> Telegram:
        return self.balises[0].telegram

    @property
    def identity(self) -> GroupId:
        return self.header["NID_C"], self.header["NID_BG"]

    @property
    def linked(self) -> bool:
        return bool(self.balises) and self.header["Q_LINK"] == 1  # 3.16.2.2.1

    @property
    def passed_nominally(self) -> bool | None:
        """None if the group's own balises do not tell (3.4.2.2.2, 3.4.2.4.1)."""
        if len(self.balises) < 2:
            return None
        return self.balises[-1].telegram["N_PIG"] > self.header["N_PIG"]

    @property
    def reference(self) -> BaliseTelegram:
        """The balise that gives the location: the first in the group, or its duplicate (3.16.2.3.3)."""
        return min(self.balises, key=lambda balise: balise.telegram["N_PIG"]).reading

    def belongs(self, telegram: Telegram) -> bool:
        if not self.balises:
            return telegram["N_TOTAL"] >= self.unreadable
        same = (telegram["NID_C"], telegram["NID_BG"]) == self.identity
        return same and telegram["N_PIG"] not in self._by_position()

    def is_complete(self) -> bool:
        if not self.balises:
            return False
        total, nominal = self.header["N_TOTAL"], self.passed_nominally
        at_end = nominal is not None and self.balises[-1].telegram["N_PIG"] == (total if nominal else 0)
        return at_end or len(self.balises) + self.unreadable > total

    def fault(self) -> Fault | None:
        if not self.balises:
            return Fault("none of its balises could be read", True)
        read, total = self._by_position(), self.header["N_TOTAL"]
        for balise in self.balises:
            if balise.invalid:
                return Fault(balise.invalid, False)
            if balise.telegram["N_TOTAL"] != total or balise.telegram["N_PIG"] > total:
                return Fault("its balises disagree about the size of the group", False)
        counted = read.values() if self.counts_unused_duplicates else self.message()
        counters = {telegram["M_MCOUNT"] for telegram in counted} - {_ALWAYS_FITS}
        if len(counters) > 1 or _NEVER_FITS in counters:  # 3.16.2.4.7
            return Fault("the message counters do not match", False)
        duplicated = {at + _DUPLICATE_OFFSET.get(telegram["M_DUP"], 0) for at, telegram in read.items()}
        if missing := sorted(set(range(total + 1)) - set(read) - duplicated):
            return Fault(f"balise {missing[0] + 1} of {total + 1} was not read", True)
        return None

    def fault_without_linking(self) -> Fault | None:
        """A lone duplicate is of no use if its data needs a direction (3.16.2.4.4.1 a, 3.16.2.5.1.1 a)."""
        fault = self.fault()
        if fault is None and len(self.balises) == 1 and self.header["N_TOTAL"] > 0:
            packets = self.header.packets
            if any(p.get("Q_DIR") in (0, 1) and p.number != _OUTSIDE_ETCS for p in packets):
                return Fault("one of two duplicated balises was not read, so its direction is unknown", True)
        return fault

    def inhibits_reaction(self) -> bool:
        return any(_holds(balise.telegram, _INHIBIT_REACTION) for balise in self.balises)

    def message(self) -> list[Telegram]:
        """The telegrams in the group's order, with one of each duplicated pair (3.16.2.4.8.1, .2)."""
        kept: dict[int, Telegram] = {}
        for balise in self.balises:
            telegram = balise.telegram
            position = telegram["N_PIG"]
            twin = position + _DUPLICATE_OFFSET[telegram["M_DUP"]] if telegram["M_DUP"] else None
            if twin in kept:
                if _holds(telegram, _DEFAULT_INFORMATION) and not _holds(kept[twin], _DEFAULT_INFORMATION):
                    continue
                del kept[twin]
            kept[position] = telegram
        return [kept[position] for position in sorted(kept)]

    def _by_position(self) -> dict[int, Telegram]:
        return {balise.telegram["N_PIG"]: balise.telegram for balise in self.balises}


def _holds(telegram: Telegram, number: int) -> bool:
    return any(packet.number == number for packet in telegram.packets)
