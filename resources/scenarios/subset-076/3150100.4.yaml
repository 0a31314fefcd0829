format: 1
id: "3150100.4"
title: "One session: border group read"
summary: >-
  An on-board with one radio reads the balise at the border. Even that order to hand over at once does not
  make it leave the old RBC before its rear has passed.
clauses: [3.6.5.1.4, 3.15.1.3.1, 3.15.1.3.2, 3.15.1.3.3, 4.8.4.2, 7.4.2.27]
combinations: {L2: [FS, LS, OS, SR, SL, TR, NL], L3: [FS, LS, OS, SR, SL, TR, NL]}

parameters: {border: 520 m}
train: {length: 100 m, radio_sessions: 1}
rbcs: {rbc2: {}}
track:
  balises:
    - at: $border
      NID_BG: 3
      balises: 1
      Q_LINK: 0
      packets: [{packet: 131, D_RBCTR: 0, NID_RBC: 2, Q_SLEEPSESSION: {by_mode: {SL: 1, else: 0}}}]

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
      border: $border
      what: The Handing Over RBC announces the border and names the next RBC.
  - say: The on-board can hold only one session, so it does not call the Accepting RBC yet.
    never: {connect_request: any}
    until: {min_safe_rear: $border}
    alongside: yes
  - {ref: 3, call: only_one_session, with: {border: $border}}
  - {ref: 6, call: border_group, with: {since: start}}
  - {ref: 8, call: leave_handing_over_rbc, with: {border: $border}}
  - ref: 12
    call: call_accepting_rbc
    with:
      rbc: rbc2
      what: Its only radio is free now, so the on-board calls the Accepting RBC.
  - {ref: 14, call: open_session, with: {rbc: rbc2}}
  - {ref: 20, call: hand_over_train_data, with: {rbc: rbc2}}
  - {when: {mode: [SL, NL]}, say: The train runs on., wait: 2 s}

end:
  mode: $mode
  level: $level
  session: rbc2
  supervising: rbc2
  no_session: rbc1
  connection: rbc2
  stored: Position report parameters
  <: {by_mode: {SL: {lit: no}, else: {symbol: ST03}}}
