"""The four sounds (DMI chapter 14) and the horn. Without audio, or its libraries, it stays silent."""

from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import QLoggingCategory, QObject, QUrl, qInstallMessageHandler

from dmi_app.paths import RESOURCES
from obu_core.screen import Sound

if TYPE_CHECKING:
    from PySide6.QtMultimedia import QSoundEffect

CLICK, HORN = "click", "horn"
_WARNING = "warning"
_LOUDEST = 9


class Speaker(QObject):
    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.volume = 5
        self._warning = False

    @cached_property
    def _effects(self) -> dict[str, "QSoundEffect"]:
        """Loaded at the first sound, as QtMultimedia is slow to start."""
        QLoggingCategory.setFilterRules("qt.multimedia*=false")
        # Qt warns of each sound system that it tries in vain, outside those categories too.
        handler = qInstallMessageHandler(lambda *_: None)
        try:
            return self._load()
        except ImportError:
            return {}
        finally:
            qInstallMessageHandler(handler)

    def _load(self) -> dict[str, "QSoundEffect"]:
        from PySide6.QtMultimedia import QMediaDevices, QSoundEffect

        if QMediaDevices.defaultAudioOutput().isNull():
            return {}
        effects = {name: QSoundEffect(self) for name in (CLICK, HORN, _WARNING, *Sound)}
        for name, effect in effects.items():
            effect.setSource(QUrl.fromLocalFile(RESOURCES / "sounds" / f"{name}.wav"))
        for lasting in (HORN, _WARNING):
            effects[lasting].setLoopCount(QSoundEffect.Loop.Infinite.value)
        return effects

    def play(self, name: str) -> None:
        if effect := self._effects.get(name):
            effect.setVolume((self.volume / _LOUDEST) ** 2)  # loudness is not linear in amplitude
            effect.play()

    def stop(self, name: str) -> None:
        if effect := self._effects.get(name):
            effect.stop()

    def set_warning(self, sounding: bool) -> None:
        if sounding != self._warning:
            self._warning = sounding
            (self.play if sounding else self.stop)(_WARNING)
