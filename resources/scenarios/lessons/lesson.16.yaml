format: 1
id: lesson.16
title: Limited Supervision
summary: Drive by the signals and boards, while ETCS watches in the background and shows no permitted speed.
clauses: [4.4.19, 5.19.3]
combinations: {L1: [LS]}

vary:
  area: {from: 400 m, to: 600 m, step: 100 m}
  gap: {from: 600 m, to: 800 m, step: 100 m}
  limit: [50 km/h, 40 km/h, 45 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 11101, to: 11399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

parameters:
  board: ${area + 500 m}
  signal: ${area + 500 m + gap}

train: {type: regional, length: $length, running_number: $number}
start:
  mode: FS
  steps:
    - do:
        read_balise:
          NID_BG: 10
          packets:
            - {packet: 12, V_MAIN: 80 km/h, L_ENDSECTION: to $signal, Q_DANGERPOINT: 1, D_DP: 300 m,
               V_RELEASEDP: 40 km/h}
            - {packet: 80, D_MAMODE: to $area, M_MAMODE: LS, V_MAMODE: national value, L_MAMODE: to $signal,
               L_ACKMAMODE: "${area - 80 m}"}
            - packet: 21
              gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 3 km, Q_GDIR: 0, G_A: 255}]
            - packet: 27
              speeds: [{D_STATIC: 0 m, V_STATIC: 80 km/h}, {D_STATIC: to 3 km, V_STATIC: 127}]
track:
  weather: $weather
  stations: [{name: Lakeside, from: -260 m, to: 60 m}, {name: Stonebridge, from: "${signal - 300 m}", to: "${signal - 10 m}"}]
  curves: [{from: $board, to: "${board + 250 m}", radius: 350 m, side: right}]
  signals: [{name: L1, at: $area}, {name: L3, at: $signal, aspect: stop}]
  speed_boards:
    - {at: 100 m, speed: 80 km/h}
    - {at: "${area + 150 m}", speed: $limit, ahead: yes}
    - {at: $board, speed: $limit}

lesson:
  format: 2
  briefing: |
    From signal L1, at ${area in km}, the line is equipped for Limited Supervision. Acknowledge that mode when its
    symbol flashes. The hook and the planning area then go, and you drive by the signals and boards, under
    national rules.

    The on-board watches in the background, but it is told only of the greater dangers. It knows nothing of the
    curve at ${board in km}, where a board allows $limit. A quiet display does not mean that your speed is right.

    Signal L3, at the far end of Stonebridge station, is at stop. Come to a stand within 60 m of it.

    Rules: Appendix A 6.15.
  hints:
    - when: {mode: LS, status: IndS, speed: {min: 44 km/h}}
      say: The display will not tell you when to brake. Keep to $limit from the board, and to 30 km/h at the platform.
  limits:
    acknowledgement: 20 s
    stop: {at: $signal, within: 60 m}
    time: 15 min

steps:
  - say: Set off towards signal L1.
    hint: Apply power (W).
    do: {speed: 35 km/h}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Acknowledge Limited Supervision when its symbol flashes.
    hint: Coast (X) at 35 km/h. The symbol appears under the dial, and without your answer the hook falls.
    do: {automatic_driver: answering}
    expect: {mode: LS, acknowledgement: none}
    within: 5 min
  - say: Be down to $limit at the board before the curve.
    hint: Run at up to 70 km/h. Brake (S) at the board that announces the speed, for the display will not tell you to.
    do: [{speed: 70 km/h}, {wait: "${area + 200 m}"}, {speed: "${limit - 3 km/h}"}]
    expect: {speed: {max: "${limit + 3 km/h}"}}
    from: $board
    within: 5 min
  - say: Stop within 60 m of signal L3.
    hint: >-
      The framed number at the top left is the lowest speed ahead that the on-board supervises. Be down to 30 km/h
      where the platform begins, and draw up to the red light.
    do: [{wait: "${signal - 450 m}"}, {stop: {at: "${signal - 25 m}", speed: 30 km/h}}]
    expect: {moving: no, own_brake: yes}
    from: ${signal - 60 m}
    within: 5 min
