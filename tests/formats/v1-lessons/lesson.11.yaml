format: 1
id: lesson.11
title: Missed balise group
summary: A balise group is not read, and the train is braked. Go on with Override to the next signal.
clauses: [3.14.1.6, 3.16.2.3, 3.16.2.6, 5.8.2, 5.8.3]
combinations: {L1: [FS]}

line: heath
start: {at: 4.9 km, speed: 60 km/h}

lesson:
  briefing: |
    You are running at 60 km/h in level 1. The on-board knows which balise groups lie ahead, and where. The
    next one, at km 5.300, has been damaged.

    When the group does not come, the on-board shows “Balise read error” and brakes. At the stand it cuts
    your authority back to the front of the train, and in level 1 only a balise can give you a new one.

    Take it that the signaller has then ordered you to go on. Select Override, and drive in Staff Responsible
    to signal S2 at km 5.600, which shows proceed. While the override symbol is shown the limit is 30 km/h,
    and after that 40 km/h.
  limits: {interventions: 1}

steps:
  - say: Drive on at about 60 km/h.
    hint: A little power (W) holds the speed.
    do: {follow_limits: 60 km/h, fault: {missed_group: on}}
    expect: {text: Balise read error}
    within: 5 min
  - say: The train is braked. Put your own brake on, and let it stop.
    hint: Move the lever to Brake (B) now, or the train will set off again at the stand.
    do: {fault: {missed_group: off}}
    expect: {moving: no, any_brake: no}
    within: 5 min
  - say: Select Override.
    hint: Press Override at the right edge, and then EOA.
    do: {wait: 2 s, menu: override, press: eoa}
    expect: {mode: SR}
  - say: Drive to signal S2, whose balises give you Full Supervision.
    hint: Stay under 30 km/h.
    expect: {mode: FS}
    within: 5 min
