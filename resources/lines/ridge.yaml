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

curves:
  - {from: 1.4 km, to: 2.9 km, radius: 2200 m, side: left}
  - {from: 4.4 km, to: 6.1 km, radius: 4500 m, side: right}
  - {from: 8.4 km, to: 10.5 km, radius: 5000 m, side: left}
  - {from: 12.1 km, to: 13.9 km, radius: 2600 m, side: right}
  - {from: 15.3 km, to: 16.6 km, radius: 4500 m, side: left}
  - {from: 18.5 km, to: 20.3 km, radius: 4200 m, side: right}
  - {from: 23 km, to: 24.2 km, radius: 4000 m, side: left}
  - {from: 26.8 km, to: 27.5 km, radius: 3000 m, side: right}
  - {from: 28.5 km, to: 29.2 km, radius: 3000 m, side: left}
  - {from: 30.5 km, to: 32.6 km, radius: 2200 m, side: right}
  - {from: 34.1 km, to: 34.7 km, radius: 800 m, side: left}

tunnels:
  - {name: Ridge Tunnel, from: 22.5 km, to: 24.8 km}

crossings:
  - {name: Mill Lane, at: 750 m}
  - {name: Quarry Road, at: 34.95 km}

# The wagons are why the terminus is entered on sight. They stand just beyond the last stop.
obstacles:
  - {at: 35.965 km, length: 30 m}

buffer_stops: [36 km]
