format: 1
id: conditional-stop
title: Conditional emergency stop and its revocation
summary: >-
  The RBC orders three stops at a place. One lies behind the train, one beyond the end of authority, and one
  between the two. No new authority counts until every accepted stop has been revoked.
clauses: [3.10.1.4, 3.10.2.2, 3.10.2.4, 3.10.2.6, 3.10.3, 7.5.1.107]
combinations: {L2: [FS], L3: [FS]}

parameters:
  standing: {by_baseline: {3.4.0: {text: Emergency stop}, 3.6.0: {no_text: Emergency stop}}}

start: {speed: 60 km/h, authority: 3 km}
track:
  markers: [1200 m, 3 km, 4 km, 5 km]

steps:
  - say: Stop 1 is for a place that the train has passed. It is rejected, and the driver sees nothing.
    wait: 200 m
    do: {send: {message: 15, NID_EM: 1, Q_DIR: 1, D_EMERGENCYSTOP: to 100 m}}
    expect:
      sent: {message: 147, NID_EM: 1, Q_EMERGENCYSTOP: 3}
      no_text: Emergency stop
      planning_ends_at: 3 km
  - say:
      by_baseline:
        3.4.0: Stop 2 lies beyond the end of authority. It is accepted and shown, but the end stays where it is.
        3.6.0: Stop 2 lies beyond the end of authority. It is accepted, but the end stays where it is.
    do: {send: {message: 15, NID_EM: 2, Q_DIR: 1, D_EMERGENCYSTOP: to 4 km}}
    expect:
      sent: {message: 147, NID_EM: 2, Q_EMERGENCYSTOP: 1}
      <: $standing
      planning_ends_at: 3 km
  - say: Stop 3 is at 1200 m, which becomes the end of authority. Look at the planning area.
    do: {send: {message: 15, NID_EM: 3, Q_DIR: 1, D_EMERGENCYSTOP: to 1200 m}}
    expect:
      sent: {message: 147, NID_EM: 3, Q_EMERGENCYSTOP: 0}
      recorded: [{jru: 9, message: 15, NID_EM: 3}, {jru: 10, message: 147, NID_EM: 3}]
      planning_ends_at: 1200 m
  - say: The driver brakes along the curve and stops short of the place. The train is not tripped.
    do: {follow_limits: 60 km/h}
    expect: {moving: no, symbol: MO11, target_at: 1200 m, any_brake: no}
    until: 1200 m
  - say:
      by_baseline:
        3.4.0: The RBC revokes stop 3, and the train acknowledges. The text stays, because stop 2 still stands.
        3.6.0: The RBC revokes stop 3, and the train acknowledges. Stop 2 still stands, though no text says so.
    do: {send: {message: 18, NID_EM: 3, M_ACK: 1}}
    expect: {sent: 146, <: $standing}
  - {call: send_authority, with: {end: 5 km}}
  - say: The authority is rejected while a stop stands, so the planning area does not change.
    always: {planning_ends_at: 1200 m}
    for: 3 s
  - say:
      by_baseline:
        3.4.0: The RBC revokes stop 2, and the text goes. The old authority does not come back.
        3.6.0: The RBC revokes stop 2. The old authority does not come back.
    do: {send: {message: 18, NID_EM: 2, M_ACK: 1}}
    expect:
      no_text: Emergency stop
      planning_ends_at: 1200 m
      <: {by_baseline: {3.4.0: {recorded: {jru: 23, no_status: Emergency stop}}, 3.6.0: {}}}
  - {call: send_authority, with: {end: 5 km}}
  - say: This time it is accepted, and the train moves on.
    expect: {planning_ends_at: 5 km, speed: {min: 10 km/h}}
    within: 15 s

end: {mode: FS, no_stored: Emergency stops}
