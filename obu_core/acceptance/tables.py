"""The filter tables of 4.8.3.1.1 and 4.8.4.2.

They are those of 3.4.0; `Tables` lays the cells over them that a baseline has changed.
A is accepted and R rejected; the numbers are the table's exceptions, so "A3,4" stands for A[3][4].
"""

from functools import cache
from typing import NamedTuple, TypeVar

from obu_core.baseline.procedures import ProcedureRules
from obu_core.terms import Level, Mode
from obu_core.track.kinds import Kind

Column = TypeVar("Column", Level, Mode)

# Information that is never sent from that side has a dash.
_BY_LEVEL = """
                              not from an RBC               | from an RBC
                              L0    LNTC  L1    L2    L3    | L0    LNTC  L1    L2      L3
NATIONAL_VALUES               A     A     A     A     A     | R2    R2    R2    A       A
LINKING                       R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
SIGNALLING_SPEED              R1    R1    A     R1    R1    | -     -     -     -       -
MOVEMENT_AUTHORITY            R1    R1    A4    R1    R1    | R2    R2    R2    A3,4,5  A3,4,5
REPOSITIONING                 R     R     A     R     R     | -     -     -     -       -
GRADIENTS                     R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
STATIC_SPEEDS                 R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
AXLE_LOAD_SPEEDS              R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
LEVEL_ORDER                   A     A     A     A     A     | A     A     A     A       A
CONDITIONAL_LEVEL_ORDER       A11   A11   A11   A11   A11   | -     -     -     -       -
SESSION_ORDER                 A     A     A     A     A     | A     A     A     A       A
NETWORK_ORDER                 A     A     A     A     A     | A     A     A     A       A
MA_REQUEST_PARAMETERS         -     -     -     -     -     | A     A     A     A       A
REPORT_PARAMETERS             -     -     -     -     -     | A     A     A     A       A
SR_AUTHORISATION              -     -     -     -     -     | R     R     R     A3      A3
STOP_IF_IN_SR                 R     R     A     A     A     | -     -     -     -       -
SR_DISTANCE_FROM_LOOP         R     R     A     R     R     | -     -     -     -       -
TSR                           A     R1,2  A     A8    A8    | R2    R2    R2    A3      A3
TSR_REVOCATION                A     R1,2  A     A     A     | R2    R2    R2    A3      A3
TSR_INHIBITION                -     -     -     -     -     | R2    R2    R2    A       A
TSR_GRADIENT                  A     R1,2  A     A     A     | -     -     -     -       -
ROUTE_SUITABILITY             R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
ADHESION                      R1    R1    A     R     R     | R2    R2    R2    A       A
PLAIN_TEXT                    A     R1,2  A     A     A     | R2    R2    R2    A12     A12
FIXED_TEXT                    A     R1,2  A     A     A     | R2    R2    R2    A12     A12
GEOGRAPHICAL_POSITION         A     R1,2  A     A     A     | R2    R2    R2    A       A
RBC_TRANSITION                R     R     R     A     A     | R     R     R     A3      A3
DANGER_FOR_SHUNTING           A13   A13   A     A     A     | -     -     -     -       -
STOP_SHUNTING                 A     A     A     A     A     | -     -     -     -       -
RADIO_INFILL_AREA             R     R     A     R1    R1    | -     -     -     -       -
NEIGHBOURING_RIU              R     R     A     R     R     | -     -     -     -       -
LOOP_MARKER                   A     A     A     A     A     | -     -     -     -       -
COORDINATE_SYSTEM             -     -     -     -     -     | A10   A10   A10   A10     A10
INFILL_REFERENCE              R     R     A     R1    R1    | -     -     -     -       -
TRACK_CONDITIONS              R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
STOPPING_AND_HORN_CONDITIONS  R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
BIG_METAL_MASSES              A     A     A     A     A     | -     -     -     -       -
TRIP_EXIT_RECOGNITION         -     -     -     -     -     | R     R     R     A       A
TRAIN_DATA_ACKNOWLEDGEMENT    -     -     -     -     -     | A     A     A     A       A
SHORTENING_REQUEST            -     -     -     -     -     | R     R     R     A3,4,5  A3,4,5
UNCONDITIONAL_STOP            -     -     -     -     -     | R2    R2    R2    A       A
CONDITIONAL_STOP              -     -     -     -     -     | R2    R2    R2    A       A
STOP_REVOCATION               -     -     -     -     -     | R     R     R     A       A
SHUNTING_REFUSED              -     -     -     -     -     | R     R     R     A3      A3
SHUNTING_AUTHORISED           -     -     -     -     -     | R     R     R     A3      A3
SYSTEM_VERSION                A     A     A     A     A     | A     A     A     A       A
VERSION_ORDER                 A     A     A     A     A     | -     -     -     -       -
TRACK_AHEAD_FREE_REQUEST      -     -     -     -     -     | R     R     R     A3      A3
RUNNING_NUMBER                -     -     -     -     -     | R     R     R     A       A
SESSION_INITIATION            -     -     -     -     -     | R     R     R     A       A
TERMINATION_ACKNOWLEDGEMENT   A     A     A     A     A     | A     A     A     A       A
TRAIN_REJECTED                -     -     -     -     -     | R     R     R     A       A
TRAIN_ACCEPTED                -     -     -     -     -     | R     R     R     A       A
POSITION_CONFIRMED            -     -     -     -     -     | R     R     R     A       A
REVERSING_AREA                R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
REVERSING_SUPERVISION         R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
DEFAULT_INFORMATION           A     A     A     A     A     | -     -     -     -       -
TRACK_FREE_TO_BORDER          A9    A9    A9    R     R     | -     -     -     -       -
PERMITTED_BRAKING_DISTANCE    R1    R1    A     R1    R1    | R2    R2    R2    A3      A3
LEVEL_CROSSING                R1,2  R1,2  A     A     A     | R2    R2    R2    A3      A3
COVER_ORDER                   A     A     A     A     A     | -     -     -     -       -
LS_MARKER                     A     A     A     A     A     | -     -     -     -       -
LSSMA_ON                      R1    R1    A     R1    R1    | R2    R2    R2    A3,5    A3,5
LSSMA_OFF                     R     R     A     R     R     | R     R     R     A       A
OUTSIDE_DATA                  A     A     A     A     A     | A     A     A     A       A
"""

