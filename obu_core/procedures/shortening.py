"""The RBC asks whether the MA may be shortened (3.8.6)."""

from obu_core.position.origin import Rejected
from obu_core.procedures.supervised_track import SupervisedTrack
from obu_core.radio.sessions import Sessions
from obu_core.track.authority import AuthorityKeeper
from obu_core.track.information import Information
from obu_core.track.movement_authority import read_authority

_GRANTED, _REJECTED = 137, 138


class Shortening:
    def __init__(
        self, authority: AuthorityKeeper, sessions: Sessions, supervised_track: SupervisedTrack
    ) -> None:
        self._authority, self._sessions, self._supervised_track = authority, sessions, supervised_track

    def consider(self, info: Information) -> str:
        """Message 9."""
        answer = {"T_TRAIN_REF": info.record["T_TRAIN"]}
        if not self._supervised_track.is_before_indication(read_authority(info)):
            self._sessions.tell_supervising_rbc(_REJECTED, answer)
            raise Rejected("the train is already past the indication limit of the shorter MA", "3.8.6.1 b")
        self._sessions.tell_supervising_rbc(_GRANTED, answer)
        return self._authority.store(info)
