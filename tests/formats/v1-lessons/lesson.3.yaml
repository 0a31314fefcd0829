format: 1
id: lesson.3
title: Approaching an end of authority
summary: Brake along the curve to a signal at stop, and come to a stand just before it.
clauses: [3.13.9.4, 3.13.10.4, 3.13.10.5]
combinations: {L1: [FS]}

line: heath
track: {signals: {S3: stop}}
start: {at: 5.7 km, speed: 120 km/h}

lesson:
  briefing: |
    You are running at 120 km/h in level 1. Signal S3, 2.3 km ahead, is at stop, and your authority ends
    there. The planning area shows it coming nearer, and the bar at the left counts the distance down.

    When the pointer turns yellow, brake, and keep the pointer under the hook. Near the end the curve gives
    way to the release speed. Under it the on-board no longer stops you in time: that is up to you.

    Stop within 50 m of the signal, at the first attempt: any stand in the last 150 m ends the lesson.
  hints:
    - when: {target_distance: {max: 150 m}, moving: yes}
      say: Watch the distance above the bar. Creep, and brake fully (B) at about 30 m.
    - when: {monitoring: RSM, moving: yes}
      say: Only the release speed is supervised now. Stay under it, and stop by yourself.
  wrong_actions:
    - {when: {mode: TR}, say: The train was tripped}
  limits:
    stop: {at: 8 km, within: 50 m}

steps:
  - say: Run on until the indication tells you to brake.
    hint: Hold your speed, and watch the end of authority come down the planning area.
    do: {follow_limits: 120 km/h}
    expect: {status: [IndS, OvS, WaS, IntS]}
    within: 5 min
  - say: Brake along the curve.
    hint: A steady, moderate brake is enough if you begin at once.
    expect: {speed: {max: 40 km/h}}
    within: 5 min
  - say: Stop at the signal.
    hint: Let the train roll on, and keep braking as the distance falls.
    expect: {moving: no}
    from: 7.85 km
    within: 5 min
