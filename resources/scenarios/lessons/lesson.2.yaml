format: 1
id: lesson.2
title: Start of mission in level 2
summary: Connect to the RBC, ask the signaller for Instruction 7, and drive in Staff Responsible to an authority.
clauses: [3.5.3, 4.4.11, 5.4.3.2]
combinations: {L2: [SB]}

vary:
  group: {from: 100 m, to: 200 m, step: 10 m}
  line_speed: [120 km/h, 100 km/h, 160 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 3101, to: 3399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
start:
  desk: closed
  steps: [{do: {signaller: {slip: none}}}]
track:
  weather: $weather
  stations: [{name: Alder Vale, from: -280 m, to: 30 m}]
  markers: [{at: "${group + 300 m}", name: V2}, {at: 4 km, name: V4}]
  curves: [{from: 550 m, to: 1300 m, radius: 1800 m, side: right}]
  balises: [{NID_BG: 1, at: $group}]

lesson:
  format: 2
  briefing: |
    Your train is parked on a level 2 line without signals. Authorities come by radio from the radio block centre
    (RBC), so the start of mission includes connecting to it.

    The on-board does not know where it stands, so the RBC can offer only Staff Responsible. That offer is no
    permission to move. Leave the symbol flashing and call the signaller, who dictates European Instruction 7.
    Take it down, read it back, and only then acknowledge.

    Drive on sight, at 40 km/h at most. At the first balises the train reports its position, and gets an authority.

    Rules: Appendix A 6.1, 6.2, 6.4, 6.14, C1, C2.
  hints:
    - {when: {window: level}, say: "Choose “Level 2”, and press the input field to accept it."}
    - {when: {window: rbc_contact, hour_glass: no}, say: "Press “Use short number”."}
  wrong_actions:
    - {when: {level: [L0, LNTC, L1, L3]}, say: A level other than 2 was entered}
  limits: {acknowledgement: 30 s, time: 15 min}

steps:
  - say: Open the desk.
    hint: Press “Desk A” among the controls, or D.
    do: {cab: A}
    expect: {window: driver_id}
  - say: Enter your driver ID and level 2, and connect to the RBC.
    hint: If the connection has failed, press “Level” in the Main window to try again.
    do: {complete: windows}
    expect: {window: main, hour_glass: no, symbol: ST03}
  - say: Enter and validate the train data of the sheet.
    hint: Press “Train data” in the Main window. The symbol at the left edge shows that the radio is connected.
    do: {press: train_data, complete: windows}
    expect: {sheet_entered: yes}
  - say: Enter your train running number, and select Start.
    hint: Press “Start” in the Main window. If it is grey, press “Train running number” first.
    do: {press: start}
    expect: {pressed: start}
    since: start
  - say: Call the signaller, and take down Instruction 7.
    hint: Press “Signaller” (C), and choose “Ready to start”.
    do: {wait: 2 s, call_signaller: ready}
    expect: {taken: 7}
  - say: Acknowledge Staff Responsible.
    do: {press: acknowledge}
    expect: {mode: SR}
  - say: Drive on sight over the first balises.
    hint: Apply power (W), and coast (X) at 30 km/h. Without an authority you must stop at marker V2.
    do: {follow_limits: 35 km/h}
    expect: {sent: {message: 136, NID_LRBG: 1/1}}
    within: 5 min
  - wait: 1 s
    do:
      send:
        message: 3
        packets:
          - {packet: 15, L_ENDSECTION: to 4 km}
          - packet: 21
            gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 4200 m, Q_GDIR: 0, G_A: 255}]
          - packet: 27
            speeds: [{D_STATIC: 0 m, V_STATIC: $line_speed}, {D_STATIC: to 4200 m, V_STATIC: 127}]
  - say: Pass marker V2 in Full Supervision.
    hint: Your authority now leads past the marker. Keep to 40 km/h while “Entering FS” is shown.
    expect: {mode: FS}
    from: ${group + 300 m}
    within: 5 min
