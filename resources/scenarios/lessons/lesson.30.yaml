format: 1
id: lesson.30
title: An authority that ends in a radio hole
summary: In a tunnel without radio no new authority can reach you. Pass the marker with Instruction 1.
clauses: [3.5.4.4, 3.16.3.4, 5.8.2, 5.8.3, 5.18.5]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  portal: {from: 300 m, to: 600 m, step: 100 m}
  name: [T12, T24, T36]
  stock:
    - {type: regional, length: 200 m}
    - {type: regional, length: 120 m}
    - {type: high-speed, length: 200 m}
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]
parameters:
  marker: ${portal + 600 m}
  exit: ${marker + 150 m}

train: {<: $stock, running_number: $number}
track:
  weather: $weather
  stations: [{name: Crag Foot, from: -200 m, to: 50 m}]
  tunnels: [{name: Crag Tunnel, from: $portal, to: $exit}]
  radio_holes: [{from: $portal + 50 m, to: $exit}]
  markers: [{at: $marker, name: $name}]
  balises:
    - {at: $portal - 100 m}
    - {at: $marker - 200 m}
    - {at: $marker - 4 m, packets: [{packet: 137, Q_SRSTOP: 0}]}
    # After a long call the session is over, and must be ordered anew.
    - {at: $exit + 20 m, packets: [{packet: 42, Q_RBC: 1, NID_RBC: 1}]}
start:
  speed: 0
  authority: $marker
  line_speed: $speed
  national_values: {T_NVCONTACT: 30 s, M_NVCONTACT: 1, T_NVOVTRP: 240 s, D_NVOVTRP: 300 m}
  packets: [{packet: 68, D_TRACKCOND: to $portal, L_TRACKCOND: to $exit, M_TRACKCOND: 4}]

lesson:
  format: 2
  briefing: |
    Crag Tunnel has no data radio. The on-board knows that, shows the radio hole symbol, and does not brake for
    the silence. You may run as far as your authority reaches.

    Today it ends inside the tunnel, at marker $name. No new one can reach you there, however long you wait.
    So stop at the marker, and call; the phone still works.

    Select Override only once you have read Instruction 1 back. Then run on sight until the RBC is heard again.

    Rules: Appendix A 6.30, 6.39.
  limits: {time: 15 min}

steps:
  - say: Get under way.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {speed: {min: 10 km/h}, own_power: yes}
    within: 5 min
  - say: Drive into the tunnel, and look for the radio hole symbol.
    hint: Stay a little under the hook.
    expect: {symbol: TC12}
    within: 5 min
  - say: Stop at marker $name, where your authority ends.
    hint: Follow the hook down. Stop within 100 m of the marker, and leave the brake on (B).
    expect: {moving: no, own_brake: yes}
    from: $marker - 250 m
    within: 5 min
  - say: Report where you stand, and take down Instruction 1.
    hint: >-
      Stand within 100 m of the marker. Press “Signaller” (C), and choose “Marker or end of authority”.
    do: {lever: -1, call_signaller: end_of_authority}
    expect: {taken: 1}
  - say: Select Override.
    hint: Press Override, and then EOA.
    do: {wait: 2 s, menu: override, press: eoa}
    expect: {mode: SR}
  - say: Run on sight out of the tunnel, until the radio is back.
    hint: Apply power (W), and stay under 30 km/h.
    do: {follow_limits: 30 km/h}
    expect: {symbol: ST03}
    from: $exit + 40 m
    within: 5 min
  - wait: 5 s
    do:
      send:
        message: 3
        packets:
          - {packet: 15, L_ENDSECTION: 4 km}
          - {packet: 21, gradients: [{D_GRADIENT: 0 m, G_A: 0 ‰}, {D_GRADIENT: 5 km, Q_GDIR: 0, G_A: 255}]}
          - {packet: 27, speeds: [{D_STATIC: 0 m, V_STATIC: $speed}, {D_STATIC: 5 km, V_STATIC: 127}]}
  - say: You have an authority again. Speed up to 35 km/h.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {mode: FS, speed: {min: 35 km/h}}
    within: 5 min
