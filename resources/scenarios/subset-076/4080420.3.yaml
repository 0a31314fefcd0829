format: 1
id: "4080420.3"
title: Linking by balise accepted in level 1
summary: >-
  In level 1 the linking comes from balises. It is stored even in SB and SR, which do not check it, and is
  used once the train has an authority. A missing group then causes the reaction that the linking names.
clauses: [3.6.3.2.6, 3.16.2.3.1, 4.8.3.1.1, 4.8.4.2, 7.4.2.2]
combinations: {L1: [FS, OS, SR, SB, LS]}
variants: [trip, no_reaction]

parameters:
  supervised: {by_mode: {SB SR: FS, else: $mode}}

track:
  balises: [{NID_BG: 10, at: 200 m}]

start:
  speed: 20 km/h
  conditions: {train_data: yes, no_stored: Linking}

steps:
  - ref: 1
    call: send_linking
    with: {by: balise, reaction: $variant, what: In level 1 and $mode it is accepted. The cab shows nothing of it.}
  - ref: 3
    when: {mode: [SB, SR]}
    not_applicable: The test case changes the mode only from SB and SR; $mode already checks linking.
    call: authority_without_linking
    with: {by: balise, group: {NID_BG: 10, at: 200 m}}
  - ref: 4
    call: miss_linked_group
    with: {reaction: $variant, in_mode: $supervised, in_level: L1}

# A trip deletes the linking (4.10), so the test case's own end conditions are those without a reaction.
end:
  level: L1
  <: {by_variant: {trip: {mode: TR, no_stored: Linking}, no_reaction: {mode: $supervised, stored: Linking}}}
