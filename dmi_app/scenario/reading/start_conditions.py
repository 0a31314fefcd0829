"""Start conditions: from the options in a file to the real inputs that lead there, and their check.

The ways there are the sequences of resources/scenarios/sequences/start.yaml.
"""

from collections.abc import Mapping
from contextlib import suppress
from math import ceil
from typing import Any, NamedTuple

from dmi_app.errors import InputError
from dmi_app.scenario import size_limits
from dmi_app.scenario.reading.scenario_file import MODES_OF_LEVEL, Combination, read_mode
from dmi_app.scenario.steps.times_and_places import read_place
from dmi_app.scenario.train_and_line import FIRST_RBC, Setting
from dmi_app.storage.node import Node
from dmi_app.storage.packets.reader import read_packet
from dmi_app.storage.spelling import quoted
from dmi_app.world.trackside.rbc import NO_CONTACT_TIME
from dmi_app.world.train.vehicles import Vehicle
from obu_core.national_values import NationalValues
from obu_core.terms import KMH, RADIO_LEVELS, Level, Mode, modes

KEYS = {
    "level": "The level to start in, if it is not that of the combination.",
    "mode": "The mode to start in, if it is not that of the combination.",
    "speed": "The speed at step 1; in PT and RV backwards. Without it: 0.",
    "national_values": "Variables of packet 3 that differ from the defaults.",
    "position": "'known', from the balise group at 0 m, or 'unknown'.",
    "session": "Whether a session with rbc1 is established.",
    "desk": "In SB: 'open', with the Main window shown, or 'closed'.",
    "train_data": "In SB: whether the Train Data have been entered.",
    "mission": "In TR and PT: whether a mission was going on.",
    "authority": "Where the MA ends. Without it: 30 km.",
    "line_speed": "The speed profile that comes with the MA. Without it: 160 km/h.",
    "packets": "Further packets that come with the MA.",
    "at": "On a line: how far the automatic driver takes the train first.",
    "on_the_way": "Steps to play before the group at 0 m, in the mode that leads to the start mode.",
    "steps": "Steps to play once the mode is reached.",
    "conditions": "What must hold then.",
}
STEP_KEYS = ("on_the_way", "steps")
_LINE_KEYS = ("level", "mode", "speed", "desk", "at", "steps", "conditions")
_WITH_AUTHORITY = modes("FS LS OS RV")
_ENTERED_ON_THE_RUN = modes("FS LS OS SR UN SN TR")
_THROUGH_STAND_BY = modes("SB NL SL IS SF NP")
_DEAD = modes("IS SF NP")
_BACKWARDS = modes("PT RV")
_FIRST_MODES = {Level.L0: Mode.UN, Level.LNTC: Mode.SN}
_SPEED_LIMITS = {
    Mode.SR: "V_NVSTFF",
    Mode.TR: "V_NVSTFF",
    Mode.OS: "V_NVONSIGHT",
    Mode.LS: "V_NVLIMSUPERV",
    Mode.SH: "V_NVSHUNT",
    Mode.UN: "V_NVUNFIT",
}
_SLOW_KMH = 20
_SLOWEST_MPS = 1 * KMH  # that the driver can hold
_REVERSING_MPS = 50 * KMH + 1e-9
_FAR = "32 km"  # to go back, where the usual distance would be used up in getting up to speed
_CREEP_KMH, _CREEP_M = 4, 40
_NEEDS_A_GROUP = (
    "this needs National Values, which come from a balise group, so the position cannot be unknown"
)
_SHORTEST_RUN_UP_M = 40
_BEFORE_FIRST_GROUP_M = 10


class Start(NamedTuple):
    position_m: float  # where the cold train stands
    level: Level  # that the driver enters
    accuracy_m: float  # Q_NVLOCACC
    legs: tuple[Node, Node]  # the steps before and after those of `on_the_way`
    reached: Node  # the conditions that the options promise
    t_nvcontact_s: int = NO_CONTACT_TIME
    reached_m: float = 0.0  # the way to the start conditions leads at least this far


