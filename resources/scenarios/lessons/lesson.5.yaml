format: 1
id: lesson.5
title: Shunting
summary: Ask the RBC for Shunting, move the train up to a marker, and leave the mode again.
clauses: [4.4.8, 5.6.2]
combinations: {L2: [SB]}

vary:
  marker: {from: 280 m, to: 400 m, step: 20 m}
  ceiling: [30 km/h, 25 km/h, 40 km/h]
  type: [regional, freight]
  length: [200 m, 120 m, 160 m]
  number: {from: 14101, to: 14399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 200 m}]

train: {type: $type, length: $length, running_number: $number}
start: {national_values: {V_NVSHUNT: $ceiling}}
track:
  weather: $weather
  stations: [{name: Quarry Junction, from: -200 m, to: 50 m}]
  markers: [{at: $marker, name: Y1}]
  balises: [{NID_BG: 11, at: $marker, packets: [{packet: 132, Q_ASPECT: 0}]}]
  obstacles: [{at: "${marker + 40 m}", length: 60 m}]

lesson:
  format: 2
  briefing: |
    Your train stands in Stand By, connected to the RBC. You have agreed a shunting movement with the signaller:
    forward to marker Y1, to free the platform. The marker is the limit of shunting, and its balises trip a
    train that passes it. Wagons stand just beyond.

    In level 2 the RBC must grant Shunting. The on-board then ends the radio session, and supervises only a ceiling,
    here $ceiling. There is no authority and no braking curve, so where you stop is up to you.

    Stop within 30 m of the marker. Leave Shunting as soon as the movement is over.

    Rules: Appendix A 6.3.
  limits:
    stop: {at: $marker, within: 30 m}
    time: 15 min

steps:
  - say: Select Shunting.
    hint: In the Main window, hold “Shunting” for 2 s, and then let go.
    do: {menu: main, press: shunting}
    expect: {mode: SH}
  - say: Move up, and stop within 30 m of marker Y1.
    hint: Run at 20 km/h, and creep at 10 km/h for the last 80 m. If you stand too far off, draw up.
    do: {stop: {at: "${marker - 12 m}", speed: 20 km/h}}
    expect: {moving: no, own_brake: yes}
    from: ${marker - 30 m}
    within: 5 min
  - say: Leave Shunting.
    hint: Press Main. Hold “Exit Shunting” for 2 s, and then let go.
    do: {menu: main, press: exit_shunting}
    expect: {mode: SB}
