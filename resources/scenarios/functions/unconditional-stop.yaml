format: 1
id: unconditional-stop
title: Unconditional emergency stop and its revocation
summary: >-
  The RBC trips a running train. After the trip the driver cannot start again until the RBC has revoked the
  stop.
clauses: [3.10.1.4, 3.10.2.3, 3.10.2.6, 3.10.3, 5.11.2.2, 7.5.1.107]
combinations: {L2: [FS], L3: [FS]}

rbcs:
  rbc1: {withhold: [ma_request]}

start: {speed: 80 km/h}

steps:
  - say: The RBC orders an unconditional stop. The train is tripped at once, and a text gives the reason.
    do: {send: {message: 16, NID_EM: 7}}
    expect: {symbol: [MO04, ST01], text: Emergency stop, emergency_brake: yes}
    within: 0.3 s
  - say: The train confirms the stop by its number and reports Trip. The recorder has the order and the brake.
    expect:
      sent: [{message: 147, NID_EM: 7, Q_EMERGENCYSTOP: 2}, {message: 136, M_MODE: TR}]
      recorded: [{jru: 9, message: 16}, {jru: 3, M_BRAKE_COMMAND_STATE: 1}]
  - call: leave_trip
  - say: The driver opens the Main window. Start is disabled, because the stop still stands.
    do: {menu: main}
    always: {disabled: start}
    for: 3 s
  - say: A revocation with another number changes nothing.
    do: {send: {message: 18, NID_EM: 6, M_ACK: 1}}
    always: {disabled: start}
    for: 3 s
  - say: The RBC revokes stop 7. The train acknowledges, and Start is enabled.
    do: {send: {message: 18, NID_EM: 7, M_ACK: 1}}
    expect: {sent: 146, enabled: start}
  - say: The driver presses Start, and the train asks for an authority.
    do: {press: start}
    expect: {sent: {message: 132, Q_MARQSTREASON: 1}, hour_glass: yes}
  - call: give_authority

end: {mode: FS, no_text: Emergency stop, no_stored: Emergency stops}
