# The RBC handover cases. rbc1 hands over; the Accepting RBC is rbc2, or rbc3 where the order is replaced.
format: 1
sequences:
  store_report_parameters:
    summary: The Handing Over RBC asks for a position report every 5 s and at each balise group.
    steps:
      - say: The RBC sends its position report parameters.
        wait: 0.5 s
        do: {send: {message: 24, packets: [{packet: 58, T_CYCLOC: 5 s, D_CYCLOC: 32767, M_LOC: 1}]}}

  order_handover:
    summary: The Handing Over RBC announces a border (ref), and the order is recorded (ref + 1).
    parameters: {NID_RBC: required, border: required, what: required}
    steps:
      - ref: +0
        say: $what
        do:
          send:
            message: 24
            M_ACK: 0
            packets:
              - packet: 131
                D_RBCTR: to $border
                NID_RBC: $NID_RBC
                Q_SLEEPSESSION: {by_mode: {SL: 1, else: 0}}  # with 0 a sleeping unit makes no call (7.5.1.131)
      - ref: +1
        say: The order is recorded.
        expect: {recorded: {jru: 9, message: 24, rbc: rbc1, packets: 131}}

  call_accepting_rbc:
    summary: The call (ref) and the safe connection (ref + 1).
    parameters: {rbc: required, what: required}
    steps:
      - {ref: +0, say: $what, expect: {connect_request: $rbc}, within: 1 s}
      - {ref: +1, say: The safe connection to the Accepting RBC is set up., expect: {connected: $rbc}}

  hand_over_train_data:
    summary: Messages 129 and 8 with their records (ref to ref + 3).
    parameters: {rbc: required}
    steps:
      - unless: {mode: [SL, NL]}
        not_applicable: In $mode the on-board sends no Train Data (3.15.1.3.3).
        instead:
          - say: No Train Data go to the Accepting RBC.
            never: {sent: {message: 129, rbc: $rbc}}
            until: end
        steps:
          - ref: +0
            say: As soon as it has the session, the on-board sends its Train Data to the Accepting RBC.
            expect: {sent: {message: 129, rbc: $rbc, packets: [0, 11]}}
          - ref: +1
            say: The Train Data message is recorded.
            expect: {recorded: {jru: 10, message: 129, rbc: $rbc, packets: [0, 11]}}
          - ref: +2
            say: The Accepting RBC acknowledges the Train Data. This is its only message that counts at once.
            expect: {received: {message: 8, rbc: $rbc}}
          - ref: +3
            say: The acknowledgement is recorded.
            expect: {recorded: {jru: 9, message: 8, rbc: $rbc}}

  report_position:
    summary: A position report (ref) and its record (ref + 1).
    parameters: {rbc: required, what: required, at: , within: , since: }
    steps:
      - ref: +0
        say: $what
        expect: {sent: {message: 136, rbc: $rbc, packets: 0}}
        at: $at
        within: $within
        since: $since
      - ref: +1
        say: The report is recorded.
        expect: {recorded: {jru: 10, message: 136, rbc: $rbc, packets: 0}}
        since: $since

  report_to_both:
    summary: A report on the Handing Over RBC's cycle goes to both RBCs (ref to ref + 3).
    parameters:
      since: {by_mode: {SL: start, else: }}  # SL has no cycle (4.5.2.1), only the report on the new session
    steps:
      - unless: {mode: SL}
        say: The reports that follow the new session are over.
        wait: 0.6 s
      - ref: +0
        call: report_position
        with:
          rbc: rbc1
          within: 5.2 s
          since: $since
          what: The on-board goes on reporting its position to the Handing Over RBC.
      - ref: +2
        call: report_position
        with:
          rbc: rbc2
          within: 0.2 s
          since: $since
          what: The same report goes to the Accepting RBC (3.15.1.3.4).

  reach_border:
    summary: The train runs until one of its safe ends is at the border.
    parameters: {place: required, what: required}
    steps:
      - {say: $what, wait: $place, expect: {moving: yes}}

  report_front_at_border:
    summary: The reports to both RBCs as the max safe front end passes the border (ref to ref + 3).
    parameters: {rbc: required, border: required}
    steps:
      - ref: +0
        call: report_position
        with:
          rbc: rbc1
          at: {max_safe_front: $border}
          what: The Handing Over RBC is told that the front may have passed the border.
      - ref: +2
        call: report_position
        with:
          rbc: $rbc
          at: {max_safe_front: $border}
          what: So is the Accepting RBC. With this report it becomes the one that supervises (3.15.1.3.5).

  leave_handing_over_rbc:
    summary: The rear passes the border (ref), is reported (ref + 1, + 2), and the session ends (ref + 3).
    parameters: {border: required}
    steps:
      - ref: +0
        call: reach_border
        with:
          place: {min_safe_rear: $border}
          what: The train runs on until its rear has surely passed the border.
      - ref: +1
        call: report_position
        with:
          rbc: rbc1
          at: {min_safe_rear: $border}
          what: The Handing Over RBC is told that the whole train has left its area.
      - {ref: +3, call: end_session}

  border_group:
    summary: The balise at the border orders the handover now (ref), and is recorded (ref + 1).
    parameters: {since: required}
    steps:
      - ref: +0
        say: The balise at the border orders the same handover at once.
        expect: {balise: {packets: 131, D_RBCTR: 0}}
        since: $since
        within: 10 s
      - ref: +1
        say: The telegram is recorded.
        expect: {recorded: {jru: 6, packets: 131}}
        since: $since

  handover_authority:
    summary: An RBC sends an MA (ref), which is recorded (ref + `record`). OS and LS are kept by a mode profile.
    parameters: {rbc: required, end: required, line_speed: required, record: "+0"}
    steps:
      - call: send_authority
        with: {rbc: $rbc, end: $end, line_speed: $line_speed, into: {by_mode: {OS LS: $mode, else: FS}}}
      - ref: $record
        say: The message is recorded, whatever becomes of it.
        expect: {recorded: {jru: 9, message: 3, rbc: $rbc, packets: [15, 21, 27]}}

  new_authority_shown:
    summary: The Accepting RBC's MA, 100 km/h up to 3 km, is shown (ref) and recorded (ref + 1).
    parameters: {old_end: required}
    steps:
      - when: {mode: [FS, OS, SR]}
        not_applicable:
          by_mode:
            LS: LS shows no permitted speed and no target (4.7.2).
            else: An MA is rejected in $mode (4.8.4.2).
        instead:
          - when: {mode: LS}
            say: The new MA shows in its effect. The train passes the end of the old one and is not braked.
            never: {any_brake: yes}
            until: $old_end + 100 m
            alongside: yes
          - unless: {mode: LS}
            say: The mode stays, and no limits are shown.
            always: {mode: $mode, no_object: [gauge, permitted_hook, planning]}
            until: end
        steps:
          - ref: +0
            say:
              by_mode:
                SR: The MA of the Accepting RBC is used. The mode changes to Full Supervision (4.6.3 [31]).
                else: The MA of the Accepting RBC is used. The permitted speed rises to 100 km/h.
            expect:
              permitted_speed: 100 km/h
              <:
                by_mode:
                  OS: {mode: OS, object: permitted_hook}
                  else: {mode: FS, object: gauge, planning_ends_at: 3 km}
            within: 1 s
          - ref: +1
            say: What the display now shows is recorded.
            expect: {recorded: {jru: 20, V_PERM: 100}}

  authority_not_shown:
    summary: The display keeps to what it shows, whatever MA has just come.
    parameters: {speed: required, until: required, what: required, fate: required}
    steps:
      - unless: {mode: LS}
        not_applicable: LS shows no permitted speed and no target (4.7.2).
        instead:
          - say: The on-board says that the MA is $fate.
            expect: {explained: {topic: $fate, text: authority}}
          - {say: The train is not braked., never: {any_brake: yes}, until: $until, alongside: yes}
        say: $what
        always:
          by_mode:
            SL NL TR: {mode: $mode, no_object: [gauge, permitted_hook, planning]}
            else: {permitted_speed: $speed}
        until: $until
        alongside: yes

  connection_stays_up:
    summary: The connection symbol is shown, or in SL is not.
    parameters: {what: required}
    steps:
      - unless: {mode: SL}
        not_applicable: A sleeping on-board shows nothing (4.4.6.1.2).
        instead: [{say: The display stays dark., expect: {lit: no}}]
        say: $what
        expect: {symbol: ST03}
        within: 0 s

  only_one_session:
    summary: From the order to the end of the first session, as an on-board with one radio does it.
    parameters: {border: required}
    steps:
      - ref: +0
        call: reach_border
        with: {place: {max_safe_front: $border}, what: The train runs on until its front may be at the border.}
      - ref: +1
        call: report_position
        with:
          rbc: rbc1
          at: {max_safe_front: $border}
          what: The Handing Over RBC is told. It still supervises the train, which has no other session.
