"""The mode that the driver is offered after Start: SR, UN or SN (5.4.3.2 S22 to S24)."""

from obu_core.situation.acknowledgements import Acknowledgements, ModeRequest
from obu_core.situation.mode_conditions import ModeConditions
from obu_core.terms import Mode

_ACKNOWLEDGED = {Mode.UN: 60, Mode.SN: 58, Mode.SR: 8}


class ModeProposal:
    def __init__(self, mode_conditions: ModeConditions, acknowledgements: Acknowledgements) -> None:
        self._mode_conditions, self._acknowledgements = mode_conditions, acknowledgements
        self._mode: Mode | None = None

    def propose(self, mode: Mode) -> None:
        if mode is not self._mode:
            self.withdraw()
            self._mode = mode
            self._acknowledgements.request(ModeRequest(mode))

    def withdraw(self) -> None:
        if self._mode is not None:
            self._acknowledgements.withdraw(ModeRequest(self._mode))
            self._mode = None

    def acknowledge(self, mode: Mode) -> None:
        self._mode = None
        self._mode_conditions.fulfil(_ACKNOWLEDGED[mode], "the driver has acknowledged the proposed mode")
