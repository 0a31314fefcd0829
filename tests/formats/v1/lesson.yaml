format: 1
id: kept.2
title: Stop at the platform
combinations: {L1: [FS]}
start: {speed: 40 km/h}

lesson:
  briefing: |
    The platform ends at 300 m.

    Stop no more than 20 m short of its end.
  hints:
    - {when: {speed: {min: 30 km/h}}, say: Begin to brake.}
  wrong_actions:
    - {when: {mode: TR}, say: The train was tripped}
  limits:
    overspeed: 2 km/h
    interventions: 1
    acknowledgement: 8 s
    wrong_actions: 2
    stop: {at: 300 m, within: 20 m}
    time: 5 min

steps:
  - say: Stop at the platform.
    hint: Brake early.
    do: {stop: {at: 290 m, speed: 40 km/h}}
    expect: {moving: no}
