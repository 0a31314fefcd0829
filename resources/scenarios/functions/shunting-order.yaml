format: 1
id: shunting-order
title: Shunting ordered on the spot, and acknowledged late
summary: >-
  The trackside orders Shunting for the place where the train already is. The mode changes first and the
  driver acknowledges afterwards. If that takes more than 5 s, the service brake acts.
clauses: [4.4.8.1.9, 5.7.2.2, 5.7.2.3, 5.7.2.4, A.3.1]
combinations: {L1: [FS], L2: [FS]}

start: {speed: 25 km/h}
track:
  obstacles: [{at: 250 m, length: 60 m}]

steps:
  - say: The train runs in Full Supervision, and nothing is to be acknowledged.
    expect: {symbol: MO11, acknowledgement: none}
  - say: Shunting is to begin here.
    call: send_authority
    with:
      by: {by_level: {L1: balise, L2: radio}}
      end: 1 km
      packets:
        - {packet: 80, D_MAMODE: 0 m, M_MAMODE: SH, V_MAMODE: national value, L_MAMODE: 0 m, L_ACKMAMODE: 0 m,
           Q_MAMODE: 0}
  - say: The mode is Shunting at once, and the yellow symbol asks to be acknowledged.
    expect: {symbol: [MO01, MO02], recorded: {jru: 21, symbol: MO01}}
    within: 0.3 s
    mark: ordered
  - say: The driver does not react. After 5 s the service brake acts.
    expect: {service_brake: yes, symbol: ST01, recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 1}}
    at: ordered + 5 s
  - say: The driver acknowledges, and the brake is released while the train still moves.
    wait: 1 s
    do: {press: acknowledge}
    expect: {any_brake: no, moving: yes, no_symbol: MO02, recorded: {jru: 11, M_DRIVER_ACTION: ack shunting}}
  - say: At a stand, the driver leaves Shunting from the Main window. The mode is Stand By.
    do: {stop: now, menu: main, press: exit_shunting}
    expect: {symbol: MO13, recorded: {jru: 11, M_DRIVER_ACTION: exit shunting}}

end: {mode: SB, mission: no}
