"""What the stored trackside data tell the floors above."""

from typing import NamedTuple

from obu_core.language import Record
from obu_core.position.place import Place
from obu_core.track.information import Information


class AuthorityReceived(NamedTuple):
    info: Information


class AuthorityShortened(NamedTuple):
    """What lies beyond the place is to be deleted (A.3.4.1.3)."""

    place: Place
    keeps_linking: bool = False


class DescriptionLost(NamedTuple):
    """The on-board itself has withdrawn the MA, and deleted track description with it."""


class CountryEntered(NamedTuple):
    """The National Values were those of another one."""

    version: int  # of the balise group


class RadioHoleLeft(NamedTuple):
    """By the front end."""


class TextShown(NamedTuple):
    packet: Record


class TextAcknowledged(NamedTuple):
    packet: Record


class TextRemoved(NamedTuple):
    packet: Record
