format: 1
id: lesson.37
title: Runaway movement
summary: The train rolls back on a gradient. Secure it, release the on-board's brake, and start uphill.
clauses: [3.14.1.5, 3.14.2, 3.14.3]
combinations: {L2: [FS]}

vary:
  slope: [14, 16, 18]
  speed: [30 km/h, 40 km/h, 50 km/h]
  bend: [150 m, 250 m, 350 m]
  length: [200 m, 120 m, 260 m]
  number: {from: 3701, to: 3999, step: 2}
  weather: [day, dusk, night, {light: day, fog: 300 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  stations: [{name: High Fell, from: -250 m, to: 60 m}]
  curves: [{from: $bend, to: "${bend + 500 m}", radius: 900 m, side: right}]
start:
  speed: 0
  line_speed: 80 km/h
  national_values: {D_NVROLL: 6 m}
  steps:
    - do:
        lever: -1
        gradients: {from: -1 km, per_mille: $slope}
        send:
          message: 24
          packets:
            - packet: 21
              gradients:
                - {D_GRADIENT: 0 m, Q_GDIR: 1, G_A: $slope}
                - {D_GRADIENT: to 31 km, Q_GDIR: 0, G_A: 255}

lesson:
  format: 2
  briefing: |
    You stand at High Fell, facing up a gradient of $slope ‰. For this exercise the track behind you is
    closed, and you will let the train roll back on purpose.

    After 6 m the on-board brakes, and shows “Runaway movement”. Its brake goes off as soon as you
    acknowledge. So secure the train with your own brake first, or it will roll again.

    Then start uphill. Move the lever from brake to power without a pause.

    Rules: Appendix A 6.37.
  hints:
    - {when: {acknowledgement: brake, own_brake: no}, say: "Apply the full brake (B) before you acknowledge."}
  limits: {interventions: 1, acknowledgement: 30 s, time: 15 min}

steps:
  - say: Release the brake, and let the train roll back.
    hint: Put the lever to coasting (X), and apply no power. Wait for the on-board to brake.
    do: {lever: 0}
    expect: {text: Runaway movement}
    within: 1 min
  - say: Secure the train with your own brake.
    hint: Apply the full brake (B).
    do: {wait: 2 s, lever: -1}
    expect: {own_brake: yes, moving: no}
    within: 1 min
  - say: Acknowledge, to release the on-board's brake.
    do: {wait: 2 s, press: acknowledge}
    expect: {any_brake: no}
  - say: Start uphill, and speed up to $speed.
    hint: Press X, and at once W five times for full power.
    do: {wait: 2 s, follow_limits: 60 km/h}
    expect: {speed: {min: $speed}, own_power: yes}
    within: 5 min
