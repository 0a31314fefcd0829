format: 1
id: route-suitability
title: Route suitability
summary: >-
  The trackside says what a train must be like to use the route ahead. Where the train does not fit, the
  on-board tells the driver why and supervises a stop. This train has gauge G1, axle load B1 and no electric
  traction.
clauses: [3.12.2.3, 3.12.2.4, 3.12.2.10, 7.5.1.135]
combinations: {L2: [FS]}

start: {speed: 60 km/h, authority: 5 km}
track:
  markers: [{at: 1200 m, kind: location, name: Bridge}, {at: 5 km}]

steps:
  - say: >-
      From 1 km the route takes gauges G1 and GA, and axle loads up to C2. The train fits, and nothing
      changes.
    do:
      send:
        message: 24
        packets:
          - packet: 70
            requirements:
              - {D_SUITABILITY: to 1 km, Q_SUITABILITY: 0, M_LINEGAUGE: [G1, GA]}
              - {D_SUITABILITY: to 1 km, Q_SUITABILITY: 1, M_AXLELOADCAT: C2}
    always: {planning_ends_at: 5 km, no_text: Route unsuitable}
    for: 3 s
  - say: >-
      Another route is set. From 3 km it is only for gauge GC. A text says so, and the planning area ends
      there.
    do:
      send:
        message: 24
        packets: [{packet: 70, D_SUITABILITY: to 3 km, Q_SUITABILITY: 0, M_LINEGAUGE: [GC]}]
    expect:
      text: Route unsuitable – loading gauge
      planning_ends_at: 3 km
      recorded: {jru: 23, status: Route unsuitable – loading gauge}
  - say: >-
      It also has a weak bridge at 1200 m, and needs 25 kV from 2 km. All reasons are shown, and the nearest
      counts.
    do:
      send:
        message: 24
        packets:
          - packet: 70
            requirements:
              - {D_SUITABILITY: to 1200 m, Q_SUITABILITY: 1, M_AXLELOADCAT: A}
              - {D_SUITABILITY: to 2 km, Q_SUITABILITY: 2, M_VOLTAGE: 1, NID_CTRACTION: 1}
              - {D_SUITABILITY: to 3 km, Q_SUITABILITY: 0, M_LINEGAUGE: [GC]}
    expect: {text: [axle load category, traction system, loading gauge], planning_ends_at: 1200 m}
  - say: The bridge becomes the target. There is no release speed, so the train cannot creep on to it.
    do: {follow_limits: 60 km/h}
    expect: {monitoring: TSM, target_speed: 0 km/h, target_at: 1200 m, release_speed: none}
    until: 1100 m
  - say: The train stops short of the bridge.
    expect: {moving: no, symbol: MO11}
    until: 1200 m
  - say: The signaller sets a route without limits. The texts go, and the whole authority is back.
    do: {send: {message: 24, packets: [{packet: 70, D_TRACKINIT: 0 m}]}}
    expect: {no_text: Route unsuitable, planning_ends_at: 5 km}

end: {mode: FS, no_stored: Route suitability}
