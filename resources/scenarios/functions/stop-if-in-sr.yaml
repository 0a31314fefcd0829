format: 1
id: stop-if-in-sr
title: Stop if in Staff Responsible
summary: >-
  A balise group protects a signal against trains that run without an authority. It trips a train in Staff
  Responsible, unless the driver has selected Override.
clauses: [4.4.11.1.3, 4.6.3, 5.8.1.7, 5.8.4.1, 7.5.1.132]
combinations: {L1: [SR], L2: [SR]}

start: {speed: 30 km/h}
track:
  signals:
    - {name: A, at: 155 m}
    - {name: B, at: 405 m, aspect: stop}
    - {name: C, at: 555 m, aspect: stop}

steps:
  - say: The first signal shows proceed, and its group says "go if in SR". The train runs on.
    do: {balise: {NID_BG: 11, at: 150 m, packets: [{packet: 137, Q_SRSTOP: 1}]}}
    always: {mode: SR, any_brake: no}
    for: 3 s
  - say: The second signal is at danger. The driver stops before it, gets permission and selects Override.
    do: {stop: {at: 350 m, speed: 30 km/h}, menu: override, press: eoa}
    expect: {symbol: [MO09, MO03]}
  - say: Its group says "stop if in SR". The train passes, and this uses the override up.
    do: {speed: 25 km/h, balise: {NID_BG: 12, at: 400 m, packets: [{packet: 137, Q_SRSTOP: 0}]}}
    expect: {mode: SR, no_symbol: MO03, any_brake: no, recorded: {jru: 6, packets: 137}}
    within: 0.5 s
  - say: The driver overlooks the third signal, also at danger. Its group trips the train.
    do: {balise: {NID_BG: 13, at: 550 m, packets: [{packet: 137, Q_SRSTOP: 0}]}}
    expect:
      symbol: MO04
      text: SR stop order
      emergency_brake: yes
      recorded: [{jru: 23, status: SR stop order}, {jru: 3, M_BRAKE_COMMAND_STATE: 1}]
    within: 0.5 s
  - call: leave_trip

end: {mode: PT}
