"""The commands and the supervision status: Tables 5 to 15 of 3.13.10.

A triggering condition names the limits that the train is between, of the ceiling and of the braking curves.
Every revocation condition says that no permitted limit is exceeded.
"""

from enum import Flag, IntEnum, auto
from typing import NamedTuple

from obu_core.supervision.fixed_values import SpeedLimits
from obu_core.supervision.targets import Limits
from obu_core.terms import KMH, Monitoring, Status


class Exceeded(IntEnum):
    """The highest supervision limit that the train exceeds."""

    NOTHING = 0
    INDICATION = 1
    PERMITTED = 2
    WARNING = 3
    SBI = 4
    EBI = 5


class Excess(NamedTuple):
    """How far the train is above the ceiling, and above the braking limits of the worst target."""

    ceiling: Exceeded
    ceiling_source: str
    braking: Exceeded = Exceeded.NOTHING
    braking_source: str = ""


class Command(Flag):
    NONE = 0
    TCO = auto()
    SB = auto()
    EB = auto()
    EB_FOR_SB = auto()  # stands in for the service brake, and is revoked like it (3.13.10.2.3 and 4)


class Trigger(NamedTuple):
    """A triggering condition, with the least and the most that each kind of limit is exceeded."""

    name: str
    ceiling: tuple[Exceeded, Exceeded]
    braking: tuple[Exceeded, Exceeded]
    command: Command
    status: Status

    def holds(self, excess: Excess) -> bool:
        return (
            self.ceiling[0] <= excess.ceiling <= self.ceiling[1]
            and self.braking[0] <= excess.braking <= self.braking[1]
        )


_NONE, _I, _P, _W, _SBI, _EBI = Exceeded
_ANY = (_NONE, _EBI)

Triggers = dict[Monitoring, tuple[Trigger, ...]]

TRIGGERS: Triggers = {
    Monitoring.CSM: (  # Table 5
        Trigger("t2", (_P, _EBI), _ANY, Command.NONE, Status.OVERSPEED),
        Trigger("t3", (_W, _EBI), _ANY, Command.NONE, Status.WARNING),
        Trigger("t4", (_SBI, _EBI), _ANY, Command.SB, Status.INTERVENTION),
        Trigger("t5", (_EBI, _EBI), _ANY, Command.EB, Status.INTERVENTION),
    ),
    Monitoring.TSM: (  # Tables 8 and 9. The rows for the ceiling hold in rear of the indication limit too.
        Trigger("t4", (_NONE, _NONE), (_P, _EBI), Command.NONE, Status.OVERSPEED),
        Trigger("t6", (_P, _P), (_NONE, _P), Command.NONE, Status.OVERSPEED),
        Trigger("t7", (_NONE, _P), (_W, _EBI), Command.TCO, Status.WARNING),
        Trigger("t9", (_W, _W), (_NONE, _W), Command.TCO, Status.WARNING),
        Trigger("t10", (_NONE, _W), (_SBI, _EBI), Command.SB, Status.INTERVENTION),
        Trigger("t12", (_SBI, _SBI), (_NONE, _SBI), Command.SB, Status.INTERVENTION),
        Trigger("t13", (_NONE, _SBI), (_EBI, _EBI), Command.EB, Status.INTERVENTION),
        Trigger("t15", (_EBI, _EBI), _ANY, Command.EB, Status.INTERVENTION),
    ),
    Monitoring.RSM: (  # Table 13. The release speed is a ceiling with nothing but an EBI (3.13.9.4.1).
        Trigger("t2", (_EBI, _EBI), _ANY, Command.EB, Status.INTERVENTION),
    ),
}

# 3.13.10.6.3 and 4
_REVOKED_ON_TRANSITION = {
    (Monitoring.TSM, Monitoring.CSM): Command.TCO,
    (Monitoring.TSM, Monitoring.RSM): Command.TCO | Command.SB | Command.EB_FOR_SB,
}

# Tables 7, 12 and 15: while the permitted limit is exceeded, the status only rises.
_PRECEDENCE = (None, Status.OVERSPEED, Status.WARNING, Status.INTERVENTION)
_BRAKES = Command.SB | Command.EB | Command.EB_FOR_SB
_CLAUSES = {Monitoring.CSM: "3.13.10.3.3", Monitoring.TSM: "3.13.10.4.10", Monitoring.RSM: "3.13.10.5.4"}
_LIMIT_NAMES = {
    Command.TCO: "warning limit",
    Command.SB: "service brake intervention limit",
    Command.EB: "emergency brake intervention limit",
}


