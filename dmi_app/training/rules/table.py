"""The harmonised operating rules as we read them (TSI OPE, Regulation (EU) 2019/773).

A plain number is a section of its Appendix A; B2, C1 and C2 are appendices of their own.
"""

from enum import StrEnum, auto
from typing import NamedTuple

from dmi_app.words import Phrase, _


class Key(StrEnum):
    """Stored in class records: add to them, but rename none."""

    STOP_MARKER = auto()
    END_OF_AUTHORITY = auto()
    SPEED_BOARD = auto()
    RUNNING_NUMBER = auto()
    SHUNTING_REFUSED = auto()
    TRAIN_DATA = auto()
    STAFF_RESPONSIBLE = auto()
    TRACK_AHEAD_FREE = auto()
    PANTOGRAPH = auto()
    MAIN_SWITCH = auto()
    NON_STOPPING = auto()
    AIR_INTAKE = auto()
    HORN = auto()
    SLIPPERY_RAIL = auto()
    STAND = auto()
    SAFE_AREA = auto()
    REVERSING = auto()
    RUNAWAY = auto()
    ROUTE_UNSUITABLE = auto()
    OVERRIDE = auto()
    UNEXPECTED_START = auto()
    AFTER_TRIP = auto()
    TRACKSIDE_MALFUNCTION = auto()
    CROSSING = auto()
    BALISE_ERROR = auto()
    LEVEL_TRANSITION = auto()
    COMMUNICATION_ERROR = auto()
    RADIO_FAILURE = auto()
    ONBOARD_FAILURE = auto()
    ON_SIGHT = auto()
    COLLISION = auto()
    OWN_BRAKE = auto()
    CALL_ANSWERED = auto()
    INSTRUCTED_SPEED = auto()
    INSTRUCTION_CHECKED = auto()
    WRITTEN_AT_A_STAND = auto()
    # Measured against a lesson's limits
    OVERSPEED = auto()
    INTERVENTION = auto()
    ACKNOWLEDGEMENT = auto()
    STOP = auto()
    WRONG_ACTION = auto()
    TASK = auto()


class Rule(NamedTuple):
    number: str  # empty for what only a lesson asks
    title: Phrase
    watched: str  # for the manual
    asks: Phrase
    instead: Phrase

    @property
    def name(self) -> Phrase:
        return _("Rule $number: $title", number=self.number, title=self.title) if self.number else self.title


_UNREPORTED = (
    "The train sets off again or runs on for 2 km and 1 min, 5 min pass, or the lesson ends, without the call"
)

