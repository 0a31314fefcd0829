format: 1
id: lesson.1
title: Start of mission in level 1
summary: Wake a parked train, enter its data, and drive in Staff Responsible up to the first authority.
clauses: [4.4.11, 5.4.3.2]
combinations: {L1: [SB]}

start: {desk: closed}
track:
  balises:
    - NID_BG: 1
      at: 200 m
      packets:
        - {packet: 12, V_MAIN: 100 km/h, L_ENDSECTION: 3 km}
        - packet: 21
          gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: 3200 m, Q_GDIR: 0, G_A: 255}]
        - packet: 27
          speeds: [{D_STATIC: 0 m, V_STATIC: 100 km/h}, {D_STATIC: 3200 m, V_STATIC: 127}]

lesson:
  briefing: |
    Your train is parked on a level 1 line, with its desk closed. The on-board knows neither who you are,
    nor the train, nor where it stands.

    Give it your driver ID, the level, the train data and a running number, and select Start. In level 1 an
    authority comes only from a balise, so you set off in Staff Responsible: at 40 km/h at most, and it is
    you who must know that the way is clear. The signal 200 m ahead shows proceed.
  hints:
    - {when: {window: level}, say: "Choose “Level 1”, and press the input field to accept it."}
  wrong_actions:
    - {when: {level: [L0, LNTC, L2, L3]}, say: A level other than 1 was entered}

steps:
  - say: Open the desk.
    hint: Press “Desk A” under the cab, or D.
    do: {cab: A}
    expect: {window: driver_id}
  - say: Enter your driver ID and the level.
    do: {complete: windows}
    expect: {window: main}
  - say: Enter and validate the train data, and give a train running number.
    hint: Press “Train data” in the Main window.
    do: {press: train_data, complete: windows}
    expect: {enabled: start}
  - say: Select Start.
    hint: Start is enabled now that all data are valid.
    do: {press: start}
    expect: {symbol: MO10}
  - say: Acknowledge Staff Responsible.
    do: {wait: 1 s, press: acknowledge}
    expect: {mode: SR}
  - say: Drive to the signal, whose balises give you Full Supervision.
    hint: Stay under 40 km/h. Press the speed dial to see the limit.
    do: {automatic_driver: driving}
    expect: {mode: FS}
    within: 5 min
  - say: Run up to 50 km/h under Full Supervision.
    hint: “Entering FS” is shown until the whole train is on known track. Keep to 40 km/h until it goes.
    expect: {speed: {min: 50 km/h}, no_text: Entering FS}
    within: 5 min
