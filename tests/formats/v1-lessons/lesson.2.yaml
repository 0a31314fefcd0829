format: 1
id: lesson.2
title: Start of mission in level 2
summary: Call the RBC, give it the train data, and get from Staff Responsible to a movement authority.
clauses: [3.5.3, 5.4.3.2]
combinations: {L2: [SB]}

line: ridge
train: regional
start: {desk: closed}

lesson:
  briefing: |
    Your train is parked at Valley Junction on a level 2 line, with its desk closed. In level 2 everything
    comes by radio, so the start of mission includes a call to the RBC. Use its short number.

    The train does not know where it stands, so the RBC can only let it move in Staff Responsible, at
    40 km/h at most. Once you have passed the balises 50 m ahead, the train reports its position and gets a
    movement authority.
  hints:
    - {when: {window: level}, say: "Choose “Level 2”, and press the input field to accept it."}
    - {when: {window: rbc_contact, hour_glass: no}, say: "Press “Use short number”."}
  wrong_actions:
    - {when: {level: [L0, LNTC, L1, L3]}, say: A level other than 2 was entered}

steps:
  - say: Open the desk.
    hint: Press “Desk A” under the cab, or D.
    do: {cab: A}
    expect: {window: driver_id}
  - say: Enter your driver ID and the level, and call the RBC.
    hint: If the call has failed, choose the level again to make another.
    do: {complete: windows}
    expect: {window: main, hour_glass: no, symbol: ST03}
  - say: Enter and validate the train data, and give a train running number.
    hint: Press “Train data” in the Main window. The symbol at the left edge shows that the radio is up.
    do: {press: train_data, complete: windows}
    expect: {enabled: start}
  - say: Select Start.
    hint: Start is enabled now that the RBC has acknowledged the train data.
    do: {press: start}
    expect: {symbol: MO10}
  - say: Acknowledge Staff Responsible.
    do: {wait: 1 s, press: acknowledge}
    expect: {mode: SR}
  - say: Drive over the first balises, until the RBC gives you Full Supervision.
    hint: Stay under 40 km/h. Press the speed dial to see the limit.
    do: {automatic_driver: driving}
    expect: {mode: FS}
    within: 5 min
  - say: Run up to 50 km/h under Full Supervision.
    hint: “Entering FS” is shown until the whole train is on known track. Keep to 40 km/h until it goes.
    expect: {speed: {min: 50 km/h}, no_text: Entering FS}
    within: 5 min
