format: 1
title: Ridge line, level 2 with two RBCs
summary: >
  A fast line with a start of mission under the first RBC, a handover to the second, a tunnel without
  radio, and a run on sight into the terminus. Both RBCs answer by themselves.
country: 22
train: high-speed
length: 36 km
start: 450 m

national_values:
  T_NVCONTACT: 40 s
  M_NVCONTACT: 1      # service brake
  V_NVONSIGHT: 40 km/h

levels:
  - {from: 0, level: L2}

rbcs:
  - {from: 0, id: 1}
  - {from: 15 km, id: 2}

speeds:
  - {from: 0, speed: 80 km/h}
  - {from: 1.2 km, speed: 160 km/h}
  - {from: 3.5 km, speed: 250 km/h}
  - {from: 12 km, speed: 200 km/h}
  - {from: 14 km, speed: 250 km/h}
  - {from: 21.5 km, speed: 200 km/h}
  - {from: 30 km, speed: 160 km/h}
  - {from: 34 km, speed: 80 km/h}

gradients:
  - {from: 0, per_mille: 0}
  - {from: 4 km, per_mille: 6}
  - {from: 9 km, per_mille: 12}
  - {from: 13 km, per_mille: 3}
  - {from: 20 km, per_mille: -5}
  - {from: 26 km, per_mille: -12}
  - {from: 31 km, per_mille: 0}

signals:
  - {name: M1, at: 1.1 km}
  - {name: M2, at: 4 km}
  - {name: M3, at: 8 km}
  - {name: M4, at: 11.5 km}
  - {name: M5, at: 14.8 km, danger_point: 150 m}
  - {name: M6, at: 18 km}
  - {name: M7, at: 21.3 km, danger_point: 150 m}
  - {name: M8, at: 26.5 km}
  - {name: M9, at: 30 km}
  - {name: M10, at: 33.5 km}

radio_holes:
  - {from: 22.5 km, to: 24.8 km}

stations:
  - {name: Valley Junction, from: 50 m, to: 470 m}
  - {name: High Pass, from: 17.5 km, to: 17.95 km}
  - {name: Ridgefoot, from: 35.5 km, to: 35.95 km}

conditions:
  - {kind: neutral section, from: 6.5 km, to: 6.8 km}
  - {kind: air tightness, from: 22.3 km, to: 25 km}
  - {kind: lower pantograph, from: 28 km, to: 28.3 km}

areas:
  - {mode: OS, from: 35.3 km, to: 36 km}
