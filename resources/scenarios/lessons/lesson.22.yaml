format: 1
id: lesson.22
title: Passing an end of authority
summary: The authority ends at a stop marker. Check Instruction 1, use Override, and run on sight to the next.
clauses: [4.4.11, 5.8.2, 5.8.3, 5.8.4]
combinations: {L2: [FS]}

vary:
  speed: [40 km/h, 50 km/h, 60 km/h]
  marker: {from: 700 m, to: 1000 m, step: 100 m}
  block: [500 m, 600 m, 700 m]
  first: [A12, D31, K54]
  second: [A14, E35, M58]
  slip: [train, marker]
  length: [200 m, 120 m, 260 m]
  number: {from: 2201, to: 2499, step: 2}
  weather: [day, dusk, night, {light: day, fog: 300 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  markers: [{at: $marker, name: $first}, {at: "${marker + block}", name: $second}]
  stations: [{name: Alder Halt, from: "${marker + block - 220 m}", to: "${marker + block - 20 m}"}]
  curves: [{from: 150 m, to: 450 m, radius: 1500 m, side: right}]
  balises:
    - {at: $marker, packets: [{packet: 137, Q_SRSTOP: 0}]}
    - {at: "${marker + block}", packets: [{packet: 137, Q_SRSTOP: 0}]}
start:
  speed: $speed
  line_speed: 100 km/h
  national_values: {T_NVOVTRP: 120 s, D_NVOVTRP: 300 m}
  steps: [{call: extend_authority, with: {end: $marker}}]

lesson:
  format: 2
  briefing: |
    A fault keeps the RBC from extending your authority beyond stop marker $first. Only the signaller can
    let you pass it, with Instruction 1.

    Before you read an instruction back, check that it names your train and your marker. If it does not,
    query it. Expect such a slip today.

    Then select Override. The mode becomes Staff Responsible: run on sight, and keep to 30 km/h while the
    override symbol shows. The instruction reaches only to the next stop marker. The display will not warn
    you of that one, so look out for it.

    Rules: Appendix A 5.1, 6.14, 6.39, C2.
  hints:
    - when: {call: dictated, no_taken: 1}
      say: >-
        Your train is $number, and your marker is $first. If the instruction names another, press “Query”;
        otherwise fill in the form and press “Read back”.
  limits: {time: 15 min}

steps:
  - do: {signaller: {slip: $slip}}
  - say: Stop close before marker $first, at ${marker in km}.
    hint: Brake (S) when the pointer turns yellow. Stop within 100 m of the marker, and leave the brake on.
    do: {follow_limits: $speed}
    expect: {moving: no, own_brake: yes}
    from: ${marker - 200 m}
    within: 5 min
  - say: Call the signaller, and take down Instruction 1 for your train and marker.
    hint: &call Press “Signaller” (C), and choose “Marker or end of authority”.
    do: {lever: -1, call_signaller: end_of_authority}
    expect: {may_pass: $first}
  - say: Select Override.
    hint: &override >-
      Press Override, and then EOA. It lasts two minutes here; if its symbol goes, select it again.
    do: {menu: override, press: eoa}
    expect: {mode: SR}
  - say: Pass $first, run on sight, and stop before $second at ${marker + block in km}.
    hint: >-
      Apply power (W), and keep to 25 km/h. Stop (S) at the platform, within 100 m of the marker at its end.
    do: {follow_limits: 35 km/h}
    expect: {moving: no, own_brake: yes}
    from: ${marker + block - 200 m}
    within: 5 min
  - say: Call again, and take down Instruction 1 for $second.
    hint: *call
    do: {lever: -1, call_signaller: end_of_authority}
    expect: {may_pass: $second}
  - say: Select Override again.
    hint: *override
    do: {menu: override, press: eoa}
    expect: {symbol: MO03}
  - say: Pass $second.
    hint: Apply power (W), and keep to 25 km/h.
    do: {follow_limits: 35 km/h}
    expect: {mode: SR, moving: yes}
    from: ${marker + block + 40 m}
    within: 5 min
  - call: extend_authority
  - say: You have an authority again. Speed up to 35 km/h.
    hint: In Full Supervision you need no longer run on sight. Apply power (W).
    do: {follow_limits: 39 km/h}
    expect: {mode: FS, speed: {min: 35 km/h}}
    within: 5 min
