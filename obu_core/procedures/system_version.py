"""The system version that the on-board operates (3.17.2)."""

from obu_core.baseline.radio import RadioRules
from obu_core.interfaces import Topic
from obu_core.language import is_supported
from obu_core.phrases import version_name
from obu_core.position.origin import Rejected
from obu_core.procedures.events import VersionChanged
from obu_core.procedures.handover import Handover
from obu_core.radio.events import SessionEstablished
from obu_core.radio.sessions import Sessions
from obu_core.situation.events import Events
from obu_core.situation.situation import Situation
from obu_core.terms import RADIO_LEVELS, major
from obu_core.track.events import CountryEntered
from obu_core.track.information import Information


class SystemVersion:
    def __init__(
        self, situation: Situation, sessions: Sessions, handover: Handover, rules: RadioRules, events: Events
    ) -> None:
        self._rules = rules
        self._situation, self._sessions, self._handover, self._events = situation, sessions, handover, events

    def note_trackside(self, version: int) -> None:
        if major(version) > major(self._situation.version) and self._of_rbc() is None:
            self._operate(version, "the trackside uses it", "3.17.2.3")

    def restart_from(self, version: int) -> None:
        if self._of_rbc() is None:
            self._operate(version, "the train has entered another country", "3.17.2.6")

    def on_country_entered(self, event: CountryEntered) -> None:
        self.restart_from(event.version)

    def order(self, info: Information) -> str:
        """Packet 2."""
        version = info.record["M_VERSION"]
        if not is_supported(version):
            raise Rejected(f"version {version_name(version)} is not supported", "3.17.2.7")
        if self._of_rbc() is not None:
            raise Rejected("the version of the RBC takes precedence", "3.17.2.8")
        self._operate(version, "a balise group has ordered it", "3.17.2.5")
        return f"version {version_name(version)}"

    def follow_rbc(self) -> None:
        if (version := self._of_rbc()) is not None:
            self._operate(version, "the RBC uses it", "3.17.2.8")

    def on_session_established(self, event: SessionEstablished) -> None:
        if event.session.peer.infill_unit:
            self.note_trackside(event.session.version)
        else:
            self.follow_rbc()

    def _of_rbc(self) -> int | None:
        crossing = self._handover.crossing
        session = self._sessions.find(crossing.accepting if crossing else self._sessions.supervising)
        in_force = self._situation.level in RADIO_LEVELS
        return session.version if session and session.established and in_force else None

    def _operate(self, version: int, why: str, clause: str) -> None:
        version = min(self._rules.operated_versions.get(major(version), version), self._rules.system_version)
        if version != self._situation.version:
            self._situation.operate_version(version)
            text = f"System version {version_name(version)} is operated: {why}"
            self._situation.explain(Topic.PROCEDURE, text, clause)
            self._events.publish(VersionChanged())
