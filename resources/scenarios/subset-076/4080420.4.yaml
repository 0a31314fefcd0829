format: 1
id: "4080420.4"
title: Linking by balise rejected outside level 1
summary: >-
  Linking from a balise belongs to level 1. In another level, with no level 1 announced, it is rejected for
  good: the train then enters level 1 and passes the place of the announced group without a trip.
clauses: [4.8.1.3.1, 4.8.3.1.1, 4.8.4.2, 7.4.2.2]
combinations: {L0: [SB], LNTC: [SB], L2: [FS, OS, SR, SB, LS], L3: [FS, OS, SR, SB, LS]}

start:
  speed: 20 km/h
  conditions: {train_data: yes, no_stored: [Level transition, Linking]}

steps:
  - ref: 1
    call: send_linking
    with: {by: balise, what: "The train is in $level and no level 1 is announced, so it is rejected."}
  - {ref: 3, call: level_order_by_balise, with: {to: L1}}
  - ref: 5
    call: symbol_shown
    with: {symbol: LE03, what: The level symbol changes to level 1.}
  - when: {level: LNTC}
    say: The driver acknowledges that the national system is left.
    do: {press: acknowledge}
  - ref: 7
    when: {mode: [SB, SR]}
    not_applicable: The test case changes the mode only from SB and SR; $mode already checks linking.
    call: authority_without_linking
    with: {by: balise, group: {NID_BG: 7, at: 170 m}}
  - {ref: 8, call: pass_unlinked_place}
  - {ref: 9, call: no_trip_recorded}
  - call: reason_for_rejection
    with: {what: Linking, clause: 4.8.3.1.1, why: It is the level.}

end: {mode: {by_mode: {SB SR: FS, else: $mode}}, level: L1, no_stored: Linking}
