"""What lies on the desk, as a value."""

from typing import NamedTuple

from dmi_app.world.signaller.calls import Stage, Utterance
from dmi_app.world.signaller.instructions import Instruction
from dmi_app.world.simulation import Simulation
from obu_core.train import TrainData


class Pile(NamedTuple):
    words: Utterance | None = None  # the signaller's latest
    instructions: tuple[Instruction, ...] = ()
    train: str = ""  # the running number, at the head of the sheet
    data: TrainData | None = None  # unless the sheet is folded
    marker: str = ""  # the next one: from afar, or from right beside it, the view does not show its name


def pile_of(simulation: Simulation, *, on_the_phone: bool, with_words: bool, with_sheet: bool) -> Pile:
    """Whoever is on the phone has at hand what an instruction must be checked against."""
    exchange = simulation.signaller.exchange
    is_waiting = exchange.stage in (Stage.OFFERED, Stage.DICTATED)
    has_words = exchange.said and not on_the_phone and (is_waiting or with_words)
    names_markers = exchange.stage is Stage.DICTATED and exchange.dictated and exchange.dictated.markers
    ahead = simulation.situation.ahead if on_the_phone and names_markers else []
    return Pile(
        exchange.said[-1] if has_words else None,
        tuple(held.instruction for held in exchange.held),
        exchange.train if with_sheet or on_the_phone else "",
        simulation.train.sheet if with_sheet else None,
        next((point.name for point in ahead if point.bars_the_way), ""),
    )
