"""Virtual balise covers (3.15.9)."""

from typing import NamedTuple

from obu_core.inspection import Entry
from obu_core.interfaces import Topic
from obu_core.language import CURRENT_VERSION, Record
from obu_core.situation.situation import Situation
from obu_core.track.information import Information

_START_BYTES = 8  # the header, then 8 bits of NID_PACKET and 6 of NID_VBCMK (8.4.2.1)
_DAY_MS = 86_400_000
MAX_COVERS = 20  # as far as the driver sets them


class Cover(NamedTuple):
    country: int
    marker: int
    days: int
    set_ms: int

    @property
    def code(self) -> int:
        """As the driver enters and sees it (DMI 11.3.12)."""
        return self.marker + (self.country << 6) + (self.days << 16)


class Covers:
    def __init__(self, situation: Situation) -> None:
        self._situation = situation
        self._covers: dict[tuple[int, int], Cover] = {}

    @property
    def stored(self) -> list[Cover]:
        return [c for c in self._covers.values() if self._situation.now_ms - c.set_ms <= c.days * _DAY_MS]

    def order(self, info: Information) -> str:
        packet = info.record
        country, marker = packet["NID_C"], packet["NID_VBCMK"]
        if packet["Q_VBCO"]:
            self.set(country, marker, packet["T_VBC"])
            return f"marker {marker} of country {country} is covered for {packet['T_VBC']} days"
        self.remove(country, marker)
        return f"marker {marker} of country {country} is no longer covered"

    def set(self, country: int, marker: int, days: int) -> None:
        self._covers[country, marker] = Cover(country, marker, days, self._situation.now_ms)

    def remove(self, country: int, marker: int) -> None:
        self._covers.pop((country, marker), None)

    def hide(self, header: Record, telegram: bytes) -> bool:
        """3.15.9.3. The marker is read by itself, since the rest may be faulty."""
        if not self._covers:
            return False
        packet, marker = divmod(int.from_bytes(telegram[:_START_BYTES]) % 2**14, 2**6)
        marker_packet = 0 if header["M_VERSION"] >= CURRENT_VERSION else 200
        if len(telegram) < _START_BYTES or packet != marker_packet:
            return False
        country = header["NID_C"]
        if not any((cover.country, cover.marker) == (country, marker) for cover in self.stored):
            return False
        why = f"Telegram ignored: a virtual balise cover is set for marker {marker} of country {country}"
        self._situation.explain(Topic.REJECTED, why, "3.15.9.3")
        return True

    def check_country(self, country: int) -> None:
        """3.15.9.5 d"""
        self._covers = {key: cover for key, cover in self._covers.items() if cover.country == country}

    def entries(self) -> list[Entry]:
        return [Entry(f"marker {c.marker} of country {c.country}, for {c.days} days") for c in self.stored]
