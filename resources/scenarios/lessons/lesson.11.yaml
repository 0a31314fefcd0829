format: 1
id: lesson.11
title: Missed balise group
summary: A balise group is not read, and the train is braked. Go on with Instruction 1 and Override.
clauses: [3.14.1.6, 3.16.2.3, 3.16.2.6, 5.8.2, 5.8.3]
combinations: {L1: [FS]}

vary:
  speed: [50 km/h, 60 km/h]
  group: {from: 400 m, to: 700 m, step: 50 m}
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  signal: ${group + 550 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Fernhill, from: -200 m, to: 50 m}]
  curves: [{from: 200 m, to: 900 m, radius: 1400 m, side: right}]
  signals: [{name: F4, at: $signal, aspect: proceed}]
  balises:
    - NID_BG: 9
      at: 100 m
      packets:
        - packet: 5
          links:
            - {D_LINK: to $group, NID_BG: 10, Q_LINKORIENTATION: 1, Q_LINKREACTION: 1, Q_LOCACC: 5 m}
            - {D_LINK: to $signal - 8 m, NID_BG: 11, Q_LINKORIENTATION: 1, Q_LINKREACTION: 0, Q_LOCACC: 5 m}
    - NID_BG: 11
      at: $signal - 8 m
      packets:
        - {packet: 12, V_MAIN: $speed, L_ENDSECTION: 4 km}
        - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 5 km, Q_GDIR: 0, G_A: 255}]}
        - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 5 km, V_STATIC: 127}]}
start: {speed: 0, authority: 3 km, line_speed: $speed, national_values: {T_NVOVTRP: 240 s, D_NVOVTRP: 300 m}}

lesson:
  format: 2
  briefing: |
    You leave Fernhill in level 1. The on-board knows which balise groups lie ahead, and where. One of them has
    been torn off.

    When it does not come, the on-board shows “Balise read error” and brakes. At the stand it cuts your
    authority back to the front of the train, and in level 1 only a balise can give you a new one.

    Report the error. Select Override only once you have read Instruction 1 back, and run on sight to the next
    signal. While the override symbol is shown the limit is 30 km/h.

    Rules: Appendix A 6.39, 6.45.
  limits: {interventions: 1, time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Drive on at up to $speed, and watch the texts.
    hint: Stay a little under the hook.
    expect: {text: Balise read error}
    within: 5 min
  - say: The train is braked. Put your brake on, and wait for the stand.
    hint: Apply the full brake (B), and leave it on.
    do: {lever: -1}
    expect: {moving: no, own_brake: yes}
    within: 5 min
  - say: Report the balise error, and take down Instruction 1.
    hint: Press “Signaller” (C), and choose “Balise read error”.
    do: {call_signaller: balise_error}
    expect: {reported: balise_error, taken: 1}
  - say: Select Override.
    hint: Press Override, and then EOA.
    do: {wait: 2 s, menu: override, press: eoa}
    expect: {mode: SR}
  - say: Run on sight past signal F4, whose balises give you a new authority.
    hint: Apply power (W), and stay under 30 km/h.
    do: {follow_limits: 30 km/h}
    expect: {mode: FS}
    within: 5 min
