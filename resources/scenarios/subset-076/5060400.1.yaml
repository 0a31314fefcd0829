format: 1
id: "5060400.1"
title: Shunting granted, no order to terminate the session
summary: >-
  With no mission going on, the driver asks the RBC for Shunting and gets it. The RBC should then end the
  session, but stays silent. The on-board repeats its report of the new mode three times, 15 s apart, and
  then ends the session itself.
clauses: [5.6.4.2, 5.6.4.3, A.3.1]
combinations: {L2: [SB, PT], L3: [SB, PT]}

rbcs:
  rbc1: {withhold: [shunting, end_of_mission]}

start:
  position: unknown
  mission: {by_mode: {PT: no, else: }}
  conditions: {session: rbc1, connection: rbc1, moving: no, mission: no}

steps:
  - ref: 1
    say: In the Main window, the driver holds Shunting for two seconds.
    do: {menu: main, press: shunting}
  - ref: 2
    say: The juridical recorder notes the driver's action.
    expect: {recorded: {jru: 11, M_DRIVER_ACTION: 11}}
  - ref: 3
    call: message_out
    with:
      message: 130
      holding: {packets: 0 or 1, T_TRAIN: {max: 4294967294}}
      what: The on-board asks the RBC for Shunting. The Main window shows the hour glass.
  - ref: 5
    say: The RBC authorises Shunting.
    wait: 1 s
    do: {send: {message: 28, M_ACK: 0}}
  - ref: 6
    say: The authorisation is recorded.
    expect: {recorded: {jru: 9, message: 28, rbc: rbc1}}
  - ref: 7
    call: symbol_shown
    with: {symbol: MO01, what: "The mode is now Shunting: look at the symbol beside the speed dial."}
  - say: Four reports are sent, and no more.
    never: {sent: 136}
    until: end
  - ref: 9
    say: The on-board reports the new mode. No mission was going on, so it sends no End of Mission.
    expect: {sent: {message: 136, packets: 0 or 1, M_MODE: SH}}
    mark: t0
  - {ref: 10, call: report_recorded}
  - ref: 11
    say: No order to end the session comes. After 15 s the report is repeated.
    expect: {sent: {message: 136, packets: 0 or 1, M_MODE: SH, T_TRAIN: t0 + 15 s}}
    at: t0 + 15 s
  - {ref: 12, call: report_recorded}
  - ref: 13
    say: After another 15 s comes the second repetition.
    expect: {sent: {message: 136, packets: 0 or 1, M_MODE: SH, T_TRAIN: t0 + 30 s}}
    at: t0 + 30 s
  - {ref: 14, call: report_recorded}
  - ref: 15
    say: The third repetition is the last.
    expect: {sent: {message: 136, packets: 0 or 1, M_MODE: SH, T_TRAIN: t0 + 45 s}}
    at: t0 + 45 s
  - {ref: 16, call: report_recorded}
  - ref: 17
    say: The on-board waits 15 s once more, and then ends the session itself with message 156.
    expect: {sent: {message: 156, L_MESSAGE: 10, T_TRAIN: t0 + 60 s}}
    at: t0 + 60 s
  - ref: 18
    say: Message 156 is recorded.
    expect: {recorded: {jru: 10, message: 156, rbc: rbc1}}
  - ref: 19
    call: message_in
    with: {message: 39, holding: {M_ACK: 0, L_MESSAGE: 10}, what: The RBC acknowledges the end of the session.}
  - ref: 21
    say: The on-board releases the safe connection.
    expect: {disconnect_request: rbc1}
  - ref: 22
    say: The connection is gone, and so is its symbol.
    expect: {disconnected: rbc1, no_symbol: ST03}

end: {mode: SH, level: $level, no_session: rbc1, no_connection: rbc1}

sequences:
  report_recorded:
    steps:
      - say: The report is recorded.
        expect: {recorded: {jru: 10, message: 136, rbc: rbc1, packets: 0 or 1, M_MODE: SH}}
