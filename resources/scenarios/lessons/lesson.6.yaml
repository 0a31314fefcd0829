format: 1
id: lesson.6
title: Running on sight
summary: Acknowledge On Sight, suit your speed to the fog, and stop short of wagons that the on-board knows nothing of.
clauses: [4.4.12, 5.9.3]
combinations: {L2: [FS]}

vary:
  area: {from: 700 m, to: 900 m, step: 100 m}
  gap: {from: 180 m, to: 260 m, step: 20 m}
  speed: [60 km/h, 50 km/h, 70 km/h]
  length: [200 m, 120 m, 160 m]
  number: {from: 7101, to: 7399, step: 2}
  light: [day, dusk]
  fog: [70 m, 65 m]

parameters:
  platform: ${area + 200 m}
  wagons: ${area + 200 m + gap}

train: {type: regional, length: $length, running_number: $number}
start:
  line_speed: 80 km/h
  authority: ${area + 900 m}
  packets:
    - {packet: 80, D_MAMODE: to $area, M_MAMODE: OS, V_MAMODE: 40 km/h, L_MAMODE: 900 m, L_ACKMAMODE: 300 m,
       Q_MAMODE: 0}
track:
  weather: {light: $light, fog: 170 m}
  markers: [{at: $area, kind: location, name: K1}, {at: "${area + 900 m}", name: K3}]
  stations: [{name: Kiln Wharf, from: $platform, to: "${area + 880 m}"}]
  obstacles: [{at: $wagons, length: 90 m}]
  buffer_stops: ["${area + 950 m}"]
  curves: [{from: 150 m, to: 550 m, radius: 1200 m, side: right}]

lesson:
  format: 2
  briefing: |
    You are to join wagons that stand somewhere along the platform at Kiln Wharf. From ${area in km} your authority is
    on sight, at 40 km/h at most. Shortly before, once you are slow enough, the On Sight symbol flashes. By
    acknowledging it you take over the lookout.

    On sight you must be able to stop within the track that you see to be free. The display gives the highest
    speed, not a safe one. From the start of the platform the fog is thick, and you see only $fog: run at
    20 km/h there.

    Stop within 40 m of the wagons.

    Rules: Appendix A 6.13, B2.9.
  limits:
    acknowledgement: 20 s
    stop: {at: $wagons, within: 40 m}
    time: 15 min

steps:
  - say: Set off towards Kiln Wharf.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Be under 40 km/h before ${area in km}, and acknowledge On Sight.
    hint: Run at up to $speed. Brake (S) to 30 km/h when the pointer turns yellow, and the symbol appears.
    do: {automatic_driver: answering}
    expect: {mode: OS, acknowledgement: none}
    within: 5 min
  - say: Run on sight to the platform, where the fog thickens.
    hint: Be down to 20 km/h where the platform begins, at ${platform in km}.
    do: [{wait: $area}, {follow_limits: 20 km/h}]
    expect: {mode: OS}
    from: $platform
    within: 5 min
  - do: {weather: {light: $light, fog: $fog}}
  - say: Stop within 40 m of the wagons.
    hint: Keep to 20 km/h, and brake (B) as soon as you see them. If you stand too far off, draw up.
    expect: {moving: no, own_brake: yes}
    from: ${wagons - 40 m}
    within: 5 min
