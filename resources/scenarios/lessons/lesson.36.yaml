format: 1
id: lesson.36
title: The unexpected at the start
summary: The RBC first rejects your train, and then offers Shunting in place of an authority. Call each time.
clauses: [5.4.3.2, 5.7.2]
combinations: {L2: [SB]}

vary:
  marker: {from: 200 m, to: 350 m, step: 50 m}
  name: [Y2, W14, Z31]
  speed: [20 km/h, 15 km/h, 25 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 3601, to: 3899, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
rbcs: {rbc1: {withhold: [start_of_mission, ma_request]}}
track:
  weather: $weather
  stations: [{name: Fir Sidings, from: -200 m, to: 60 m}]
  markers: [{at: $marker, name: $name}]
start: {desk: closed, position: unknown}

lesson:
  format: 2
  briefing: |
    You prepare train $number for a run in level 2, and two things will not go as you expect.

    First the RBC cannot place your train, and the display shows “Train is rejected”. Tell the signaller,
    who has it put right. Then connect again.

    Later you select Start and expect an authority, but the symbol for Shunting flashes. Do not acknowledge
    it out of habit: in Shunting you have no authority, and it may be meant for another train. Tell the
    signaller first, and then do as you are told.

    Rules: Appendix A 6.40.
  hints:
    - {when: {window: level}, say: "Choose Level 2, and press the input field to accept it."}
    - {when: {window: rbc_contact}, say: "Press “Use short number”."}
  limits:
    acknowledgement: 30 s
    stop: {at: $marker, within: 50 m}
    time: 15 min

steps:
  - say: Open the desk, and connect to the RBC in level 2.
    hint: Press D, and fill in each window that opens.
    do: [{cab: A}, {enter: {driver_id: "1234"}}, {enter: {level: Level 2}}, {press: use_short_number}]
    expect: {sent: 157}
    within: 1 min
  - do: {send: 40, answer: start_of_mission}
    expect: {text: Train is rejected}
    mark: rejected
  - expect: {no_symbol: ST03}
  # The RBC can order Shunting only for a train whose place it knows.
  - do: {read_balise: {NID_BG: 7}}
  - say: Your train is rejected. Tell the signaller.
    hint: Press “Signaller” (C), and choose “Train rejected”.
    do: {call_signaller: train_rejected}
    expect: {reported: train_rejected}
  - wait: 5 s
    do: {tell: "The RBC will accept your train now. Connect to it again."}
  - say: Connect to the RBC again.
    hint: In the Main window press Level, and accept Level 2.
    do: [{wait: 3 s}, {menu: main, press: level}, {enter: {level: Level 2}}, {press: use_short_number}]
    expect: {symbol: ST03}
    within: 1 min
  - say: Enter the train data from the train's sheet.
    hint: In the Main window, press “Train data”.
    do: {menu: main, press: train_data, complete: windows}
    expect: {sheet_entered: yes}
    within: 1 min
  - say: Enter the running number, and select Start.
    hint: In the Main window, press Start.
    do: {press: start}
    expect: {sent: 132}
    since: rejected
  - call: extend_authority
    with:
      end: $marker
      packets:
        - {packet: 80, D_MAMODE: 0 m, M_MAMODE: SH, V_MAMODE: national value, L_MAMODE: 0 m, L_ACKMAMODE: 0 m}
  - expect: {symbol: MO02}
  - say: Shunting is offered. Tell the signaller before you acknowledge.
    hint: Press “Signaller” (C), and choose “Shunting offered”.
    do: {call_signaller: shunting_offered}
    expect: {reported: shunting_offered}
  - say: The signaller confirms it. Acknowledge Shunting.
    do: {press: acknowledge}
    expect: {mode: SH}
  - do: {tell: "Your train is in the way. Shunt forward to marker $name, at no more than $speed."}
  - say: Shunt up to marker $name, and stop within 50 m of it.
    hint: Apply power (W), and keep to $speed. The on-board will not stop you, so brake (S) in good time.
    do: {stop: {at: "${marker - 15 m}", speed: $speed}, lever: -1}
    expect: {moving: no, own_brake: yes}
    from: ${marker - 50 m}
    within: 5 min
