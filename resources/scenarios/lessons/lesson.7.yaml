format: 1
id: lesson.7
title: Level transition
summary: Leave level 1 for a stretch without ETCS, drive by the boards there, and come back in.
clauses: [4.4.10, 5.10.1, 5.10.3, 5.10.4]
combinations: {L1: [FS]}

vary:
  border: {from: 800 m, to: 1100 m, step: 100 m}
  stretch: {from: 1100 m, to: 1300 m, step: 100 m}
  limit: [60 km/h, 50 km/h, 70 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 9101, to: 9399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

parameters:
  board: ${border + 600 m}
  back: ${border + stretch}

train: {type: regional, length: $length, running_number: $number}
start: {line_speed: 80 km/h, authority: 4 km}
track:
  weather: $weather
  stations: [{name: Moorgate, from: -260 m, to: 60 m}]
  curves: [{from: $board, to: "${board + 350 m}", radius: 400 m, side: left}]
  level_boards: [{at: $border, level: L0}, {at: $back, level: L1}]
  speed_boards:
    - {at: "${border + 40 m}", speed: 80 km/h}
    - {at: "${border + 200 m}", speed: $limit, ahead: yes}
    - {at: $board, speed: $limit}
    - {at: "${back + 40 m}", speed: 100 km/h}
  signals: [{name: A1, at: "${border - 20 m}"}, {name: B1, at: "${back - 20 m}"}]
  crossings: [{name: Moor Lane, at: "${border + 350 m}"}]
  balises:
    - NID_BG: 11
      at: 200 m
      packets: [{packet: 41, D_LEVELTR: to $border, M_LEVELTR: L0, L_ACKLEVELTR: 300 m}]
    - NID_BG: 12
      at: $border
      packets: [{packet: 41, D_LEVELTR: now, M_LEVELTR: L0, L_ACKLEVELTR: 0 m}]
    - NID_BG: 13
      at: ${back - 400 m}
      packets: [{packet: 41, D_LEVELTR: to $back, M_LEVELTR: L1, L_ACKLEVELTR: 0 m}]
    - NID_BG: 14
      at: ${back - 30 m}
      packets:
        - {packet: 12, V_MAIN: 100 km/h, L_ENDSECTION: 4 km}
        - packet: 21
          gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: 4200 m, Q_GDIR: 0, G_A: 255}]
        - packet: 27
          speeds: [{D_STATIC: 0 m, V_STATIC: 100 km/h}, {D_STATIC: 4200 m, V_STATIC: 127}]
    - NID_BG: 15
      at: $back
      packets: [{packet: 41, D_LEVELTR: now, M_LEVELTR: L1, L_ACKLEVELTR: 0 m}]

lesson:
  format: 2
  briefing: |
    From ${border in km} to ${back in km} the line has no ETCS. That is level 0, and the mode is Unfitted. The on-board
    then supervises only a ceiling of 100 km/h: signals and speed boards are your business. A curve
    from ${board in km} allows only $limit.

    A board marks each border, and a symbol under the dial announces it. Leaving for level 0 hands
    responsibility to you, so 300 m before the border the symbol flashes and must be acknowledged. If you have not
    done so 5 s after the border, the train is braked.

    Coming back into level 1 needs no acknowledgement.

    Rules: Appendix A 6.7, 6.8, 6.16.
  limits: {acknowledgement: 20 s, time: 15 min}

steps:
  - say: Set off towards the border.
    hint: Apply power (W).
    do: {follow_limits: 75 km/h}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Acknowledge level 0 when its symbol flashes, and pass the border.
    hint: Speed up to 75 km/h, and coast (X). The announcement appears under the dial.
    do: {automatic_driver: answering, speed: 75 km/h}
    expect: {level: L0, mode: UN, acknowledgement: none}
    within: 5 min
  - say: Be down to $limit at the board before the curve.
    hint: There is no hook here, and nothing will warn you. Brake (S) now, for the board at ${board in km}.
    do: [{wait: "${board - 350 m}"}, {speed: "${limit - 3 km/h}"}]
    expect: {speed: {max: "${limit + 3 km/h}"}}
    from: $board
    within: 5 min
  - say: Drive on into level 1.
    hint: Keep to $limit. Level 1 is announced under the dial, and begins by itself.
    expect: {level: L1, mode: FS}
    within: 5 min