def read_start(node: Node, keys: Mapping[str, Node], combination: Combination, setting: Setting) -> Start:
    level = keys["level"].choice(Level.__members__) if "level" in keys else combination.level
    mode = read_mode(keys["mode"], level) if "mode" in keys else combination.mode
    if mode not in MODES_OF_LEVEL[level]:
        raise keys["level"].error(f"there is no {mode} in {level} (4.4); give a 'mode' too")
    if mode in _DEAD and "speed" in keys and keys["speed"].speed_mps():
        raise keys["speed"].error(f"in {mode} the train starts at a stand; set it moving in a step")
    fastest_mps = setting.vehicle.data.max_speed_mps
    speed_mps = keys["speed"].speed_mps(0, fastest_mps) if "speed" in keys else 0.0
    if 0 < speed_mps < _SLOWEST_MPS - 1e-9:
        keys["speed"].warn("the driver cannot hold less than 1 km/h, so that is taken")
        speed_mps = _SLOWEST_MPS
    closed = "desk" in keys and keys["desk"].choice({"open": False, "closed": True})
    if closed and (mode is not Mode.SB or speed_mps):
        raise keys["desk"].error("a closed desk goes with a standing train in SB")
    goal = Combination(level, mode)
    if setting.line:
        return _on_a_line(node, keys, goal, speed_mps, setting.line.start_m, setting.vehicle)
    if "at" in keys:
        raise keys["at"].error("this goes with 'line'; on an empty track use 'steps' to drive somewhere")
    route = _route(keys, goal, closed)
    tripped_in_stand_by = mode is Mode.TR and route["through_stand_by"]
    values = _national_values(keys, mode, speed_mps)
    if not route["known"] and values:
        raise (keys.get("national_values") or keys["speed"]).error(_NEEDS_A_GROUP)
    room = _room_to_set_off(Mode.SB if tripped_in_stand_by else mode, speed_mps, setting.vehicle)
    if route["known"]:
        values |= {name: keys["speed"].replaced(far) for name, far in room.items() if name not in values}
    elif room:
        keys["speed"].warn(_NEEDS_A_GROUP)
    is_on_the_run = mode in _ENTERED_ON_THE_RUN and route["known"] and not tripped_in_stand_by
    on_the_run_mps = speed_mps if is_on_the_run else 0.0
    run_up_m = _run_up_m(setting.vehicle, on_the_run_mps)
    route |= {
        "run_up": f"{-run_up_m} m",
        "run_up_speed": f"{on_the_run_mps / KMH or _SLOW_KMH:g} km/h",
        "rolling": bool(on_the_run_mps),
        "last_speed": f"{(speed_mps - on_the_run_mps) * (-1 if mode in _BACKWARDS else 1) / KMH:g} km/h",
        "national_values": {"packet": 3, **values} if values else None,
        "authority": keys.get("authority", "30 km"),
        "line_speed": keys.get("line_speed", f"{max(160, _in_steps_kmh(fastest_mps))} km/h"),
        "packets": keys.get("packets"),
    }
    if mode is Mode.RV and speed_mps > _REVERSING_MPS:
        route |= {"reversing_speed": f"{_in_steps_kmh(speed_mps)} km/h", "reversing_distance": _FAR}
    accuracy = values.get("Q_NVLOCACC")
    legs = [node.replaced({"call": name, "with": route}) for name in ("start_up", "start_on")]
    return Start(
        -run_up_m - _BEFORE_FIRST_GROUP_M if route["known"] else 0.0,
        route["first_level"],
        accuracy.distance_m() if accuracy else NationalValues().q_nvlocacc,
        (legs[0], legs[1]),
        node.replaced(_promised(route, speed_mps, keys.get("national_values"))),
        _contact_time_s(values["T_NVCONTACT"]) if "T_NVCONTACT" in values else NO_CONTACT_TIME,
    )


