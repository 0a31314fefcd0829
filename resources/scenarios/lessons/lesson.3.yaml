format: 1
id: lesson.3
title: Approaching an end of authority
summary: Brake along the curve to a signal at stop, and pass it under the release speed once it has cleared.
clauses: [3.13.9.4, 3.13.10.4, 3.13.10.5]
combinations: {L1: [FS]}

vary:
  signal: {from: 1600 m, to: 2000 m, step: 100 m}
  speed: [80 km/h, 90 km/h, 100 km/h]
  release: [30 km/h, 25 km/h, 20 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 5101, to: 5399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

parameters:
  description:
    - packet: 21
      gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 5200 m, Q_GDIR: 0, G_A: 255}]
    - packet: 27
      speeds: [{D_STATIC: 0 m, V_STATIC: "${speed + 20 km/h}"}, {D_STATIC: to 5200 m, V_STATIC: 127}]

train: {type: regional, length: $length, running_number: $number}
start:
  steps:
    - do:
        read_balise:
          NID_BG: 10
          packets:
            - {packet: 12, V_MAIN: 160 km/h, L_ENDSECTION: to $signal, Q_DANGERPOINT: 1, D_DP: 200 m,
               V_RELEASEDP: $release}
            - {packet: 5, D_LINK: "to ${signal - 250 m}", Q_NEWCOUNTRY: 0, NID_BG: 11, Q_LINKORIENTATION: 1,
               Q_LINKREACTION: 2, Q_LOCACC: 2 m}
            - $description
track:
  weather: $weather
  stations: [{name: Fernley, from: -260 m, to: 60 m}, {name: Oakham Road, from: "${signal - 300 m}", to: "${signal - 10 m}"}]
  signals: [{name: S3, at: $signal, aspect: stop}, {name: S5, at: 5 km, aspect: stop}]
  curves: [{from: 300 m, to: 1 km, radius: 1500 m, side: left}]
  balises: [{NID_BG: 11, at: "${signal - 250 m}"}]

lesson:
  format: 2
  briefing: |
    Your authority ends at signal S3, at ${signal in km}, which is at stop. The planning area shows that end coming
    nearer, and then the bar at the left counts the distance down.

    When the pointer turns yellow, brake, and keep it under the falling hook. Near the end the curve gives way
    to the release speed, $release. Below it the on-board no longer stops you before the signal: that is up to you.

    Stop within 50 m of the signal. When it clears, your new authority waits in the balises at its foot. Draw up to
    them under the release speed.

    Rules: Appendix A 5.1, 6.18.
  hints:
    - when: {monitoring: RSM, speed: {min: 16 km/h}}
      say: Only the release speed is supervised now. Slow down to 15 km/h, and watch the signal.
  limits:
    stop: {at: $signal, within: 50 m}
    time: 15 min

steps:
  - say: Set off towards the signal.
    hint: Apply power (W).
    do: {follow_limits: $speed}
    expect: {own_power: yes, speed: {min: 5 km/h}}
    within: 1 min
  - say: Run on, and brake when the pointer turns yellow.
    hint: Speed up to about $speed, and coast (X). Watch the end of authority come down the planning area.
    expect: {status: [IndS, OvS, WaS, IntS], own_brake: yes}
    within: 5 min
  - say: Stop within 50 m of the signal.
    hint: Keep under the hook, and creep for the last 100 m. If you stand too far off, draw up.
    expect: {moving: no, own_brake: yes}
    from: ${signal - 50 m}
    within: 5 min
  - wait: 3 s
    do:
      signals: {S3: proceed}
      place_balise:
        NID_BG: 12
        at: $signal
        packets: [{packet: 12, V_MAIN: 160 km/h, L_ENDSECTION: to 5 km}, $description]
  - say: The signal has cleared. Pass it under the release speed.
    hint: Apply a little power (W), and coast (X) at 10 km/h until the hook rises.
    do: {speed: 12 km/h}
    expect: {mode: FS, permitted_speed: {min: 60 km/h}}
    within: 5 min
