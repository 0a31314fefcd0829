format: 1
id: lesson.27
title: Train data changed
summary: A fault changes the train data. Validate them at a stand, and go on with Instruction 1.
clauses: [3.18.3, 5.8.2, 5.17.2]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  percentage: [110, 100, 120]
  top: [120 km/h, 100 km/h, 140 km/h]
  on_sight: [150 m, 200 m, 250 m]
  length: [200 m, 120 m, 260 m]
  number: {from: 2701, to: 2999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 300 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  stations: [{name: Hazel Park, from: 150 m, to: 400 m}]
  curves: [{from: 500 m, to: 1200 m, radius: 1800 m, side: left}]
start:
  speed: ${speed - 20 km/h}
  line_speed: 100 km/h
  national_values: {T_NVOVTRP: 120 s}

lesson:
  format: 2
  briefing: |
    A bogie of your train will fail. The train reports less brake, a lower top speed and a higher axle load.
    The display shows “Train data changed”, and the on-board brakes to a stand.

    Brake too, and acknowledge once you stand. Then check the proposed data against the train's sheet, which
    has changed as well, and validate them.

    The route may not bear the new axle load, so the authority is cut back to where you stand. If no new one
    comes, only the signaller can let you go on, with Instruction 1.

    Rules: Appendix A 6.4, 6.39.
  hints:
    - {when: {acknowledgement: brake, own_brake: no}, say: "Apply the full brake (B) before you acknowledge."}
  limits: {interventions: 1, acknowledgement: 20 s, time: 15 min}

steps:
  - say: Speed up to $speed.
    hint: Apply power (W).
    do: {follow_limits: "${speed + 5 km/h}"}
    expect: {speed: {min: $speed}}
    within: 5 min
  - do:
      change_train_data:
        {brake_percentage: $percentage, max_speed: $top, axle_load_category: 4, needs_validation: yes}
    expect: {text: Train data changed}
  - say: The train data have changed. Put your brake on, and wait for the stand.
    hint: Apply the full brake (B).
    do: {lever: -1}
    expect: {moving: no, own_brake: yes}
    within: 5 min
  - say: Acknowledge, to release the on-board's brake.
    do: {wait: 2 s, press: acknowledge}
    expect: {any_brake: no}
  - say: Check the new train data against the sheet, and validate them.
    hint: If the window has closed, press Main and then “Train data”.
    do: [{enter: {}}, {enter: {confirm: "Yes"}}]
    expect: {sheet_entered: yes}
  - say: No new authority comes. Call the signaller, and take down Instruction 1.
    hint: Press “Signaller” (C), and choose “Train data changed”.
    do: {wait: 5 s, call_signaller: train_data_changed}
    expect: {taken: 1}
  - say: Select Override.
    hint: Close any window that is still open. Press Override, and then EOA.
    do: {menu: override, press: eoa}
    expect: {mode: SR}
    mark: passed
  - say: Set off, and run on sight.
    hint: Apply power (W), and keep to 25 km/h until an authority comes.
    do: {follow_limits: 30 km/h}
    expect: {moving: yes}
    from: passed + $on_sight
    within: 5 min
  - call: extend_authority
  - say: You have an authority again. Speed up to 50 km/h.
    hint: Apply power (W). With less brake, the pointer will turn yellow earlier than you are used to.
    do: {follow_limits: 60 km/h}
    expect: {mode: FS, speed: {min: 50 km/h}}
    within: 5 min
