format: 1
id: cold-movement
title: Power-off, retained data and cold movement
summary: >-
  The train is switched off twice. The first time it stays where it is, and wakes up with a valid position,
  level and RBC. The second time it is towed, and all three have to be confirmed.
clauses: [3.15.8.1, 3.15.8.2, 4.10.1.3, 4.11.1.1, 5.4.3.2]
combinations: {L2: [SB]}

start: {national_values: {V_NVSTFF: 25 km/h}}

steps:
  - say: The driver closes the desk and switches the train off.
    call: switch_off
  - say: The train has not moved when it is switched on again. The recorder notes what the detector says.
    do: {switch: {cold_movement: off, powered: on}}
    expect: {mode: SB, recorded: {jru: 15, M_COLD_MVT: no}}
  - say: >-
      The driver gives the ID. The level is not asked for, and the on-board calls the RBC that it remembers.
    wait: 2 s
    do: {cab: A, enter: {driver_id: "4711"}}
    expect: {connect_request: rbc1, window: main, symbol: LE04}
  - say: It reports a valid position, from the balise group that it passed before the power went.
    expect: {sent: {message: 157, Q_STATUS: valid, NID_LRBG: 1/2}}
  - say: The Train Data were not kept, so Start is disabled.
    expect: {hour_glass: no, disabled: start}
  - say: The train is switched off again.
    call: switch_off
  - say: This time the detector says that it has been moved.
    do: {switch: {cold_movement: on, powered: on}}
    expect: {mode: SB, recorded: {jru: 15, M_COLD_MVT: yes}}
  - say: After the ID, the driver has to confirm the level.
    wait: 2 s
    do: {cab: A, enter: {driver_id: "4711"}}
    expect: {window: level}
  - say: The RBC has to be confirmed too. The position is now reported as invalid.
    do: {enter: {level: Level 2}, press: contact_last_rbc}
    expect: {sent: {message: 157, Q_STATUS: invalid, NID_LRBG: 1/2}}
  - call: enter_train_data
  - say: >-
      The National Values have outlasted both. Staff Responsible is limited to their 25 km/h, not the default
      40.
    do: {press: [start, acknowledge, toggle_limits]}
    expect: {symbol: MO09, permitted_speed: 25 km/h}

end: {mode: SR, position_known: no}

sequences:
  switch_off:
    steps:
      - do: [{cab: none}, {wait: 3 s}, {switch: {powered: off}}]
        always: {mode: NP, lit: no}
        for: 10 s
