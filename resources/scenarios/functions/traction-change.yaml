format: 1
id: traction-change
title: Changes of the traction system
summary: >-
  The train runs through each of the five power supplies and on to a line without one. Each change is
  announced in yellow, and shown in grey from its place until the whole train has passed.
clauses: [3.12.1.2.1, 3.12.1.3, 5.18.10, 7.5.1.78, A.3.1]
combinations: {L1: [FS]}

train: {automatic_track_conditions: no}

start: {speed: 90 km/h}
track:
  markers:
    - {at: 500 m, kind: location, name: 25 kV}
    - {at: 1300 m, kind: location, name: 15 kV}
    - {at: 2100 m, kind: location, name: 3 kV}
    - {at: 2900 m, kind: location, name: 1.5 kV}
    - {at: 3700 m, kind: location, name: 750 V}
    - {at: 4500 m, kind: location, name: 0 V}

steps:
  - {call: change, with: {to: AC 25 kV 50 Hz, at: 500 m, yellow: TC26, grey: TC25}}
  - {call: change, with: {to: AC 15 kV 16.7 Hz, at: 1300 m, yellow: TC28, grey: TC27}}
  - {call: change, with: {to: DC 3 kV, at: 2100 m, yellow: TC30, grey: TC29}}
  - {call: change, with: {to: DC 1.5 kV, at: 2900 m, yellow: TC32, grey: TC31}}
  - {call: change, with: {to: DC 600/750 V, at: 3700 m, yellow: TC34, grey: TC33}}
  - call: change
    with: {to: no power supply, system: {M_VOLTAGE: 0}, at: 4500 m, yellow: TC24, grey: TC23}
  - say: The symbol goes 5 s after the rear has surely passed the place.
    wait: {min_safe_rear: 4500 m}
    expect: {no_symbol: TC23}
    at: 5 s

end: {mode: FS}

sequences:
  change:
    parameters:
      {to: required, system: {M_VOLTAGE: $to, NID_CTRACTION: 1}, at: required,
       yellow: required, grey: required}
    steps:
      - say: A balise group announces $to. The order moves down the planning area, then shows under the dial.
        do: {balise: {at: $at - 400 m, packets: [{packet: 39, D_TRACTION: to $at, <: $system}]}}
        expect: {symbol: $yellow}
        until: $at - 100 m
      - say: At $at the symbol turns grey.
        expect: {symbol: $grey, no_symbol: $yellow, recorded: {jru: 21, symbol: $grey}}
        at: {max_safe_front: $at}
