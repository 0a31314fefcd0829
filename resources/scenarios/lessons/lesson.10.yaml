format: 1
id: lesson.10
title: Loss of radio
summary: The radio fails without warning, and the train is braked. Report it at the stand, and wait for the RBC.
clauses: [3.5.4, 3.5.7, 3.14.1.7, 3.16.3.4]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  begin: {from: 1300 m, to: 2100 m, step: 100 m}
  length: [200 m, 120 m, 260 m]
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

line: ridge
train: {type: regional, length: $length, running_number: $number}
track: {weather: $weather}
start: {at: $begin, speed: "${speed - 15 km/h}"}

lesson:
  format: 2
  briefing: |
    You are running in level 2 when the radio network fails. At first your authority stays valid. But the RBC
    could no longer stop you, so after 40 s of silence this line has the train braked, with the text
    “Communication error”.

    Brake too: at the stand the on-board releases its brake, and cuts your authority back to the front of the
    train. Check the level and the radio data, and then call the signaller. Today you are told to wait for the
    network, so do not use Override.

    Rules: Appendix A 6.47, 6.48.
  limits: {interventions: 1, time: 15 min}

steps:
  - say: Speed up to $speed.
    hint: Apply power (W).
    do: {follow_limits: "${speed + 5 km/h}"}
    expect: {speed: {min: $speed}}
    within: 5 min
  - do: {fault: {radio_lost: on}, signaller: {withholds: yes}}
  - say: The radio has failed. Drive on until the on-board reacts.
    hint: Coast (X), and watch the radio symbol and the texts. It takes about 40 s.
    expect: {text: Communication error}
    within: 2 min
  - say: The train is braked. Put your brake on, and wait for the stand.
    hint: Apply the full brake (B), and leave it on.
    do: {lever: -1}
    expect: {moving: no, own_brake: yes}
    within: 5 min
  - say: Check the level and the radio data in the data view.
    hint: Press “Data view”. The RBC's data are on its second page.
    do: {wait: 2 s, menu: data_view}
    expect: {window: data_view}
  - say: The data are right. Report the communication error.
    hint: Press “Signaller” (C), and choose “Communication error”.
    do: {wait: 3 s, menu: none, call_signaller: communication_error}
    expect: {reported: communication_error, moving: no}
  - say: Wait for the connection and a new authority.
    hint: Close the window, and keep the brake on. Until then your authority ends here.
    wait: 10 s
    do: {fault: {radio_lost: off}}
    expect: {symbol: ST03, permitted_speed: {min: 40 km/h}}
    within: 5 min
  - do: {tell: The network is back. Carry on as your display allows.}
  - say: Get under way, up to 30 km/h.
    hint: You may move again. Apply power (W).
    do: {follow_limits: 60 km/h}
    expect: {speed: {min: 30 km/h}}
    within: 5 min
