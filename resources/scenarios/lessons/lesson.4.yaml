format: 1
id: lesson.4
title: Trip and recovery
summary: An emergency stop trips the train. Call the signaller, and go on with Instruction 2.
clauses: [3.10.2, 4.4.13, 4.4.14, 5.11.2]
combinations: {L2: [FS]}

vary:
  speed: [70 km/h, 60 km/h, 80 km/h]
  begin: {from: 1400 m, to: 2200 m, step: 100 m}
  length: [200 m, 120 m, 260 m]
  number: {from: 4711, to: 4999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

line: ridge
train: {type: regional, length: $length, running_number: $number}
track: {weather: $weather}
start: {at: $begin, speed: "${speed - 20 km/h}"}

lesson:
  format: 2
  briefing: |
    You are running in level 2 when the signaller has to stop all trains. The emergency stop trips yours: the
    emergency brake comes on, the authority is deleted, and a text gives the reason.

    Assume that there is a danger. Put your own brake on, and acknowledge the trip once the train stands. Then
    call the signaller. You may select Start only when you have taken down Instruction 2 and read it back.

    Rules: Appendix A 6.34, 6.41.
  hints:
    - {when: {symbol: MO05, own_brake: no}, say: "Apply the full brake (B) before you acknowledge."}
  limits: {interventions: 1, acknowledgement: 20 s, time: 15 min}

steps:
  - say: Speed up to $speed.
    hint: Apply power (W).
    do: {follow_limits: "${speed + 5 km/h}"}
    expect: {speed: {min: $speed}}
    within: 5 min
  - do: {send: {message: 16}}
    expect: {mode: TR}
  - say: The train is tripped. Put your brake on, and wait for the stand.
    do: {lever: -1}
    expect: {moving: no, own_brake: yes}
    within: 5 min
  - say: Acknowledge the trip.
    do: {wait: 2 s, press: acknowledge}
    expect: {mode: PT}
  - say: Report the trip, and take down Instruction 2.
    hint: Press “Signaller” (C), and choose “Train tripped”.
    do: {call_signaller: tripped}
    expect: {reported: tripped, taken: 2}
  - say: Ask for a new authority.
    hint: Press Main, and then Start. Keep the brake on until the mode changes.
    do: {menu: main, press: start}
    expect: {mode: FS}
    within: 1 min
  - say: Get under way, up to 30 km/h.
    hint: You may move again. Apply power (W).
    do: {follow_limits: 60 km/h}
    expect: {speed: {min: 30 km/h}}
    within: 5 min
