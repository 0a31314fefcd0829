format: 1
id: lesson.4
title: Trip and recovery
summary: An emergency stop trips the train. Acknowledge it, and get under way again.
clauses: [3.10.2, 4.4.13, 4.4.14, 5.11.2]
combinations: {L2: [FS]}

line: ridge
train: regional
start: {at: 1.5 km, speed: 70 km/h}

lesson:
  briefing: |
    You are running in level 2 when the signaller has to stop all trains. The emergency stop trips yours: the
    emergency brake comes on, the authority is deleted, and a text gives the reason.

    Nothing can be done until the train stands. Then acknowledge the trip. That releases the emergency brake,
    so have your own brake on first. In Post Trip you may not move forward. On a real railway you would now
    speak to the signaller; here the line is clear again, so select Start to ask for a new authority.
  hints:
    - {when: {symbol: MO05}, say: "Apply the full brake (B), then press the flashing trip symbol."}
  limits: {interventions: 1, acknowledgement: 20 s}

steps:
  - say: Drive on at about 70 km/h.
    hint: A little power (W) holds the speed.
    do: {follow_limits: 70 km/h}
    expect: {moving: yes}
    from: 1.8 km
    within: 5 min
  - do: {send: {message: 16}}
    expect: {mode: TR}
  - say: The train is tripped. Put your brake on, and wait for the stand.
    expect: {symbol: MO05}
    within: 5 min
  - say: Acknowledge the trip.
    do: {wait: 2 s, press: acknowledge}
    expect: {mode: PT}
  - say: Ask for a new authority.
    hint: Press Main, and then Start. Keep the brake on until the mode changes.
    do: {automatic_driver: answering}
    expect: {mode: [FS, OS, SR]}
    within: 1 min
  - say: Get under way, up to 30 km/h.
    hint: You may move again. Apply power (W).
    expect: {speed: {min: 30 km/h}}
    within: 5 min
