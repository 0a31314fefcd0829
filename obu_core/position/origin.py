"""Where a message came from, and the balise groups that it counts from."""

from collections.abc import Iterable, Iterator

from obu_core.data_classes import frozen
from obu_core.interfaces import Peer
from obu_core.language import Medium, Record
from obu_core.position.place import Place
from obu_core.position.train_position import Group, GroupId


class Rejected(Exception):
    """Raised by a filter or a handler before it has changed anything."""

    def __init__(self, why: str, clause: str) -> None:
        super().__init__(why, clause)
        self.why, self.clause = why, clause


@frozen
class Origin:
    """Where and when a message came from, and what its distances are counted from (3.6.2)."""

    medium: Medium
    country: int
    time_ms: int  # its time stamp, or when the first balise was passed
    version: int
    group: Group | None = None
    heading: int = 1  # the direction on the axis that the information must be valid for
    peer: Peer | None = None
    min_front_m: float = 0.0  # where the train was when a radio message came
    shift_m: float = 0.0  # 3.6.3.2.5
    loop_nominal: int = 0
    infill_group: GroupId | None = None
    infill_m: float | None = None  # its location, once the filter has looked it up in the linking

    @property
    def nominal(self) -> int:
        return self.group.nominal if self.group is not None else self.loop_nominal

    def reference(self) -> Group:
        if self.group is None:
            raise Rejected("it refers to a balise group whose location is not known", "3.6.2.2.2")
        return self.group

    def place(self, distance_m: float) -> Place:
        """At this distance from the reference."""
        start = self.reference().place(self.shift_m) if self.infill_m is None else Place(self.infill_m)
        return start.plus(self.heading * distance_m)

    def at(self, distance_m: float) -> float:
        return self.place(distance_m).m


def group_identities(rows: Iterable[Record], country: int) -> Iterator[GroupId]:
    """A country holds until the next one is named (7.5.1.121)."""
    for row in rows:
        country = row["NID_C"] if row["Q_NEWCOUNTRY"] else country
        yield country, row["NID_BG"]
