format: 1
id: "4080420.5"
title: Linking by Euroloop accepted
summary: >-
  A Euroloop in front of a main signal sends linking as infill. It counts from the signal's balise group and
  replaces the stored linking from there on. A group that only the loop announced is then found missing.
clauses: [3.6.2.3.1, 3.6.3.2.6, 3.7.3.1 n, 3.9.1.3, 3.16.2.3.1, 4.8.3.1.1, 4.8.4.1.1, 4.8.4.2, 7.4.2.2]
combinations: {L1: [FS, LS]}
variants: [trip, no_reaction]

parameters:
  link: {Q_LINKORIENTATION: 1, Q_LOCACC: 12 m, Q_LINKREACTION: {by_variant: {trip: 0, no_reaction: 2}}}

track:
  balises: [{NID_BG: 10, at: 200 m}]

start:
  speed: 20 km/h
  steps:
    - say: >-
        A balise group announces the loop, the main signal's group at 200 m, and one at 270 m on a route
        that the train will not take.
      do:
        balise:
          NID_BG: 5
          at: 50 m
          packets:
            - {packet: 134, NID_LOOP: 1, D_LOOP: to 100 m, L_LOOP: to 195 m, Q_LOOPDIR: 1, Q_SSCODE: 3}
            - packet: 5
              links: [{D_LINK: to 200 m, NID_BG: 10, <: $link}, {D_LINK: to 270 m, NID_BG: 20, <: $link}]
  conditions: {stored: [Infill, Linking]}

steps:
  - ref: 1
    say: >-
      The loop announces groups at 350 m and 1500 m in place of the one at 270 m. Packet 136 names the
      signal's group, from which these distances count.
    do:
      loop:
        NID_LOOP: 1
        from: 100 m
        to: 195 m
        reference: 200 m
        packets:
          - {packet: 136, NID_BG: 10}
          - packet: 5
            links: [{D_LINK: to 350 m, NID_BG: 11, <: $link}, {D_LINK: to 1500 m, NID_BG: 12, <: $link}]
    expect: {loop: {NID_LOOP: 1, Q_UPDOWN: 1, Q_MEDIA: 1, packets: [136, 5]}}
  - ref: 2
    say: The juridical recorder has the whole loop message.
    expect: {recorded: {jru: 7, NID_LOOP: 1, packets: [136, 5], NID_BG: 11}}
  - ref: 3
    call: miss_linked_group
    with: {reaction: $variant, in_mode: $mode, in_level: L1}

# A trip deletes the linking (4.10), so the test case's own end conditions are those without a reaction.
end:
  level: L1
  <: {by_variant: {trip: {mode: TR, no_stored: Linking}, no_reaction: {mode: $mode, stored: [Linking, Infill]}}}
