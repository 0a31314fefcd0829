"""All presets, under their headings."""

from collections.abc import Mapping

from dmi_app.world.injection.presets import authority, in_the_world, on_train, orders, track
from dmi_app.world.injection.presets.preset import Preset

PRESETS: Mapping[str, tuple[Preset, ...]] = {
    "Restrictions": track.RESTRICTIONS,
    "Movement authority": authority.AUTHORITY,
    "Stops": authority.STOPS,
    "Texts": orders.TEXTS,
    "Modes": authority.MODE_AREAS,
    "Levels and radio": orders.LEVELS_AND_RADIO,
    "Track conditions": track.CONDITIONS,
    "Other orders": orders.OTHERS,
    "On the train": on_train.ON_TRAIN,
    "On the track": in_the_world.ON_THE_TRACK,
    "Weather": in_the_world.WEATHER,
}
