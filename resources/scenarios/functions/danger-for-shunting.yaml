format: 1
id: danger-for-shunting
title: Danger for shunting
summary: >-
  Balise groups mark the limits of a shunting movement. One that says stop trips the engine, unless the driver
  has selected Override.
clauses: [4.4.8.1.1, 4.6.3, 5.8.1.7, 5.8.3.1, 5.8.4.1, 7.5.1.101]
combinations: {L1: [SH]}

start: {speed: 20 km/h}
track:
  signals: [{name: Sh1, at: 125 m}, {name: Sh2, at: 265 m, aspect: stop}]
  markers: [{at: 385 m, name: Yard limit}]
  obstacles: [{at: 480 m}]

steps:
  - say: The first group says "go if in SH". The movement goes on.
    do: {balise: {NID_BG: 11, at: 120 m, packets: [{packet: 132, Q_ASPECT: 1}]}}
    always: {symbol: MO01, any_brake: no}
    for: 3 s
  - say: The driver stops at a shunting signal, gets permission and selects Override. The mode stays Shunting.
    do: {stop: {at: 220 m, speed: 20 km/h}, menu: override, press: eoa}
    expect: {symbol: [MO01, MO03]}
  - say: Its group says "stop if in SH". The engine passes, and this uses the override up.
    do: {speed: 20 km/h, balise: {NID_BG: 12, at: 260 m, packets: [{packet: 132, Q_ASPECT: 0}]}}
    expect: {mode: SH, no_symbol: MO03, any_brake: no, recorded: {jru: 6, packets: 132}}
    within: 0.5 s
  - say: The group at the limit of the yard says the same, and trips the engine.
    do: {balise: {NID_BG: 13, at: 380 m, packets: [{packet: 132, Q_ASPECT: 0}]}}
    expect:
      symbol: MO04
      text: SH stop order
      emergency_brake: yes
      recorded: [{jru: 23, status: SH stop order}, {jru: 3, M_BRAKE_COMMAND_STATE: 1}]
    within: 0.5 s
  - call: leave_trip

end: {mode: PT}