def ceiling_exceeded(speed_mps: float, limits: SpeedLimits) -> Exceeded:
    if speed_mps <= limits.permitted:
        return _NONE
    if speed_mps <= limits.warning:
        return _P
    if speed_mps <= limits.sbi:
        return _W
    return _SBI if speed_mps <= limits.ebi else _EBI


def target_exceeded(speed_mps: float, floor: SpeedLimits, front_m: float, limits: Limits) -> Exceeded:
    """A braking limit counts only above its `floor`: the target's own ceiling limit or the release speed."""
    indication, permitted, warning, sbi, ebi = limits
    if front_m <= indication or speed_mps <= floor.permitted:
        return _NONE
    if front_m <= permitted:
        return _I
    if front_m <= warning or speed_mps <= floor.warning:
        return _P
    if front_m <= sbi or speed_mps <= floor.sbi:
        return _W
    return _SBI if front_m <= ebi or speed_mps <= floor.ebi else _EBI


class Interfaces(NamedTuple):
    """What the train and the National Values allow in one type of monitoring."""

    traction_cut_off: bool
    service_brake: bool
    early_release: bool  # Q_NVEMRRLS


class Commands:
    """The commands in force, which last until they are revoked (3.13.10.2.2), and the status with them."""

    def __init__(self, triggers: Triggers) -> None:
        self._triggers = triggers
        self.monitoring = Monitoring.CSM  # as in the SRS, where PIM is a part of TSM
        self.alarm: Status | None = None  # Overspeed, Warning or Intervention
        self.traction_cut_off = self.service_brake = self.emergency_brake = False
        self.cause = self.clause = ""
        self._given = Command.NONE

    def update(self, monitoring: Monitoring, excess: Excess, speed_mps: float, allowed: Interfaces) -> None:
        before, self.monitoring = self.monitoring, monitoring
        too_fast = excess.ceiling >= _P or excess.braking >= _P
        if not too_fast and self.alarm is None:
            return
        self._given &= ~_REVOKED_ON_TRANSITION.get((before, monitoring), Command.NONE)
        if too_fast:
            for trigger in self._triggers[monitoring]:
                if trigger.holds(excess):
                    self._trigger(trigger, excess, speed_mps, allowed)
        else:
            self._given &= ~_revoked(monitoring, speed_mps, allowed)
            self.alarm = Status.INTERVENTION if self._given & _BRAKES else None  # 3.13.10.2.5
        if not self._given:
            self.cause = self.clause = ""
        self.traction_cut_off = Command.TCO in self._given
        self.service_brake = Command.SB in self._given
        self.emergency_brake = Command.EB in self._given or Command.EB_FOR_SB in self._given

    def _trigger(self, trigger: Trigger, excess: Excess, speed_mps: float, allowed: Interfaces) -> None:
        self.alarm = max(self.alarm, trigger.status, key=_PRECEDENCE.index)
        command = _available(trigger.command, allowed)
        if command in self._given:
            return
        already_braking = bool(self._given & _BRAKES)
        self._given |= command
        if command is Command.TCO and already_braking:  # the brake is what needs explaining
            return
        limit = "release speed" if self.monitoring is Monitoring.RSM else _LIMIT_NAMES[trigger.command]
        source = excess.ceiling_source if trigger.ceiling[0] else excess.braking_source
        self.cause = f"At {speed_mps / KMH:.0f} km/h the train is above the {limit} of the {source}"
        self.clause = f"{_CLAUSES[self.monitoring]} {trigger.name}"


def _revoked(monitoring: Monitoring, speed_mps: float, allowed: Interfaces) -> Command:
    """Tables 6, 10, 11 and 14, when no limit above the indication limit is exceeded."""
    if speed_mps <= 0:  # r0
        return ~Command.NONE
    if monitoring is Monitoring.RSM:
        return Command.NONE
    return ~Command.NONE if allowed.early_release else ~Command.EB


def _available(command: Command, allowed: Interfaces) -> Command:
    if command is Command.TCO and not allowed.traction_cut_off:
        return Command.NONE
    if command is Command.SB and not allowed.service_brake:
        return Command.EB_FOR_SB
    return command
