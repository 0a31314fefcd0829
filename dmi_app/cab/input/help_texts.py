"""The hover help. Most texts are "Name: explanation", and their translations keep that colon."""

from dmi_app.cab.painting.touch_targets import Local, Target
from dmi_app.words import _
from obu_core.controls import RADIO_MENUS, Button, WindowId
from obu_core.terms import BaselineName

# A mode's symbol, the symbol that asks to acknowledge it, its name, and what it means.
_MODES = (
    ("MO01", "MO02", _("Shunting"), _("move either way at shunting speed; you answer for the movement.")),
    ("MO04", "MO05", _("Trip"), _("the emergency brake stops the train. Acknowledge at standstill.")),
    ("MO06", "", _("Post Trip"), _("the trip is acknowledged. You may reverse a little, or press Start.")),
    (
        "MO07",
        "MO08",
        _("On Sight"),
        _("the track ahead may be occupied; be ready to stop short of any obstacle."),
    ),
    (
        "MO09",
        "MO10",
        _("Staff Responsible"),
        _("no movement authority; drive on the signaller's permission."),
    ),
    (
        "MO11",
        "",
        _("Full Supervision"),
        _("ETCS knows the train and the line, and supervises speed and distance."),
    ),
    ("MO12", "", _("Non-Leading"), _("another engine leads; this one supervises nothing.")),
    ("MO13", "", _("Stand By"), _("no mission has begun, and the train is held at standstill.")),
    ("MO14", "MO15", _("Reversing"), _("drive backwards from this cab, within a set speed and distance.")),
    (
        "MO16",
        "MO17",
        _("Unfitted"),
        _("a line without ETCS. Obey the signals; only a ceiling speed is supervised."),
    ),
    (
        "MO18",
        "",
        _("System Failure"),
        _("the on-board has a fault that affects safety, and applies the brake."),
    ),
    ("MO19", "MO20", _("National System"), _("a national train protection system supervises the train.")),
    (
        "MO21",
        "MO22",
        _("Limited Supervision"),
        _("obey the lineside signals; ETCS supervises in the background."),
    ),
)
# A level's symbol, its announcement, and the announcement to acknowledge.
_LEVELS = (
    ("LE01", "LE06", "LE07", _("Level 0"), _("the line has no train protection that this train can use.")),
    ("LE02", "LE08", "LE09", _("Level NTC"), _("the line is protected by a national system.")),
    ("LE03", "LE10", "LE11", _("Level 1"), _("movement authorities come from balises.")),
    ("LE04", "LE12", "LE13", _("Level 2"), _("movement authorities come by radio, from the RBC.")),
    (
        "LE05",
        "LE14",
        "LE15",
        _("Level 3"),
        _("as level 2, and the train itself reports that it is complete."),
    ),
)
# The grey symbols, the yellow ones, and what they say.
_CONDITIONS = (
    ("TC01", "", _("Pantograph lowered: the train is in a section to be passed with the pantograph down.")),
    ("TC02 PL01", "TC03 PL02", _("Lower pantograph: it must be down before the section ahead.")),
    ("TC04 PL03", "TC05 PL04", _("Raise pantograph: the lowered section ends.")),
    ("TC06 PL05", "TC07 PL06", _("Neutral section: the main switch must be open through it.")),
    ("TC08 PL07", "TC09 PL08", _("End of neutral section: the main switch may be closed again.")),
    ("TC10", "TC11 PL09", _("Non stopping area: avoid stopping there, as on a bridge or in a tunnel.")),
    (
        "TC12 PL10",
        "",
        _("Radio hole: no radio cover is expected, so silence from the RBC causes no reaction."),
    ),
    ("TC13 PL11", "TC14 PL12", _("No magnetic shoe brake: it must not be used in this section.")),
    ("TC15 PL13", "TC16 PL14", _("No eddy current brake: it must not be used in this section.")),
    ("TC17 PL15", "TC18 PL16", _("No regenerative brake: it must not be used in this section.")),
    ("TC19 PL17", "TC21 PL19", _("Close air intake: the train must be airtight in this section.")),
    ("TC20 PL18", "TC22 PL20", _("Open air intake: the airtight section ends.")),
    ("TC23 PL25", "TC24 PL26", _("Change of traction: the line is not electrified from there.")),
    ("TC25 PL27", "TC26 PL28", _("Change of traction: to AC 25 kV 50 Hz.")),
    ("TC27 PL29", "TC28 PL30", _("Change of traction: to AC 15 kV 16.7 Hz.")),
    ("TC29 PL31", "TC30 PL32", _("Change of traction: to DC 3 kV.")),
    ("TC31 PL33", "TC32 PL34", _("Change of traction: to DC 1.5 kV.")),
    ("TC33 PL35", "TC34 PL36", _("Change of traction: to DC 600/750 V.")),
    ("", "TC35 PL24", _("Sound horn: the line asks for a warning there.")),
)

