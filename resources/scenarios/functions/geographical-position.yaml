format: 1
id: geographical-position
title: Geographical position
summary: >-
  Balise groups tie the train's position to the kilometre posts, so that the driver can tell the signaller
  where the train is. The count follows a jump and a change of direction, and stops when told to.
clauses: [3.6.6.1, 3.6.6.4.2, 3.6.6.5, 3.6.6.9, 7.5.1.76, 7.5.1.120]
combinations: {L1: [FS]}

start: {speed: 40 km/h}

steps:
  - say: Group 11 gives km 12.000 for a place 100 m beyond it, and announces km 87.500 for group 12.
    do:
      balise:
        NID_BG: 11
        at: 100 m
        packets:
          - packet: 79
            references:
              - {NID_BG: 11, D_POSOFF: 100 m, Q_MPOSITION: 1, M_POSITION: 12000 m}
              - {NID_BG: 12, D_POSOFF: 0 m, Q_MPOSITION: 0, M_POSITION: 87500 m}
    expect: {geographical_position: none, recorded: {jru: 6, packets: 79}}
  - say: At that place the position is known, and its symbol appears beside the clock.
    expect: {enabled: toggle_geographical_position, no_object: geographical_position}
    at: {estimated_front: 200 m}
  - say: The driver touches the symbol to see the kilometre.
    do: {press: toggle_geographical_position}
    expect: {object: geographical_position, recorded: {jru: 11, M_DRIVER_ACTION: show geographical position}}
  - say: 250 m further on it reads 12.250.
    wait: 450 m
    expect: {geographical_position: 12250 m}
    within: 0.2 s
  - say: >-
      At group 12 another line begins, whose kilometres count down. 100 m beyond it the display reads 87.400.
    do: {balise: {NID_BG: 12, at: 600 m}, wait: 700 m}
    expect: {geographical_position: 87400 m}
    within: 0.2 s
  - say: A second touch hides the number.
    do: {press: toggle_geographical_position}
    expect:
      no_object: geographical_position
      recorded: {jru: 11, M_DRIVER_ACTION: hide geographical position}
  - say: Group 13 ends the count, and the symbol goes.
    do:
      balise:
        NID_BG: 13
        at: 850 m
        packets: [{packet: 79, NID_BG: 13, D_POSOFF: 0 m, Q_MPOSITION: 1, M_POSITION: 16777215}]
    expect: {geographical_position: none, recorded: {jru: 21, no_symbol: DR03}}

end: {mode: FS}
