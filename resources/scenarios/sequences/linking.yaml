# The linking of feature 4080420 announces three groups: 1/10 at 200 m, 1/11 at 350 m and 1/12 at 1500 m.
# Where it is accepted, 1/10 is on the track and 1/11 is not. Where it is rejected, none of them is.
format: 1
sequences:
  send_linking:
    summary: The RBC or a single balise at 100 m gives the linking (ref), and the train records it (ref + 1).
    parameters:
      by: required
      what: required
      reaction: trip
      code: {by_reaction: {trip: 0, no_reaction: 2}}
      linking:
        packet: 5
        links:
          - {D_LINK: to 200 m, NID_BG: 10, Q_LINKORIENTATION: 1, Q_LINKREACTION: $code, Q_LOCACC: 12 m}
          - {D_LINK: to 350 m, NID_BG: 11, Q_LINKORIENTATION: 1, Q_LINKREACTION: $code, Q_LOCACC: 12 m}
          - {D_LINK: to 1500 m, NID_BG: 12, Q_LINKORIENTATION: 1, Q_LINKREACTION: $code, Q_LOCACC: 12 m}
    steps:
      - when: {by: radio}
        steps:
          - ref: +0
            say: The RBC sends linking for groups at 200 m, 350 m and 1500 m. $what
            do: {send: {message: 24, packets: [$linking]}}
            expect: {received: {message: 24, rbc: rbc1, packets: 5}}
          - ref: +1
            say: The juridical recorder has the whole message, whatever became of its content.
            expect: {recorded: {jru: 9, message: 24, rbc: rbc1, packets: 5, NID_BG: 10, Q_LINKREACTION: $code}}
      - when: {by: balise}
        steps:
          - ref: +0
            say: A balise gives linking for groups at 200 m, 350 m and 1500 m. $what
            do: {balise: {NID_BG: 5, at: 100 m, balises: 1, packets: [$linking]}}
            expect: {balise: {NID_BG: 5, Q_UPDOWN: 1, Q_MEDIA: 0, packets: 5}}
          - ref: +1
            say: The juridical recorder has the whole telegram, whatever became of its content.
            expect: {recorded: {jru: 6, NID_BG: 5, packets: 5, Q_LINKREACTION: $code}}

  level_order_by_balise:
    summary: A single balise at 130 m orders a level at once (ref), and the train records it (ref + 1).
    parameters: {to: required}
    steps:
      - ref: +0
        say: >-
          Another balise orders $to at once. Had the order come in the same message as the linking, the
          linking would have been accepted.
        do:
          balise:
            {NID_BG: 6, at: 130 m, balises: 1, Q_LINK: 0,
             packets: [{packet: 41, D_LEVELTR: 0 m, M_LEVELTR: $to, L_ACKLEVELTR: 0 m}]}
        expect: {balise: {NID_BG: 6, packets: 41, D_LEVELTR: 0, M_LEVELTR: $to}}
      - ref: +1
        say: The telegram is recorded.
        expect: {recorded: {jru: 6, NID_BG: 6, packets: 41}}

  authority_without_linking:
    summary: From SB, SR or PT straight to FS, OS or LS (4.6.3), by an MA that leaves the linking as it is.
    parameters:
      by: required
      into: FS
      group: {}
    steps:
      - when: {by: radio, mode: [SB, PT, TR]}
        say: The driver presses Start, and the train asks for a movement authority.
        do: {withhold: ma_request, stop: now, menu: main, press: start}
        expect: {sent: 132}
      - say: Only FS, OS and LS check linking. The train gets there by an authority that has none of its own.
        call: give_authority
        with: {by: $by, into: $into, group: $group}
      - say: The new mode and its symbol are recorded.
        expect:
          recorded:
            - {jru: 1, M_MODE: $into}
            - {jru: 21, symbol: {by_into: {FS: MO11, OS: MO07, LS: MO21}}}

  miss_linked_group:
    summary: The train finds group 1/10, misses 1/11, and reacts as the linking says (3.16.2.3.1 b).
    parameters: {reaction: required, in_mode: required, in_level: required}
    steps:
      - say: >-
          The group at 200 m is where it was announced, but the one at 350 m is not on the track. Nothing
          happens while it could still be found.
        do: {speed: 20 km/h}
        never: {mode: TR, any_brake: yes, recorded: {jru: 12}}
        until: {min_safe_front: 359 m}
      - say: >-
          The train is now surely more than 12 m, the stated accuracy, beyond 350 m. The recorder notes a
          linking error for group 11.
        expect: {recorded: {jru: 12, NID_ERRORBG: 11, M_ERROR: 0}}
        at: {min_safe_front: 362 m}
      - when: {reaction: trip}
        say: The linking asks for a trip. Look at the Trip symbol and at the text that gives the reason.
        expect:
          mode: TR
          symbol: MO04
          text: Balise read error
          emergency_brake: yes
          recorded: {jru: 1, M_MODE: TR}
        within: 0.5 s
      - when: {in_level: [L2, L3]}
        say: The error is reported to the RBC.
        expect: {sent: {message: 136, packets: 4, M_ERROR: 0}}
      - when: {reaction: no_reaction}
        say: This linking asks for no reaction. The train runs on, and expects the group at 1500 m.
        always: {mode: $in_mode, any_brake: no}
        for: 5 s

  pass_unlinked_place:
    summary: The train passes the place of group 1/10, which is not there, and is not tripped.
    steps:
      - say: >-
          No group lies at 200 m. Had the linking been accepted, the train would be tripped some 30 m
          later. Watch the mode symbol: it stays.
        do: {speed: 20 km/h}
        never: {symbol: MO04, any_brake: yes, recorded: {jru: 12}}
        until: {min_safe_front: 250 m}

  no_trip_recorded:
    summary: No record since step 1 has the mode Trip.
    steps:
      - say: Nor has the juridical recorder any general message in Trip.
        never: {recorded: {jru: 1, M_MODE: TR}}
        since: start
        for: 5 s

  reason_for_rejection:
    summary: The on-board gave this clause for rejecting something since step 1.
    parameters: {what: required, clause: required, why: required}
    steps:
      - say: The on-board's log has the reason for the rejection. $why
        expect: {explained: {topic: rejected, text: $what, clause: $clause}}
        since: start