_GREY, _YELLOW = _("Grey: you need do nothing."), _("Yellow: you must act.")
SYMBOL_COLOURS = {
    **{symbol: _GREY for grey, _yellow, _text in _CONDITIONS for symbol in grey.split()},
    **{symbol: _YELLOW for _grey, yellow, _text in _CONDITIONS for symbol in yellow.split()},
}
del SYMBOL_COLOURS["TC10"]  # grey, but the driver still has to keep moving


def _symbols(shown: str, ahead: str, to_acknowledge: str, name: str, meaning: str) -> dict[str, str]:
    texts: dict[str, str] = {
        shown: _("$name: $meaning", name=name, meaning=meaning),
        ahead: _("$name ahead: $meaning", name=name, meaning=meaning),
        to_acknowledge: _("Acknowledge $name: $meaning", name=name, meaning=meaning),
    }
    return {symbol: text for symbol, text in texts.items() if symbol}


SYMBOLS = {
    **{symbol: text for shown, *rest in _MODES for symbol, text in _symbols(shown, "", *rest).items()},
    **{symbol: text for level in _LEVELS for symbol, text in _symbols(*level).items()},
    **{symbol: text for grey, yellow, text in _CONDITIONS for symbol in f"{grey} {yellow}".split()},
    "MO03": _(
        "Override: for a short time and distance, passing the end of authority does not trip the train."
    ),
    "ST01": _("Brake intervention: ETCS commands the service brake or the emergency brake."),
    "ST02": _("Slippery rail: braking curves allow for reduced adhesion."),
    "ST03": _("Radio connection up: there is a safe connection with the trackside."),
    "ST04": _("Radio connection lost: the connection is lost, or could not be set up."),
    "ST05": _("Hour glass: the on-board is waiting for the RBC or the radio network."),
    "ST06": _("Reversing permitted: select reverse to be offered the Reversing mode."),
    "TC36": _("Tunnel stopping area: in an emergency, this is a place to stop. Touch to hide it."),
    "TC37": _("Tunnel stopping area ahead: the number is its distance in metres. Touch to hide it."),
    "PL21": _("Speed increase: the speed limit rises there."),
    "PL22": _("Speed decrease: the speed limit falls there."),
    "PL23": _("Stop: the train must stand before this point."),
    "PL23-3.6.0": _("Next target: the yellow line shows where you must begin to brake for this speed."),
    "DR01": _("Limits: shows or hides the speed and distance limits."),
    "DR04": _("Acknowledge: confirms what is in the other flashing frame. Key Space."),
    "DR02": _("Track ahead free?: the RBC asks you to confirm that the track is clear to the next section."),
    "DR03": _("Geographical position: touch to show the track kilometre."),
    "DR05": _("Tunnel stopping area known: touch to show it."),
    "LX01": _("Level crossing not protected: approach it with caution, at the supervised speed."),
    "LS01": _("Lowest supervised speed: the lowest speed within the movement authority, in km/h."),
}

