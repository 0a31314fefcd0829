format: 1
id: lesson.10
title: Loss of radio
summary: The radio fails without warning, and the train is braked. Wait for the RBC, and go on.
clauses: [3.5.4, 3.5.7, 3.14.1.7, 3.16.3.4]
combinations: {L2: [FS]}

line: ridge
train: regional
start: {at: 1.5 km, speed: 70 km/h}

lesson:
  briefing: |
    You are running in level 2 when the radio network fails. At first your authority stays valid, and the
    on-board tries to call again. But the RBC could no longer stop you, so after 40 s of silence this line
    has the train braked, with the text “Communication error”.

    At the stand the brake is released and your authority is cut back to the front of the train. Hold the
    train with your own brake. Do not move, and do not use Override: that needs the signaller's order.

    When the network is back, the RBC sends a new authority.
  limits: {interventions: 1}

steps:
  - say: Drive on at about 70 km/h.
    hint: A little power (W) holds the speed.
    do: {follow_limits: 70 km/h}
    expect: {moving: yes}
    from: 1.7 km
    within: 5 min
  - say: The radio has failed. Go on within your authority until the on-board reacts.
    hint: Watch the radio symbol at the left edge, and the texts.
    do: {fault: {radio_lost: on}}
    expect: {text: Communication error}
    within: 2 min
  - say: The train is braked. Put your own brake on, and let it stop.
    hint: Move the lever to Brake (B) now, or the train will set off again at the stand.
    expect: {moving: no, any_brake: no}
    within: 5 min
  - say: Wait for the connection and a new authority.
    hint: Keep the brake on. The planning area is empty, because your authority ends here.
    wait: 10 s
    do: {fault: {radio_lost: off}}
    expect: {symbol: ST03, permitted_speed: {min: 40 km/h}}
    within: 5 min
  - say: Get under way, up to 30 km/h.
    hint: You have an authority again. Apply power (W).
    expect: {speed: {min: 30 km/h}}
    within: 5 min
