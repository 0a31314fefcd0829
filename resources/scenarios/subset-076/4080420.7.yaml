format: 1
id: "4080420.7"
title: Linking by radio kept for an announced level 2/3
summary: >-
  Outside level 2 and 3 an RBC's linking is of no use, unless such a level has been announced. Then it waits
  in the transition buffer, and is used from the border on.
clauses: [3.6.2.2.2 c, 3.6.3.2.6, 3.16.2.3.1, 4.8.3.1.1, 4.8.4.2, 4.8.5.5, 5.10.1.7, 7.4.2.2, 8.7.9]
combinations: {L0: [UN, SB], LNTC: [SN], L1: [FS, OS, SB, SR, LS]}
variants: [trip_in_L2, trip_in_L3, no_reaction]

parameters:
  reaction: {by_variant: {no_reaction: no_reaction, else: trip}}
  next_level: {by_variant: {trip_in_L3: L3, else: L2}}
  supervised: {by_mode: {OS LS: $mode, else: FS}}
  border: 150 m

track:
  balises: [{NID_BG: 10, at: 200 m}]

start:
  speed: 20 km/h
  session: yes
  steps:
    - say: The RBC announces $next_level at $border.
      wait: 1 s
      do:
        send:
          message: 24
          packets: [{packet: 41, D_LEVELTR: to $border, M_LEVELTR: $next_level, L_ACKLEVELTR: 0 m}]
  conditions: {session: rbc1, train_data: yes, stored: Level transition, no_stored: Linking}

steps:
  - ref: 1
    call: send_linking
    with: {by: radio, reaction: $reaction, what: "$next_level is announced, so it is kept for the border."}
  - say: The on-board's log shows that the linking waits in the transition buffer.
    expect: {explained: {topic: buffered, text: Linking}}
  - when: {mode: [UN, SN]}
    say: Without an authority the train would be tripped at the border, so one joins the linking there.
    call: send_authority
  - ref: 3
    when: {next_level: L2}
    not_applicable: The test case has this step only where the next level is 2.
    call: symbol_shown
    with: {symbol: LE04, at: {estimated_front: $border}, what: At the border the symbol changes to level 2.}
  - ref: 5
    when: {next_level: L3}
    not_applicable: The test case has this step only where the next level is 3.
    call: symbol_shown
    with: {symbol: LE05, at: {estimated_front: $border}, what: At the border the symbol changes to level 3.}
  - when: {level: LNTC}
    say: The driver acknowledges that the national system is left.
    do: {press: acknowledge}
  - ref: 7
    unless: {mode: [FS, OS, LS]}
    not_applicable: The test case changes the mode only if it is not FS, OS or LS.
    steps:
      - {unless: {mode: [UN, SN]}, call: authority_without_linking, with: {by: radio}}
      - when: {mode: [UN, SN]}
        say: The authority left the buffer with the linking, so Full Supervision began at the border.
        expect: {mode: FS, symbol: MO11, recorded: [{jru: 1, M_MODE: FS}, {jru: 21, symbol: MO11}]}
        since: start
  - ref: 8
    call: miss_linked_group
    with: {reaction: $reaction, in_mode: $supervised, in_level: $next_level}

# A trip deletes the linking (4.10), so the test case's own end conditions are those without a reaction.
end:
  level: $next_level
  session: rbc1
  <: {by_reaction: {trip: {mode: TR, no_stored: Linking}, no_reaction: {mode: $supervised, stored: Linking}}}
