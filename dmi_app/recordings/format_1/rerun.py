"""Shows a format 1 recording, which holds no display: today's core runs its inputs for as long as it writes
the stored juridical records, and from then on those records speak.
"""

import json
from contextlib import suppress
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path, PureWindowsPath

from dmi_app.errors import InputError
from dmi_app.lines.catalogue import bundled_line_named, find_line
from dmi_app.lines.line import Feature, Line, LineText
from dmi_app.paths import RESOURCES
from dmi_app.recordings.footage import Cycle, Footage, Recording
from dmi_app.recordings.format_1.from_records import RecordsReader
from dmi_app.recordings.layouts_form import read_layouts
from dmi_app.recordings.moment import Moment, Observer, OnboardView, train_view
from dmi_app.storage.warnings import collected_warnings
from dmi_app.world import actions
from dmi_app.world.driver.governor import FollowLimits, HoldSpeed
from dmi_app.world.sample import Sample, sample_of
from dmi_app.world.simulation import Simulation
from dmi_app.world.trace import Interface, TraceEntry, Tracer
from dmi_app.world.train.vehicles import DEFAULT_VEHICLE, VEHICLES, Vehicle
from obu_core.inspection import Inspection, Location
from obu_core.interfaces import Explanation, Topic
from obu_core.juridical import RecordLayouts
from obu_core.national_values import NationalValues
from obu_core.terms import CYCLE_MS

# What the panels show of the world. The on-board gets the recorded inputs whatever these do.
_SCENERY = (
    actions.PlaceGroup
    | actions.RemoveGroup
    | actions.PlaceLoop
    | actions.AddRadioHole
    | actions.SetGradients
    | actions.SetSignal
    | actions.SetFault
    | actions.SetLever
    | HoldSpeed
    | FollowLimits
)
_TRAIN_INPUTS = range(30, 43)  # these records only repeat what the train has told the on-board
_NO_VALUES = NationalValues()


@cache
def format_1_layouts() -> RecordLayouts:
    return read_layouts(json.loads((RESOURCES / "recordings" / "format-1-layouts.json").read_bytes()))


