format: 1
id: "3150100.5"
title: End of Mission with both RBCs
summary: >-
  A train stands before an RBC border, in session with both RBCs, and its mission ends. Both are told. The
  mode of each combination is the one that is entered, from Full Supervision.
clauses: [3.15.1.3.4.1, 5.5.3.1.3, 5.6.2.2, 7.4.3.1, 8.6.10]
combinations: {L2: [SH, SL, SB], L3: [SH, SL, SB]}

rbcs:
  rbc1: {withhold: end_of_mission}
  rbc2: {withhold: end_of_mission}

start:
  mode: FS
  steps:
    - say: A handover is announced, and the train opens a session with the Accepting RBC.
      do: {send: {message: 24, packets: [{packet: 131, D_RBCTR: 1 km, NID_RBC: 2}]}}
      expect: {received: {message: 8, rbc: rbc2}}
  conditions: {session: [rbc1, rbc2], connection: [rbc1, rbc2], mission: yes}

steps:
  - when: {mode: SH}
    say: The driver asks for Shunting, and the RBC grants it. That ends the mission.
    do: {menu: main, press: shunting}
    expect: {mode: SH, symbol: MO01}
  - unless: {mode: SH}
    say: The driver closes the desk. Stand By ends the mission.
    do: {cab: none}
    expect: {mode: SB}
  - ref: 1
    call: message_out
    with:
      message: 150
      rbc: rbc1
      holding: {packets: 0, M_MODE: {by_mode: {SH: SH, else: SB}}}
      what: The on-board sends End of Mission to the Handing Over RBC.
  - ref: 3
    call: message_out
    with:
      message: 150
      rbc: rbc2
      holding: {packets: 0, M_MODE: {by_mode: {SH: SH, else: SB}}}
      what: The Accepting RBC gets one too (3.15.1.3.4.1).
  - when: {mode: SL}
    steps:
      - say: Another engine takes the lead, and this one goes to sleep.
        do: {switch: {sleeping: on}}
        expect: {mode: SL}
      - say: The mission has already ended, so no second End of Mission is sent (5.5.2.2.1.1).
        never: {sent: 150}
        for: 10 s

end: {mode: $mode, level: $level, mission: no, session: [rbc1, rbc2], connection: [rbc1, rbc2]}
