"""The RBC asks whether the MA may be shortened (3.8.6)."""

from obu_core.part import Part
from obu_core.position.origin import Rejected
from obu_core.track.information import Information
from obu_core.track.movement_authority import read_authority

_GRANTED, _REJECTED = 137, 138


class Shortening(Part):
    def consider(self, info: Information) -> str:
        """Message 9."""
        core = self.core
        proposed = read_authority(info)
        answer = {"T_TRAIN_REF": info.record["T_TRAIN"]}
        if not core.supervised_track.plan_with(proposed).is_before_indication(core.driving.state()):
            core.sessions.tell_supervising_rbc(_REJECTED, answer)
            raise Rejected("the train is already past the indication limit of the shorter MA", "3.8.6.1 b")
        core.sessions.tell_supervising_rbc(_GRANTED, answer)
        return core.authority.store(info)
