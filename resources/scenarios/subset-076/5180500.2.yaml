format: 1
id: "5180500.2"
title: Session ends in the hole and is established again
summary: >-
  The session ends in a long radio hole, and a new one is opened beyond it. The RBC's system version is
  the last message to come, so T_NVCONTACT counts from its time stamp and not from the end of the hole.
clauses: [3.5.3.4, 3.5.4.4, 3.5.7.5, 3.6.4.4, 3.6.4.6, 3.16.3.4.1.3, 4.5.2.1, 4.7.2, 5.18.5.2, 5.18.5.3, 8.6.4, 8.6.13, 8.6.17, 8.7.12]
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
  - say: Beyond the hole the RBC will take the call, but be slow to answer and then silent.
    do: {answer: connection, withhold: [version, train_data, keep_alive]}
  - ref: 9
    say: As the front leaves the hole, the on-board calls the RBC for a new session.
    expect: {connect_request: rbc1}
    at: {estimated_front: $hole_end}
    mark: exit
  - say: The end of the hole brings no brake, though the last message is minutes old.
    never: {any_brake: yes}
    until: exit + 25 s
    alongside: yes
  - ref: 10
    say: The RBC is in reach again, and the safe connection is set up.
    expect: {connected: rbc1}
  - ref: 11
    call: symbol_shown
    with: {symbol: ST03, what: The symbol for "connection up" is back.}
  - ref: 13
    call: message_out
    with: {message: 155, what: "The old session has ended, so the on-board asks for a new one."}
  - ref: 15
    say: Ten seconds after the end of the hole the RBC sends its system version.
    wait: exit + 10 s
    do: {send: {message: 32, M_VERSION: 32}}
    mark: last_message
  - ref: 16
    say: Message 32 is recorded.
    expect: {recorded: {jru: 9, message: 32, rbc: rbc1}}
  - ref: 17
    call: message_out
    with: {message: 159, what: The on-board confirms the session.}
  - ref: 19
    call: message_out
    with:
      message: 136
      holding: {packets: 0 or 1, M_MODE: $mode, M_LEVEL: $level}
      what: A position report follows the new session.
  - ref: 21
    call: symbol_removed
    with:
      symbol: TC12
      at: {min_safe_rear: $hole_end}
      what: The radio hole symbol stays until the rear of the train has surely left the hole.
  - ref: 23
    say: 30 s after the end of the hole the brake stays off, because a message has come since.
    never: {any_brake: yes}
    until: exit + 35 s
  - ref: 24
    call: brake_for_lost_contact
    with:
      at: last_message + 30 s
      what: 30 s after the time stamp of message 32, the service brake acts.

end: {mode: $mode, level: $level, connection: rbc1}
