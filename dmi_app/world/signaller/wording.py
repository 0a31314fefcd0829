"""What is said in a call, in the set terms of Appendices C1 and C2."""

from dmi_app.words import Phrase, _, joined, km
from dmi_app.world.signaller.calls import Report, Saying, Utterance
from dmi_app.world.signaller.instructions import AUTHORITIES, Instruction, Order
from dmi_app.world.train.equipment import Device

SIGNAL_BOX = "Central"
_ALPHABET = (
    "Alpha Bravo Charlie Delta Echo Foxtrot Golf Hotel India Juliet Kilo Lima Mike November Oscar Papa "
    "Quebec Romeo Sierra Tango Uniform Victor Whisky X-ray Yankee Zulu"
)
_SPELT = {word[0]: word for word in _ALPHABET.split()}
_LONGEST_SPELT = 4  # a longer name is a word

TITLES = {
    Order.PASS_EOA: _("Pass an end of authority"),
    Order.GO_ON_AFTER_TRIP: _("Go on after a trip"),
    Order.STAND: _("Stay at a stand"),
    Order.REVOKE: _("An instruction is withdrawn"),
    Order.SPEED: _("Run at a restricted speed"),
    Order.ON_SIGHT: _("Run on sight"),
    Order.START: _("Start after preparing the train"),
    Order.PASS_CROSSING: _("Pass a faulty level crossing"),
    Order.POWER: _("Run with restricted power supply"),
}
BOX_NAMES = {
    "order": _("Instruction"),
    "train": _("Train"),
    "markers": _("May pass"),
    "from_m": _("At or from km"),
    "to_m": _("To km"),
    "speed_kmh": _("Highest speed"),
    "exempt": _("Exempt from running on sight"),
    "device": _("Power supply"),
    "revokes": _("Withdraws"),
    "identifier": _("Identifier"),
}
REPORTS = {
    Report.READY: _("I am ready to start."),
    Report.END_OF_AUTHORITY: _("I stand at a stop marker, or at my end of authority."),
    Report.TRIPPED: _("My train has been tripped."),
    Report.BALISE_ERROR: _("I have a balise read error."),
    Report.COMMUNICATION_ERROR: _("I have a communication error."),
    Report.RADIO_FAILURE: _("I get no radio connection."),
    Report.TRACKSIDE_MALFUNCTION: _("I have a trackside malfunction."),
    Report.LEVEL_TRANSITION_FAILED: _("The level transition has failed."),
    Report.ROUTE_UNSUITABLE: _("The route is unsuitable for my train."),
    Report.CROSSING_NOT_PROTECTED: _("A level crossing is not protected."),
    Report.RESTRICTION_MISSING: _("A speed restriction is missing from my display."),
    Report.SLIPPERY_RAIL: _("The rail is slippery."),
    Report.SHUNTING_REFUSED: _("Shunting was refused, or not answered."),
    Report.SHUNTING_OFFERED: _("I am offered Shunting, which I did not expect."),
    Report.TRAIN_REJECTED: _("My train has been rejected."),
    Report.TRAIN_DATA_CHANGED: _("My train data have changed."),
    Report.REVERSING: _("I am reversing, or have reversed."),
    Report.ONBOARD_FAILURE: _("My on-board has failed."),
    Report.DANGER: _("Mayday, mayday, mayday. There is a danger on the line."),
}
_CARRY_ON = _("Carry on as your display allows.")
_AFTER_RECEIVED = {
    Report.SHUNTING_REFUSED: _("Stay where you are while I look into it."),
    Report.SHUNTING_OFFERED: _("That is right: acknowledge it, and await my orders."),
    Report.TRAIN_REJECTED: _("Stay where you are while I look into it."),
    Report.LEVEL_TRANSITION_FAILED: _("At a stand, select the right level by hand."),
    Report.RESTRICTION_MISSING: _(
        "Keep to the restriction although it is not shown. I warn the other trains."
    ),
    Report.SLIPPERY_RAIL: _("I warn the other trains."),
    Report.REVERSING: _("The track behind you is clear. Call me whenever you have come to a stand."),
}
_PLAIN = {
    Saying.SAY_AGAIN: _("Say again. Over."),
    Saying.QUERY: _("That is not for my train, or not for where I am. Over."),
    Saying.HANG_UP: _("I call again. Out."),
    Saying.CORRECT: _("Correct. The instruction holds from now on. Out."),
    Saying.QUERY_UPHELD: _("You are right. Error during transmission."),
    Saying.QUERY_REFUTED: _("I have checked: it is for your train and your place. I say again."),
    Saying.SLIP_NOT_QUERIED: _(
        "Cancel procedure. The instruction named another train or marker, and you accepted it."
    ),
}
_LAST_WORDS = {
    Saying.WRONG_PLACE: _("That is not where I see you. Check your place, and call again."),
    Saying.NOT_SO: _("That does not agree with what I see. Check your display, and call again."),
    Saying.CALL_AT_A_STAND: _("Received. Bring your train to a stand, and call again."),
    Saying.ACKNOWLEDGE_THE_TRIP: _("Received. Acknowledge the trip once you stand, and call again."),
    Saying.WAIT: _("Received. I cannot let you go on yet. Stay where you are."),
    Saying.STILL_HOLDS: _("Received. The instruction on your desk still holds."),
    Saying.SIGNAL_IS_CLEAR: _("Received. Your signal shows proceed, so you need no instruction."),
}


