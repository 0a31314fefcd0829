format: 1
title: Wagen im Nebel
combinations: {L1: [SR]}
start: {speed: 30 km/h}
track:
  obstacles:
    - {at: 150 m}
    - {at: 90 m, kind: lorry}
  signals:
    - {name: A, at: 60 m, aspect: stop}
    - {name: M, at: 400 m, lights: no}
  crossings:
    - {name: Feldweg, at: 110 m}
  stations:
    - {name: Süd, from: 130 m, to: 300 m}
  tunnels:
    - {from: 500 m, to: 700 m}
  curves:
    - {from: 300 m, to: 500 m, radius: 400 m, side: right}
  conditions:
    - {kind: neutral section, from: 800 m, to: 900 m}
  markers: [1 km]
  weather: {light: night, fog: 120 m}
steps:
  - do:
      signals: {A: proceed}
      clear_track: {from: 80 m, to: 100 m}
      horn: on
      air_intake: closed
    expect: {horn: on, air_intake: closed, pantograph: up, main_switch: closed, collided: no}
  - wait: 130 m
    do: {weather: dusk, horn: off, lever: -0.5}
  - say: The brake comes too late.
    expect: {collided: yes}
    within: 1 min
end: {moving: no}
