format: 1
id: lesson.26
title: Shunting refused
summary: The RBC refuses Shunting, and then does not answer at all. Tell the signaller each time.
clauses: [5.6.2, 5.6.4.1]
combinations: {L2: [SB]}

vary:
  wagons: {from: 200 m, to: 350 m, step: 50 m}
  length: [200 m, 120 m, 260 m]
  number: {from: 2601, to: 2899, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
rbcs: {rbc1: {withhold: shunting}}
track:
  weather: $weather
  stations: [{name: Elm Yard, from: -200 m, to: 80 m}]
  obstacles: [{at: $wagons}]
start:
  steps: [{do: {menu: none}}]

lesson:
  format: 2
  briefing: |
    You are to shunt up to the wagons ahead. In level 2 the RBC must allow that, and today it will not.

    “SH refused” means that the RBC has said no. If no answer comes, the on-board repeats the request three
    times, 15 s apart. After a minute it shows “SH request failed”, and ends the session.

    In both cases the mode stays Stand By, and you may not move. Tell the signaller before you try anything
    else, and do as you are told.

    Rules: Appendix A 6.3.
  wrong_actions:
    - {when: {moving: yes}, say: The train was moved although Shunting was not granted}
  limits: {time: 15 min}

steps:
  - say: Ask for Shunting.
    hint: &ask In the Main window, hold “Shunting” for 2 s.
    do: {menu: main, press: shunting}
    expect: {sent: 130}
  - wait: 2 s
    do: {send: 27}
    expect: {text: SH refused}
  - say: Shunting is refused. Tell the signaller.
    hint: &call Press “Signaller” (C), and choose “Shunting refused”.
    do: {call_signaller: shunting_refused}
    expect: {reported: shunting_refused}
  - wait: 5 s
    do: {tell: "The area was not yet released for shunting. It is now. Ask for Shunting again."}
  - say: When the signaller says so, ask for Shunting again.
    hint: *ask
    do: {wait: 3 s, menu: main, press: shunting}
    expect: {sent: 130}
  - say: Stay where you are until the request has failed.
    hint: This takes a minute. Keep the brake on, and watch the texts.
    expect: {text: SH request failed, own_brake: yes}
    within: 2 min
  - say: The request has failed. Tell the signaller.
    hint: *call
    do: {call_signaller: shunting_refused}
    expect: {reported: shunting_refused}
  - wait: 5 s
    do: {tell: "The RBC has a fault, so there is no shunting for now. Secure your train, and close the desk."}
  - say: There is no shunting for now. Close the desk.
    hint: Keep the brake on, and press D.
    do: {wait: 3 s, cab: none}
    expect: {lit: no, own_brake: yes}
