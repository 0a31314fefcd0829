format: 1
id: lesson.39
title: From 3.4.0 to 3.6.0
summary: Drive with both displays side by side, and see what is different in the newer baseline.
clauses: [3.13.9.3.6, 3.13.10.3.8, 3.13.10.4, 3.18.4.3]
baseline: 3.6.0
combinations: {L1: [FS]}

vary:
  works: {from: 2500 m, to: 2800 m, step: 100 m}
  speed: [90 km/h, 80 km/h, 100 km/h]
  limit: [50 km/h, 40 km/h, 60 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 3601, to: 3899, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

parameters:
  signal: ${works + 1000 m}

train: {type: regional, length: $length, running_number: $number}
start:
  steps:
    - do:
        read_balise:
          NID_BG: 10
          packets:
            - {packet: 12, V_MAIN: 120 km/h, L_ENDSECTION: to $signal, Q_DANGERPOINT: 1, D_DP: 250 m,
               V_RELEASEDP: 25 km/h}
            - packet: 21
              gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 5 km, Q_GDIR: 0, G_A: 255}]
            - packet: 27
              speeds:
                - {D_STATIC: 0 m, V_STATIC: 120 km/h}
                - {D_STATIC: to $works, V_STATIC: $limit}
                - {D_STATIC: to 5 km, V_STATIC: 127}
track:
  weather: $weather
  stations: [{name: Ashby, from: -260 m, to: 60 m}, {name: Newbold, from: "${signal - 300 m}", to: "${signal - 10 m}"}]
  signals: [{name: N7, at: $signal, aspect: stop}]
  speed_boards: [{at: "${works - 700 m}", speed: $limit, ahead: yes}, {at: $works, speed: $limit}]
  curves: [{from: 400 m, to: 1200 m, radius: 1800 m, side: right}]

lesson:
  format: 2
  side_by_side: yes
  briefing: |
    Your train has baseline 3.6.0. Beside its display you see what a train with 3.4.0 would show.

    3.4.0 warns you twice: first with a sound and white, then with yellow. 3.6.0 has no white. Its dial stays
    grey, with no distance, until the sound and yellow come together, 4 s before the older yellow.

    So look ahead in the planning area. It gives each new speed as a number, and the next one to brake for in
    yellow. Its yellow line is where the dial will turn yellow.

    The hook and the brake interventions are the same in both.

    Rules: Appendix A 5.1, 6.12.
  hints:
    - when: {monitoring: RSM, speed: {min: 16 km/h}}
      say: Only the release speed is supervised now. Slow down to 15 km/h, and watch the signal.
  limits:
    stop: {at: $signal, within: 100 m}
    time: 15 min

steps:
  - say: Set off, and speed up to 70 km/h.
    hint: >-
      Apply power (W), and then coast (X). In 3.6.0 the yellow line comes nearer as you gain speed. In 3.4.0 it
      keeps its place.
    do: {follow_limits: $speed}
    expect: {own_power: yes, speed: {min: 70 km/h}}
    within: 5 min
  - say: Set the cruise control to about $speed.
    hint: Press V, and then E for more or Q for less. Only 3.6.0 shows the set speed, as a white dot on the dial.
    do: {cruise_control: $speed}
    expect: {set_speed: {min: 60 km/h}}
    within: 5 min
  - say: Run on until the dial of 3.6.0 turns yellow.
    hint: 3.4.0 turns white well before that. In 3.6.0, only the yellow number and line tell you what is coming.
    expect: {monitoring: [TSM, RSM]}
    within: 5 min
  - say: Brake to $limit.
    hint: Keep the pointer under the hook. The older display turns yellow only 4 s later.
    do: {follow_limits: $speed}
    expect: {speed: {max: "${limit + 3 km/h}"}}
    within: 5 min
  - say: Stop within 100 m of signal N7.
    hint: >-
      Coast (X), and brake (S) when the pointer turns yellow again. 3.6.0 marks the stop with a plain arrow and a 0.
      If you stand too far off, draw up.
    expect: {moving: no, own_brake: yes}
    from: ${signal - 100 m}
    within: 5 min
  - say: Open Radio data in the Main window.
    hint: Press Main, and then Radio data. This button is new. In level 2 it changes the RBC or the radio network.
    do: {menu: main, press: radio_data}
    expect: {window: radio_data}
    within: 5 min
