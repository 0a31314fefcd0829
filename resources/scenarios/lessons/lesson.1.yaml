format: 1
id: lesson.1
title: Start of mission in level 1
summary: Wake a parked train, check its data against the sheet, and drive in Staff Responsible to the first signal.
clauses: [4.4.11, 5.4.3.2]
combinations: {L1: [SB]}

vary:
  signal: {from: 150 m, to: 250 m, step: 10 m}
  line_speed: [100 km/h, 80 km/h, 120 km/h]
  length: [200 m, 160 m, 240 m]
  last_length: [100 m, 80 m, 120 m]
  last_percentage: [135, 150, 160]  # the sheet has 135
  number: {from: 2301, to: 2599, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
start:
  desk: closed
  steps:  # the last driver leaves another train's data behind
    - do:
        - {cab: A, complete: windows, press: train_data}
        - enter: {length: $last_length, brake_percentage: $last_percentage}
        - enter: {confirm: "Yes"}
        - enter: {train_running_number: "${number - 101}"}
        - {cab: none, wait: 1 s}
track:
  weather: $weather
  stations: [{name: Birchfield, from: -260 m, to: 30 m}]
  signals: [{name: A1, at: $signal}, {name: A3, at: 3200 m, aspect: stop}]
  curves: [{from: 400 m, to: 1100 m, radius: 1200 m, side: left}]
  balises:
    - NID_BG: 1
      at: ${signal - 8 m}
      packets:
        - {packet: 12, V_MAIN: $line_speed, L_ENDSECTION: to 3200 m}
        - packet: 21
          gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 3400 m, Q_GDIR: 0, G_A: 255}]
        - packet: 27
          speeds: [{D_STATIC: 0 m, V_STATIC: $line_speed}, {D_STATIC: to 3400 m, V_STATIC: 127}]

lesson:
  format: 2
  briefing: |
    Your train is parked on a level 1 line with signals. Before it can move, the on-board must know the driver,
    the level and the train.

    The train has been re-formed, and the on-board still proposes the old data. Compare every field with the
    train's sheet on your desk: the braking curves are built on them.

    In level 1 a movement authority comes from balises. You drive to them in Staff Responsible, on sight and at
    40 km/h at most. Acknowledge that mode only with an authority to move. Here that is signal A1 at proceed.

    Rules: Appendix A 6.1, 6.2, 6.4, 6.14.
  hints:
    - {when: {window: level}, say: "Choose “Level 1”, and press the input field to accept it."}
  wrong_actions:
    - {when: {level: [L0, LNTC, L2, L3]}, say: A level other than 1 was entered}
  limits: {acknowledgement: 30 s, time: 15 min}

steps:
  - say: Open the desk.
    hint: Press “Desk A” among the controls, or D.
    do: {cab: A}
    expect: {window: driver_id}
  - say: Enter your driver ID, and level 1.
    do: {complete: windows}
    expect: {window: main}
  - say: Enter and validate the train data of the sheet.
    hint: Press “Train data” in the Main window. The proposed length is not that of your train.
    do:
      - {press: train_data, enter: {length: $length, brake_percentage: 135}}
      - enter: {confirm: "Yes"}
    expect: {sheet_entered: yes}
  - say: Enter your train running number, and select Start.
    hint: Press “Start” in the Main window. If it is grey, press “Train running number” first.
    do: {enter: {train_running_number: $number}, press: start}
    expect: {pressed: start}
    since: start
  - say: See that signal A1 shows proceed, and acknowledge Staff Responsible.
    do: {wait: 2 s, press: acknowledge}
    expect: {mode: [SR, FS]}
  - say: Drive past the signal, whose balises give you Full Supervision.
    hint: Apply power (W), and coast (X) at 30 km/h. Press the speed dial to see the limit.
    do: {follow_limits: 35 km/h}
    expect: {mode: FS}
    within: 5 min
