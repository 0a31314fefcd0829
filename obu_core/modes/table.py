"""The transitions between modes (4.6.2). The conditions are numbered as in 4.6.3."""

from typing import NamedTuple

from obu_core.terms import Mode

# From, priority, and where to on which conditions.
_TABLE = """
NP p1  IS:1
NP p2  SB:4
SB p1  IS:1
SB p2  NP:29
SB p3  SF:13
SB p4  TR:20
SB p5  SL:14
SB p6  NL:46
SB p7  SH:5,6,50  FS:10  LS:70  SR:8,37  OS:15  UN:60  SN:58
PS p1  IS:1
PS p2  NP:29
PS p3  SF:13
PS p4  SB:22  SH:23  SL:14
SH p1  IS:1
SH p2  NP:29
SH p3  SF:13
SH p4  TR:49,52,65
SH p5  SB:19,27,30  PS:26  NL:46
FS p1  IS:1
FS p2  NP:29
FS p3  SF:13
FS p4  TR:12,16,17,18,20,41,65,66,69
FS p5  SB:28
FS p6  SH:5,6,50,51  LS:70,72  SR:37  OS:15,40  NL:46  UN:21  SN:56  RV:59
LS p1  IS:1
LS p2  NP:29
LS p3  SF:13
LS p4  TR:12,16,17,18,20,41,65,66,69
LS p5  SB:28
LS p6  SH:5,6,50,51  FS:31,32  SR:37  OS:15,73  NL:46  UN:21  SN:56  RV:59
SR p1  IS:1
SR p2  NP:29
SR p3  SF:13
SR p4  TR:18,20,42,43,36,54,65
SR p5  SB:28
SR p6  SH:5,6,51  FS:31,32  LS:72  OS:40  NL:46  UN:21  SN:56
OS p1  IS:1
OS p2  NP:29
OS p3  SF:13
OS p4  TR:12,16,17,18,20,41,65,66,69
OS p5  SB:28
OS p6  SH:5,6,50,51  FS:31,32  LS:70,74  SR:37  NL:46  UN:21  SN:56  RV:59
SL p1  IS:1
SL p2  NP:29
SL p3  SB:2,3
NL p1  IS:1
NL p2  NP:29
NL p3  SB:28,47
UN p1  IS:1
UN p2  NP:29
UN p3  SF:13
UN p4  SR:44,45
UN p5  TR:67,39,20
UN p6  SB:28
UN p7  SH:5,61  FS:25  LS:71  OS:34  SN:56
TR p1  IS:1
TR p2  NP:29
TR p3  SF:13
TR p4  SH:68  UN:62  PT:7  SN:63
PT p1  IS:1
PT p2  NP:29
PT p3  SF:13
PT p4  SB:28
PT p5  SH:5,6,50  FS:31  LS:70  SR:8,37  OS:15
SF p1  IS:1
SF p2  NP:29
SN p1  IS:1
SN p2  NP:29
SN p3  SF:13
SN p4  SR:44,45
SN p5  TR:67,39,38,35,20
SN p6  SB:28
SN p7  SH:5,61  FS:25  LS:71  OS:34  UN:21
RV p1  IS:1
RV p2  NP:29
RV p3  SF:13
RV p4  SB:28
"""


class Transition(NamedTuple):
    source: Mode
    condition: int
    target: Mode
    priority: int  # 1 is the highest


TRANSITIONS = {
    (Mode(source), condition): Transition(Mode(source), condition, Mode(cell[:2]), int(priority[1:]))
    for source, priority, *cells in map(str.split, _TABLE.strip().splitlines())
    for cell in cells
    for condition in map(int, cell[3:].split(","))
}
