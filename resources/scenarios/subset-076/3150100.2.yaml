format: 1
id: "3150100.2"
title: "Two sessions: early MA from the Accepting RBC, border group not read"
summary: >-
  The Accepting RBC sends its MA before the border. The on-board keeps it aside until it has reported its
  front at the border. No balise is read there, and the handover takes place all the same.
clauses: [3.15.1.3.1, 3.15.1.3.2, 3.15.1.3.3, 3.15.1.3.4, 3.15.1.3.5, 3.15.1.3.6, 3.6.5.1.4, 5.15.1.4, 7.4.2.27]
combinations: {L2: [FS, LS, OS, SR, SL, TR, NL], L3: [FS, LS, OS, SR, SL, TR, NL]}

parameters: {border: 520 m, old_end: 1100 m}
train: {length: 100 m, radio_sessions: 2}
rbcs: {rbc2: {}}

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
  - say: No balise is read at the border.
    never: {balise: {packets: 131}}
    until: end
  - ref: 1
    call: order_handover
    with:
      NID_RBC: 2
      border: $border
      what: The Handing Over RBC announces the border and names the next RBC.
  - ref: 3
    call: call_accepting_rbc
    with:
      rbc: rbc2
      what: The on-board can hold two sessions, so it calls the Accepting RBC at once.
  - {ref: 5, call: open_session, with: {rbc: rbc2}}
  - {ref: 11, call: hand_over_train_data, with: {rbc: rbc2}}
  - say: The Accepting RBC learns from a report where the train is.
    wait: 0.5 s
  - ref: 15
    say: The Accepting RBC is early with its authority.
    call: handover_authority
    with: {rbc: rbc2, end: 3 km, line_speed: 100 km/h}
  - ref: 16
    call: authority_not_shown
    with:
      speed: 80 km/h
      fate: buffered
      until: {max_safe_front: $border - 1 m}
      what: The display does not change. That RBC does not supervise the train yet (3.15.1.3.6).
  - ref: 17
    call: reach_border
    with:
      place: {max_safe_front: $border}
      what: The train runs on until its front may be at the border.
  - {ref: 18, call: report_front_at_border, with: {rbc: rbc2, border: $border}}
  - {ref: 22, call: new_authority_shown, with: {old_end: $old_end}}
  - ref: 24
    say: The Handing Over RBC tries a shorter and slower authority.
    call: handover_authority
    with: {rbc: rbc1, end: $old_end - 100 m, line_speed: 60 km/h}
  - ref: 25
    call: authority_not_shown
    with:
      speed: 100 km/h
      fate: rejected
      until: end
      what: The display does not change. From that RBC only the order to end the session is still taken.
  - {ref: 26, call: leave_handing_over_rbc, with: {border: $border}}

end:
  mode: {by_mode: {SR: FS, else: $mode}}  # the MA ends SR
  level: $level
  session: rbc2
  supervising: rbc2
  no_session: rbc1
  connection: rbc2
  stored: Position report parameters
  <: {by_mode: {SL: {lit: no}, else: {symbol: ST03}}}
