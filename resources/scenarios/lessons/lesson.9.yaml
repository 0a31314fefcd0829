format: 1
id: lesson.9
title: Radio hole
summary: Keep going through an announced stretch without radio, and see the connection come back.
clauses: [3.5.4.4, 3.16.3.4.1.3, 5.18.5]
combinations: {L2: [FS]}

vary:
  speed: [80 km/h, 90 km/h, 100 km/h]
  portal: {from: 900 m, to: 1200 m, step: 100 m}
  hole: [1300 m, 1400 m, 1500 m]
  length: [200 m, 120 m, 260 m]
  number: {from: 901, to: 1199, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  stations: [{name: Black Hill, from: 200 m, to: 450 m}]
  tunnels: [{name: Black Hill Tunnel, from: $portal, to: "${portal + hole}"}]
  curves: [{from: "${portal + 300 m}", to: "${portal + 1000 m}", radius: 2000 m, side: left}]
  markers: [{at: "${portal + hole + 3 km}", name: H16}]
  radio_holes: {from: "${portal + 50 m}", to: "${portal + hole - 50 m}"}
start:
  speed: ${speed - 20 km/h}
  line_speed: ${speed + 10 km/h}
  authority: ${portal + hole + 3 km}
  national_values: {T_NVCONTACT: 30 s, M_NVCONTACT: 1}
  packets:
    - {packet: 68, D_TRACKCOND: to $portal, L_TRACKCOND: $hole, M_TRACKCOND: 4}

lesson:
  format: 2
  briefing: |
    From ${portal in km} to ${portal + hole in km} a tunnel has no radio coverage. The RBC has announced
    this radio hole, and the planning area shows it.

    Elsewhere, 30 s of silence would brake the train. In an announced hole that supervision is suspended,
    and you may go on as far as your authority reaches. The connection will drop, and come back by itself.
    There is nothing to report.

    Keep going: no new authority can reach a train in the hole.

    Rules: Appendix A 6.30.
  hints:
    - when: {symbol: TC12, speed: {max: 40 km/h}}
      say: Do not stop here. Apply power (W), and run through.
  wrong_actions:
    - {when: {symbol: TC12, moving: no}, say: The train was stopped in the radio hole}
  limits: {time: 15 min}

steps:
  - say: Speed up to $speed.
    hint: Apply power (W), and then coast (X). The line allows ${speed + 10 km/h}.
    do: {follow_limits: "${speed + 5 km/h}"}
    expect: {speed: {min: $speed}}
    within: 5 min
  - say: Run on into the radio hole.
    hint: Its symbol comes down the planning area, and appears under the dial when you reach it.
    expect: {moving: yes}
    from: ${portal + 100 m}
    within: 5 min
  - say: Run through without stopping, until the connection is back.
    hint: Watch the radio symbol at the left edge. Beyond the hole the on-board calls the RBC by itself.
    expect: {symbol: ST03, no_symbol: TC12}
    from: ${portal + hole}
    within: 5 min
  - wait: 3 s
  - {call: extend_authority, with: {end: 20 km, line_speed: "${speed + 40 km/h}"}}
  - say: The RBC has sent a new authority. Speed up to ${speed + 20 km/h}.
    hint: The hook has moved up. Apply power (W).
    do: {follow_limits: "${speed + 25 km/h}"}
    expect: {speed: {min: "${speed + 20 km/h}"}}
    within: 5 min
