format: 1
id: "4080420.9"
title: Linking by radio rejected in TR
summary: >-
  A tripped train takes no linking. After Post Trip and a new authority it passes the place of the announced
  group, and is not tripped again.
clauses: [4.8.3.1.1, 4.8.4.2, 5.11.2.2, 7.4.2.2]
combinations: {L2: [TR], L3: [TR]}
variants: [FS, OS, LS]

start:
  conditions: {session: rbc1, connection: rbc1, no_stored: Linking}

steps:
  - {ref: 1, call: send_linking, with: {by: radio, what: In Trip it is rejected.}}
  - {ref: 3, call: leave_trip}
  - {ref: 4, call: authority_without_linking, with: {by: radio, into: $variant}}
  - ref: 5
    say: The train sets off.
    do: {reach: 20 km/h}
    expect: {moving: yes}
  - {ref: 6, call: pass_unlinked_place}
  - call: reason_for_rejection
    with: {what: Linking, clause: 4.8.4.2, why: It is the mode.}

end: {mode: $variant, level: $level, session: rbc1, connection: rbc1, no_stored: Linking}