def _route(keys: Mapping[str, Node], goal: Combination, closed: bool) -> dict[str, Any]:
    """The choices that the start sequences make."""
    level, mode = goal
    known = keys["position"].choice({"known": True, "unknown": False}) if "position" in keys else not closed
    mission = keys["mission"].flag() if "mission" in keys else True
    from_stand_by = mode in (Mode.TR, Mode.PT) and not mission
    if "mission" in keys and not mission and not (from_stand_by and level in RADIO_LEVELS):
        raise keys["mission"].error("this is for TR and PT in level 2 or 3, where an RBC can trip SB")
    if not known and (mode in _WITH_AUTHORITY or (mode in (Mode.TR, Mode.PT) and mission)):
        raise keys["position"].error(f"the way to {mode} leads over balise groups, so the position is known")
    if "packets" in keys and mode not in _WITH_AUTHORITY:
        raise keys["packets"].error(f"there is no MA in {mode} that they could come with; use 'steps'")
    by_itself = level in RADIO_LEVELS and mode not in modes("SH PS") | _DEAD and not closed
    session = keys["session"].flag() if "session" in keys else by_itself
    if (by_itself and not session) or (session and (closed or mode in _DEAD)):
        raise keys["session"].error(f"{goal} is not reached like that; use 'steps' to change the session")
    first_level = Level.L1 if mode is Mode.TR and level in _FIRST_MODES else level
    drives = known or mode in _ENTERED_ON_THE_RUN - {Mode.TR}
    return {
        "goal": mode,
        "goal_level": level,
        "first_level": first_level,
        "first_mode": _FIRST_MODES.get(first_level, Mode.SR),
        "known": known,
        "drives": drives,
        "through_stand_by": mode in _THROUGH_STAND_BY or from_stand_by,
        "desk": "closed" if closed else "open",
        "train_data": keys["train_data"].flag() if "train_data" in keys else True,
        "session": session,
    }


def _national_values(keys: Mapping[str, Node], mode: Mode, speed_mps: float) -> dict[str, Node]:
    """The file's own, and what it takes for the mode to allow the speed."""
    given = keys["national_values"].items() if "national_values" in keys else []
    values = {name.upper() if "_NV" in name.upper() else name: node for name, node in given}
    if not speed_mps:
        return values
    limit = _SPEED_LIMITS.get(mode)
    if limit and speed_mps > getattr(NationalValues(), limit.lower()) + 1e-9:
        values.setdefault(limit, keys["speed"].replaced(f"{ceil(speed_mps / KMH / 10) * 10 + 10} km/h"))
    if mode is Mode.SB:
        values.setdefault("D_NVROLL", keys["speed"].replaced("infinite"))
    return values


def _room_to_set_off(mode: Mode, speed_mps: float, vehicle: Vehicle) -> dict[str, str]:
    """The National Values that let the train get up to the speed in this mode."""
    if mode is Mode.PT and _speeding_up_m(vehicle, speed_mps) > 0.7 * NationalValues().d_nvpotrp:
        return {"D_NVPOTRP": _FAR}
    return {"D_NVROLL": "infinite"} if mode is Mode.SB and speed_mps else {}


def _contact_time_s(node: Node) -> int:
    return read_packet(node.replaced({"packet": 3, "NID_C": 0, "T_NVCONTACT": node}))["T_NVCONTACT"]


def _in_steps_kmh(speed_mps: float) -> int:
    return ceil(speed_mps / KMH / 5 - 1e-6) * 5


def _speeding_up_m(vehicle: Vehicle, speed_mps: float) -> float:
    """The least that it takes from a stand."""
    by_adhesion_m = speed_mps**2 / (2 * vehicle.traction_mps2)
    by_power_m = speed_mps**3 / (3 * vehicle.power_w_per_kg)
    return max(by_adhesion_m, by_power_m)


