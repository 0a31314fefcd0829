format: 1
id: restrictions
title: Revoking and inhibiting temporary speed restrictions
summary: >-
  A temporary speed restriction is taken back by its number, unless it is marked as not revocable. The RBC can
  also tell the on-board to reject revocable restrictions from balises, and give better ones itself.
clauses: [3.11.5.5, 3.11.5.6, 3.11.5.9, 3.11.5.12, 3.11.5.13, 7.5.1.99]
combinations: {L2: [FS]}

start: {speed: 40 km/h}
track:
  speed_boards: [{at: 1 km, speed: 80 km/h}, {at: 2 km, speed: 90 km/h}]

steps:
  - say: A balise group gives restriction 1 of 50 km/h, and one of 90 km/h that cannot be revoked.
    do:
      balise:
        Q_LINK: 0
        packets:
          - {packet: 65, NID_TSR: 1, D_TSR: to 300 m, L_TSR: 500 m, V_TSR: 50 km/h}
          - {packet: 65, NID_TSR: 255, D_TSR: to 2 km, L_TSR: 200 m, V_TSR: 90 km/h}
    expect: {planned_speed: [50 km/h, 90 km/h], recorded: {jru: 6, packets: 65}}
  - say: Inside restriction 1 the gauge ends at 50 km/h.
    wait: 350 m
    expect: {permitted_speed: 50 km/h}
  - say: The RBC revokes it. The gauge opens at once, without waiting for the rear of the train.
    do: {send: {message: 24, packets: [{packet: 66, NID_TSR: 1}]}}
    expect: {permitted_speed: {min: 120 km/h}, recorded: {jru: 9, message: 24, packets: 66}}
    within: 0.3 s
  - say: The same order for number 255 has no effect. The 90 km/h stay in the planning area.
    do: {send: {message: 24, packets: [{packet: 66, NID_TSR: 255}]}}
    always: {planned_speed: 90 km/h}
    for: 3 s
  - say: A balise group gives restriction 2, of 100 km/h.
    do:
      balise:
        Q_LINK: 0
        packets: [{packet: 65, NID_TSR: 2, D_TSR: to 2800 m, L_TSR: 200 m, V_TSR: 100 km/h}]
    expect: {planned_speed: 100 km/h}
  - say: The RBC inhibits revocable restrictions from balises. Restriction 2 came before that, and stays.
    do: {send: {message: 24, packets: [{packet: 64}]}}
    always: {planned_speed: 100 km/h}
    for: 3 s
  - say: The next group has one of each kind. The revocable 60 km/h are rejected, and the other 70 km/h count.
    do:
      balise:
        Q_LINK: 0
        packets:
          - {packet: 65, NID_TSR: 3, D_TSR: to 1 km, L_TSR: 200 m, V_TSR: 60 km/h}
          - {packet: 65, NID_TSR: 255, D_TSR: to 3500 m, L_TSR: 200 m, V_TSR: 70 km/h}
    expect: {planned_speed: 70 km/h, no_planned_speed: 60 km/h, explained: {topic: rejected, text: inhibit}}
  - say: The RBC gives its own restriction for that place, of 80 km/h.
    do:
      send: {message: 24, packets: [{packet: 65, NID_TSR: 130, D_TSR: to 1 km, L_TSR: 200 m, V_TSR: 80 km/h}]}
    expect: {planned_speed: 80 km/h}
  - say: There the gauge ends at 80 km/h, and not at 60.
    wait: 1050 m
    expect: {permitted_speed: 80 km/h}

end: {mode: FS, stored: Temporary speed restrictions}