def spoken(said: Utterance) -> Phrase:
    saying, train, instruction = said.saying, spelt(said.train), said.instruction
    greeting = _("Train $train, this is $box.", train=train, box=SIGNAL_BOX)
    number = instruction and instruction.order.value
    match saying:
        case Saying.CALL if said.report:
            who = _("This is train $train at $place.", train=train, place=km(said.place_m or 0.0, 1))
            return joined((who, REPORTS[said.report], _("Over.")))
        case Saying.PREPARE:
            return joined(
                (greeting, _("Prepare procedure: European Instruction $number. Over.", number=number))
            )
        case Saying.READY:
            return _("Ready for procedure: European Instruction $number. Over.", number=number)
        case Saying.DICTATE | Saying.READ_BACK if instruction:
            return joined((in_full(instruction), _("Over.")))
        case Saying.ERROR:
            boxes = joined((BOX_NAMES[box] for box in said.text.split()), ", ")
            return _("Error in: $boxes. I say again.", boxes=boxes)
        case Saying.UNKNOWN_TRAIN:
            return _(
                "This is $box. I have no train $train. Check your number, and call again. Out.",
                box=SIGNAL_BOX,
                train=train,
            )
        case Saying.TELL:
            return joined((greeting, said.text, _("Out.")))
        case Saying.RECEIVED:
            answer = _AFTER_RECEIVED.get(said.report or Report.READY, _CARRY_ON)
            return joined((greeting, _("Received."), answer, _("Out.")))
    return _PLAIN[saying] if saying in _PLAIN else joined((greeting, _LAST_WORDS[saying], _("Out.")))


def in_full(instruction: Instruction) -> Phrase:
    heading = _(
        "European Instruction $number, for train $train.",
        number=instruction.order.value,
        train=spelt(instruction.train),
    )
    identifier = _("Identifier $identifier.", identifier=spelt(instruction.identifier))
    return joined((heading, *orders(instruction), identifier))


def orders(instruction: Instruction) -> list[Phrase]:
    """What it tells the driver to do."""
    order, from_m, to_m = instruction.order, instruction.from_m, instruction.to_m
    start, end = ("…" if at_m is None else km(at_m, 1) for at_m in (from_m, to_m))
    speed = "…" if instruction.speed_kmh is None else instruction.speed_kmh
    match order:
        case Order.STAND:
            return [_("Stay at a stand where you are.")]
        case Order.REVOKE:
            return [_("Instruction $identifier is withdrawn.", identifier=spelt(instruction.revokes))]
        case Order.SPEED:
            return [_("Keep to $speed km/h from $start to $end.", speed=speed, start=start, end=end)]
        case Order.ON_SIGHT:
            return [_("Run on sight from $start to $end.", start=start, end=end)]
        case Order.POWER if instruction.device is Device.MAIN_SWITCH:
            return [_("Run with the main switch open from $start to $end.", start=start, end=end)]
        case Order.POWER:
            return [_("Run with the pantograph lowered from $start to $end.", start=start, end=end)]
        case Order.PASS_CROSSING:
            told = [
                _(
                    "You may pass the level crossing at $place if it is clear. Sound the horn before it.",
                    place=start,
                )
            ]
        case Order.GO_ON_AFTER_TRIP:
            told = [_("You may select Start, and go on.")]
        case Order.START:
            told = [_("You may start in Staff Responsible.")]
        case _:
            told = [] if from_m is None else [_("You may pass the end of authority at $place.", place=start)]
    told += [_("You may pass $marker.", marker=_marker(name)) for name in instruction.markers]
    if instruction.speed_kmh is not None:
        told.append(_("Keep to $speed km/h.", speed=speed))
    if order in AUTHORITIES and instruction.exempt:
        told.append(_("You are exempt from running on sight."))
    return told


def spelt(name: str) -> str:
    """Digit by digit, and in the phonetic alphabet. No line breaks in it."""
    return (
        "\N{NO-BREAK SPACE}".join(_SPELT.get(sign.upper(), sign) for sign in name if not sign.isspace())
        or "…"
    )


def _marker(name: str) -> str:
    has_letter = any(sign.isalpha() for sign in name)
    return f"{name} ({spelt(name)})" if has_letter and len(name) <= _LONGEST_SPELT else name
