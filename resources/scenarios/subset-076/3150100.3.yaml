format: 1
id: "3150100.3"
title: "One session: border group not read"
summary: >-
  An on-board with one radio stays with the old RBC until its rear has passed the border, and only then
  calls the new one. The driver sees the connection symbol go and come back. No balise is read.
clauses: [5.15.1.4, 3.15.1.3.1, 3.15.1.3.2, 3.15.1.3.3, 3.6.5.1.4, 3.5.7.6, 7.4.2.27]
combinations: {L2: [FS, LS, OS, SR, SL, TR, NL], L3: [FS, LS, OS, SR, SL, TR, NL]}

parameters: {border: 520 m}
train: {length: 100 m, radio_sessions: 1}
rbcs: {rbc2: {}}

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
  - say: No balise is read at the border.
    never: {balise: {packets: 131}}
    until: end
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
  - unless: {mode: SL}
    say: Beyond the border, what the Handing Over RBC sends still counts. Its text is shown.
    do: {send: {message: 24, packets: [{packet: 76, Q_TEXT: 0, T_TEXTDISPLAY: 5 s}]}}
    expect: {text: Level crossing not protected}
  - {ref: 6, call: leave_handing_over_rbc, with: {border: $border}}
  - ref: 10
    unless: {mode: SL}
    not_applicable: A sleeping on-board shows nothing (4.4.6.1.2).
    instead:
      - {say: The display stays dark., never: {lit: yes, recorded: {jru: 21, symbol: ST03}}, until: end}
    call: symbol_removed
    with:
      symbol: ST03
      what: With no connection at all, the connection symbol goes out (3.5.7.6 b).
  - ref: 12
    call: call_accepting_rbc
    with:
      rbc: rbc2
      what: Its only radio is free now, so the on-board calls the Accepting RBC.
  - ref: 14
    unless: {mode: SL}
    not_applicable: A sleeping on-board shows nothing (4.4.6.1.2).
    instead:
      - {say: The display stays dark., never: {lit: yes, recorded: {jru: 21, symbol: ST03}}, until: end}
    call: symbol_shown
    with:
      symbol: ST03
      what: The connection symbol is back, now for the Accepting RBC.
  - {ref: 16, call: open_session, with: {rbc: rbc2}}
  - {ref: 22, call: hand_over_train_data, with: {rbc: rbc2}}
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
