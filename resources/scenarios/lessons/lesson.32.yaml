format: 1
id: lesson.32
title: A failed level transition
summary: The level does not change at the board. Tell the signaller, and change it by hand at a stand.
clauses: [3.18.4.2, 5.10.2, 5.10.3.15]
combinations: {L2: [FS]}

vary:
  speed: [50 km/h, 60 km/h, 70 km/h]
  border: {from: 400 m, to: 800 m, step: 100 m}
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  signal: ${border + 700 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Withy Lane, from: -200 m, to: 50 m}]
  curves: [{from: $border + 100 m, to: $border + 600 m, radius: 1500 m, side: left}]
  level_boards: [{at: $border, level: L1}]
  signals: [{name: W2, at: $signal, aspect: proceed}]
  balises:
    - at: $signal - 8 m
      packets:
        - {packet: 12, V_MAIN: $speed, L_ENDSECTION: 4 km}
        - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 5 km, Q_GDIR: 0, G_A: 255}]}
        - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 5 km, V_STATIC: 127}]}
start: {speed: 0, authority: "${border + 2000 m}", line_speed: $speed}

lesson:
  format: 2
  briefing: |
    At ${border in km} a board marks the change from level 2 to level 1. Today the order for it does not reach
    your train: nothing is announced, and the level symbol stays as it is.

    The on-board cannot notice that. In level 2 it would ignore the authorities from the signals' balises, so
    it is up to you to compare the symbol with the board.

    Stop, and tell the signaller. Then select level 1 by hand, which is possible only at a stand, and drive on.

    Rules: Appendix A 6.1, 6.46.
  hints:
    - {when: {window: level}, say: "Choose Level 1, and press the input field to accept it."}
  wrong_actions:
    - {when: {level: [L0, LNTC, L3]}, say: A level was selected that the board does not show}
    - when: {level: L1, no_reported: level_transition_failed}
      say: The level was changed before the signaller was told
  limits: {time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Drive past the level board at ${border in km}, and watch the level symbol.
    hint: Stay a little under the hook.
    expect: {moving: yes}
    from: $border + 10 m
    within: 5 min
  - say: The level has not changed. Stop the train.
    hint: Apply the full brake (B), and leave it on.
    do: {wait: 3 s, lever: -1}
    expect: {moving: no, own_brake: yes}
    until: $signal - 10 m
  - say: Report the failed transition.
    hint: Press “Signaller” (C), and choose “Level transition failed”.
    do: {call_signaller: level_transition_failed}
    expect: {reported: level_transition_failed}
  - say: Select level 1.
    hint: Press Main, and then Level.
    do: {wait: 2 s, menu: main, press: level, enter: {level: Level 1}}
    expect: {level: L1}
  - say: Drive on past signal W2, whose balises extend your authority.
    hint: Close the window, and apply power (W).
    do: {menu: none, follow_limits: $speed}
    expect: {moving: yes, level: L1}
    from: $signal
    within: 5 min
