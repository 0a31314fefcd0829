format: 1
id: lesson.25
title: Level crossing not protected
summary: The barriers have failed. Stop, take down Instruction 8, sound the horn, and pass slowly.
clauses: [3.12.5, 5.16]
combinations: {L2: [FS]}

vary:
  speed: [60 km/h, 70 km/h, 80 km/h]
  crossing: {from: 1100 m, to: 1500 m, step: 100 m}
  limit: [20 km/h, 25 km/h]
  length: [200 m, 120 m, 260 m]
  number: {from: 2501, to: 2799, step: 2}
  weather: [day, dusk, night, {light: day, fog: 300 m}]

train: {type: regional, length: $length, running_number: $number}
track:
  weather: $weather
  crossings: [{name: Mill Lane, at: $crossing, length: 20 m, state: open}]
  balises: [{at: "${crossing - 400 m}"}]
  stations: [{name: Millbrook, from: 200 m, to: 450 m}]
  curves: [{from: 500 m, to: 850 m, radius: 1600 m, side: left}]
start: {speed: $speed, line_speed: 100 km/h}

lesson:
  format: 2
  briefing: |
    The barriers of the level crossing at ${crossing in km} have stayed open. The on-board supervises the
    crossing like an end of authority, and shows its symbol under the dial, at the latest when you stand before it.

    Once you have stopped before it, the display allows a low speed. That is not yet permission: call the
    signaller for Instruction 8.

    Then sound the horn, and pass only if the crossing is clear. Speed up as soon as the front is over and
    the display allows it, so that you do not block the road for long.

    Rules: Appendix A 6.44, B2.7.
  limits: {time: 15 min}

steps:
  - do:
      signaller: {speed: $limit}
      send:
        message: 24
        packets:
          - {packet: 88, NID_LX: 1, D_LX: to $crossing, L_LX: 20 m, Q_LXSTATUS: 1, V_LX: $limit, L_STOPLX: 200 m}
  - say: Stop before the level crossing at ${crossing in km}.
    hint: Brake (S) when the pointer turns yellow. Stop about 100 m before the road, and leave the brake on.
    do: {follow_limits: $speed, wait: "${crossing - 130 m}", stop: now}
    expect: {moving: no, own_brake: yes}
    from: ${crossing - 200 m}
    until: ${crossing + 100 m}
  - say: Report the crossing, and take down Instruction 8.
    hint: Press “Signaller” (C), and choose “Crossing not protected”.
    do: {lever: -1, call_signaller: crossing_not_protected}
    expect: {taken: 8}
    until: ${crossing + 100 m}
  - say: Sound the horn.
    hint: Hold H for a second or two.
    do: {horn: on}
    expect: {horn: on}
  - say: The crossing is clear. Pass it at no more than $limit.
    hint: Apply a little power (W), and coast (X) at ${limit - 5 km/h} until the symbol of the crossing goes.
    do: {wait: 2 s, horn: off, follow_limits: 60 km/h}
    expect: {no_symbol: LX01}
    within: 5 min
  - say: The front is over. Speed up to 40 km/h.
    hint: Apply power (W). You need not wait for the rear of the train.
    expect: {speed: {min: 40 km/h}}
    within: 5 min
