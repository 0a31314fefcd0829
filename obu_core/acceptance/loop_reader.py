"""Checks each Euroloop message (3.9.2) before its information is filtered."""

from obu_core.acceptance.filter import Acceptance
from obu_core.acceptance.unpacking import Unpacker
from obu_core.baseline.radio import RadioRules
from obu_core.interfaces import LoopMessage, Topic
from obu_core.language import LanguageError, Medium, consistency_error, decode_loop, is_supported
from obu_core.position.origin import Origin
from obu_core.procedures.infill import Infill
from obu_core.procedures.system_version import SystemVersion
from obu_core.situation.situation import Situation
from obu_core.track.national import NationalValueKeeper


class LoopReader:
    def __init__(
        self,
        situation: Situation,
        national: NationalValueKeeper,
        infill: Infill,
        version: SystemVersion,
        acceptance: Acceptance,
        unpacker: Unpacker,
        rules: RadioRules,
    ) -> None:
        self._situation, self._national, self._infill, self._version = situation, national, infill, version
        self._acceptance, self._unpacker, self._rules = acceptance, unpacker, rules

    def receive(self, event: LoopMessage) -> None:
        try:
            message = decode_loop(event.data, self._rules.system_version)
        except LanguageError as error:
            self._reject(str(error), "3.16.1.1")
            return
        country, version, loop = message["NID_C"], message["M_VERSION"], self._infill.loop
        if not is_supported(version):
            self._reject("its version is not supported", "3.17.3.6")
        elif (problem := consistency_error(message)) is not None:
            self._reject(problem, "3.16.1.1")
        elif loop is None or loop.identity != (country, message["NID_LOOP"]):
            self._reject(f"loop {country}/{message['NID_LOOP']} was not announced", "3.9.2.6")
        else:
            if self._national.is_foreign(country):
                self._version.restart_from(version)
            self._version.note_trackside(version)
            origin = Origin(Medium.LOOP, country, self._situation.now_ms, version, loop_nominal=loop.nominal)
            self._acceptance.evaluate(self._unpacker.of_telegrams([message], origin))

    def _reject(self, why: str, clause: str) -> None:
        self._situation.explain(Topic.REJECTED, f"Loop message rejected: {why}", clause)
