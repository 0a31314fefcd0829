format: 1
id: "4080420.8"
title: Linking by balise kept for an announced level 1
summary: >-
  Once level 1 is announced, linking from a balise is no longer rejected in the other levels. It waits in
  the transition buffer, and is used from the border on.
clauses: [3.6.3.2.6, 3.16.2.3.1, 4.8.3.1.1, 4.8.4.2, 4.8.5.5, 5.10.1.7, 7.4.2.2]
combinations: {L0: [UN, SB], LNTC: [SN], L2: [FS, OS, SR, SB, LS], L3: [FS, OS, SR, SB, LS]}
variants: [trip, no_reaction]

parameters:
  supervised: {by_mode: {OS LS: $mode, else: FS}}
  border: 150 m

track:
  balises: [{NID_BG: 10, at: 200 m}]

start:
  speed: 20 km/h
  steps:
    - say: A balise group announces level 1 at $border.
      do:
        balise:
          NID_BG: 4
          at: 80 m
          packets: [{packet: 41, D_LEVELTR: to $border, M_LEVELTR: L1, L_ACKLEVELTR: 0 m}]
  conditions: {train_data: yes, stored: Level transition, no_stored: Linking}

steps:
  - ref: 1
    call: send_linking
    with: {by: balise, reaction: $variant, what: "Level 1 is announced, so it is kept for the border."}
  - say: The on-board's log shows that the linking waits in the transition buffer.
    expect: {explained: {topic: buffered, text: Linking}}
  - when: {mode: [UN, SN]}
    say: Without an authority the train would be tripped at the border, so one joins the linking there.
    call: send_authority
    with: {by: balise, group: {NID_BG: 7, at: 120 m}}
  - ref: 3
    call: symbol_shown
    with: {symbol: LE03, at: {estimated_front: $border}, what: At the border the symbol changes to level 1.}
  - when: {level: LNTC}
    say: The driver acknowledges that the national system is left.
    do: {press: acknowledge}
  - ref: 5
    unless: {mode: [FS, OS, LS]}
    not_applicable: The test case changes the mode only if it is not FS, OS or LS.
    steps:
      - unless: {mode: [UN, SN]}
        call: authority_without_linking
        with: {by: balise, group: {NID_BG: 10, at: 200 m}}
      - when: {mode: [UN, SN]}
        say: The authority left the buffer with the linking, so Full Supervision began at the border.
        expect: {mode: FS, symbol: MO11, recorded: [{jru: 1, M_MODE: FS}, {jru: 21, symbol: MO11}]}
        since: start
  - ref: 6
    call: miss_linked_group
    with: {reaction: $variant, in_mode: $supervised, in_level: L1}

# A trip deletes the linking (4.10), so the test case's own end conditions are those without a reaction.
end:
  level: L1
  <: {by_variant: {trip: {mode: TR, no_stored: Linking}, no_reaction: {mode: $supervised, stored: Linking}}}
