format: 1
id: "3150100.7"
title: "One session: a new transition order replaces the first"
summary: >-
  An on-board with one radio gets two transition orders. Only the second counts: it reports at the second
  border, and then calls the RBC that the second order named.
clauses: [5.15.1.5, 3.15.1.3.2, 7.4.2.27]
combinations: {L2: [FS, LS, OS, SR, SL, TR, NL], L3: [FS, LS, OS, SR, SL, TR, NL]}

parameters: {border: 520 m}
train: {length: 100 m, radio_sessions: 1}
rbcs: {rbc2: {}, rbc3: {}}

start:
  speed: {by_mode: {TR: 160 km/h, else: 50 km/h}}  # a tripped train must roll over the border
  authority: 3 km
  on_the_way: [{call: store_report_parameters}]  # SL and TR would reject them
  conditions:
    session: rbc1
    connection: rbc1
    stored: Position report parameters
    <: {by_mode: {SL: {lit: no}, else: {symbol: ST03}}}

steps:
  - ref: 1
    call: order_handover
    with:
      NID_RBC: 2
      border: $border - 200 m
      what: The Handing Over RBC announces the border and names the next RBC.
  - say: The on-board can hold only one session, so it does not call the Accepting RBC yet.
    never: {connect_request: any}
    until: {min_safe_rear: $border}
    alongside: yes
  - ref: 3
    call: order_handover
    with:
      NID_RBC: 3
      border: $border
      what: A new order names another RBC and a border further on. It replaces the first (5.15.1.5).
  - say: The RBC of the first order is never called.
    never: {connect_request: rbc2}
    until: end
  - {ref: 5, call: only_one_session, with: {border: $border}}
  - {ref: 8, call: leave_handing_over_rbc, with: {border: $border}}
  - ref: 12
    call: call_accepting_rbc
    with:
      rbc: rbc3
      what: Its only radio is free now, so the on-board calls the Accepting RBC.
  - {ref: 14, call: open_session, with: {rbc: rbc3}}
  - {ref: 20, call: hand_over_train_data, with: {rbc: rbc3}}
  - {when: {mode: [SL, NL]}, say: The train runs on., wait: 2 s}

end:
  mode: $mode
  level: $level
  session: rbc3
  supervising: rbc3
  no_session: [rbc1, rbc2]
  connection: rbc3
  stored: Position report parameters
  <: {by_mode: {SL: {lit: no}, else: {symbol: ST03}}}
