"""A balise group as linking announces it (3.4.4.2), and how it is read from packet 5."""

from enum import IntEnum
from typing import NamedTuple

from obu_core.language import Record
from obu_core.phrases import group_name
from obu_core.position.origin import Origin, group_identities
from obu_core.position.place import Reference
from obu_core.position.train_position import GroupId

_UNKNOWN_GROUP = 16383  # announces repositioning (3.4.4.2.2)


class LinkReaction(IntEnum):
    TRAIN_TRIP = 0
    SERVICE_BRAKE = 1
    NO_REACTION = 2

    @property
    def words(self) -> str:
        return self.name.lower().replace("_", " ")


class Link(NamedTuple):
    identity: GroupId
    location_m: float
    earliest_m: float  # the first possible location
    accuracy_m: float
    nominal: int  # +1 if it is to be passed in its nominal direction, else -1
    reaction: LinkReaction
    reference: Reference  # an unlinked group has its own confidence interval (3.6.4.7.1)

    @property
    def first_m(self) -> float:
        """Where the max safe antenna position opens the window."""
        return self.earliest_m + self.reference.narrower_m

    @property
    def last_m(self) -> float:
        """Where the min safe antenna position closes it."""
        return self.location_m + self.accuracy_m - self.reference.narrower_m

    @property
    def repositions(self) -> bool:
        return self.identity[1] == _UNKNOWN_GROUP

    def moved(self, distance_m: float) -> "Link":
        """Its distance counts from the group before it, wherever that turns out to be (3.6.3.2.6 b)."""
        return self._replace(location_m=self.location_m + distance_m, earliest_m=self.earliest_m + distance_m)

    def __str__(self) -> str:
        return "the repositioning balise group" if self.repositions else group_name(self.identity)


def read_links(packet: Record, origin: Origin) -> list[Link]:
    links, distance_m, reference = [], 0.0, origin.place(0).reference
    location_m = origin.at(distance_m)
    rows = packet.rows("links")
    for row, identity in zip(rows, group_identities(rows, origin.country), strict=True):
        previous_m = location_m
        distance_m += row.distance_m("D_LINK")
        location_m, accuracy_m = origin.at(distance_m), float(row["Q_LOCACC"])
        first_m = previous_m if identity[1] == _UNKNOWN_GROUP else location_m - accuracy_m  # 3.4.4.4.4
        nominal = 1 if row["Q_LINKORIENTATION"] else -1
        reaction = LinkReaction(row["Q_LINKREACTION"])
        links.append(Link(identity, location_m, first_m, accuracy_m, nominal, reaction, reference))
    return links
