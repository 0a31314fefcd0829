"""The commands and the supervision status: Tables 5 to 15 of 3.13.10.

Every triggering condition of those tables says that one supervision limit is exceeded, and every
revocation condition that the permitted limit is not. So they are kept here by the highest limit exceeded.
"""

from enum import Flag, IntEnum, auto
from typing import NamedTuple

from obu_core.supervision.fixed_values import SpeedLimits
from obu_core.supervision.targets import Limits
from obu_core.terms import KMH, Monitoring, Status


class Exceeded(IntEnum):
    NOTHING = 0
    INDICATION = 1
    PERMITTED = 2
    WARNING = 3
    SBI = 4
    EBI = 5


class Command(Flag):
    NONE = 0
    TCO = auto()
    SB = auto()
    EB = auto()
    EB_FOR_SB = auto()  # stands in for the service brake, and is revoked like it (3.13.10.2.3 and 4)


class Trigger(NamedTuple):
    status: Status
    command: Command = Command.NONE
    limit: str = ""
    clause: str = ""


_W, _SBI, _EBI = "warning limit", "service brake intervention limit", "emergency brake intervention limit"

# Table 5
_CEILING = {
    Exceeded.PERMITTED: Trigger(Status.OVERSPEED),
    Exceeded.WARNING: Trigger(Status.WARNING),
    Exceeded.SBI: Trigger(Status.INTERVENTION, Command.SB, _SBI, "3.13.10.3.3 t4"),
    Exceeded.EBI: Trigger(Status.INTERVENTION, Command.SB | Command.EB, _EBI, "3.13.10.3.3 t5"),
}
# Tables 8 and 9
_TARGET = {
    Exceeded.PERMITTED: Trigger(Status.OVERSPEED),
    Exceeded.WARNING: Trigger(Status.WARNING, Command.TCO, _W, "3.13.10.4.10 t7-t9"),
    Exceeded.SBI: Trigger(Status.INTERVENTION, Command.TCO | Command.SB, _SBI, "3.13.10.4.10 t10-t12"),
    Exceeded.EBI: Trigger(
        Status.INTERVENTION, Command.TCO | Command.SB | Command.EB, _EBI, "3.13.10.4.10 t13-t15"
    ),
}
# Table 13
_RELEASE = {Exceeded.EBI: Trigger(Status.INTERVENTION, Command.EB, "release speed", "3.13.10.5.4 t2")}

TRIGGERS = {Monitoring.CSM: _CEILING, Monitoring.TSM: _TARGET, Monitoring.RSM: _RELEASE}

# 3.13.10.6.3 and 4
REVOKED_ON_TRANSITION = {
    (Monitoring.TSM, Monitoring.CSM): Command.TCO,
    (Monitoring.TSM, Monitoring.RSM): Command.TCO | Command.SB | Command.EB_FOR_SB,
}

# Tables 7, 12 and 15: while the permitted limit is exceeded, the status only rises.
_PRECEDENCE = {status: rank for rank, status in enumerate(Status)}
_BRAKES = Command.SB | Command.EB | Command.EB_FOR_SB


def ceiling_exceeded(speed_mps: float, limits: SpeedLimits) -> Exceeded:
    if speed_mps <= limits.permitted:
        return Exceeded.NOTHING
    if speed_mps <= limits.warning:
        return Exceeded.PERMITTED
    if speed_mps <= limits.sbi:
        return Exceeded.WARNING
    return Exceeded.SBI if speed_mps <= limits.ebi else Exceeded.EBI


def target_exceeded(speed_mps: float, floor: SpeedLimits, front_m: float, limits: Limits) -> Exceeded:
    """A braking limit counts only above its `floor`: the target's own ceiling limit or the release speed."""
    if front_m <= limits.indication or speed_mps <= floor.permitted:
        return Exceeded.NOTHING
    if front_m <= limits.permitted:
        return Exceeded.INDICATION
    if front_m <= limits.warning or speed_mps <= floor.warning:
        return Exceeded.PERMITTED
    if front_m <= limits.sbi or speed_mps <= floor.sbi:
        return Exceeded.WARNING
    return Exceeded.SBI if front_m <= limits.ebi or speed_mps <= floor.ebi else Exceeded.EBI


class Interfaces(NamedTuple):
    """What the train and the National Values allow in one type of monitoring."""

    traction_cut_off: bool
    service_brake: bool
    early_release: bool  # Q_NVEMRRLS


class Commands:
    """The commands in force, which last until they are revoked (3.13.10.2.2), and the status with them."""

    def __init__(self) -> None:
        self.alarm: Status | None = None  # Overspeed, Warning or Intervention
        self.traction_cut_off = self.service_brake = self.emergency_brake = False
        self.cause = self.clause = ""
        self._given = Command.NONE
        self._monitoring = Monitoring.CSM

    def update(
        self, monitoring: Monitoring, exceeded: Exceeded, speed_mps: float, source: str, allowed: Interfaces
    ) -> None:
        """`monitoring` is the SRS's, in which PIM is a part of TSM."""
        before, self._monitoring = self._monitoring, monitoring
        trigger = TRIGGERS[monitoring].get(exceeded)
        if trigger is None and self.alarm is None:
            return
        given = self._given & ~REVOKED_ON_TRANSITION.get((before, monitoring), Command.NONE)
        if trigger is None:
            given &= ~_revoked(monitoring, speed_mps, allowed)
            self.alarm = Status.INTERVENTION if given & _BRAKES else None  # 3.13.10.2.5
        else:
            if new := _available(trigger.command, allowed) & ~given:
                given |= new
                self.clause = trigger.clause
                self.cause = (
                    f"At {speed_mps / KMH:.0f} km/h the train is above the {trigger.limit} of the {source}"
                )
            if self.alarm is None or _PRECEDENCE[trigger.status] > _PRECEDENCE[self.alarm]:
                self.alarm = trigger.status
        if not given:
            self.cause = self.clause = ""
        self._given = given
        self.traction_cut_off = Command.TCO in given
        self.service_brake = Command.SB in given
        self.emergency_brake = Command.EB in given or Command.EB_FOR_SB in given


def _revoked(monitoring: Monitoring, speed_mps: float, allowed: Interfaces) -> Command:
    """Tables 6, 10, 11 and 14, when no limit above the indication limit is exceeded."""
    if speed_mps <= 0:  # r0
        return ~Command.NONE
    if monitoring is Monitoring.RSM:
        return Command.NONE
    return ~Command.NONE if allowed.early_release else ~Command.EB


def _available(command: Command, allowed: Interfaces) -> Command:
    if not allowed.traction_cut_off:
        command &= ~Command.TCO
    if Command.SB in command and not allowed.service_brake:
        command = command & ~Command.SB | Command.EB_FOR_SB
    return command
