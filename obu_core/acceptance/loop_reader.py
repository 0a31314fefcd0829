"""Checks each Euroloop message (3.9.2) before its information is filtered."""

from obu_core.acceptance.unpacking import unpack_telegrams
from obu_core.interfaces import LoopMessage, Topic
from obu_core.language import LanguageError, Medium, consistency_error, decode_loop, is_supported
from obu_core.part import Part
from obu_core.position.origin import Origin


class LoopReader(Part):
    def receive(self, event: LoopMessage) -> None:
        core, loop = self.core, self.core.infill.loop
        core.recorder.loop_message(event.data)
        try:
            message = decode_loop(event.data)
        except LanguageError as error:
            core.situation.explain(Topic.REJECTED, f"Loop message rejected: {error}", "3.16.1.1")
            return
        identity, version = (message["NID_C"], message["NID_LOOP"]), message["M_VERSION"]
        if not is_supported(version):
            core.situation.explain(
                Topic.REJECTED, "Loop message rejected: its version is not supported", "3.17.3.6"
            )
        elif (problem := consistency_error(message)) is not None:
            core.situation.explain(Topic.REJECTED, f"Loop message rejected: {problem}", "3.16.1.1")
        elif loop is None or loop.identity != identity:
            why = f"Loop message rejected: loop {identity[0]}/{identity[1]} was not announced"
            core.situation.explain(Topic.REJECTED, why, "3.9.2.6")
        else:
            if core.national.is_foreign(identity[0]):
                core.version.restart_from(version)
            core.version.note_trackside(version)
            origin = Origin(
                Medium.LOOP, identity[0], core.situation.now_ms, version, loop_nominal=loop.nominal
            )
            core.acceptance.evaluate(unpack_telegrams(core, [message], origin))
