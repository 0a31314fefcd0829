"""Who works the equipment at a track condition: the train itself, the automatic driver or the protection."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from dmi_app.words import _
from dmi_app.world.trackside.scenery import Zone, ZoneKind
from dmi_app.world.train.equipment import Device, Equipment
from dmi_app.world.train.motion import Train
from dmi_app.world.train.vicinity import Vicinity
from obu_core.interfaces import ConditionAhead, Outputs
from obu_core.terms import KMH

NO_SYMBOLS = (None, None, None)
_BY_SYMBOL = {  # announced or inside, grey or yellow (5.18.2, 5.18.3, 5.18.6, 5.18.9)
    **dict.fromkeys(("TC01", "TC02", "TC03"), Device.PANTOGRAPH),
    **dict.fromkeys(("TC06", "TC07"), Device.MAIN_SWITCH),
    **dict.fromkeys(("TC19", "TC21"), Device.AIR_INTAKE),
    "TC35": Device.HORN,
}
_BY_KIND: dict[str, Device] = {  # the on-board names its outputs as the zones are named
    ZoneKind.LOWER_PANTOGRAPH: Device.PANTOGRAPH,
    ZoneKind.NEUTRAL_SECTION: Device.MAIN_SWITCH,
    ZoneKind.AIR_TIGHTNESS: Device.AIR_INTAKE,
    ZoneKind.SOUND_HORN: Device.HORN,
}
_POWER = frozenset((Device.PANTOGRAPH, Device.MAIN_SWITCH))
_AIR_TIGHTNESS = ZoneKind.AIR_TIGHTNESS
_AT_REST = Equipment()
_LEAD_S = 4.0  # before a section whose symbol is not on the DMI; one that is there comes earlier
REACH_M = _LEAD_S * 360 * KMH  # a condition further away asks nothing yet
_STRANDING_MPS = 10 * KMH


class Protection(NamedTuple):
    """The train has run into a powerless section unprepared."""

    time_ms: int
    device: Device

    @property
    def words(self) -> str:
        if self.device is Device.PANTOGRAPH:
            return _(
                "The pantograph has dropped: it was up in a section without wire. Raise it after the section."
            )
        return _(
            "The main switch has tripped: it was closed in a neutral section. Close it after the section."
        )


class ConditionWork:
    """Each device is moved once where a condition begins and put back where it ends, so no hand is fought."""

    def __init__(self) -> None:
        self.is_heeded = True  # if not, the train runs through every condition as it is
        self.is_busy = False
        self.protection: Protection | None = None  # the last time that it acted
        self.zones = Vicinity[Zone](REACH_M)
        self._asked: set[Device] = set()
        self._served: set[Device] = set()
        self._owed: dict[Device, bool] = {}  # to be put back; True if that needs no driver
        self.section_is_live = False

    @property
    def is_asking(self) -> bool:
        """Whether a section wants the power off now."""
        return bool(self._asked & _POWER) and not self.section_is_live

    def moved_by_hand(self, device: Device, on: bool) -> None:
        """Only what was done for a condition's sake is undone after it."""
        self.is_heeded = True
        if device in self._asked and device is not Device.HORN and not on:
            self._owed.setdefault(device, False)
        else:
            self._owed.pop(device, None)

    def make_ready(self, train: Train) -> None:
        """The automatic driver takes a train over as it finds it."""
        for device in (*_POWER, Device.AIR_INTAKE):
            if not getattr(train.equipment, device):
                self._owed.setdefault(device, False)
        self._served, self.is_busy = set(), True

    def attend(self, now_ms: int, last: Outputs, train: Train, near: Sequence[Zone], driven: bool) -> None:
        symbols = last.display.symbols.track_conditions
        told = _told(last.track_conditions, train) if last.track_conditions else set()
        met = _met(near, train, _LEAD_S) if near else set()
        if not (met or told or self.is_busy or symbols != NO_SYMBOLS):
            return
        shown = {_BY_SYMBOL[symbol] for symbol in symbols if symbol in _BY_SYMBOL}
        asked = self._asked = shown | told | met
        is_slow = abs(train.speed_mps) < _STRANDING_MPS
        # A section is made live for a train that would be stranded in it, until that train has left.
        self.section_is_live = bool(asked & _POWER) and (
            self.section_is_live or (is_slow and train.lever > 0)
        )
        waived = set(_POWER if self.section_is_live else ()) | set(() if train.speed_mps else (Device.HORN,))
        is_automatic = train.vehicle.configuration.automatic_track_conditions
        by_train = (shown | told) - {Device.HORN} if is_automatic else set()
        by_train |= {device for device in asked if self._owed.get(device)} - {
            Device.HORN
        }  # until it has left
        self._serve(train, (asked if driven else by_train) - waived, by_train, driven)
        if met & _POWER and not (is_slow or self.section_is_live):
            self._protect(now_ms, train, _met(near, train, 0.0))
        self.is_busy = bool(asked or self._owed)

    def _serve(self, train: Train, wanted: set[Device], by_train: set[Device], driven: bool) -> None:
        owed = self._owed
        for device in wanted - self._served:
            if getattr(train.equipment, device) == getattr(_AT_REST, device):
                train.set_device(device, not getattr(_AT_REST, device))
                owed[device] = device is Device.HORN
        self._served = wanted
        for device in list(owed):
            if device in wanted:
                owed[device] |= device in by_train
            elif driven or owed[device]:
                train.set_device(device, getattr(_AT_REST, device))
                del owed[device]

    def _protect(self, now_ms: int, train: Train, inside: set[Device]) -> None:
        for device in (Device.PANTOGRAPH, Device.MAIN_SWITCH):
            if device in inside and train.equipment.pantograph and getattr(train.equipment, device):
                train.set_device(device, False)
                self._owed[device] = False
                self.protection = Protection(now_ms, device)


def _told(conditions: Iterable[ConditionAhead], train: Train) -> set[Device]:
    """By the on-board (3.12.1.5 b), which does so also when the DMI has no room for a symbol."""
    lead_m = abs(train.speed_mps) * _LEAD_S
    return {
        _BY_KIND[kind]
        for kind, to_start_m, to_end_m, _ in conditions
        if to_start_m <= lead_m and to_end_m > 0 and kind in _BY_KIND
    }


def _met(zones: Iterable[Zone], train: Train, within_s: float) -> set[Device]:
    """The pantograph and the horn are at the front, and air comes in along the whole train."""
    front_m = train.front_m
    soon_m, rear_m = front_m + train.speed_mps * within_s, front_m - train.facing * train.length_m
    low_m, high_m = (front_m, soon_m) if front_m < soon_m else (soon_m, front_m)
    devices = set()
    for start_m, end_m, kind in zones:
        by_rear_m = rear_m if kind is _AIR_TIGHTNESS else front_m
        if (
            (start_m <= high_m or start_m <= by_rear_m)
            and (low_m < end_m or by_rear_m < end_m)
            and kind in _BY_KIND
        ):
            devices.add(_BY_KIND[kind])
    return devices
