format: 1
title: Ligne de Besançon
summary: Level 1 into level 2, with one of everything.
length: 6 km
start: 100 m
train: high-speed
country: 33
national_values: {T_NVCONTACT: 40 s, V_NVONSIGHT: 40 km/h}
danger_point: 80 m
release_speed: 20 km/h
missed_balise: trip
levels:
  - {from: 0, level: L1}
  - {from: 3 km, level: L2}
speeds:
  - {from: 0, speed: 160 km/h}
  - {from: 1.5 km, speed: 140 km/h}
gradients:
  - {from: 0, per_mille: 0}
  - {from: 2 km, per_mille: -4}
rbcs:
  - {from: 0, id: 7}
signals:
  - {name: A, at: 300 m}
  - {name: B, at: 2 km, aspect: proceed, loop: no, danger_point: 120 m, release_speed: national}
radio_holes:
  - {from: 4 km, to: 4.3 km, announced: yes}
areas:
  - {mode: OS, from: 5.5 km, to: 5.6 km, speed: 40 km/h}
conditions:
  - {kind: neutral section, from: 2.4 km, to: 2.5 km}
stations:
  - {name: Frasne, from: 0, to: 150 m}
balises:
  - at: 1 km
    packets:
      - {packet: 65, NID_TSR: 1, D_TSR: 1.5 km, L_TSR: 300 m, Q_FRONT: 0, V_TSR: 100 km/h}
