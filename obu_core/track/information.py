"""One piece of trackside information on its way through the filters."""

from collections.abc import Mapping
from dataclasses import field

from obu_core.data_classes import frozen
from obu_core.language import Packet, Record
from obu_core.position.origin import Origin, group_identities
from obu_core.position.train_position import GroupId
from obu_core.track.kinds import Kind

_NOW = 32767  # D_LEVELTR


@frozen
class Information:
    kind: Kind
    record: Record  # a packet, or the message where that itself is the information
    origin: Origin
    together: Mapping[int, Packet] = field(default_factory=dict)  # by number: what came with it

    @property
    def is_trip_order(self) -> bool:
        """For a level 1 MA."""
        return self.record.get("V_MAIN") == 0

    @property
    def is_immediate(self) -> bool:
        """For level and RBC transition orders. No distance from a reference ahead is an announcement."""
        if self.record.get("D_LEVELTR") == _NOW:
            return True
        origin = self.origin
        reference_ahead = origin.infill_group is not None or origin.shift_m * origin.heading > 0
        return not reference_ahead and self.record.get("D_LEVELTR", self.record.get("D_RBCTR", 0)) == 0


def listed_groups(packet: Packet | None, country: int) -> frozenset[GroupId] | None:
    """Packet 49 or 63. Without one, every group may be passed."""
    return None if packet is None else frozenset(group_identities(packet.rows("groups"), country))
