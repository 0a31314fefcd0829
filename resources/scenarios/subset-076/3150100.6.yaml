format: 1
id: "3150100.6"
title: "Two sessions: a new transition order replaces the first"
summary: >-
  While the session with one Accepting RBC is open, a new order names another. The on-board ends that
  session, opens one with the new RBC, and is handed over at the new border.
clauses: [5.15.1.5, 3.5.3.5.2, 3.15.1.3.2, 7.4.2.27]
combinations: {L2: [FS, LS, OS, SR, SL, TR, NL], L3: [FS, LS, OS, SR, SL, TR, NL]}

parameters: {border: 520 m, old_end: 1100 m}
train: {length: 100 m, radio_sessions: 2}
rbcs: {rbc2: {}, rbc3: {}}
track:
  balises:
    - at: $border
      NID_BG: 3
      balises: 1
      Q_LINK: 0
      packets: [{packet: 131, D_RBCTR: 0, NID_RBC: 3, Q_SLEEPSESSION: {by_mode: {SL: 1, else: 0}}}]

start:
  speed: {by_mode: {TR: 160 km/h, else: 50 km/h}}  # a tripped train must roll over the border
  authority: $old_end
  line_speed: 80 km/h
  national_values:
    V_NVONSIGHT: 120 km/h
    V_NVLIMSUPERV: 120 km/h
    V_NVSTFF: {by_mode: {TR: 170 km/h, else: 80 km/h}}
  on_the_way: [{call: store_report_parameters}]  # SL and TR would reject them
  steps:
    - {when: {mode: [OS, SR]}, say: The driver asks for the limits to be shown., do: {press: toggle_limits}}
  conditions:
    session: rbc1
    connection: rbc1
    stored: Position report parameters
    <: {by_mode: {SL: {lit: no}, else: {symbol: ST03}}}

steps:
  - unless: {mode: SL}
    say: The connection symbol stays on through the whole handover, and its bit is never recorded as 0.
    never: {no_symbol: ST03, recorded: {jru: 21, no_symbol: ST03}}
    until: end
  - when: {mode: SL}
    say: The display stays dark, and the bit of the connection symbol is never recorded as 1.
    never: {lit: yes, recorded: {jru: 21, symbol: ST03}}
    until: end
  - ref: 1
    call: order_handover
    with:
      NID_RBC: 2
      border: $border - 60 m
      what: The Handing Over RBC announces the border and names the next RBC.
  - ref: 3
    call: call_accepting_rbc
    with:
      rbc: rbc2
      what: The on-board can hold two sessions, so it calls the Accepting RBC at once.
  - {ref: 5, call: open_session, with: {rbc: rbc2}}
  - {ref: 11, call: hand_over_train_data, with: {rbc: rbc2}}
  - {ref: 15, call: report_to_both}
  - ref: 19
    call: order_handover
    with:
      NID_RBC: 3
      border: $border
      what: A new order names another RBC and a border further on. It replaces the first (5.15.1.5).
  - ref: 21
    call: message_out
    with:
      message: 156
      rbc: rbc2
      what: The on-board ends the session that it no longer needs (3.5.3.5.2).
  - ref: 23
    call: message_in
    with:
      message: 39
      rbc: rbc2
      holding: {M_ACK: 0}
      what: That RBC acknowledges.
  - ref: 25
    say: The on-board releases the connection to it.
    expect: {disconnect_request: rbc2}
  - ref: 26
    say: The connection is released.
    expect: {disconnected: rbc2}
  - ref: 27
    call: call_accepting_rbc
    with:
      rbc: rbc3
      what: The second radio is free again, and the on-board calls the new Accepting RBC.
  - {ref: 29, call: open_session, with: {rbc: rbc3}}
  - {ref: 35, call: hand_over_train_data, with: {rbc: rbc3}}
  - ref: 39
    call: reach_border
    with:
      place: {max_safe_front: $border}
      what: The train runs past the first border, until its front may be at the second.
  - {ref: 40, call: report_front_at_border, with: {rbc: rbc3, border: $border}}
  - ref: 44
    say: The Accepting RBC supervises now, and extends the authority.
    call: handover_authority
    with: {rbc: rbc3, end: 3 km, line_speed: 100 km/h}
  - {ref: 45, call: new_authority_shown, with: {old_end: $old_end}}
  - ref: 47
    say: The Handing Over RBC tries a shorter and slower authority.
    call: handover_authority
    with: {rbc: rbc1, end: $old_end - 100 m, line_speed: 60 km/h}
  - ref: 48
    call: authority_not_shown
    with:
      speed: 100 km/h
      fate: rejected
      until: end
      what: The display does not change. From that RBC only the order to end the session is still taken.
  - {ref: 49, call: border_group, with: {since: start}}
  - say: The train has its session with that RBC, so the balise causes no new call (3.5.3.4.1).
    never: {connect_request: any}
    until: end
  - {ref: 51, call: leave_handing_over_rbc, with: {border: $border}}
  - ref: 55
    say: The handover is complete, and the train is still running.
    expect: {moving: yes}

end:
  mode: {by_mode: {SR: FS, else: $mode}}  # the MA ends SR
  level: $level
  session: rbc3
  supervising: rbc3
  no_session: [rbc1, rbc2]
  connection: rbc3
  stored: Position report parameters
  <: {by_mode: {SL: {lit: no}, else: {symbol: ST03}}}
