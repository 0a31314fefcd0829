format: 1
id: lesson.6
title: Running on sight
summary: Slow down for an on-sight area, acknowledge it, and stop short of the wagons in it.
clauses: [4.4.12, 5.9.3]
combinations: {L2: [FS]}

start:
  speed: 80 km/h
  line_speed: 100 km/h
  authority: 2 km
  packets:
    - {packet: 80, D_MAMODE: to 1300 m, M_MAMODE: OS, V_MAMODE: national value, L_MAMODE: 700 m,
       L_ACKMAMODE: 300 m, Q_MAMODE: 0}

lesson:
  briefing: |
    You are running at 80 km/h towards a platform that is partly occupied. From km 1.300 your authority is
    on sight, at 30 km/h at most.

    The on-board brakes you down to that speed as for any restriction. In the last 300 m, once you are slow
    enough, it asks you to acknowledge On Sight. From then on the track is not known to be clear, and the
    on-board knows nothing of what stands on it.

    Wagons stand at km 1.600, 400 m before the end of your authority. The Lesson panel counts down the
    distance to them. Stop within 40 m of them.
  hints:
    - {when: {symbol: MO08}, say: "Press the flashing On Sight symbol. With that you take over the lookout."}
  limits:
    stop: {at: 1.6 km, within: 40 m}

steps:
  - say: Brake to 30 km/h for the on-sight area.
    hint: The planning area shows the fall in speed coming nearer. Follow the hook down.
    do: {automatic_driver: answering, follow_limits: 80 km/h}
    expect: {symbol: MO08}
    within: 5 min
  - say: Acknowledge On Sight.
    expect: {mode: OS, acknowledgement: none}
    within: 1 min
  - say: Run on sight, and stop short of the wagons.
    hint: Stay under 30 km/h; press the speed dial to see the limit. You need about 60 m to stop.
    do: {stop: {at: 1585 m, speed: 27 km/h}}
    expect: {moving: no}
    from: 1.5 km
    within: 5 min
