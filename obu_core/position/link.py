"""A balise group as linking announces it (3.4.4.2), and how it is read from packet 5."""

from enum import IntEnum
from typing import NamedTuple

from obu_core.acceptance.information import Information, group_identities
from obu_core.phrases import group_name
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
    first_m: float  # the first possible location
    accuracy_m: float
    nominal: int  # +1 if it is to be passed in its nominal direction, else -1
    reaction: LinkReaction

    @property
    def last_m(self) -> float:
        return self.location_m + self.accuracy_m

    @property
    def repositions(self) -> bool:
        return self.identity[1] == _UNKNOWN_GROUP

    def moved(self, distance_m: float) -> "Link":
        """Its distance counts from the group before it, wherever that turns out to be (3.6.3.2.6 b)."""
        return self._replace(location_m=self.location_m + distance_m, first_m=self.first_m + distance_m)

    def __str__(self) -> str:
        return "the repositioning balise group" if self.repositions else group_name(self.identity)


def read_links(info: Information) -> list[Link]:
    links, distance_m = [], 0.0
    rows = info.record.rows("links")
    for row, identity in zip(rows, group_identities(rows, info.origin.country), strict=True):
        previous_m = info.origin.at(distance_m)
        distance_m += row.distance_m("D_LINK")
        location_m, accuracy_m = info.origin.at(distance_m), float(row["Q_LOCACC"])
        first_m = previous_m if identity[1] == _UNKNOWN_GROUP else location_m - accuracy_m  # 3.4.4.4.4
        nominal = 1 if row["Q_LINKORIENTATION"] else -1
        links.append(
            Link(identity, location_m, first_m, accuracy_m, nominal, LinkReaction(row["Q_LINKREACTION"]))
        )
    return links
