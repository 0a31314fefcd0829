format: 1
title: Heath line, level 0 into level 1
summary: >
  A branch without ETCS joins a signalled main line. Set any signal to stop and see the authority follow.
  Signal S9 has no loop, so a train held there creeps up to it at the release speed.
country: 21
train: regional
length: 24 km
start: 200 m

levels:
  - {from: 0, level: L0}
  - {from: 3 km, level: L1}

speeds:
  - {from: 0, speed: 60 km/h}
  - {from: 900 m, speed: 100 km/h}
  - {from: 3.6 km, speed: 140 km/h}
  - {from: 8.4 km, speed: 80 km/h}
  - {from: 9.6 km, speed: 160 km/h}
  - {from: 16.2 km, speed: 120 km/h}
  - {from: 18 km, speed: 140 km/h}
  - {from: 22.6 km, speed: 60 km/h}

gradients:
  - {from: 0, per_mille: 0}
  - {from: 1.5 km, per_mille: 4}
  - {from: 5 km, per_mille: 10}
  - {from: 8 km, per_mille: 0}
  - {from: 11 km, per_mille: -8}
  - {from: 14.5 km, per_mille: -3}
  - {from: 19 km, per_mille: 5}
  - {from: 22 km, per_mille: 0}

signals:
  - {name: S1, at: 3 km}
  - {name: S2, at: 5.6 km}
  - {name: S3, at: 8 km, danger_point: 200 m}
  - {name: S4, at: 9.4 km, release_speed: 25 km/h, danger_point: 100 m}
  - {name: S5, at: 11.8 km}
  - {name: S6, at: 14.2 km}
  - {name: S7, at: 16 km, danger_point: 200 m}
  - {name: S8, at: 17.6 km}
  - {name: S9, at: 20 km, loop: no, danger_point: 150 m}
  - {name: S10, at: 22.4 km}

stations:
  - {name: Gorse End, from: 0, to: 250 m}
  - {name: Lingmoor, from: 9 km, to: 9.35 km}
  - {name: Sandy Cross, from: 17.2 km, to: 17.55 km}
  - {name: Heathport, from: 23.55 km, to: 23.95 km}

conditions:
  - {kind: sound horn, from: 6.8 km, to: 6.9 km}
  - {kind: neutral section, from: 12.8 km, to: 13 km}
  - {kind: non stopping area, from: 18.4 km, to: 19 km}

curves:
  - {from: 450 m, to: 850 m, radius: 600 m, side: right}
  - {from: 1.5 km, to: 2.2 km, radius: 1100 m, side: left}
  - {from: 3.9 km, to: 4.9 km, radius: 2000 m, side: right}
  - {from: 5.9 km, to: 6.5 km, radius: 1800 m, side: left}
  - {from: 8.2 km, to: 8.6 km, radius: 1500 m, side: left}
  - {from: 10 km, to: 11 km, radius: 2400 m, side: right}
  - {from: 12.1 km, to: 13.4 km, radius: 3000 m, side: left}
  - {from: 14.5 km, to: 15.3 km, radius: 2400 m, side: right}
  - {from: 16.2 km, to: 16.7 km, radius: 1200 m, side: left}
  - {from: 18.1 km, to: 19.3 km, radius: 2200 m, side: right}
  - {from: 20.4 km, to: 21.2 km, radius: 1800 m, side: left}
  - {from: 22.7 km, to: 23.1 km, radius: 600 m, side: right}

crossings:
  - {name: Gorse Lane, at: 1.2 km}
  - {name: Peat Road, at: 7.1 km}
  - {name: Lingmoor Road, at: 9.55 km}
  - {name: Drove Way, at: 21.6 km}

buffer_stops: [24 km]
