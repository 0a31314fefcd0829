format: 1
id: "4080420.6"
title: Linking by radio accepted in SR, SB and PT
summary: >-
  A train without an authority stores the linking from its RBC, though it does not yet check it. With the
  authority the check begins, and a missing group causes the reaction that the linking names.
clauses: [3.6.2.2.2 c, 3.6.3.2.6, 3.16.2.3.1, 4.8.3.1.1, 4.8.4.2, 7.4.2.2, 8.7.9]
combinations: {L2: [SR, SB, PT], L3: [SR, SB, PT]}
variants: [trip_in_FS, trip_in_OS, trip_in_LS, no_reaction]

parameters:
  reaction: {by_variant: {no_reaction: no_reaction, else: trip}}
  supervised: {by_variant: {trip_in_OS: OS, trip_in_LS: LS, else: FS}}

track:
  balises: [{NID_BG: 10, at: 200 m}]

start:
  conditions: {session: rbc1, train_data: yes, no_stored: Linking}

steps:
  - ref: 1
    call: send_linking
    with:
      by: radio
      reaction: $reaction
      what:
        by_mode:
          SR: In Staff Responsible it is accepted.
          SB: In Stand By it is accepted, as a cab is active and the Train Data are valid.
          PT: In Post Trip it is accepted, as the RBC has already recognised the exit from Trip.
  - {ref: 3, call: authority_without_linking, with: {by: radio, into: $supervised}}
  - ref: 4
    call: miss_linked_group
    with: {reaction: $reaction, in_mode: $supervised, in_level: $level}

# A trip deletes the linking (4.10), so the test case's own end conditions are those without a reaction.
end:
  level: $level
  <: {by_reaction: {trip: {mode: TR, no_stored: Linking}, no_reaction: {mode: $supervised, stored: Linking}}}
