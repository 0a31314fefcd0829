format: 1
id: lesson.9
title: Radio hole
summary: Keep going through an announced stretch without radio, and see the connection come back.
clauses: [3.5.4.4, 3.16.3.4.1.3, 5.18.5]
combinations: {L2: [FS]}

start:
  speed: 100 km/h
  line_speed: 120 km/h
  national_values: {T_NVCONTACT: 30 s, M_NVCONTACT: 1}
  packets:
    - {packet: 68, D_TRACKCOND: to 900 m, L_TRACKCOND: 1500 m, M_TRACKCOND: 4}
track:
  radio_holes: {from: 950 m, to: 2350 m}

lesson:
  briefing: |
    You are running at 100 km/h in level 2, where 120 km/h is allowed. From km 0.900 to km 2.400 a tunnel has
    no radio coverage. The RBC has announced it, and the planning area shows it.

    Elsewhere, 30 s of silence would brake the train. In an announced hole that supervision is suspended, and
    your authority stays valid. The connection will drop, and come back by itself.

    Keep going. A train that stops in the hole cannot be reached.
  hints:
    - when: {symbol: TC12, speed: {max: 60 km/h}}
      say: Do not stop here. Apply power (W), and run through.
  wrong_actions:
    - {when: {symbol: TC12, moving: no}, say: The train was stopped in the radio hole}

steps:
  - say: Drive on into the radio hole.
    hint: Its symbol comes down the planning area, and appears under the dial when you reach it.
    do: {follow_limits: 100 km/h}
    expect: {symbol: TC12}
    within: 5 min
  - say: Keep going as the connection drops.
    hint: Watch the radio symbol at the left edge.
    expect: {no_symbol: ST03}
    within: 5 min
  - say: Run through without stopping, until the connection is back.
    hint: The radio symbol has gone, as expected. Beyond the hole the on-board calls the RBC by itself.
    expect: {symbol: ST03, no_symbol: TC12}
    within: 5 min