# fmt: off
RULES = {
    Key.STOP_MARKER: Rule(
        "5.1", _("Stop markers"),
        "In SR, UN or SN the front passes a stop marker, or a signal at stop, that no instruction names",
        _("Without a movement authority you stop at every stop marker, unless Instruction 1 or 7 names it."),
        _("Stop before the marker and call the signaller. "
          "Compare its name with the instruction on your desk.")),
    Key.END_OF_AUTHORITY: Rule(
        "5.1", _("End of authority"),
        "The train is tripped at an end of authority that the display has shown for 15 s",
        _("You stop before the end of your authority. "
          "Below the release speed the on-board leaves that to you."),
        _("Brake early, creep for the last 100 m, and stop with the signal or marker still in view.")),
    Key.SPEED_BOARD: Rule(
        "5.1", _("Speed boards"),
        "The train is over the speed of a board, and the display does not warn of it",
        _("Boards by the line bind you too. Where a board and the display differ, the lower speed holds."),
        _("Keep looking out. Brake for the board, and report it if the display does not show "
          "the restriction.")),
    Key.RUNNING_NUMBER: Rule(
        "6.1", _("Train running number"),
        "Start is selected, or the train moves, with a number that is not the one on its sheet",
        _("You enter the running number of your train, as the signaller knows you by it."),
        _("Read the number from the train's sheet. Correct it in the Main window before you select Start.")),
    Key.SHUNTING_REFUSED: Rule(
        "6.3", _("Shunting refused"), _UNREPORTED,
        _("When shunting is refused, or the request fails, you tell the signaller."),
        _("Stay at a stand, and call before you try anything else.")),
    Key.TRAIN_DATA: Rule(
        "6.4", _("Train data"),
        "Train data are validated that differ from the train's sheet",
        _("The data that you validate must describe your train. The braking curves are built on them."),
        _("Compare each field with the train's sheet, also those that the on-board proposes.")),
    Key.STAFF_RESPONSIBLE: Rule(
        "6.14", _("Authority for Staff Responsible"),
        "SR is acknowledged without an instruction, and without a signal at proceed ahead",
        _("You need an authority before you acknowledge Staff Responsible: a signal at proceed, "
          "or Instruction 7."),
        _("Leave the symbol flashing. "
          "Call the signaller, take down Instruction 7, and acknowledge only then.")),
    Key.TRACK_AHEAD_FREE: Rule(
        "6.19", _("Track ahead free"),
        "It is confirmed while something stands before the next signal or marker, or while fog hides that",
        _("You confirm only if you can see that the track is free up to the next signal or marker."),
        _("Draw up until you see the marker and all the track before it. If in doubt, do not confirm.")),
    Key.PANTOGRAPH: Rule(
        "6.20", _("Pantograph"),
        "It is raised in a section for a lowered one, or in the stretch of an Instruction 9",
        _("The pantograph is lowered before such a section, and stays down until the section ends."),
        _("Lower it (P) as soon as the symbol or the board tells you, and coast through.")),
    Key.MAIN_SWITCH: Rule(
        "6.22", _("Main switch"),
        "It is closed in a neutral section, or in the stretch of an Instruction 9",
        _("The main switch is opened before a neutral section, and stays open until the section ends."),
        _("Open it (M) as soon as the symbol or the board tells you, and coast through.")),
    Key.NON_STOPPING: Rule(
        "6.23", _("Non-stopping area"),
        "The driver stops in one with nothing in the way",
        _("You avoid stopping in such an area, because help is hard to bring there."),
        _("Stop before the area, or run through it and stop once the whole train is clear.")),
    Key.AIR_INTAKE: Rule(
        "6.27", _("Air intakes"),
        "They are open while the front is in a section for closed ones",
        _("The air intakes are closed before such a section, and stay closed in it."),
        _("Close them as soon as the symbol appears, and open them when the next symbol allows it.")),
    Key.HORN: Rule(
        "6.28", _("Horn"),
        "A place for the horn, or a crossing under Instruction 8, is passed without it",
        _("You sound the horn where the symbol, a board or an instruction calls for it."),
        _("Hold the horn (H) for a second or two as soon as you are told to.")),
    Key.SLIPPERY_RAIL: Rule(
        "6.29", _("Slippery rail"), _UNREPORTED,
        _("If you select Slippery rail of your own accord, you tell the signaller."),
        _("Call as soon as you can, so that other trains are warned.")),
    Key.STAND: Rule(
        "6.33", _("Order to stay at a stand"),
        "The train moves while an Instruction 3 holds",
        _("Instruction 3 holds you whatever the display allows, until Instruction 4, 1, 2 or 7 lifts it."),
        _("Keep the brake on while the instruction lies on your desk.")),
    Key.SAFE_AREA: Rule(
        "6.35", _("Safe area"),
        "The driver stands for 30 s in a tunnel that has stopping areas, but not wholly in one",
        _("If you must stop in a tunnel, you stop with the whole train in a safe area."),
        _("Press the tunnel symbol to see the distance to the area, and allow for the length of "
          "your train.")),
    Key.REVERSING: Rule(
        "6.36", _("Reversing"),
        "After reversing the desk is closed, 5 min pass, or the lesson ends, without the call",
        _("Once you have reversed and come to a stand, you report to the signaller."),
        _("Call before you close the desk.")),
    Key.RUNAWAY: Rule(
        "6.37", _("Runaway movement"),
        "The brake is released with the lever not at Brake",
        _("You secure the train before you acknowledge, or it will roll again."),
        _("Move the lever to Brake (B) first, and then press the flashing brake symbol.")),
    Key.ROUTE_UNSUITABLE: Rule(
        "6.38", _("Route unsuitable"), _UNREPORTED,
        _("You stop with the service brake, and tell the signaller."),
        _("Do not run on to the place that does not fit your train. Stop, call, and do as you are told.")),
    Key.OVERRIDE: Rule(
        "6.39", _("Authority for Override"),
        "Override is selected without an Instruction 1 or 7 for this place",
        _("Only the signaller can let you pass an end of authority, with Instruction 1 or 7."),
        _("Stay at a stand and call. Select Override only once you have read the instruction back.")),
    Key.UNEXPECTED_START: Rule(
        "6.40", _("The unexpected at the start"),
        "Shunting that is offered at the start is acknowledged before the call, or a "
        "rejection is not reported",
        _("If your train is rejected, or Shunting is offered in place of an authority, you tell "
          "the signaller."),
        _("Call first. Acknowledge only what the signaller has confirmed.")),
    Key.AFTER_TRIP: Rule(
        "6.41", _("Authority after a trip"),
        "After a trip, Start or Shunting is selected, or the train sets off, without an instruction",
        _("After a trip you assume a danger. You go on only with the signaller's Instruction 2."),
        _("Acknowledge the trip, keep the brake on, and call. "
          "Select Start once you have read the instruction back.")),
    Key.TRACKSIDE_MALFUNCTION: Rule(
        "6.42", _("Trackside malfunction"), _UNREPORTED,
        _("You tell the signaller of a trackside malfunction, also if the train is not braked."),
        _("Read each text as it appears, and call at once.")),
    Key.CROSSING: Rule(
        "6.44", _("Level crossing not protected"),
        "The front passes a crossing that is open to the road, without an Instruction 8 for it",
        _("You pass a faulty level crossing only when you have been authorised, with Instruction 8."),
        _("Stop before the crossing and call. Then sound the horn, and pass it if it is clear.")),
    Key.BALISE_ERROR: Rule(
        "6.45", _("Balise read error"), _UNREPORTED,
        _("You tell the signaller of a balise read error, also if a new authority comes."),
        _("Call once the train stands, before you set off again.")),
    Key.LEVEL_TRANSITION: Rule(
        "6.46", _("Failed level transition"),
        "The train runs on for 1 km beyond a level board in another level, without the call",
        _("If the level does not change at the board, you tell the signaller, and change it by "
          "hand at a stand."),
        _("Look at the level symbol as you pass each level board.")),
    Key.COMMUNICATION_ERROR: Rule(
        "6.47", _("Communication error"), _UNREPORTED,
        _("You tell the signaller of a communication error, also if a new authority comes."),
        _("Call once the train stands, before you set off again.")),
    Key.RADIO_FAILURE: Rule(
        "6.48", _("Radio failure"),
        "The symbol has stood for 5 min, or stands as the lesson ends, without the call",
        _("You check the level and the radio data. If there is still no connection, you tell the signaller."),
        _("Do not wait for the radio for long. Check the data, and call.")),
    Key.ONBOARD_FAILURE: Rule(
        "6.52", _("System failure"), _UNREPORTED,
        _("You report a failure of the on-board, and go on only when the signaller allows it."),
        _("Call, also if the on-board works again after you have switched it off and on.")),
    Key.ON_SIGHT: Rule(
        "B2.9", _("Running on sight"),
        "In OS, in SR without an exemption, or under Instruction 6, the train could not stop within sight",
        _("On sight you must be able to stop within the track that you see to be free."),
        _("The display gives the highest speed, not a safe one. "
          "Slow down in fog, and brake as soon as you see something.")),
    Key.COLLISION: Rule(
        "B2.9", _("Collision"),
        "The train hits something. That ends the drive",
        _("You stop short of any vehicle or obstacle. The on-board knows nothing of them."),
        _("Look out of the window, and keep to a speed from which you can stop in what you see.")),
    Key.OWN_BRAKE: Rule(
        "B2.16", _("Supporting the brake"),
        "The on-board brakes the train to a stand, or a trip is acknowledged, with the lever not at Brake",
        _("When the on-board stops your train, you brake too. Its own brake is released at the stand."),
        _("Move the lever to Brake (B) as soon as the brake symbol appears, and leave it there.")),
    Key.CALL_ANSWERED: Rule(
        "C1", _("Answering the signaller"),
        "The train runs 2 km unbraked while the signaller has an instruction for it",
        _("A call about safety comes before all else. The instruction may concern the track just ahead."),
        _("Stop at the first place where you may, and take the instruction down.")),
    Key.INSTRUCTED_SPEED: Rule(
        "C2", _("Speed of an instruction"),
        "The train is over the speed of an instruction that holds",
        _("An instruction ranks above the display, and the lowest speed holds. "
          "The on-board does not supervise it."),
        _("Keep the instruction in view, and its speed until the whole train has left the stretch.")),
    Key.INSTRUCTION_CHECKED: Rule(
        "C2", _("Checking an instruction"),
        "An instruction for another train or marker is read back, and not queried",
        _("Before you accept an instruction, you check that it is for your train and your place."),
        _("Compare the number with the train's sheet, and the marker with the one ahead. "
          "Query any difference.")),
    Key.WRITTEN_AT_A_STAND: Rule(
        "C2", _("Writing at a stand"),
        "An instruction is read back while the train moves",
        _("You take an instruction down at a stand, so that your eyes can leave the line."),
        _("Stop first. The signaller waits for you.")),
    Key.OVERSPEED: Rule(
        "6.12", _("Overspeed"),
        "The most by which the train was above the permitted or release speed, or the national one in SR",
        _("You keep to the permitted speed that the display shows."),
        _("Stay a little under the hook, and begin to brake as soon as the pointer turns yellow.")),
    Key.INTERVENTION: Rule(
        "5.1", _("Brake interventions"),
        "How often the on-board braked, whatever the cause. One that returns within 2 s is the same one",
        _("You act on what the display shows, so that the on-board need not brake for you."),
        _("Take the first sound or change of colour as your cue. Do not wait for the warning.")),
    Key.ACKNOWLEDGEMENT: Rule(
        "5.1", _("Time to acknowledge"),
        "The longest that a flashing frame waited, unless the signaller had to be asked first",
        _("You acknowledge promptly what the display asks you to."),
        _("At the sound, look for the flashing frame, read what it says, and press it or Space.")),
    Key.STOP: Rule(
        "6.18", _("Stopping accuracy"),
        "The stand nearest to the lesson's mark: not beyond it, and near enough",
        _("You draw up close to the place where you must stop, but not beyond it."),
        _("Slow down to a walking pace first. If you stand short, draw up.")),
    Key.WRONG_ACTION: Rule(
        "", _("Wrong actions"),
        "What the lesson names; giving up supervision without cause; switching on the automatic driver",
        _("You do nothing that the situation does not call for."),
        _("Read the briefing again, and look at what the display showed at that moment.")),
    Key.TASK: Rule(
        "", _("Task not done"),
        "A task is left undone",
        _("A lesson is passed only when each of its tasks was seen to be done."),
        _("Do the tasks in their order, with the hints on. “Show me” lets you watch them being done.")),
}
# fmt: on