BUTTONS: dict[Target, str] = {
    Button.MAIN: _(
        "Main: opens the menu that starts a mission, changes its data or selects shunting. Key F1."
    ),
    Button.OVERRIDE: _("Override: opens the menu for passing an end of authority with permission. Key F2."),
    Button.DATA_VIEW: _("Data view: shows the data that the on-board holds. Key F3."),
    Button.SPECIAL: _("Special: opens the menu for adhesion, SR limits and train integrity. Key F4."),
    Button.SETTINGS: _("Settings: language, volume, brightness, system version and balise covers. Key F5."),
    Button.TRACK_AHEAD_FREE: _("Yes: confirms to the RBC that the track ahead is free. Key Space."),
    Button.TOGGLE_GEOGRAPHICAL_POSITION: _("Geographical position: kilometre and metre. Touch to hide it."),
    Button.TOGGLE_TUNNEL: _("Tunnel stopping area: touch to show or hide it, and its distance in metres."),
    Button.SCROLL_UP: _("Scroll up: moves the text messages by one line. Key Page Up."),
    Button.SCROLL_DOWN: _("Scroll down: moves the text messages by one line. Key Page Down."),
    Button.CLOSE: _("Close: returns to the window before, without storing an entry. Key Esc."),
    Button.START: _("Start: asks to begin the mission. It needs valid driver, level and train data."),
    Button.DRIVER_ID: _("Driver ID: says who is driving."),
    Button.TRAIN_DATA: _("Train data: length, brakes and limits of the train. Only at standstill."),
    Button.LEVEL: _("Level: changes the ETCS level by hand. Only at standstill."),
    Button.TRAIN_RUNNING_NUMBER: _("Train running number: the number of this train in the timetable."),
    Button.SHUNTING: _("Shunting: selects Shunting at standstill. In levels 2 and 3 the RBC must agree."),
    Button.EXIT_SHUNTING: _("Exit Shunting: returns to Stand By. Only at standstill."),
    Button.NON_LEADING: _("Non-Leading: for a manned engine that does not lead. Needs the train's signal."),
    Button.MAINTAIN_SHUNTING: _("Maintain Shunting: keeps shunting when this desk is closed, to change cab."),
    Button.RADIO_DATA: _("Radio data: calls another RBC, or changes the radio network. Only at standstill."),
    Button.EOA: _("EOA: lets the train pass the end of its authority, in Staff Responsible."),
    Button.ADHESION: _("Adhesion: tells the on-board that the rail is slippery, if national rules allow."),
    Button.SR_DATA: _("SR speed / distance: changes the limits of Staff Responsible. Only at standstill."),
    Button.TRAIN_INTEGRITY: _("Train integrity: confirms to the RBC that the train is complete."),
    Button.LANGUAGE: _("Language: chooses the language of the display."),
    Button.VOLUME: _("Volume: sets how loud the cab's sounds are."),
    Button.BRIGHTNESS: _("Brightness: sets how bright the display is."),
    Button.SYSTEM_VERSION: _("System version: shows the ETCS version that the on-board now operates."),
    Button.SET_VBC: _("Set VBC: makes the on-board ignore marked balises, as on a line under construction."),
    Button.REMOVE_VBC: _("Remove VBC: ends a virtual balise cover."),
    Button.CONTACT_LAST_RBC: _("Contact last RBC: calls the RBC whose data is stored."),
    Button.USE_SHORT_NUMBER: _("Use short number: lets the radio network choose the RBC for this place."),
    Button.ENTER_RBC_DATA: _("Enter RBC data: calls an RBC by its identity and phone number."),
    Button.RADIO_NETWORK: _("Radio Network ID: chooses another radio network."),
    Button.SELECT_TYPE: _("Select type: picks a prepared set of train data."),
    Button.ENTER_DATA: _("Enter data: enters the train data one by one."),
    Local.SCALE_UP: _("Scale up: halves the distance that the planning area shows. Key +."),
    Local.SCALE_DOWN: _("Scale down: doubles the distance that the planning area shows. Key -."),
    Local.HIDE_PLANNING: _("Hide planning: empties this area, until you touch it again."),
    Local.SHOW_PLANNING: _("Planning area: it is hidden. Touch to show it."),
    Local.NEXT: _("Next: turns to the next page. Key Page Down."),
    Local.PREVIOUS: _("Previous: turns to the page before. Key Page Up."),
    Local.DELETE: _("Delete: removes the last character. Key Backspace."),
    Local.UP: _("Up: selects the field before. Before the first field comes Yes."),
    Local.DOWN: _("Down: selects the next field. After the last field comes Yes."),
    Local.MORE: _("More: shows further choices."),
    Local.ENTRY_COMPLETE: _("Entry complete: ends the entry, once every field has a value. Key Ctrl+Enter."),
}

