format: 1
id: overspeed
title: Overspeed, warning, intervention and trip
summary: >-
  A driver ignores the line speed of 80 km/h, and the on-board answers in stages until it brakes. The same
  driver then rolls past the end of authority below the release speed, and is tripped.
clauses: [3.13.9.2, 3.13.10.2.6, 3.13.10.2.7, 3.13.10.3, 3.13.10.5, 3.14.1.3, 5.11.2.2, A.3.1]
combinations: {L1: [FS], L2: [FS]}

parameters:
  authority: {L_ENDSECTION: to 1800 m, D_DP: 150 m, V_RELEASEDP: 30 km/h}
  description:
    - packet: 21
      gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 2 km, Q_GDIR: 0, G_A: 255}]
    - packet: 27
      speeds: [{D_STATIC: 0 m, V_STATIC: 80 km/h}, {D_STATIC: to 2 km, V_STATIC: 127}]

start:
  speed: 75 km/h
  line_speed: 80 km/h
  steps:
    - when: {level: L1}
      say: A balise group gives an authority up to 1800 m, with a release speed of 30 km/h.
      do: {balise: {packets: [{packet: 12, V_MAIN: 80 km/h, <: $authority}, $description]}}
    - when: {level: L2}
      say: The RBC gives an authority up to 1800 m, with a release speed of 30 km/h.
      do: {send: {message: 3, packets: [{packet: 15, <: $authority}, $description]}}
track:
  speed_boards: [{at: 120 m, speed: 80 km/h}]
  signals: [{name: A, at: 1800 m, aspect: stop, lights: {by_level: {L1: yes, else: no}}}]

steps:
  - say: The train runs at 75 km/h, under the permitted 80. Pointer and gauge are grey.
    expect: {monitoring: CSM, status: NoS, permitted_speed: 80 km/h}
  - say: At 82 km/h the pointer turns orange, and the gauge shows how far off the intervention is.
    do: {reach: 82 km/h}
    expect: {status: OvS, warning_sound: no, any_brake: no, recorded: {jru: 20, M_SDMSUPSTAT: overspeed}}
  - say: More than 4 km/h over the limit, the warning sounds. There is still no brake.
    do: {speed: 85 km/h}
    expect: {status: WaS, warning_sound: yes, any_brake: no, speed: {min: 84 km/h, max: 85 km/h}}
    within: 10 s
  - say: More than 5.5 km/h over, the service brake acts. The pointer is red, and the brake symbol appears.
    do: {speed: 87 km/h}
    expect:
      status: IntS
      symbol: ST01
      service_brake: yes
      emergency_brake: no
      speed: {min: 85.5 km/h, max: 86.5 km/h}
      recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 1}
    within: 10 s
  - say: Back at the permitted speed, the brake is released by itself.
    do: {follow_limits: 75 km/h}
    expect:
      {status: NoS, no_symbol: ST01, speed: {max: 80 km/h}, recorded: {jru: 4, M_BRAKE_COMMAND_STATE: 0}}
    within: 10 s
  - say: The driver brakes for the end of authority, until the release speed is all that is supervised.
    expect: {monitoring: RSM, release_speed: 30 km/h}
    until: 1800 m
  - say: >-
      Instead of stopping, the driver rolls on. Once the front has surely passed the end, the train is
      tripped.
    do: {speed: 20 km/h}
    expect: {symbol: MO04, emergency_brake: yes, text: Unauthorized passing of EOA / LOA}
    at: {min_safe_front: 1800 m}
  - say: The juridical recorder has the emergency brake command.
    expect: {recorded: {jru: 3, M_BRAKE_COMMAND_STATE: 1}}
  - call: leave_trip

end: {mode: PT, moving: no, no_stored: Movement authority}
