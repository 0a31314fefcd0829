format: 1
id: "4080420.1"
title: Linking by radio accepted in level 2/3
summary: >-
  The RBC tells a supervised train which balise groups lie ahead. One of them is missing, and the train
  reacts as the linking says: in one variant with a trip, in the other only with an error report.
clauses: [3.6.2.2.2 c, 3.6.3.2.6, 3.16.2.3.1, 4.8.3.1.1, 4.8.4.2, 7.4.2.2, 8.7.9]
combinations: {L2: [FS, OS, LS], L3: [FS, OS, LS]}
variants: [trip, no_reaction]

track:
  balises: [{NID_BG: 10, at: 200 m}]

start:
  speed: 20 km/h
  conditions: {session: rbc1, no_stored: Linking}

steps:
  - ref: 1
    call: send_linking
    with: {by: radio, reaction: $variant, what: In $level and $mode it is accepted. The cab shows nothing of it.}
  - ref: 3
    call: miss_linked_group
    with: {reaction: $variant, in_mode: $mode, in_level: $level}

# A trip deletes the linking (4.10), so the test case's own end conditions are those without a reaction.
end:
  level: $level
  session: rbc1
  <: {by_variant: {trip: {mode: TR, no_stored: Linking}, no_reaction: {mode: $mode, stored: Linking}}}