# The first that holds the mouse is meant.
AREAS = {
    "A1": _("Lowest supervised speed: shown here in Limited Supervision."),
    "A2-A3": _("Distance to target: metres to the next lower speed or stop. The bar is full from 1000 m."),
    "A4": _("Adhesion: a symbol here means slippery rail."),
    "B3-B5": _("Track conditions: up to three orders, such as a neutral section or a radio hole."),
    "B6": _("Release speed: below this speed, in km/h, you may draw up to the end of the authority."),
    "B7": _("Mode: how far ETCS supervises the train."),
    "B": _("Speed area: the speed of the train and its limits."),
    "C1": _("Announcements: a level ahead, or a mode or level to acknowledge."),
    "C2-C4": _("Tunnel stopping area: shown here when one is known."),
    "C6": _("Reversing: a symbol here means that reversing is permitted."),
    "C7": _("Override: a symbol here means that override is active."),
    "C8": _("Level: the ETCS level; empty while it is unknown."),
    "C9": _("Brake: a symbol here means that ETCS is braking."),
    "E1": _("Radio: the state of the connection; empty without one."),
    "E5-E9": _("Text messages: important ones on top in bold, the newest first."),
    "D1": _("Distance scale: metres ahead of the train. It is stretched near the train."),
    "D2-D4": _("Orders ahead: each symbol stands on the place where its order will be shown."),
    "D5": _("Gradient: in per mille; light and + uphill, dark and - downhill."),
    "D7-D8": _("Speed profile: it narrows where the limit falls. At the yellow line, prepare to brake."),
    "D": _("Planning area: in Full Supervision it shows the track ahead."),
    "G12": _("Geographical position: shown here when the trackside has given one."),
    "G13": _("Clock: local time."),
    "screen": _("Spare area: ETCS shows nothing here."),
}

