"""The telegram headers and radio messages of system version 2 (8.4 to 8.7)."""

from collections.abc import Mapping

from obu_core.language.layout import BALISE, LOOP, RBC, RIU, Filled, Items, Medium, MessageLayout, sequence

FIRST_TRAIN_MESSAGE = 128
BALISE_USER_BITS = 830  # what a long telegram holds (Subset-036)

TELEGRAM_HEADERS: Mapping[Medium, Items] = {
    BALISE: sequence("Q_UPDOWN M_VERSION Q_MEDIA N_PIG N_TOTAL M_DUP M_MCOUNT NID_C NID_BG Q_LINK"),
    LOOP: sequence("Q_UPDOWN M_VERSION Q_MEDIA NID_C NID_LOOP"),
}
Q_MEDIA = {BALISE: 0, LOOP: 1}


def from_track(variables: str = "") -> Items:
    return sequence(Filled("NID_MESSAGE"), Filled("L_MESSAGE"), "T_TRAIN M_ACK NID_LRBG", variables)


def from_train(variables: str = "") -> Items:
    return sequence(Filled("NID_MESSAGE"), Filled("L_MESSAGE"), "T_TRAIN NID_ENGINE", variables)


# fmt: off
_ANSWERED = "T_TRAIN:T_TRAIN_REF"
_POSITION = ((0, 1),)
_MA = ((15,),)
_COMMON = (
    3, 5, 39, 40, 41, 42, 44, 45, 51, 52, 57, 58, 64, 65, 66, 68, 69, 70, 71, 72, 76, 79, 88, 131, 138, 139,
    140, 180,
)
_WITH_MA = (21, 27, 49, 80, *_COMMON)
_WITH_INFILL = (5, 21, 27, 39, 40, 41, 44, 49, 51, 52, 65, 66, 68, 69, 70, 71, 80, 88, 138, 139)

MESSAGES: Mapping[int, MessageLayout] = {
    2: MessageLayout("SR authorisation", (RBC,), from_track("Q_SCALE D_SR"), (), (63,)),
    3: MessageLayout("Movement authority", (RBC,), from_track(), _MA, _WITH_MA),
    6: MessageLayout("Exit from Trip recognised", (RBC,), from_track()),
    8: MessageLayout("Train data acknowledged", (RBC,), from_track(_ANSWERED)),
    9: MessageLayout("Request to shorten the MA", (RBC,), from_track(), _MA, (49, 80)),
    15: MessageLayout("Conditional emergency stop", (RBC,),
                      from_track("NID_EM Q_SCALE D_REF Q_DIR D_EMERGENCYSTOP")),
    16: MessageLayout("Unconditional emergency stop", (RBC,), from_track("NID_EM")),
    18: MessageLayout("Emergency stop revoked", (RBC,), from_track("NID_EM")),
    24: MessageLayout("General message", (RBC, RIU), from_track(), (), (21, 27, *_COMMON),
                      optional_from_riu=(44, 45, 143, 180, 254)),
    27: MessageLayout("Shunting refused", (RBC,), from_track(_ANSWERED)),
    28: MessageLayout("Shunting authorised", (RBC,), from_track(_ANSWERED), (), (3, 44, 49)),
    32: MessageLayout("System version", (RBC, RIU), from_track("M_VERSION")),
    33: MessageLayout("MA with shifted location reference", (RBC,), from_track("Q_SCALE D_REF"),
                      _MA, _WITH_MA),
    34: MessageLayout("Track ahead free request", (RBC,),
                      from_track("Q_SCALE D_REF Q_DIR D_TAFDISPLAY L_TAFDISPLAY")),
    37: MessageLayout("Infill MA", (RIU,), from_track(), ((136,), (12,)), _WITH_INFILL),
    38: MessageLayout("Session initiated by the RBC", (RBC,), from_track()),
    39: MessageLayout("End of session acknowledged", (RBC, RIU), from_track()),
    40: MessageLayout("Train rejected", (RBC,), from_track()),
    41: MessageLayout("Train accepted", (RBC,), from_track()),
    43: MessageLayout("Start of mission position confirmed", (RBC,), from_track()),
    45: MessageLayout("Coordinate system assigned", (RBC,), from_track("Q_ORIENTATION")),

    129: MessageLayout("Validated train data", (RBC,), from_train(), (*_POSITION, (11,))),
    130: MessageLayout("Request for shunting", (RBC,), from_train(), _POSITION),
    132: MessageLayout("MA request", (RBC,), from_train("Q_MARQSTREASON"), _POSITION, (9,)),
    136: MessageLayout("Position report", (RBC, RIU), from_train(), _POSITION, (4, 5, 44)),
    137: MessageLayout("Shorter MA granted", (RBC,), from_train(_ANSWERED), _POSITION),
    138: MessageLayout("Shorter MA rejected", (RBC,), from_train(_ANSWERED), _POSITION),
    146: MessageLayout("Acknowledgement", (RBC, RIU), from_train(_ANSWERED)),
    147: MessageLayout("Emergency stop acknowledged", (RBC,), from_train("NID_EM Q_EMERGENCYSTOP"),
                       _POSITION),
    149: MessageLayout("Track ahead free granted", (RBC,), from_train(), _POSITION),
    150: MessageLayout("End of mission", (RBC,), from_train(), _POSITION),
    153: MessageLayout("Radio infill request", (RIU,), from_train("NID_C NID_BG Q_INFILL"), _POSITION),
    154: MessageLayout("No compatible version", (RBC, RIU), from_train()),
    155: MessageLayout("Session initiated by the train", (RBC, RIU), from_train()),
    156: MessageLayout("End of session", (RBC, RIU), from_train()),
    157: MessageLayout("Start of mission position report", (RBC,), from_train("Q_STATUS"),
                       _POSITION, (4, 5, 44)),
    158: MessageLayout("Text acknowledged by the driver", (RBC,), from_train("NID_TEXTMESSAGE"), _POSITION),
    159: MessageLayout("Session established", (RBC, RIU), from_train(), (), (3,)),
}
# fmt: on
