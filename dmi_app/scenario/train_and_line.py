"""The train, the line and the RBCs of a scenario."""

from collections.abc import Hashable, Mapping
from dataclasses import field, replace
from pathlib import Path
from typing import NamedTuple

from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_lines, find_line
from dmi_app.lines.line import Line
from dmi_app.scenario.size_limits import FARTHEST_M
from dmi_app.storage.node import Node
from dmi_app.storage.packets.variable_text import read_raw
from dmi_app.storage.spelling import folded
from dmi_app.world.driver.dialogue import AnswerDmi
from dmi_app.world.trackside.rbc import Answer
from dmi_app.world.train.vehicles import DEFAULT_VEHICLE, VEHICLES, Vehicle
from obu_core.configuration import TrainDataEntry
from obu_core.data_classes import mutable
from obu_core.interfaces import Peer
from obu_core.language import CURRENT_VERSION
from obu_core.terms import Level

COUNTRY = 1  # NID_C of an empty track
FIRST_RBC = "rbc1"
TRAIN_KEYS = {
    "type": f"One of {', '.join(VEHICLES)}.",
    "length": "The length of the train.",
    "running_number": "The number on its sheet. Without it the signaller knows it by what the driver enters.",
    "antenna_to_cab_b": "How far cab B is from the balise antenna, which is at cab A. Without it: 0 m.",
    "radio_sessions": "How many sessions the on-board can hold at a time: 1 or 2.",
    "train_data_entry": f"One of {', '.join(TrainDataEntry)}.",
    "automatic_track_conditions": "Whether the train lowers the pantograph and so on by itself.",
}
RBC_KEYS = {
    "NID_C": "Its country. Without it: 1.",
    "NID_RBC": "Its number. Without it: its place in the list.",
    "NID_RIU": "Its number, if it is a radio infill unit.",
    "M_VERSION": "The system version that it speaks. Without it: 2.0.",
    "withhold": "The answers that it does not give by itself, from step 1 on.",
}
ANSWERS = {answer.value: answer for answer in Answer}


class Station(NamedTuple):
    """An RBC or an infill unit."""

    peer: Peer
    version: int = CURRENT_VERSION
    withheld: tuple[Answer, ...] = ()


@mutable
class Setting:
    """What the steps can refer to. `marks` and `signals` grow as they are read."""

    vehicle: Vehicle
    line: Line | None
    stations: Mapping[str, Station]
    briefing: AnswerDmi
    marks: list[str] = field(default_factory=list)
    signals: tuple[str, ...] = ()  # those put up on an empty track
    running_number: str | None = None  # on the train's sheet

    def for_steps(self) -> Hashable:
        """All of it that the reading of a step can depend on."""
        line = self.line and self.line.read_from
        return self.vehicle.data, line, self.briefing, self.signals, *self.stations.items(), *self.marks

    def station(self, node: Node | None) -> Station:
        return node.choice(self.stations) if node else self.stations[FIRST_RBC]


def ends_m(line: Line | None) -> tuple[float, float]:
    """The places between which scenery can stand."""
    return (min(0.0, line.start_m), line.end_m) if line else (-FARTHEST_M, FARTHEST_M)


def read_setting(train: Node, line_name: Node, rbcs: Node, level: Level, folder: Path) -> Setting:
    line = None if line_name.is_null else _read_line(line_name, folder)
    vehicle = _read_vehicle(train, line.vehicle if line else DEFAULT_VEHICLE)
    present = line.simulation(vehicle).radio.rbcs.values() if line else ()
    stations = {f"rbc{number}": Station(rbc.peer, rbc.version) for number, rbc in enumerate(present, 1)}
    stations.setdefault(FIRST_RBC, Station(Peer(COUNTRY, 1)))
    versions_on_line = {rbc.peer: rbc.version for rbc in present}
    for name, node in rbcs.items():
        unnamed = Station(Peer(COUNTRY, len(stations) + 1))
        station = stations[folded(name)] = _read_station(node, stations.get(folded(name), unnamed))
        if versions_on_line.get(station.peer, station.version) != station.version:
            node.warn("this RBC belongs to the line, and keeps the line's M_VERSION")
    briefing = line.briefing if line else AnswerDmi(level, rbc=stations[FIRST_RBC].peer)
    if number := None if train.is_scalar else train.get("running_number"):
        briefing = replace(briefing, running_number=str(number.integer(1, 99_999_999)))
    return Setting(
        vehicle, line, stations, briefing, running_number=briefing.running_number if number else None
    )


def _read_line(node: Node, folder: Path) -> Line:
    name = node.text()
    is_bundled = folded(name) in map(folded, bundled_lines())
    try:
        return find_line(name if is_bundled or not Path(name).suffix else folder / name)
    except InputError as error:
        raise node.error(str(error)) from None


def _read_vehicle(node: Node, default: str) -> Vehicle:
    keys = {"type": node} if node.is_scalar else node.mapping(optional=TRAIN_KEYS)
    vehicle = keys["type"].choice(VEHICLES) if "type" in keys else VEHICLES[default]
    fitted = vehicle.configuration
    if "length" in keys:
        data = replace(vehicle.data, length_m=round(keys["length"].distance_m(10, 1500)))
        fitted = replace(fitted, train_types=((fitted.train_types[0][0], data),))
    if "antenna_to_cab_b" in keys:
        fitted = replace(fitted, antenna_to_cab_b_m=keys["antenna_to_cab_b"].distance_m(0, 1500))
    if "radio_sessions" in keys:
        fitted = replace(fitted, radio_sessions=keys["radio_sessions"].integer(1, 2))
    if entry := keys.get("train_data_entry"):
        fitted = replace(fitted, train_data_entry=TrainDataEntry(entry.choice(TrainDataEntry)))
    if "automatic_track_conditions" in keys:
        fitted = replace(fitted, automatic_track_conditions=keys["automatic_track_conditions"].flag())
    return replace(vehicle, configuration=fitted)


def _read_station(node: Node, default: Station) -> Station:
    keys = node.mapping(optional=RBC_KEYS)
    number = keys.get("NID_RIU") or keys.get("NID_RBC")
    peer = Peer(
        read_raw("NID_C", keys["NID_C"]) if "NID_C" in keys else default.peer.country,
        read_raw("NID_RBC", number, maximum=16382) if number else default.peer.number,
        "NID_RIU" in keys or default.peer.infill_unit,
    )
    version = read_raw("M_VERSION", keys["M_VERSION"], minimum=16) if "M_VERSION" in keys else default.version
    withheld = keys["withhold"].list() if "withhold" in keys else []
    return Station(peer, version, tuple(answer.choice(ANSWERS) for answer in withheld))