WINDOWS = {
    **dict.fromkeys(
        (WindowId.MAIN, WindowId.OVERRIDE, WindowId.SPECIAL, WindowId.SETTINGS, *RADIO_MENUS),
        _("A menu. Dark labels are not available now; keys 1 to 9 and 0 press the buttons by their place."),
    ),
    **dict.fromkeys(
        (WindowId.VALIDATE_TRAIN_DATA, WindowId.VALIDATE_SET_VBC, WindowId.VALIDATE_REMOVE_VBC),
        _("Check the values, then touch the field at the top to confirm the answer in it."),
    ),
    WindowId.DATA_VIEW: _("The data that the on-board holds. A value is shown only while it is valid."),
    WindowId.SYSTEM_VERSION: _("The ETCS version that the on-board now operates."),
}
ENTRY = _("Enter a value with the keys, then touch the field itself to accept it.")
FIELD = _("Touch it to select it. Touch the selected field to accept its value.")
HOW_TO_TOGGLE_LIMITS = _("Touch here to show or hide the speed and distance limits.")
HOW_TO_ACKNOWLEDGE = _("Touch it to acknowledge.")
IDLE_KEY = _("Hard key: it does what the screen shows beside it, which is nothing now.")
KEY = _("Puts its value in the selected field. Press again within 2 seconds for its letters, if any.")
ECHO_TEXTS = _(
    "Echo texts: the values so far, white once accepted. ++++ in red is invalid, in yellow unusual."
)
POINTER = _(
    "Train speed: grey is normal, white means a target ahead, yellow means brake, "
    "orange is too fast, and red means that ETCS brakes."
)
GAUGE = _(
    "Speed limits: the hook marks the permitted speed. A white or yellow arc runs down to the target speed; "
    "an orange or red one up to where ETCS brakes. Medium grey is the release speed, or a target hook."
)
# What takes the place of a text above.
IN_BASELINE: dict[BaselineName, dict[str, str]] = {
    BaselineName.V3_4_0: {},
    BaselineName.V3_6_0: {
        POINTER: _(
            "Train speed: grey is normal, yellow means brake, orange is too fast, and red means that ETCS "
            "brakes. White, for a target ahead, is seen only where the railway asks for it. "
            "A white dot on the dial is the set speed of the cruise control."
        ),
        GAUGE: _(
            "Speed limits: the hook marks the permitted speed. A yellow arc runs down to the target speed; "
            "an orange or red one up to where ETCS brakes. "
            "Medium grey is the release speed, or a target hook."
        ),
        SYMBOLS["PL21"]: _("Speed increase: the speed limit rises there, to the number beside it."),
        SYMBOLS["PL22"]: _(
            "Speed decrease: the speed limit falls there, to the number beside it. 0 is a stop."
        ),
        AREAS["A1"]: _(
            "Time to indication: where the railway asks for it, a white square grows in the last 14 s before "
            "you must brake. In Limited Supervision, the lowest supervised speed is shown here."
        ),
        AREAS["D7-D8"]: _(
            "Speed profile: it narrows where the limit falls. At the yellow line, begin to brake. "
            "The line comes nearer when you run faster."
        ),
        AREAS["D"]: _(
            "Planning area: it shows the track ahead in Full Supervision, "
            "and in On Sight while the limits are shown."
        ),
    },
}
ISOLATION = _("Isolation: the on-board is cut off from the brakes and supervises nothing.")
DARK = _("Display off: the on-board has no power, or this desk is closed.")

MESSAGES = {
    "Balise read error": _("a balise group was missed, misplaced or unreadable."),
    "Trackside malfunction": _("a balise sent its default telegram."),
    "Communication error": _("no message came from the RBC within the time allowed."),
    "Entering FS": _("speed limits are not yet known for the whole length of the train."),
    "Entering OS": _("speed limits are not yet known for the whole length of the train."),
    "Runaway movement": _("the train moved when, or in a direction in which, it must not."),
    "SH refused": _("shunting is not allowed."),
    "SH request failed": _("the RBC did not answer the request for shunting."),
    "Trackside not compatible": _("the trackside uses a system version that this on-board lacks."),
    "Train data changed": _("a source other than the driver changed them."),
    "Train is rejected": _("the RBC does not accept a train whose position it cannot confirm."),
    "Unauthorized passing of EOA / LOA": _("the train ran past the end of its authority."),
    "No MA received at level transition": _("the train entered the new level without an authority."),
    "SR distance exceeded": _("the train ran further than Staff Responsible allows."),
    "SH stop order": _("the train passed a balise group that shunting must not pass."),
    "SR stop order": _("the train passed a balise group that Staff Responsible must not pass."),
    "Emergency stop": _("the RBC ordered the train to stop."),
    "RV distance exceeded": _("the train reversed further than allowed."),
    "No track description": _("the train is outside the stored speed and gradient profiles."),
    "Route unsuitable – axle load category": _("the train is too heavy for the route ahead."),
    "Route unsuitable – loading gauge": _("the train is too large for the route ahead."),
    "Route unsuitable – traction system": _("the train cannot use the power supply ahead."),
    "Radio network registration failed": _("no radio of the train is registered with a network."),
}
