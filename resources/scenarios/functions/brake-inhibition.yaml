format: 1
id: brake-inhibition
title: Areas in which a special brake must not be used
summary: >-
  The regenerative, the magnetic shoe and the eddy current brake are each forbidden over a stretch. The symbol
  is yellow while the driver has to act, grey inside the area, and goes when the rear has left.
clauses: [3.12.1.2.1, 3.12.1.3, 5.18.7, 7.5.1.77]
combinations: {L2: [FS]}

train: {automatic_track_conditions: no}

start: {speed: 72 km/h}
track:
  conditions:
    - {kind: no regenerative brake, from: 500 m, to: 600 m}
    - {kind: no magnetic shoe brake, from: 1200 m, to: 1300 m}
    - {kind: no eddy current service brake, from: 1950 m, to: 2050 m}
    - {kind: no eddy current emergency brake, from: 2750 m, to: 2850 m}

steps:
  - say: >-
      The RBC announces four areas. The last two forbid the eddy current brake for service and for emergency
      use.
    do:
      send:
        message: 24
        packets:
          - packet: 68
            conditions:
              - {D_TRACKCOND: to 500 m, L_TRACKCOND: 100 m, M_TRACKCOND: 6}
              - {D_TRACKCOND: to 1200 m, L_TRACKCOND: 100 m, M_TRACKCOND: 8}
              - {D_TRACKCOND: to 1950 m, L_TRACKCOND: 100 m, M_TRACKCOND: 7}
              - {D_TRACKCOND: to 2750 m, L_TRACKCOND: 100 m, M_TRACKCOND: 10}
    expect: {planned_order: [PL16, PL12, PL14]}
  - {call: area, with: {brake: regenerative, from: 500 m, yellow: TC18, grey: TC17}}
  - {call: area, with: {brake: magnetic shoe, from: 1200 m, yellow: TC14, grey: TC13}}
  - {call: area, with: {brake: eddy current service, from: 1950 m, yellow: TC16, grey: TC15}}
  - {call: area, with: {brake: eddy current emergency, from: 2750 m, yellow: TC16, grey: TC15}}

end: {mode: FS}

sequences:
  area:
    parameters: {brake: required, from: required, yellow: required, grey: required}
    steps:
      - say: The yellow symbol asks the driver to switch off the $brake brake.
        expect: {symbol: $yellow}
        until: $from - 100 m
      - say: It turns grey when the front may have reached the area.
        expect: {symbol: $grey, no_symbol: $yellow, recorded: {jru: 21, symbol: $grey}}
        at: {max_safe_front: $from}
      - say: It goes when the rear has surely left.
        expect: {no_symbol: $grey}
        at: {min_safe_rear: $from + 100 m}
