format: 1
id: change-of-cab
title: Change of cab
summary: >-
  At a terminus the driver closes one desk and opens the other. The mission ends and a new one starts. The
  on-board keeps its position, and works out where the new front is.
clauses: [4.10.1.3, 5.4.3.2, 5.5.3.1, 5.12.2.3, 5.12.2.4, 5.12.2.5]
combinations: {L2: [FS]}

train: {antenna_to_cab_b: 200 m}

start: {speed: 40 km/h}
track:
  stations: [{name: Lands End, from: 170 m, to: 415 m}]
  buffer_stops: [420 m]

steps:
  - say: The train stops with its front 400 m beyond group 2, facing the group's nominal direction.
    do: {stop: {at: 400 m, speed: 40 km/h}}
    expect: {sent: {message: 136, NID_LRBG: 1/2, D_LRBG: {min: 398 m, max: 402 m}, Q_DIRLRBG: nominal}}
  - say: The driver closes desk A. The display goes dark, and the train reports the end of its mission.
    do: {cab: none}
    expect: {mode: SB, lit: no, sent: {message: 150, M_MODE: SB}, recorded: {jru: 38, M_CAB_A_STATUS: 0}}
  - say: The RBC has the session ended.
    expect: {sent: 156, disconnected: rbc1}
  - say: The driver opens desk B, at the other end. Start of mission begins with the Driver ID.
    wait: 5 s
    do: {cab: B}
    expect: {symbol: MO13, window: driver_id, recorded: {jru: 38, M_CAB_B_STATUS: 1}}
  - say: Level and position are still valid, so the on-board calls the RBC without asking for anything else.
    do: {enter: {}}
    expect: {connect_request: rbc1, window: main, hour_glass: yes}
  - say: The front that it reports is 200 m nearer to the group, and faces the other way.
    expect:
      sent:
        {message: 157, Q_STATUS: valid, NID_LRBG: 1/2, D_LRBG: {min: 198 m, max: 202 m}, Q_DIRLRBG: reverse,
         Q_DLRBG: nominal}
  - say: Start stays disabled until the Train Data have been validated again.
    expect: {hour_glass: no, disabled: start}
  - call: enter_train_data
  - say: The driver presses Start and acknowledges Staff Responsible.
    do: {press: [start, acknowledge]}
    expect: {symbol: MO09}
  - say: >-
      The train runs back the way it came, which is now forwards. It reports a group that it passes in
      reverse.
    do: {speed: 30 km/h, balise: {NID_BG: 11, at: 300 m}}
    expect: {sent: {message: 136, NID_LRBG: 1/11, Q_DIRLRBG: reverse, Q_DIRTRAIN: reverse}, any_brake: no}

end: {mode: SR, mission: yes, no_stored: Movement authority}
