format: 1
id: lesson.13
title: Speed restrictions
summary: Keep a restriction until the whole train has left it, whether the display shows it or not.
clauses: [3.11.3.1.3, 3.11.5, 4.4.9.1.4]
combinations: {L1: [FS]}

vary:
  signal: {from: 80 m, to: 140 m, step: 20 m}
  gap: {from: 900 m, to: 1100 m, step: 100 m}
  works: [200 m, 100 m, 300 m]
  limit: [50 km/h, 40 km/h, 60 km/h]
  length: [200 m, 260 m, 320 m]
  number: {from: 6101, to: 6399, step: 2}
  weather: [day, dusk, night, {light: day, fog: 400 m}]

train: {type: regional, length: $length, running_number: $number}
start: {mode: SR}
track:
  weather: $weather
  stations: [{name: Thorn Junction, from: -320 m, to: 50 m}]
  signals: [{name: T1, at: $signal}]
  speed_boards: [{at: -340 m, speed: 40 km/h}, {at: "${signal - 10 m}", speed: 100 km/h}]
  curves: [{from: 400 m, to: 1 km, radius: 1200 m, side: right}]
  balises:
    - NID_BG: 11
      at: ${signal - 8 m}
      packets:
        - {packet: 12, V_MAIN: 100 km/h, L_ENDSECTION: to 30 km}
        - packet: 21
          gradients: [{D_GRADIENT: 0 m, Q_GDIR: 1, G_A: 0}, {D_GRADIENT: to 30200 m, Q_GDIR: 0, G_A: 255}]
        - packet: 27
          speeds: [{D_STATIC: 0 m, V_STATIC: 100 km/h}, {D_STATIC: to 30200 m, V_STATIC: 127}]

lesson:
  format: 2
  briefing: |
    A speed restriction holds for the whole train, and yours is $length long.

    You stand in Staff Responsible in a station that allows 40 km/h. Signal T1 shows proceed, and its balises give
    you Full Supervision. They describe only the track ahead, so the hook rises while your rear is still in the
    station. The text “Entering FS” warns of that: keep to 40 km/h until it goes.

    Further on, track works have a temporary restriction of $limit. This one the on-board knows. It leads you down
    to that speed, and holds the hook there until your rear is clear.

    Rules: Appendix A 6.12.
  wrong_actions:
    - when: {text: Entering FS, speed: {min: 43 km/h}}
      say: The train ran above 40 km/h while its rear was still in the station
  limits: {time: 15 min}

steps:
  - say: Drive past the signal into Full Supervision.
    hint: Apply power (W), and coast (X) at 30 km/h. The hook will rise, but do not follow it yet.
    do: {follow_limits: 35 km/h}
    expect: {mode: FS, text: Entering FS}
    within: 5 min
  - say: Keep to 40 km/h until “Entering FS” goes.
    hint: The text is under the dial. It stays until the whole train has passed the balises.
    expect: {no_text: Entering FS, speed: {max: 43 km/h}}
    within: 5 min
  - say: Speed up to 80 km/h.
    hint: The whole train is on known track now. Apply power (W).
    do: {follow_limits: 85 km/h}
    expect: {speed: {min: 78 km/h}}
    within: 5 min
  - do:  # counted from here, so that every trainee has to brake for it
      place_balise:
        Q_LINK: 0
        at: here + 20 m
        packets: [{packet: 65, NID_TSR: 1, D_TSR: "to here + $gap", L_TSR: $works, V_TSR: $limit}]
      speed_boards:
        - {at: "here + ${gap - 500 m}", speed: $limit, ahead: yes}
        - {at: "here + $gap", speed: $limit}
        - {at: "here + ${gap + works}", speed: 100 km/h}
    mark: warned
  - say: Brake to $limit for the track works.
    hint: Coast (X), and watch the restriction come down the planning area. Brake (S) when the pointer turns yellow.
    expect: {own_brake: yes, speed: {max: "${limit + 10 km/h}"}}
    within: 5 min
  - say: Keep to $limit until the hook rises.
    hint: The board for 100 km/h comes first. The hook waits until your rear has passed it too.
    expect: {permitted_speed: 100 km/h}
    from: warned + ${gap + works}
    within: 5 min
  - say: Speed up to 70 km/h.
    hint: The whole train is clear of the works. Apply power (W).
    expect: {speed: {min: 70 km/h}}
    within: 5 min
