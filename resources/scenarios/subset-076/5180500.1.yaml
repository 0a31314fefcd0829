format: 1
id: "5180500.1"
title: Session ends in the hole, no reconnection
summary: >-
  The connection breaks in an announced radio hole, and the hole is so long that the session ends in it.
  Nothing is supervised there. Beyond it the on-board calls in vain, and brakes when T_NVCONTACT is over.
clauses: [3.5.3.4, 3.5.4.4, 3.5.7.5, 3.6.4.4, 3.6.4.6, 3.16.3.4.1.3, 4.5.2.1, 4.7.2, 5.18.5.2, 5.18.5.3]
combinations: {L2: [FS, LS, OS], L3: [FS, LS, OS]}

parameters: {hole_start: 500 m, hole_end: 6500 m}  # as the packet below announces it

start:
  speed: 60 km/h
  national_values: {T_NVCONTACT: 30 s, M_NVCONTACT: 1}  # 1 is the service brake
  steps:
    - say: The RBC announces a radio hole, which takes over five minutes to pass.
      do:
        send:
          message: 24
          packets:
            - packet: 68
              Q_DIR: 1
              D_TRACKCOND: 500 m
              L_TRACKCOND: 6 km
              M_TRACKCOND: 4
  conditions: {connection: rbc1, symbol: ST03}

steps:
  - call: enter_radio_hole
    with: {hole_start: $hole_start, hole_end: $hole_end}
  - ref: 8
    say: Five minutes after the loss the session counts as ended. Still the on-board does not call, or brake.
    never: {connect_request: any, any_brake: yes}
    from: 35 s
    for: 315 s
  - ref: 9
    say: As the front leaves the hole, the on-board calls the RBC for a new session. Nobody answers.
    expect: {connect_request: rbc1}
    at: {estimated_front: $hole_end}
    mark: exit
  - say: The brake stays off until T_NVCONTACT has gone by since the end of the hole.
    never: {any_brake: yes}
    until: exit + 29.5 s
    alongside: yes
  - ref: 10
    call: symbol_removed
    with:
      symbol: TC12
      at: {min_safe_rear: $hole_end}
      what: The radio hole symbol stays until the rear of the train has surely left the hole.
  - ref: 12
    call: brake_for_lost_contact
    with:
      at: exit + 30 s
      what: T_NVCONTACT counts from the end of the hole. After 30 s without a message the service brake acts.

end: {mode: $mode, level: $level, no_connection: rbc1, no_session: rbc1}