class RerunFootage(Footage):
    def __init__(self, recording: Recording, folder: Path) -> None:
        super().__init__(recording.about)
        self.length_ms = len(recording.cycles) * CYCLE_MS
        self._recording, self._folder = recording, folder
        self._moments: list[Moment] = []
        self._observer, self._tracer = Observer(), Tracer()
        self._reader: RecordsReader | None = None

    @property
    def line(self) -> LineText | None:
        return self._line.read_from if self._line else None

    @property
    def features(self) -> tuple[Feature, ...]:
        return self._line.features if self._line else ()

    def prepare(self, time_ms: int) -> None:
        for cycle in self._recording.cycles[len(self.samples) : time_ms // CYCLE_MS]:
            self._move_world(cycle)
            taken = None if self._reader else self._from_core(cycle)
            moment, sample = taken or self._from_records(cycle)
            outputs = self._world.outputs._replace(records=())
            self.entries += self._tracer.entries(cycle.time_ms, cycle.front_m, cycle.inputs, outputs)
            self.entries += _record_entries(cycle)
            self._moments.append(moment)
            self.samples.append(sample)

    def moment(self, time_ms: int) -> Moment:
        return self._moments[time_ms // CYCLE_MS - 1]

    def records(self) -> list[TraceEntry]:
        return [entry for cycle in self._recording.cycles for entry in _record_entries(cycle)]

    def recording(self) -> Recording:
        return self._recording

    def vehicle(self) -> Vehicle:
        named = VEHICLES.get(self.about.get("vehicle", ""), VEHICLES[DEFAULT_VEHICLE])
        return replace(named, configuration=self._recording.configuration)

    @cached_property
    def _line(self) -> Line | None:
        with collected_warnings():  # they are for the line's author
            return _line_of(self.about.get("line", ""), self._folder)

    @cached_property
    def _world(self) -> Simulation:
        world = Simulation(self.vehicle())
        if self._line:
            with suppress(InputError):
                self._line.trackside.install(world)
        return world

    def _move_world(self, cycle: Cycle) -> None:
        world, train = self._world, self._world.train
        for action in cycle.actions:
            if isinstance(action, _SCENERY):
                with suppress(InputError):  # a signal of a line that is gone
                    world.apply(action)
        train.set_signals(cycle.inputs.signals)
        train.position_m += cycle.front_m - train.front_m
        train.speed_mps = cycle.inputs.odometry.speed_mps
        world.now_ms, world.inputs = cycle.time_ms, cycle.inputs

    def _from_core(self, cycle: Cycle) -> tuple[Moment, Sample] | None:
        world, at = self._world, f"{cycle.time_ms / 1000} s"
        try:
            world.outputs = world.core.step(cycle.time_ms, cycle.inputs)
            agrees = _of_onboard(world.outputs.records) == _of_onboard(cycle.records)
            moment = self._observer.moment(world)
        except Exception:  # whatever today's core makes of these inputs, the records still tell the run
            agrees = False
        if not agrees:
            self.only_records_from_ms = cycle.time_ms
            self.warnings[:] = [
                f"Today's on-board differs from this recording at {at}. From there on you see what the "
                "stored juridical records say: mode, level, speeds, symbols, texts and brakes."
            ]
            return None
        if world.outputs.records != cycle.records and not self.warnings:
            self.warnings.append(
                f"Today's on-board differs from this recording at {at}, but only in which of the train's "
                "switches it records. You see the stored records, and a cab that agrees with them."
            )
        # Equal parts share their memory.
        if self._moments and moment.known.stored == (stored := self._moments[-1].known.stored):
            moment = moment._replace(known=moment.known._replace(stored=stored))
        return moment, sample_of(world, world.display)

    def _from_records(self, cycle: Cycle) -> tuple[Moment, Sample]:
        if self._reader is None:
            self._reader = RecordsReader(self._recording.configuration, format_1_layouts())
            for earlier in self._recording.cycles[: len(self.samples)]:
                self._reader.outputs(earlier)
        world, reader = self._world, self._reader
        world.outputs = outputs = reader.outputs(cycle)
        commands, train = outputs.commands, train_view(world)
        brakes = {"Emergency": commands.emergency_brake, "Service": commands.service_brake}
        reasons = tuple(
            Explanation(Topic.BRAKE, f"{name} brake commanded", "juridical records")
            for name, is_on in brakes.items()
            if is_on
        )
        nowhere = Location(0.0, 0.0, 0.0, 1, None, None)
        known = Inspection(
            reader.mode, reader.level, nowhere, False, None, _NO_VALUES, None, (), None, reasons, {}
        )
        onboard = OnboardView(commands, outputs.sounds, None)
        limits_kmh = reader.shown_value("V_PERM"), reader.shown_value("V_SBI")
        speed_mps = abs(train.speed_mps)
        sample = Sample(
            cycle.time_ms, cycle.front_m, speed_mps, 0.0, 0.0, *limits_kmh, *known[:2], bool(reasons)
        )
        return Moment(outputs.display, known, onboard, train, self._observer.track(world.track)), sample


def _of_onboard(records: tuple[bytes, ...]) -> list[bytes]:
    return [record for record in records if int.from_bytes(record[:1]) not in _TRAIN_INPUTS]


def _record_entries(cycle: Cycle) -> list[TraceEntry]:
    return [
        TraceEntry(cycle.time_ms, Interface.JRU, "O", record, cycle.front_m, layouts=format_1_layouts())
        for record in cycle.records
    ]


def _line_of(stored_path: str, folder: Path) -> Line | None:
    """The file where it was, or else a line of its name: a bundled one, or one beside the recording."""
    name = PureWindowsPath(stored_path)  # which knows both kinds of slash
    for path in (Path(stored_path), bundled_line_named(name.stem), folder / name.name):
        with suppress(InputError, OSError, ValueError):
            if path and path.is_file():
                return find_line(path)
    return None
