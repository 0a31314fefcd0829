format: 1
id: level-crossings
title: Level crossings that are not protected
summary: >-
  Three crossings have failed. The first may be passed slowly, the second only after a stop, and the third
  closes its barriers just in time. Each is supervised as an end of authority until its condition is met.
clauses: [3.11.9, 3.12.5.3, 3.12.5.6, 5.16.1.1, 5.16.1.4, 5.16.1.5, 5.16.2.1, 5.16.3.2]
combinations: {L2: [FS]}

start: {speed: 45 km/h, line_speed: 50 km/h}
track:
  crossings:
    - {name: First Lane, at: 700 m, length: 20 m, state: open}
    - {name: Second Lane, at: 1100 m, length: 20 m, state: open}
    - {name: Third Lane, at: 2100 m, length: 20 m, state: open}

steps:
  - say: The RBC reports the crossings at 700 m, 1100 m and 2100 m. The planning area ends at the first.
    do:
      send:
        message: 24
        packets:
          - {packet: 88, NID_LX: 201, D_LX: to 700 m, L_LX: 20 m, V_LX: 30 km/h}
          - packet: 88
            NID_LX: 202
            D_LX: to 1100 m
            L_LX: 20 m
            V_LX: 20 km/h
            Q_LXSTATUS: 1
            L_STOPLX: 150 m
          - {packet: 88, NID_LX: 203, D_LX: to 2100 m, L_LX: 20 m, V_LX: 20 km/h}
    expect: {planning_ends_at: 700 m, recorded: {jru: 9, packets: 88}}
  - say: The driver follows the gauge throughout, and is never braked.
    do: {follow_limits: 50 km/h}
    never: {any_brake: yes}
    until: end
  - say: The first crossing becomes the target, with speed 0 and no release speed. Its symbol appears.
    expect: {symbol: LX01, target_speed: 0 km/h, target_at: 700 m, release_speed: none}
    until: 600 m
  - say: Where the curve comes down to 30 km/h, that speed takes its place. The train need not stop.
    expect: {planning_ends_at: 1100 m, permitted_speed: 30 km/h, moving: yes, symbol: LX01}
    until: 700 m
  - say: The train passes the crossing at no more than 30 km/h.
    always: {permitted_speed: {max: 30 km/h}, moving: yes}
    until: 720 m
  - say: The second crossing demands a stop within the 150 m before it. The driver stops there.
    do: {stop: {at: 970 m, speed: 20 km/h}}
    expect: {symbol: LX01, moving: no}
  - say: Now the crossing may be passed at 20 km/h, and the planning area reaches to the third.
    expect: {permitted_speed: 20 km/h, planning_ends_at: 2100 m}
  - say: The symbol goes once the front has surely left the crossing.
    do: {follow_limits: 50 km/h}
    expect: {no_symbol: LX01, recorded: {jru: 21, no_symbol: LX01}}
    at: {min_safe_front: 1120 m}
  - say: The third crossing becomes the target, and the symbol is back.
    expect: {symbol: LX01, target_at: 2100 m}
    until: 2000 m
  - say: The RBC reports it protected. The symbol and the braking curve go at once.
    do:
      send: {message: 24, packets: [{packet: 88, NID_LX: 203, D_LX: to 2100 m, L_LX: 20 m, Q_LXSTATUS: 0}]}
      crossings: {name: Third Lane, at: 2100 m, length: 20 m, state: closed}
    expect: {no_symbol: LX01, monitoring: CSM, permitted_speed: 50 km/h}

end: {mode: FS}
