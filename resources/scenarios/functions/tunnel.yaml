format: 1
id: tunnel
title: Horn, air tightness, stopping areas and a radio hole in a tunnel
summary: >-
  A run through a tunnel meets five track conditions. The driver sounds the horn at the portal and closes the
  air intakes, is told where to stop and where not to, and passes a stretch without radio.
clauses: [3.12.1.2.1, 3.12.1.3, 5.18.4, 5.18.5, 5.18.6, 5.18.8, 5.18.9, A.3.1]
combinations: {L2: [FS]}

train: {automatic_track_conditions: no}

start: {speed: 72 km/h}
track:
  tunnels: [{name: Summit Tunnel, from: 600 m, to: 3400 m}]
  conditions:
    - {kind: sound horn, from: 250 m, to: 300 m}
    - {kind: air tightness, from: 600 m, to: 3400 m}
    - {kind: non stopping area, from: 1200 m, to: 1800 m}
    - {kind: tunnel stopping area, from: 2200 m, to: 2900 m}

steps:
  - say: The RBC describes the tunnel, from 600 m to 3400 m. Its orders line up in the planning area.
    do:
      send:
        message: 24
        packets:
          - packet: 68
            conditions:
              - {D_TRACKCOND: to 250 m, L_TRACKCOND: 50 m, M_TRACKCOND: 2}
              - {D_TRACKCOND: to 600 m, L_TRACKCOND: to 3400 m, M_TRACKCOND: 5}
              - {D_TRACKCOND: to 1200 m, L_TRACKCOND: to 1800 m, M_TRACKCOND: 0}
              - {D_TRACKCOND: to 2200 m, L_TRACKCOND: to 2900 m, M_TRACKCOND: 1}
              - {D_TRACKCOND: to 2900 m, L_TRACKCOND: to 3000 m, M_TRACKCOND: 4}
    expect: {planned_order: [PL24, PL19, PL09, PL10, PL20], symbol: DR05}
  - say: About four seconds before the whistle board, the horn symbol appears.
    expect: {symbol: TC35, recorded: {jru: 21, symbol: TC35}}
    at: {estimated_front: 170 m}
    tolerance: 10 m
  - say: It goes at the end of its area.
    expect: {no_symbol: TC35}
    at: {estimated_front: 300 m}
  - say: The yellow symbol asks the driver to close the air intakes.
    expect: {symbol: TC21}
    until: 500 m
  - say: At the portal it turns grey.
    expect: {symbol: TC19, no_symbol: TC21}
    at: {max_safe_front: 600 m}
  - say: >-
      From where the service brake would stop the train in the non-stopping area, a yellow symbol warns of it.
    expect: {symbol: TC11}
    from: 700 m
    until: 1100 m
  - say: In the area it is grey.
    expect: {symbol: TC10, no_symbol: TC11, recorded: {jru: 21, symbol: TC10}}
    at: {max_safe_front: 1200 m}
  - say: >-
      The driver touches the tunnel symbol. It shows the distance to the next place where passengers can get
      out.
    do: {press: toggle_tunnel}
    expect: {symbol: TC37, recorded: {jru: 11, M_DRIVER_ACTION: show tunnel stopping area}}
  - say: The non-stopping symbol goes once even a full brake would leave the whole train beyond the area.
    expect: {no_symbol: TC10}
    until: 1900 m
  - say: In the tunnel stopping area the tunnel symbol is grey.
    expect: {symbol: TC36, no_symbol: TC37}
    at: {estimated_front: 2200 m}
  - say: It goes when it is too late to stop there.
    expect: {no_symbol: TC36}
    until: 2700 m
  - say: The radio hole symbol appears without an announcement.
    expect: {symbol: TC12}
    at: {max_safe_front: 2900 m}
  - say: It goes when the rear has surely left the hole.
    expect: {no_symbol: TC12}
    at: {min_safe_rear: 3000 m}
  - say: When the rear has surely left the tunnel, the driver is asked to open the air intakes.
    expect: {symbol: TC22, no_symbol: TC19}
    at: {min_safe_rear: 3400 m}
  - say: That symbol goes after 5 s.
    expect: {no_symbol: TC22}
    at: 5 s

end: {mode: FS}
