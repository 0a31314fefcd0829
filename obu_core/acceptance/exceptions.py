"""The numbered exceptions of the filter tables. Each says why it rejects, or gives None."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from obu_core.situation.functions import Function
from obu_core.terms import RADIO_LEVELS, UNEQUIPPED_LEVELS, Level
from obu_core.track.information import Information
from obu_core.track.kinds import Kind
from obu_core.track.restrictions import NOT_REVOCABLE

if TYPE_CHECKING:
    from obu_core.kernel import Kernel

Check = Callable[["Kernel", Information], str | None]

_LEVEL_ORDER = 41


def _train_data_unacknowledged(core: "Kernel", info: Information) -> str | None:
    session = core.sessions.find(info.origin.peer)
    waiting = session is not None and session.train_data_stamp is not None
    return "the RBC has not yet acknowledged the Train Data" if waiting else None


def _track_not_described(core: "Kernel", info: Information) -> str | None:
    return core.authority.find_gap(info)


def _emergency_stop_pending(core: "Kernel", info: Information) -> str | None:
    return "an emergency stop has not been revoked" if core.emergency.pending else None


def _revocable_tsr_inhibited(core: "Kernel", info: Information) -> str | None:
    in_force = core.restrictions.inhibited_by is not None and core.situation.is_active(
        Function.INHIBIT_RESTRICTIONS
    )
    inhibited = in_force and info.record["NID_TSR"] != NOT_REVOCABLE
    return "the RBC has inhibited revocable restrictions from balises" if inhibited else None


def _no_radio_level_announced(core: "Kernel", info: Information) -> str | None:
    return None if core.levels.announced in RADIO_LEVELS else "no transition to level 2 or 3 is announced"


def _coordinates_ambiguous(core: "Kernel", info: Information) -> str | None:
    return (
        "the LRBG was reported with different previous LRBGs" if info.origin.reference().ambiguous else None
    )


def _other_level_order(core: "Kernel", info: Information) -> str | None:
    ordered = _LEVEL_ORDER in info.together or core.levels.announced is not None
    return "a level transition order takes precedence" if ordered else None


def _text_identifier_in_use(core: "Kernel", info: Information) -> str | None:
    in_use = core.texts.awaits_report(info.record.get("NID_TEXTMESSAGE"))
    return "a text with the same identifier has not been acknowledged" if in_use else None


def _no_immediate_level_order(core: "Kernel", info: Information) -> str | None:
    order = info.together.get(_LEVEL_ORDER)
    immediate = order is not None and Information(Kind.LEVEL_ORDER, order, info.origin).is_immediate
    if order is not None and immediate and core.levels.select(order).level not in UNEQUIPPED_LEVELS:
        return None
    return "it did not come with an immediate transition to level 1, 2 or 3"


# 4.8.3.1.1. Exceptions [1] and [2] store information instead of rejecting it.
BY_LEVEL: dict[int, Check] = {
    3: _train_data_unacknowledged,
    4: _track_not_described,
    5: _emergency_stop_pending,
    8: _revocable_tsr_inhibited,
    9: _no_radio_level_announced,
    10: _coordinates_ambiguous,
    11: _other_level_order,
    12: _text_identifier_in_use,
    13: _no_immediate_level_order,
}
STORED_IF_ANNOUNCED = {1: frozenset({Level.L1}), 2: RADIO_LEVELS}


def _trip_exit_not_recognised(core: "Kernel", info: Information) -> str | None:
    if core.situation.level not in RADIO_LEVELS:
        return "it is not accepted in Post Trip in level 1"
    recognised_ms = core.trip.exit_recognised_ms
    if recognised_ms is None or info.origin.time_ms <= recognised_ms:
        return "the RBC has not yet recognised the exit from Trip"
    return None


def _no_cab_active(core: "Kernel", info: Information) -> str | None:
    return None if core.situation.desk_open else "no cab is active"


def _no_valid_train_data(core: "Kernel", info: Information) -> str | None:
    return None if core.data.train.valid else "there are no valid Train Data"


def _not_an_announcement(core: "Kernel", info: Information) -> str | None:
    return "only an announcement is accepted in Post Trip" if info.is_immediate else None


def _override_active(core: "Kernel", info: Information) -> str | None:
    return "the override is active" if core.situation.override_active else None


def _not_immediate(core: "Kernel", info: Information) -> str | None:
    return None if info.is_immediate else "an announcement is not accepted while shunting"


def _outside_limited_supervision_area(core: "Kernel", info: Information) -> str | None:
    inside = core.mode_profile.starts_limited_supervision(info)
    return None if inside else "the train is not inside a Limited Supervision area of the same message"


# 4.8.4.2. Exception [3] changes what an order does, so its handler knows it.
BY_MODE: dict[int, Check] = {
    1: _trip_exit_not_recognised,
    2: _no_cab_active,
    4: _no_valid_train_data,
    5: _not_an_announcement,
    6: _override_active,
    7: _not_immediate,
    8: _not_immediate,
    9: _outside_limited_supervision_area,
}
