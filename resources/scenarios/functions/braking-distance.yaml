format: 1
id: braking-distance
title: Permitted braking distance
summary: >-
  The trackside gives a distance within which the train must be able to stop, and the on-board works out the
  speed from its own brakes. A slope and poorer brakes each lower it.
clauses: [3.11.11.2, 3.11.11.3, 3.11.11.4, 3.11.11.6, 3.11.11.11]
combinations: {L2: [FS]}

# The speeds solve 3.11.11.6 for a safe deceleration of 0.63 times that of A.3.7.4, and a delay of 6.5 s.
# They come to 69, 56 and 42 km/h before they are rounded down.
start: {speed: 30 km/h}

steps:
  - say: From 200 m to 1200 m the emergency brake must stop the train within 500 m. The track is level.
    call: restrict
    with: {slope: 0}
  - say: The on-board finds that this allows 65 km/h, and shows it in the planning area.
    expect: {planned_speed: 65 km/h, recorded: {jru: 9, message: 24, packets: 52}}
  - say: In the section the gauge ends at that speed.
    wait: 220 m
    expect: {permitted_speed: 65 km/h}
  - say: The RBC gives the same distance for a fall of 25 per mille.
    call: restrict
    with: {slope: 25}
  - say: The train would take longer to stop, so the limit is lower.
    expect: {permitted_speed: 55 km/h}
  - say: The train stops, and the driver enters a brake percentage of 95 in place of 135.
    do:
      - {stop: now}
      - {menu: main}
      - {press: train_data}
      - {enter: {brake_percentage: "95"}}
      - {complete: windows}
    expect: {recorded: {jru: 2, M_BRAKE_PERCENTAGE: 95}}
  - say: The limit is worked out again for the poorer brakes.
    do: {menu: none}
    expect: {permitted_speed: 40 km/h}
  - say: The RBC takes the restriction back, and the line speed applies again.
    do: {send: {message: 24, packets: [{packet: 52, D_TRACKINIT: 0 m}]}}
    expect: {permitted_speed: 160 km/h}

end: {mode: FS}

sequences:
  restrict:
    parameters: {slope: required}
    steps:
      - do:
          send:
            message: 24
            packets:
              - {packet: 52, D_PBD: 500 m, Q_GDIR: 0, G_PBDSR: $slope, Q_PBDSR: 0, D_PBDSR: to 200 m,
                 L_PBDSR: to 1200 m}
