"""Presets for what happens on the train itself."""

from dataclasses import replace

from dmi_app.errors import InputError
from dmi_app.world.actions import SetSwitch, Switch
from dmi_app.world.injection.presets.preset import Injection, Preset, Wish
from dmi_app.world.injection.train_situation import Situation
from obu_core.interfaces import TrainDataChanged
from obu_core.terms import KMH

_LONGEST_TRAIN_M = 4095  # L_TRAIN


def _changed(situation: Situation, wish: Wish, needs_validation: bool = False) -> Injection:
    if not (0 < wish.distance_m <= _LONGEST_TRAIN_M and wish.speed_kmh):
        raise InputError(f"A train is 1 to {_LONGEST_TRAIN_M} m long, and its maximum speed is above 0")
    train = situation.known.train or situation.simulation.train.vehicle.data
    train = replace(train, length_m=float(wish.distance_m), max_speed_mps=wish.speed_kmh * KMH)
    return Injection(None, (TrainDataChanged(train, needs_validation),))


_LENGTH, _SPEED = ("Train length", 300), ("Maximum speed", 80)

ON_TRAIN = (
    Preset(
        "Train data changed",
        "The train itself reports another length and maximum speed.",
        _changed,
        _LENGTH,
        _SPEED,
    ),
    Preset(
        "Train data changed, to validate",
        "The same, but the train is brought to a stand and the driver must validate the data.",
        lambda situation, wish: _changed(situation, wish, needs_validation=True),
        _LENGTH,
        _SPEED,
    ),
    Preset(
        "Train integrity lost",
        "The monitoring device finds the train parted, and the RBC is told.",
        lambda *_: Injection(None, (SetSwitch(Switch.INTEGRITY, False),)),
    ),
    Preset(
        "Train integrity confirmed",
        "The monitoring device finds the train complete.",
        lambda *_: Injection(None, (SetSwitch(Switch.INTEGRITY, True),)),
    ),
)
