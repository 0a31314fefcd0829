"""What the form holds when a trainer chooses an instruction."""

from dmi_app.world.signaller import decisions
from dmi_app.world.signaller.calls import Saying, Stage, Utterance
from dmi_app.world.signaller.instructions import AUTHORITIES, Instruction, Order
from dmi_app.world.simulation import Simulation
from dmi_app.world.train.equipment import Device

_AHEAD_M, _LONG_M = 1000.0, 500.0  # of a stretch
_STRETCH_KMH = 40


def proposal(order: Order, simulation: Simulation) -> Instruction:
    """The automatic signaller's, or else one for a stretch ahead. The identifier is left to the signaller."""
    now, signaller = simulation.situation, simulation.signaller
    exchange, from_m = signaller.exchange, round(now.train.front_m + _AHEAD_M, -2)
    stretch = Instruction(order, from_m=from_m, to_m=from_m + _LONG_M)
    if order in AUTHORITIES:
        instruction = decisions.authority(order, now, signaller.brief)
    elif order is Order.REVOKE:
        latest = exchange.held[-1].instruction.identifier if exchange.held else ""
        instruction = Instruction(order, revokes=latest)
    elif order is Order.PASS_CROSSING:
        ahead = (it for it in now.track.scenery.crossings if it.end_m >= now.train.front_m)
        crossing = now.open_crossing or next(ahead, None)
        instruction = decisions.over_crossing(crossing, signaller.brief) if crossing else Instruction(order)
    else:
        instruction = {
            Order.SPEED: stretch._replace(speed_kmh=_STRETCH_KMH),
            Order.ON_SIGHT: stretch,
            Order.POWER: stretch._replace(device=Device.PANTOGRAPH),
        }.get(order, Instruction(order))
    return instruction._replace(train=exchange.train)


def automatic_answer(simulation: Simulation) -> Instruction | Utterance | None:
    """To the call that waits for the trainer."""
    signaller = simulation.signaller
    exchange = signaller.exchange
    report = next((it.report for it in exchange.said if it.saying is Saying.CALL), None)
    if exchange.stage is not Stage.CALLED or report is None:
        return None
    answer = signaller.answer_to(report, simulation.situation)
    if isinstance(answer, Saying):
        return Utterance(simulation.now_ms, answer, exchange.train, report=report)
    return answer._replace(train=exchange.train)
