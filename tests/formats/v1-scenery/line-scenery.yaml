format: 1
title: Talbahn nach Mühlau
length: 3 km
start: 250 m
levels:
  - {from: 0, level: L1}
speeds:
  - {from: 0, speed: 80 km/h}
signals:
  - {name: A, at: 300 m}
weather: {light: dusk, fog: 400 m}
stations:
  - {name: Mühlau, from: 2.7 km, to: 2.95 km}
conditions:
  - {kind: sound horn, from: 1.5 km, to: 1.55 km}
curves:
  - {from: 500 m, to: 900 m, radius: 650 m, side: left}
tunnels:
  - {name: Kirchberg, from: 1 km, to: 1.3 km}
crossings:
  - {name: Feldweg, at: 1.8 km, length: 8 m, state: open}
markers:
  - {at: 2.2 km, kind: location, name: K2}
speed_boards:
  - {at: 2.3 km, speed: 40 km/h, ahead: yes}
level_boards:
  - {at: 280 m, level: L1}
obstacles:
  - {at: 2.96 km, length: 30 m}
buffer_stops: [0, 3 km]
