format: 1
id: lesson.15
title: Through a national system into level 2
summary: Hand the train over to a national system, drive by the lineside there, and enter level 2.
clauses: [3.5.3, 4.4.17, 5.10.3, 5.10.4]
combinations: {LNTC: [SN]}

vary:
  border: {from: 700 m, to: 900 m, step: 100 m}
  stretch: {from: 1300 m, to: 1600 m, step: 100 m}
  limit: [70 km/h, 60 km/h, 80 km/h]
  system: [6, 1]  # PZB, ATB
  length: [200 m, 120 m, 260 m]
  number: {from: 10101, to: 10399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

parameters:
  entry: ${border + stretch}

train: {type: regional, length: $length, running_number: $number}
start: {level: L1, mode: FS, line_speed: $limit, authority: 4 km}
track:
  weather: $weather
  stations: [{name: Westbury, from: -260 m, to: 60 m}, {name: Old Town, from: "${border + 400 m}", to: "${border + 680 m}"}]
  curves: [{from: "${border + 50 m}", to: "${border + 350 m}", radius: 800 m, side: right}]
  level_boards: [{at: $border, level: LNTC}, {at: $entry, level: L2}]
  speed_boards: [{at: "${border + 40 m}", speed: $limit}, {at: "${entry + 40 m}", speed: 140 km/h}]
  signals:
    - {name: N1, at: "${border - 20 m}"}
    - {name: N3, at: "${border + 700 m}"}
    - {name: N5, at: "${entry - 20 m}"}
  markers: [{at: 8 km, name: E2}]
  balises:
    - NID_BG: 11
      at: 150 m
      packets: [{packet: 41, D_LEVELTR: to $border, M_LEVELTR: LNTC, NID_NTC: $system, L_ACKLEVELTR: 300 m}]
    - NID_BG: 12
      at: $border
      packets: [{packet: 41, D_LEVELTR: now, M_LEVELTR: LNTC, NID_NTC: $system, L_ACKLEVELTR: 0 m}]
    - NID_BG: 13
      at: ${entry - 1000 m}
      packets: [{packet: 42, Q_RBC: 1, NID_RBC: 1}]
    - NID_BG: 14
      at: ${entry - 600 m}
      packets: [{packet: 41, D_LEVELTR: to $entry, M_LEVELTR: L2, L_ACKLEVELTR: 300 m}]
    - NID_BG: 15
      at: $entry
      packets: [{packet: 41, D_LEVELTR: now, M_LEVELTR: L2, L_ACKLEVELTR: 0 m}]

lesson:
  format: 2
  briefing: |
    At ${border in km} level 1 ends, and a national train protection system takes over. That is level NTC, in the mode
    National System. Its name appears under the dial: acknowledge it when it flashes.

    ETCS then supervises no speed, and national rules apply. The national system itself is not simulated. Drive by
    the signals, and keep to the $limit on the board.

    Level 2 begins at ${entry in km}. On the way the on-board connects to the RBC by itself, and gets an authority
    that waits for the border. Acknowledge this change too. Beyond it there are no signals, and you drive by the
    display.

    Rules: Appendix A 6.9, 6.11, 6.17.
  limits: {acknowledgement: 20 s, time: 15 min}

steps:
  - say: Set off towards the border.
    hint: Apply power (W).
    do: {speed: "${limit - 5 km/h}"}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Acknowledge the national system, and pass the border.
    hint: Speed up to ${limit - 5 km/h}, and coast (X). The announcement appears under the dial.
    do: {automatic_driver: answering}
    expect: {level: LNTC, mode: SN, acknowledgement: none}
    within: 5 min
  - say: Drive by the lineside until level 2 is announced.
    hint: Keep to $limit without a hook. The radio symbol at the left edge shows when the RBC is connected.
    expect: {symbol: ST03, level: LNTC}
    from: ${entry - 560 m}
    within: 5 min
  - do:
      send:
        message: 3
        packets:
          - {packet: 15, L_ENDSECTION: to 8 km}
          - packet: 21
            gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 8200 m, Q_GDIR: 0, G_A: 255}]
          - packet: 27
            speeds:
              - {D_STATIC: 0 m, V_STATIC: $limit}
              - {D_STATIC: "to ${entry + 40 m}", V_STATIC: 140 km/h}
              - {D_STATIC: to 8200 m, V_STATIC: 127}
  - say: Acknowledge level 2, and pass the border.
    hint: Keep to $limit, and watch the announcement under the dial.
    expect: {level: L2, mode: FS, acknowledgement: none}
    within: 5 min
  - say: Speed up to 90 km/h once the hook has risen.
    hint: The hook rises when the whole train has passed the board for 140 km/h.
    do: {follow_limits: 100 km/h}
    expect: {speed: {min: 90 km/h}}
    within: 5 min
