format: 1
id: powerless-sections
title: Powerless sections
summary: >-
  The train coasts through a section with its pantograph lowered, and through a neutral section with its main
  switch open. Yellow symbols ask the driver to act, and grey ones tell what the train does by itself.
clauses: [3.12.1.2.1, 3.12.1.3, 5.18.2, 5.18.3, A.3.1]
combinations: {L2: [FS]}
variants: [manual, automatic]

train: {automatic_track_conditions: {by_variant: {manual: no, automatic: yes}}}

start: {speed: 72 km/h}
track:
  conditions:
    - {kind: lower pantograph, from: 600 m, to: 800 m}
    - {kind: neutral section, from: 1600 m, to: 1800 m}

steps:
  - say: The RBC announces both sections. The planning area shows where each begins and ends.
    do:
      send:
        message: 24
        packets:
          - packet: 68
            conditions:
              - {D_TRACKCOND: to 600 m, L_TRACKCOND: 200 m, M_TRACKCOND: 3}
              - {D_TRACKCOND: to 1600 m, L_TRACKCOND: 200 m, M_TRACKCOND: 9}
    expect:
      planned_order: {by_variant: {manual: [PL02, PL04, PL06, PL08], automatic: [PL01, PL03, PL05, PL07]}}
      no_symbol: [TC01, TC02, TC03]
  - say: In good time, "lower pantograph" appears under the dial.
    expect: {symbol: {by_variant: {manual: TC03, automatic: TC02}}}
    until: 500 m
  - say: When the front may have reached the section, the symbol turns into "pantograph lowered".
    expect: {symbol: TC01, no_symbol: [TC02, TC03], recorded: {jru: 21, symbol: TC01}}
    at: {max_safe_front: 600 m}
  - say: When the front has surely left it, "raise pantograph" appears.
    expect: {symbol: {by_variant: {manual: TC05, automatic: TC04}}, no_symbol: TC01}
    at: {min_safe_front: 800 m}
  - say: That symbol stays for 5 s after the rear has surely left the section.
    wait: {min_safe_rear: 800 m}
    expect: {no_symbol: [TC04, TC05]}
    at: 5 s
  - say: The neutral section is announced.
    expect: {symbol: {by_variant: {manual: TC07, automatic: TC06}}}
    until: 1500 m
  - say: From its start, the grey symbol shows that the train is in it.
    wait: {max_safe_front: 1605 m}
    always: {symbol: TC06, no_symbol: TC07}
    until: {min_safe_front: 1795 m}
  - say: When the front has surely left it, "end of neutral section" says that the main switch can be closed.
    expect: {symbol: {by_variant: {manual: TC09, automatic: TC08}}, no_symbol: TC06}
    at: {min_safe_front: 1800 m}
  - say: This too goes 5 s after the rear.
    wait: {min_safe_rear: 1800 m}
    expect: {no_symbol: [TC08, TC09]}
    at: 5 s

end: {mode: FS}
