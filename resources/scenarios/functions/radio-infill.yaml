format: 1
id: radio-infill
title: Radio infill in level 1
summary: >-
  The train brakes for a signal at danger. When the signal clears, an infill unit sends its authority by
  radio, so that the driver can speed up long before the train reads the signal's balise group.
clauses: [3.8.4.6, 3.9.3.5, 3.9.3.8, 3.9.3.9, 3.9.3.10, 3.9.3.11, 3.9.3.16]
combinations: {L1: [FS]}

rbcs:
  unit: {NID_RIU: 5}

parameters:
  beyond_the_signal:
    - {packet: 12, V_MAIN: 80 km/h, L_ENDSECTION: 3 km}
    - packet: 21
      gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: 3200 m, Q_GDIR: 0, G_A: 255}]
    - packet: 27
      speeds: [{D_STATIC: 0 m, V_STATIC: 80 km/h}, {D_STATIC: 3200 m, V_STATIC: 127}]

start: {speed: 70 km/h, line_speed: 80 km/h, authority: 1500 m}
track:
  signals: [{name: A, at: 1500 m, aspect: stop}, {name: B, at: 4490 m, aspect: stop}]

steps:
  - say: A group announces the signal's group at 1490 m, and an infill area from 300 m up to it.
    do:
      balise:
        NID_BG: 10
        at: 100 m
        packets:
          - packet: 5
            D_LINK: to 1490 m
            NID_BG: 11
            Q_LINKORIENTATION: 1
            Q_LINKREACTION: 2
            Q_LOCACC: 12 m
          - {packet: 133, Q_RIU: 1, NID_RIU: 5, D_INFILL: to 300 m, NID_C_BG: 1, NID_BG: 11}
    expect: {planning_ends_at: 1500 m, recorded: {jru: 6, packets: 133}}
  - say: At 300 m the on-board calls the infill unit.
    expect: {connect_request: unit}
    at: {estimated_front: 300 m}
  - say: Once the session is open, the train says which signal it is approaching. The level stays 1.
    expect:
      sent: [{message: 159, rbc: unit}, {message: 153, rbc: unit, NID_BG: 11, Q_INFILL: 0}]
      recorded: {jru: 5, message: 153}
      level: L1
  - say: The signal is still at danger, so the driver has to brake for it.
    do: {follow_limits: 70 km/h}
    expect: {monitoring: TSM, target_speed: 0 km/h, speed: {max: 55 km/h}}
    until: 1400 m
  - say: >-
      The signal clears, and the unit sends the authority that its group holds. The braking curve goes at
      once.
    do:
      signals: {A: proceed}
      send: {message: 37, rbc: unit, packets: [{packet: 136, NID_BG: 11}, $beyond_the_signal]}
    expect:
      monitoring: CSM
      permitted_speed: 80 km/h
      planning_ends_at: 4490 m
      recorded: {jru: 8, message: 37}
  - say: The train passes the signal at speed, and tells the unit that it has left the area.
    do: {balise: {NID_BG: 11, at: 1490 m, packets: $beyond_the_signal}}
    expect: {sent: {message: 153, rbc: unit, NID_BG: 11, Q_INFILL: 1}, speed: {min: 60 km/h}}
  - say: The unit orders the end of the session, and the train hangs up.
    do: {send: {message: 24, rbc: unit, packets: [{packet: 143, Q_RIU: 0, NID_RIU: 5}]}}
    expect: {sent: {message: 156, rbc: unit}, disconnect_request: unit}

end: {mode: FS, level: L1, no_session: unit, authority_ends_at: 4490 m}
