format: 1
id: lesson.31
title: A failed handover
summary: The next RBC cannot be reached. Check the radio data, report, and pass the marker with Instruction 1.
clauses: [3.5.3.7, 3.5.7, 3.15.1.3, 5.8.2, 5.15.2]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  border: {from: 400 m, to: 700 m, step: 100 m}
  name: [K21, K33, K45]
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  marker: ${border + 800 m}

train: {<: $stock, running_number: $number}
rbcs: {rbc2: {withhold: connection}}
track:
  weather: $weather
  stations: [{name: Marchbank, from: -200 m, to: 50 m}]
  curves: [{from: 200 m, to: 900 m, radius: 1800 m, side: right}]
  markers: [{at: $border, kind: location, name: K10}, {at: $marker, name: $name}]
  balises:
    - {at: $border, packets: [{packet: 131, D_RBCTR: 0 m, NID_RBC: 2}]}
    - {at: $marker - 200 m}
    - {at: $marker - 4 m, packets: [{packet: 137, Q_SRSTOP: 0}]}
    - {at: $marker + 100 m, packets: [{packet: 42, Q_RBC: 1, NID_RBC: 2}]}
start: {speed: 0, authority: $marker, line_speed: $speed, national_values: {T_NVOVTRP: 240 s, D_NVOVTRP: 300 m}}

lesson:
  format: 2
  briefing: |
    At ${border in km} the next RBC should take your train over, but today it does not answer. The first one lets
    you go all the same, and the radio symbol shows that there is no connection.

    This line does not brake for that. Your authority holds as far as marker $name, and nobody can extend it.

    Stop there, and check the level and the radio data. If they are right, tell the signaller. With
    Instruction 1 you select Override, and run on sight until the RBC answers.

    Rules: Appendix A 6.39, 6.48.
  limits: {time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - do: {send: {message: 24, packets: [{packet: 131, D_RBCTR: to $border, NID_RBC: 2}]}}
  - say: Drive over the border at ${border in km}, and watch the radio symbol.
    hint: Stay a little under the hook.
    expect: {moving: yes}
    from: $border + 300 m
    within: 5 min
  - do: {send: {message: 24, packets: [{packet: 42, Q_RBC: 0, NID_RBC: 1}]}}
  - say: Stop at marker $name, where your authority ends.
    hint: Follow the hook down. Stop within 100 m of the marker, and leave the brake on (B).
    expect: {moving: no, own_brake: yes}
    from: $marker - 250 m
    within: 5 min
  - say: There is no connection. Check the level and the radio data in the data view.
    hint: Press “Data view”. The RBC's data are on its second page.
    do: {lever: -1, wait: 2 s, menu: data_view}
    expect: {window: data_view, symbol: ST04}
    within: 1 min
  - say: The data are right. Report the radio failure, and take down Instruction 1.
    hint: >-
      Close the window, and stand within 100 m of the marker. Press “Signaller” (C), and choose “No radio connection”.
    do: {wait: 3 s, menu: none, call_signaller: radio_failure}
    expect: {taken: 1}
  - say: Select Override.
    hint: Press Override, and then EOA.
    do: {wait: 2 s, menu: override, press: eoa}
    expect: {mode: SR}
  - say: Run on sight past the marker, until the radio is back.
    hint: Apply power (W), and stay under 30 km/h.
    do: {follow_limits: 30 km/h}
    expect: {moving: yes}
    from: $marker + 90 m
    within: 5 min
  - do: {answer: {rbc: rbc2, answers: connection}}
    expect: {symbol: ST03}
    within: 5 min
  - wait: 5 s
    do:
      send:
        message: 3
        rbc: rbc2
        packets:
          - {packet: 15, L_ENDSECTION: 4 km}
          - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 5 km, Q_GDIR: 0, G_A: 255}]}
          - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 5 km, V_STATIC: 127}]}
  - say: You have an authority again. Speed up to 35 km/h.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {mode: FS, speed: {min: 35 km/h}}
    within: 5 min
