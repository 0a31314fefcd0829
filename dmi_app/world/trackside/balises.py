"""Balise groups and Euroloops as they lie on the track, and how a group is made from packets."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from obu_core.data_classes import frozen
from obu_core.language import (
    BALISE_USER_BITS,
    CURRENT_VERSION,
    LanguageError,
    Packet,
    balise_telegram,
    encode,
)

BALISE_SPACING_M = 3.0
LARGEST_GROUP = 8
_PACKET_BITS = BALISE_USER_BITS - 50 - 8  # without the header and packet 255 (8.4.2.1)
_FITS_ANY_MESSAGE = 255  # M_MCOUNT


@frozen
class Balise:
    offset_m: float  # along the track, from the location of its group
    data: bytes  # empty: it is detected, but cannot be read


@frozen
class BaliseGroup:
    """`balises` stand in the order of N_PIG, and `location_m` is that of N_PIG 0."""

    country: int
    number: int
    location_m: float
    balises: tuple[Balise, ...]
    orientation: int = 1  # +1 if its nominal direction is towards greater positions, else -1

    @property
    def identity(self) -> tuple[int, int]:
        return self.country, self.number

    def without(self, index: int) -> "BaliseGroup":
        """The group with one balise missing."""
        return replace(self, balises=self.balises[:index] + self.balises[index + 1 :])

    def corrupted(self, index: int) -> "BaliseGroup":
        """The group with one balise that cannot be read."""
        broken = Balise(self.balises[index].offset_m, b"")
        return replace(self, balises=(*self.balises[:index], broken, *self.balises[index + 1 :]))


@frozen
class Loop:
    number: int
    start_m: float
    end_m: float
    data: bytes


def group_of_telegrams(
    country: int, number: int, location_m: float, telegrams: Iterable[bytes], orientation: int = 1
) -> BaliseGroup:
    balises = (Balise(index * BALISE_SPACING_M * orientation, data) for index, data in enumerate(telegrams))
    return BaliseGroup(country, number, location_m, tuple(balises), orientation)


def balise_group(
    country: int,
    number: int,
    location_m: float,
    packets: Iterable[Packet] = (),
    *,
    size: int = 2,
    orientation: int = 1,
    copies: int = 1,
    header: Mapping[str, int] | None = None,
) -> BaliseGroup:
    """A linked group of at least `size` balises, or as many as the packets need.

    With `copies` 2 each balise is followed by its duplicate. `header` overrides variables such as Q_LINK.
    """
    loads = _fill_balises(packets)
    loads += [[]] * (-(-size // copies) - len(loads))
    total = len(loads) * copies
    if total > LARGEST_GROUP:
        raise LanguageError(f"the packets need {total} balises, and a group has {LARGEST_GROUP} at most")
    common = {"M_VERSION": CURRENT_VERSION, "N_TOTAL": total - 1, "M_MCOUNT": _FITS_ANY_MESSAGE}
    common |= {"NID_C": country, "NID_BG": number, "Q_LINK": 1}
    telegrams = []
    for index in range(total):
        own = {"N_PIG": index, "M_DUP": 1 + index % 2 if copies > 1 else 0}
        telegrams.append(encode(balise_telegram({**common, **own, **(header or {})}, loads[index // copies])))
    return group_of_telegrams(country, number, location_m, telegrams, orientation)


def balises_needed(packets: Iterable[Packet]) -> int:
    return len(_fill_balises(packets))


def _fill_balises(packets: Iterable[Packet]) -> list[Sequence[Packet]]:
    """In their order, and never split between two balises (8.4.2.2)."""
    loads: list[list[Packet]] = [[]]
    free = _PACKET_BITS
    for packet in packets:
        variables = packet.variables
        bits = sum([variables[name].bits for name, _ in packet.fields])
        if bits > _PACKET_BITS:
            raise LanguageError(f"packet {packet.number} has {bits} bits, and a balise holds {_PACKET_BITS}")
        if bits > free:
            loads.append([])
            free = _PACKET_BITS
        loads[-1].append(packet)
        free -= bits
    return list(loads)
