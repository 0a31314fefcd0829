format: 1
id: reversing
title: Reversing out of danger
summary: >-
  In an area that the trackside has marked, the driver may back away from a danger without changing cab. The
  on-board supervises the speed and the distance, which counts from the far end of the area.
clauses:
  - 3.14.1.7.1
  - 3.15.4.2
  - 3.15.4.3
  - 3.15.4.7
  - 3.15.4.8
  - 4.4.18.1.3
  - 4.4.18.1.5
  - 5.13.1.3
  - 5.13.1.4
  - 5.13.1.5
combinations: {L2: [FS]}

start: {speed: 40 km/h}
track:
  tunnels: [{name: Long Tunnel, from: 250 m, to: 1500 m}]

steps:
  - say: The RBC marks the area from 300 m to 500 m. From its end the train may go back 300 m, at 30 km/h.
    do:
      send:
        message: 24
        packets:
          - {packet: 138, D_STARTREVERSE: to 300 m, L_REVERSEAREA: 200 m}
          - {packet: 139, D_REVERSE: 300 m, V_REVERSE: 30 km/h}
    expect: {recorded: {jru: 9, packets: [138, 139]}}
  - say: While the train moves, nothing is shown.
    never: {symbol: ST06}
    until: 350 m
  - say: The driver sees smoke ahead and stops in the area. The symbol says that reversing is permitted.
    do: {weather: {fog: 80 m}, stop: {at: 450 m, speed: 40 km/h}}
    expect: {symbol: ST06, recorded: {jru: 21, symbol: ST06}}
  - say: The driver selects the backward direction, and is asked to acknowledge Reversing.
    do: {direction: backward}
    expect: {symbol: [MO11, MO15]}
  - say: The mode is Reversing. The dial shows the speed limit, and the distance that is left.
    do: {press: acknowledge}
    expect:
      symbol: MO14
      permitted_speed: 30 km/h
      target_distance: 250 m
      object: [permitted_hook, distance_number]
      sent: {message: 136, M_MODE: RV}
      recorded: {jru: 11, M_DRIVER_ACTION: ack reversing}
  - say: The train backs away, and the distance counts down.
    do: {speed: -25 km/h, wait: 300 m}
    expect: {target_distance: 100 m, any_brake: no}
    within: 0.5 s
  - say: The driver does not stop at its end, so the emergency brake acts.
    expect:
      emergency_brake: yes
      text: RV distance exceeded
      recorded: {jru: 23, status: RV distance exceeded}
    at: {estimated_front: 200 m}
  - say: The RBC extends the distance to 450 m, from the same place. The brake is released without a question.
    do: {send: {message: 24, packets: [{packet: 139, D_REVERSE: 450 m, V_REVERSE: 30 km/h}]}}
    expect: {any_brake: no, no_text: RV distance exceeded, target_distance: {min: 130 m, max: 150 m}}
  - say: The driver stops in safety and closes the desk, which is the way out of Reversing.
    do: {weather: day, stop: {at: 100 m, speed: -25 km/h}, cab: none}
    expect: {mode: SB, sent: 150}

end: {mode: SB, no_stored: Reversing}
