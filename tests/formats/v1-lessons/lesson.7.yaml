format: 1
id: lesson.7
title: Level transition
summary: Leave level 1 for a stretch without ETCS, which needs an acknowledgement, and come back in.
clauses: [4.4.10, 5.10.1, 5.10.3, 5.10.4]
combinations: {L1: [FS]}

start:
  speed: 80 km/h
  line_speed: 100 km/h
  authority: 4 km
track:
  balises:
    - NID_BG: 11
      at: 400 m
      packets: [{packet: 41, D_LEVELTR: to 1200 m, M_LEVELTR: L0, L_ACKLEVELTR: 200 m}]
    - NID_BG: 12
      at: 1200 m
      packets: [{packet: 41, D_LEVELTR: now, M_LEVELTR: L0, L_ACKLEVELTR: 0 m}]
    - NID_BG: 13
      at: 1700 m
      packets: [{packet: 41, D_LEVELTR: to 2200 m, M_LEVELTR: L1, L_ACKLEVELTR: 0 m}]
    - NID_BG: 14
      at: 2170 m
      packets:
        - {packet: 12, V_MAIN: 100 km/h, L_ENDSECTION: 4 km}
        - packet: 21
          gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: 4200 m, Q_GDIR: 0, G_A: 255}]
        - packet: 27
          speeds: [{D_STATIC: 0 m, V_STATIC: 100 km/h}, {D_STATIC: 4200 m, V_STATIC: 127}]
    - NID_BG: 15
      at: 2200 m
      packets: [{packet: 41, D_LEVELTR: now, M_LEVELTR: L1, L_ACKLEVELTR: 0 m}]

lesson:
  briefing: |
    You are running at 80 km/h in level 1. From km 1.200 to km 2.200 the line has no ETCS: that is level 0,
    where the on-board supervises only a ceiling of 100 km/h and the signals are your business.

    Each change is announced by a symbol under the dial. Leaving for level 0 hands responsibility to you, so
    200 m before the border the symbol begins to flash and must be acknowledged. If you have not done so 5 s
    after the border, the train is braked.

    Coming back into level 1 needs no acknowledgement.
  hints:
    - {when: {symbol: LE07}, say: "Press the flashing level symbol, or Space. Keep your speed."}

steps:
  - say: Drive on until level 0 is announced.
    hint: A little power (W) holds the speed. The announcement appears under the dial.
    do: {automatic_driver: answering, follow_limits: 80 km/h}
    expect: {symbol: LE06}
    within: 5 min
  - say: Acknowledge the change, and pass the border.
    hint: Keep your speed, and watch the announcement.
    expect: {level: L0, mode: UN, acknowledgement: none}
    within: 5 min
  - say: Drive on in level 0 until level 1 is announced.
    hint: There is no hook and no planning area here. Stay under 100 km/h.
    expect: {symbol: LE10}
    within: 5 min
  - say: Pass the border into Full Supervision.
    hint: The level changes by itself.
    expect: {level: L1, mode: FS}
    within: 5 min
