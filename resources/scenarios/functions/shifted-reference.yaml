format: 1
id: shifted-reference
title: An authority with a shifted location reference
summary: >-
  After a change of cab the last balise group lies ahead of the train. Distances cannot be negative, so the
  RBC moves the reference back behind the train to describe the track that it stands on.
clauses: [3.6.3.2.5, 3.7.2.3, 5.12.2.5, 7.5.1.22, 8.7.13]
combinations: {L2: [FS]}

rbcs:
  rbc1: {withhold: [ma_request]}

parameters:
  profiles:
    - packet: 21
      Q_DIR: reverse
      gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: 3 km, Q_GDIR: 0, G_A: 255}]
    - packet: 27
      Q_DIR: reverse
      speeds:
        - {D_STATIC: 0 m, V_STATIC: 40 km/h, Q_FRONT: 1}
        - {D_STATIC: 1 km, V_STATIC: 80 km/h}
        - {D_STATIC: 2 km, V_STATIC: 127}

start: {speed: 40 km/h}

steps:
  - say: The train stops at 500 m, and the driver closes the desk. The last balise group is at 0 m.
    do: {stop: {at: 500 m, speed: 40 km/h}, cab: none}
    expect: {mode: SB, disconnected: rbc1}
  - say: The driver opens cab B and enters the data. The train now faces the group, and reports that.
    do: [{cab: B}, {complete: windows}, {press: train_data}, {complete: windows}]
    expect: {sent: {message: 157, NID_LRBG: 1/2, Q_DIRLRBG: reverse, Q_DLRBG: nominal}}
  - say: The driver presses Start, and the train asks for an authority.
    do: {press: start}
    expect: {sent: 132}
  - say: An ordinary authority describes the track only from the group on. It leaves a gap, and is rejected.
    do: {send: {message: 3, packets: [{packet: 15, Q_DIR: reverse, L_ENDSECTION: 2 km}, $profiles]}}
    always: {mode: SB}
    for: 3 s
  - say: Message 33 has the same packets, but counts them from 600 m. This covers the train, which enters FS.
    do:
      send:
        message: 33
        D_REF: 600 m
        packets: [{packet: 15, Q_DIR: reverse, L_ENDSECTION: 2 km}, $profiles]
    expect: {symbol: MO11, permitted_speed: 40 km/h, recorded: {jru: 9, message: 33}}
  - say: The authority ends 2 km from the shifted reference, and so 1400 m beyond the group.
    expect: {planning_ends_at: -1400 m}
  - say: The train sets off. The speed rises 1 km from the shifted reference, 400 m beyond the group.
    do: {speed: 35 km/h}
    expect: {permitted_speed: 80 km/h}
    at: {min_safe_front: -400 m}

end: {mode: FS, authority_ends_at: -1400 m}
