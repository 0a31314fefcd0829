format: 1
id: "4080420.10"
title: Linking by radio rejected outside level 2/3
summary: >-
  A session with an RBC is not enough: with no level 2 or 3 announced, its linking is rejected for good. The
  train then enters such a level and passes the place of the announced group without a trip.
clauses: [3.6.3.2.6, 4.8.1.3.1, 4.8.3.1.1, 4.8.4.2, 7.4.2.2]
combinations: {L0: [SB], LNTC: [SB], L1: [FS, OS, SR, SB, LS]}
variants: [L2, L3]

start:
  speed: 20 km/h
  session: yes
  steps:
    - {say: The RBC has acknowledged the Train Data., wait: 1 s}
  conditions: {session: rbc1, train_data: yes, no_stored: [Level transition, Linking]}

steps:
  - ref: 1
    call: send_linking
    with: {by: radio, what: "The train is in $level and no level 2 or 3 is announced, so it is rejected."}
  - {ref: 3, call: level_order_by_balise, with: {to: $variant}}
  - ref: 5
    when: {variant: L2}
    not_applicable: The test case has this step only where the next level is 2.
    call: symbol_shown
    with: {symbol: LE04, what: The level symbol changes to level 2.}
  - ref: 7
    when: {variant: L3}
    not_applicable: The test case has this step only where the next level is 3.
    call: symbol_shown
    with: {symbol: LE05, what: The level symbol changes to level 3.}
  - when: {level: LNTC}
    say: The driver acknowledges that the national system is left.
    do: {press: acknowledge}
  - ref: 9
    when: {mode: [SB, SR]}
    not_applicable: The test case changes the mode only if it is not FS, OS or LS.
    call: authority_without_linking
    with: {by: radio}
  - ref: 10
    say: The train runs on.
    do: {reach: 20 km/h}
    expect: {moving: yes}
  - {ref: 11, call: pass_unlinked_place}
  - call: no_trip_recorded
  - call: reason_for_rejection
    with: {what: Linking, clause: 4.8.3.1.1, why: It is the level.}

end: {mode: {by_mode: {SB SR: FS, else: $mode}}, level: $variant, no_stored: Linking}