# In NP, SF and IS nothing is received.
_BY_MODE = """
                              SB   PS   SH   FS   LS   SR   OS   SL   NL   UN   TR   PT   SN   RV
NATIONAL_VALUES               A2   A    A    A    A    A    A    A    A    A    A    A1   A    A
LINKING                       A2,4 R    R    A    A    A    A    R    A    A    R    A1   A    R
SIGNALLING_SPEED              A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
MOVEMENT_AUTHORITY            A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
REPOSITIONING                 R    R    R    A    A    R    A    R    R    R    R    R    R    R
GRADIENTS                     A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
STATIC_SPEEDS                 A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
AXLE_LOAD_SPEEDS              A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
LEVEL_ORDER                   A2   A7   A7   A    A    A    A    A    A    A    A    A1,5 A    R
CONDITIONAL_LEVEL_ORDER       A2   A7   A7   A    A    A    A    A    A    A    A    A1,5 A    R
SESSION_ORDER                 A    A3   A3   A    A    A    A    A    A    A    A    A1   A    A
NETWORK_ORDER                 A2   A    A    A    A    A    A    A    A    A    A    A1   A    A
MA_REQUEST_PARAMETERS         A2   R    R    A    A    A    A    R    R    A    R    A1   A    R
REPORT_PARAMETERS             A2   R    R    A    A    A    A    R    A    A    R    A1   A    A
SR_AUTHORISATION              A2,4 R    R    R    R    A    R    R    R    R    R    A1   R    R
STOP_IF_IN_SR                 R    R    R    R    R    A    R    R    R    R    R    R    R    R
SR_DISTANCE_FROM_LOOP         R    R    R    R    R    A6   R    R    R    R    R    R    R    R
TSR                           A2,4 R    R    A    A    A    A    R    R    A    A    A1   A    R
TSR_REVOCATION                A2,4 R    R    A    A    A    A    R    R    A    A    A1   A    R
TSR_INHIBITION                A2   R    R    A    A    A    A    R    R    A    A    A1   A    R
TSR_GRADIENT                  A2,4 R    R    A    A    A    A    R    R    A    A    A1   A    R
ROUTE_SUITABILITY             A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
ADHESION                      A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
PLAIN_TEXT                    A2   R    R    A    A    A    A    R    A    A    A    A1   A    A
FIXED_TEXT                    A2   R    R    A    A    A    A    R    A    A    A    A1   A    A
GEOGRAPHICAL_POSITION         A2   R    R    A    A    A    A    R    A    A    A    A1   A    R
RBC_TRANSITION                A2,4 A8   A8   A    A    A    A    A    A    R    A    A1   R    R
DANGER_FOR_SHUNTING           R    R    A    R    R    R    R    R    R    R    R    R    R    R
STOP_SHUNTING                 R    A    R    R    R    R    R    R    R    R    R    R    R    R
RADIO_INFILL_AREA             R    R    R    A    A    A    A    R    R    R    R    R    R    R
NEIGHBOURING_RIU              R    R    R    A    A    A    A    R    R    R    R    R    R    R
LOOP_MARKER                   R    R    A    A    A    A    A    A    A    A    A    R    A    A
COORDINATE_SYSTEM             A2   R    R    R    R    A    R    R    A    A    R    A1   A    R
INFILL_REFERENCE              R    R    R    A    A    R    R    R    R    R    R    R    R    R
TRACK_CONDITIONS              A2,4 R    R    A    A    A    A    R    A    A    A    A1   A    R
STOPPING_AND_HORN_CONDITIONS  A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
BIG_METAL_MASSES              A2,4 A    A    A    A    A    A    A    A    A    A    A1   A    R
TRIP_EXIT_RECOGNITION         R    R    R    R    R    R    R    R    R    R    R    A    R    R
TRAIN_DATA_ACKNOWLEDGEMENT    A2   R    R    A    A    A    A    R    R    A    A    A    A    A
SHORTENING_REQUEST            R    R    R    A    A    R    A    R    R    R    R    R    R    R
UNCONDITIONAL_STOP            A2   R    R    A    A    A    A    R    R    A    R    R    A    R
CONDITIONAL_STOP              R    R    R    A    A    R    A    R    R    A    R    R    A    R
STOP_REVOCATION               R    R    R    A    A    R    A    R    R    R    R    A1   R    R
SHUNTING_REFUSED              A2   R    R    A    A    A    A    R    R    R    R    A1   R    R
SHUNTING_AUTHORISED           A2   R    R    A    A    A    A    R    R    R    R    A1   R    R
SYSTEM_VERSION                A    A    A    A    A    A    A    A    A    A    A    A    A    A
VERSION_ORDER                 A    A    A    A    A    A    A    A    A    A    A    A    A    A
TRACK_AHEAD_FREE_REQUEST      A2   R    R    R    A    A    A    R    R    R    R    A1   R    R
RUNNING_NUMBER                A2   R    R    A    A    A    A    R    A    R    A    A    R    A
SESSION_INITIATION            A    R    R    A    A    A    A    A    A    R    A    A    R    A
TERMINATION_ACKNOWLEDGEMENT   A    A    A    A    A    A    A    A    A    A    A    A    A    A
TRAIN_REJECTED                A2   R    R    R    R    R    R    R    R    R    R    R    R    R
TRAIN_ACCEPTED                A2   R    R    R    R    R    R    R    R    R    R    R    R    R
POSITION_CONFIRMED            A2   R    R    R    R    R    R    R    R    R    R    R    R    R
REVERSING_AREA                A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    A
REVERSING_SUPERVISION         A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    A
DEFAULT_INFORMATION           A2   A    A    A    A    A    A    A    A    A    A    A    A    A
TRACK_FREE_TO_BORDER          A2   R    R    A    A    A    A    R    R    A    A    A    A    R
PERMITTED_BRAKING_DISTANCE    A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
LEVEL_CROSSING                A2,4 R    R    A    A    A    A    R    R    A    R    A1   A    R
COVER_ORDER                   A    A    A    A    A    A    A    A    A    A    A    A    A    A
LS_MARKER                     A    A    A    A    A    A    A    A    A    A    A    A    A    A
LSSMA_ON                      R    R    R    A9   A    A9   A9   R    R    A9   R    R    A9   R
LSSMA_OFF                     R    R    R    R    A    R    R    R    R    R    R    R    R    R
OUTSIDE_DATA                  A    A    A    A    A    A    A    A    A    A    A    A    A    A
"""


