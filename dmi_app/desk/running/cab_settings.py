"""The language, volume and brightness that the user has set in the cab. Each new run begins with them.

A real on-board keeps them without power (DMI 5.2.2.2, 5.2.3.2; SRS 4.10.1.3). Here every run has a new
on-board, so they are kept by the desk, and reach each on-board in its configuration. The language is also
that of the whole window.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from dmi_app.desk.widgets.language import LANGUAGE, offered_languages
from dmi_app.world.simulation import Simulation
from obu_core.configuration import Configuration
from obu_core.controls import Field
from obu_core.interfaces import Enter
from obu_core.onboard import Onboard
from obu_core.screen import Settings


class CabSettings:
    def __init__(self) -> None:
        self.chosen = Settings()

    def restore(self, stored: Mapping[str, object]) -> None:
        """A value that the on-board would refuse gives way to the default, and the others are kept."""
        self.chosen = Settings()
        for name in Settings._fields:
            self._choose(name, stored.get(name))

    def take(self, entry: Enter) -> None:
        for field, value in entry.values:
            if field is Field.LANGUAGE:
                self._choose("language", dict(_languages()).get(value))
                LANGUAGE.choose(self.chosen.language)
            elif field in (Field.VOLUME, Field.BRIGHTNESS):
                self._choose(field.value, int(value))

    def fit(self, cold: Simulation) -> None:
        """Before its first cycle. A recording then holds them too, as part of the configuration."""
        vehicle = cold.train.vehicle
        fitted, languages = vehicle.configuration, _languages()
        # The train of a recording that is driven on may have a language that this computer lacks.
        languages += tuple(
            (name, code)
            for name, code in fitted.languages
            if name not in dict(languages) and code not in offered_languages()
        )
        if (fitted.settings, fitted.languages) != (self.chosen, languages):
            configuration = replace(fitted, settings=self.chosen, languages=languages)
            cold.train.vehicle = replace(vehicle, configuration=configuration)
            cold.core = Onboard(configuration)

    def _choose(self, name: str, value: object) -> None:
        with suppress(ValueError):
            settings = Settings(**{**self.chosen._asdict(), name: value})
            self.chosen = Configuration(settings=settings, languages=_languages()).settings


def _languages() -> tuple[tuple[str, str], ...]:
    return tuple((name, code) for code, name in offered_languages().items())