def _run_up_m(vehicle: Vehicle, speed_mps: float) -> int:
    """Enough to reach the speed and settle."""
    return _SHORTEST_RUN_UP_M + 10 * ceil((1.5 * _speeding_up_m(vehicle, speed_mps) + 6 * speed_mps) / 10)


def _promised(route: Mapping[str, Any], speed_mps: float, national_values: Node | None) -> dict[str, Any]:
    mode = route["goal"]
    promised: dict[str, Any] = {"mode": mode}
    if mode in _DEAD or (route["desk"] == "closed" and not route["known"]):
        return promised
    promised |= {"level": route["goal_level"], "position_known": route["known"]}
    promised["session" if route["session"] else "no_session"] = FIRST_RBC
    if mode is Mode.TR and speed_mps:
        promised["moving"] = True
    else:
        promised["speed"] = f"{speed_mps / KMH:g} km/h"
    if mode is Mode.SB and route["desk"] == "open":
        promised["train_data"] = route["train_data"]
    if mode in (Mode.TR, Mode.PT):
        promised["mission"] = not route["through_stand_by"]
    if national_values and (given := national_values.items()):
        promised["national_values"] = {n: v for n, v in given if hasattr(NationalValues, n.lower())}
    return promised


def _on_a_line(
    node: Node, keys: Mapping[str, Node], goal: Combination, speed_mps: float, at_m: float, vehicle: Vehicle
) -> Start:
    for key in keys:
        if key not in _LINE_KEYS:
            raise keys[key].error(f"on a line the trackside decides this; there are {', '.join(_LINE_KEYS)}")
    closed = "desk" in keys and keys["desk"].text().casefold() == "closed"
    route = {
        "goal": goal.mode,
        "goal_level": goal.level,
        "desk": "closed" if closed else "open",
        "at": keys.get("at", f"{at_m:.0f} m"),
        "drives": "at" in keys,
        "speed": f"{(speed_mps or size_limits.FASTEST_MPS) / KMH:.0f} km/h",
        "stands": "speed" in keys and not speed_mps,
    }
    if "at" in keys and (route["stands"] or goal.mode is Mode.SB):
        route |= _drawing_up(keys["at"], at_m, speed_mps or vehicle.data.max_speed_mps, vehicle)
    reached = {"mode": goal.mode} if closed else {"mode": goal.mode, "level": goal.level}
    legs = node.replaced({"call": "start_on_line", "with": route}), node.replaced(None)
    start = Start(at_m, goal.level, NationalValues().q_nvlocacc, legs, node.replaced(reached), reached_m=at_m)
    with suppress(InputError):  # the steps that lead there report it
        mark, place_m = read_place(node.replaced(route["at"]), ())
        return start._replace(reached_m=at_m + place_m if mark else max(at_m, place_m))
    return start


def _drawing_up(at: Node, start_m: float, speed_mps: float, vehicle: Vehicle) -> dict[str, Any]:
    """The train slows down in two stages, to stand just beyond the place."""
    try:
        mark, place_m = read_place(at, ())
    except InputError:  # files of format 1 may have anything here in SB
        at.warn(f"{quoted(at.text())} is no place, so the train does not run to it")
        return {"at": "0 m", "drives": False}
    place_m += start_m if mark else 0.0
    braking_m = speed_mps**2 / (2 * vehicle.service_brake_mps2) + speed_mps * vehicle.brake_ramp_s
    return {
        "at": f"{place_m:.1f} m",
        "drives": place_m > start_m,
        "slowly_from": f"{place_m - _CREEP_M - braking_m:.0f} m",
        "slowly": f"{min(_SLOW_KMH, speed_mps / KMH):g} km/h",
        "creeping_from": f"{place_m - _CREEP_M:.0f} m",
        "creeping": f"{min(_CREEP_KMH, speed_mps / KMH):g} km/h",
    }