class Cell(NamedTuple):
    accepted: bool
    exceptions: tuple[int, ...]


@cache
def _cell(text: str) -> Cell:
    return Cell(text[0] == "A", tuple(int(number) for number in text[1:].split(",") if number))


def _row(columns: list[Column], cells: list[str]) -> dict[Column, Cell]:
    return dict(zip(columns, map(_cell, cells), strict=True))


_LEVEL_ROWS = [line.split() for line in _BY_LEVEL.splitlines()[3:]]
_MODE_HEADING, *_MODE_ROWS = (line.split() for line in _BY_MODE.splitlines()[1:])

_LEVELS, _MODES = list(Level), [Mode(name) for name in _MODE_HEADING]
NOT_FROM_RBC = {Kind[row[0]]: _row(_LEVELS, row[1:6]) for row in _LEVEL_ROWS}
FROM_RBC = {Kind[row[0]]: _row(_LEVELS, row[7:]) for row in _LEVEL_ROWS}
BY_MODE = {Kind[row[0]]: _row(_MODES, row[1:]) for row in _MODE_ROWS}


class Tables:
    def __init__(self, rules: ProcedureRules) -> None:
        self._not_from_rbc = {
            (Kind[kind], level): _cell(text) for kind, level, text in rules.cells_not_from_rbc
        }
        self._by_mode = {(Kind[kind], mode): _cell(text) for kind, mode, text in rules.cells_by_mode}

    def by_level(self, kind: Kind, level: Level, from_rbc: bool) -> Cell:
        if from_rbc:
            return FROM_RBC[kind][level]
        return self._not_from_rbc.get((kind, level)) or NOT_FROM_RBC[kind][level]

    def by_mode(self, kind: Kind, mode: Mode) -> Cell:
        return self._by_mode.get((kind, mode)) or BY_MODE[kind][mode]
