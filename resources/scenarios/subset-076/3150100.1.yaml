format: 1
id: "3150100.1"
title: "Two sessions: handover with border balise group and a held-back text"
summary: >-
  An on-board with two radios is handed from one RBC to the next without a break. What the Accepting RBC
  sends early is held back until the front has passed the border; from then on the old RBC is ignored.
clauses: [3.15.1.3.1, 3.15.1.3.2, 3.15.1.3.3, 3.15.1.3.4, 3.15.1.3.5, 3.15.1.3.6, 3.5.7.6, 3.6.5.1.4, 4.8.2.1, 4.5.2.1, 7.4.2.27]
combinations: {L2: [FS, LS, OS, SR, SL, TR, NL], L3: [FS, LS, OS, SR, SL, TR, NL]}

parameters: {border: 520 m, old_end: 1100 m}
train: {length: 100 m, radio_sessions: 2}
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
      border: $border
      what: The Handing Over RBC announces the border and names the next RBC.
  - ref: 3
    call: call_accepting_rbc
    with:
      rbc: rbc2
      what: The on-board can hold two sessions, so it calls the Accepting RBC at once.
  - {ref: 5, call: open_session, with: {rbc: rbc2}}
  # The Train Data follow message 159 at once (3.15.1.3.3), so they come before step 11.
  - {ref: 14, call: hand_over_train_data, with: {rbc: rbc2}}
  - ref: 11
    say: The Accepting RBC sends a fixed text.
    do: {send: {message: 24, rbc: rbc2, packets: [{packet: 76, Q_TEXT: 0}]}}
  - ref: 12
    say: The message is recorded.
    expect: {recorded: {jru: 9, message: 24, rbc: rbc2, packets: 76}}
  - ref: 13
    say: The text is not shown. That RBC does not supervise the train yet, so its message waits (3.15.1.3.6).
    never: {text: Level crossing not protected}
    until: {max_safe_front: $border - 1 m}
    alongside: yes
  - {ref: 18, call: report_to_both}
  - ref: 22
    say: The train runs on until its front may be at the border.
    wait: {max_safe_front: $border}
    expect: {moving: yes}
  - unless: {mode: SL}
    not_applicable: A text is rejected in SL (4.8.4.2).
    instead:
      - {say: No text is recorded as shown., never: {recorded: {jru: 16}}, until: end}
    steps:
      - ref: 23
        say: The text that was held back appears.
        expect: {text: Level crossing not protected}
        at: {max_safe_front: $border}
      - ref: 24
        say: The recorder notes that the text is shown.
        expect: {recorded: {jru: 16, Q_TEXT: 0}}
  - {ref: 25, call: report_front_at_border, with: {rbc: rbc2, border: $border}}
  - ref: 29
    call: connection_stays_up
    with:
      what: The connection symbol now stands for the Accepting RBC. The driver sees no change (3.5.7.6).
  - ref: 30
    say: The Accepting RBC supervises now, and extends the authority.
    call: handover_authority
    with: {rbc: rbc2, end: 3 km, line_speed: 100 km/h}
  - {ref: 31, call: new_authority_shown, with: {old_end: $old_end}}
  - ref: 33
    say: The Handing Over RBC tries a shorter and slower authority.
    call: handover_authority
    with: {rbc: rbc1, end: $old_end - 100 m, line_speed: 60 km/h, record: "+1"}
  - ref: 35
    call: authority_not_shown
    with:
      speed: 100 km/h
      fate: rejected
      until: end
      what: The display does not change. From that RBC only the order to end the session is still taken.
  - {ref: 36, call: border_group, with: {since: start}}
  - say: The train has its session with that RBC, so the balise causes no new call (3.5.3.4.1).
    never: {connect_request: any}
    until: end
  - {ref: 38, call: leave_handing_over_rbc, with: {border: $border}}
  - ref: 42
    say: The handover is complete, and the train is still running.
    expect: {moving: yes}
  - ref: 43
    call: connection_stays_up
    with:
      what: The old connection is gone, and the symbol is still on.

end:
  mode: {by_mode: {SR: FS, else: $mode}}  # the MA ends SR
  level: $level
  session: rbc2
  supervising: rbc2
  no_session: rbc1
  connection: rbc2
  stored: [Position report parameters, {by_mode: {SL: , else: Texts}}]
  <: {by_mode: {SL: {lit: no}, else: {symbol: ST03, text: Level crossing not protected}}}
