format: 1
id: shortening
title: Co-operative shortening, granted and refused
summary: >-
  The RBC asks for part of the authority back. The on-board agrees if the train is still short of the
  indication limit of the new end, and otherwise keeps what it has.
clauses: [3.8.6.1, 3.8.6.2]
combinations: {L2: [FS], L3: [FS]}

start: {speed: 100 km/h, authority: 6 km}
track:
  markers: [900 m, 3 km, 6 km]

steps:
  - say: The train runs at 100 km/h. The authority ends at 6 km.
    expect: {planning_ends_at: 6 km, monitoring: CSM}
  - say: Whatever the RBC asks, the train is never braked for it.
    never: {any_brake: yes}
    until: end
  - say: The RBC proposes to end the authority at 3 km. There is room to stop, so the on-board agrees.
    do: {send: {message: 9, packets: [{packet: 15, L_ENDSECTION: to 3 km}]}}
    expect: {sent: 137, recorded: [{jru: 9, message: 9}, {jru: 10, message: 137}]}
  - say: The planning area now ends at 3 km.
    expect: {planning_ends_at: 3 km}
  - say: >-
      The RBC proposes an end only 400 m ahead. The driver could not stop there in comfort, so it is refused.
    wait: 500 m
    do: {send: {message: 9, packets: [{packet: 15, L_ENDSECTION: to 900 m}]}}
    expect: {sent: 138, recorded: {jru: 10, message: 138}}
  - say: The authority stays as it was, and the train runs past the proposed place.
    always: {planning_ends_at: 3 km, mode: FS}
    until: 1 km
  - say: The driver stops for the end that was agreed.
    do: {follow_limits: 100 km/h}
    expect: {moving: no, target_at: 3 km}
    until: 3 km

end: {mode: FS, authority_ends_at: 3 km}
