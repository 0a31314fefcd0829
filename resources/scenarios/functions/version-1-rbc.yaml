format: 1
id: version-1-rbc
title: An RBC of system version 1
summary: >-
  The train starts its mission under an older RBC. The on-board operates that version, reads its packets in
  their own layout, and answers in its language.
clauses: [3.5.3.8, 3.17.2.8, 6.6.3.2, 6.6.3.4.2, 6.6.3.4.5]
combinations: {L2: [SB]}

rbcs:
  rbc1: {M_VERSION: 16}

start: {desk: closed}

steps:
  - say: The driver opens the desk and calls the RBC. It gives version 1.0, which the on-board accepts.
    do: {cab: A, complete: windows}
    expect: {received: {message: 32, M_VERSION: 16}, sent: 159, symbol: ST03}
  - say: The Train Data go out in the old layout, with the running number inside and no loading gauge.
    do: {press: train_data, complete: windows}
    expect: {sent: {message: 129, NID_OPERATIONAL: {min: 1}, M_LOADINGGAUGE: 0, no_packets: 5}, received: 8}
  - say: >-
      The driver presses Start and acknowledges Staff Responsible. The recorder's entries carry the old
      version.
    do: {press: [start, acknowledge]}
    expect:
      symbol: MO09
      recorded: {jru: 11, M_DRIVER_ACTION: ack staff responsible, M_VERSION: {by_baseline: {3.4.0: 16, 3.6.0: 17}}}
  - say: The train passes a balise group of version 1.0 and reports it.
    do: {speed: 30 km/h, balise: {NID_BG: 11, at: 60 m, M_VERSION: 16}}
    expect: {sent: {message: 136, NID_LRBG: 1/11}}
  - {call: give_authority, with: {end: 3 km, line_speed: 100 km/h, delay: 0.5 s}}
  - say: Its speed profile, which has another layout in version 1, is read correctly.
    expect: {planning_ends_at: 3 km, permitted_speed: 100 km/h}
  - say: >-
      An emergency stop comes too late. The train rejects it with code 1, where version 2 would have code 3.
    wait: 200 m
    do: {send: {message: 15, Q_DIR: 1, D_EMERGENCYSTOP: to 100 m}}
    expect: {sent: {message: 147, Q_EMERGENCYSTOP: 1}, planning_ends_at: 3 km, no_text: Emergency stop}
  - say: The driver can look up the operated version in the Settings window.
    do: {menu: settings, press: system_version}
    expect: {window: system_version}

end: {mode: FS, session: rbc1}
